#include "score/statistics/estimates.h"

#include "score/statistics/bootstrap.h"
#include "score/statistics/statistics.h"

#include <math.h>

enum { ROWS = 1 + BOOTSTRAP_SAMPLES };

Estimates *estimates_new(const RegionCosts *costs, const unsigned *weights, const bool *kept)
{
    const Dataset *dataset = costs->dataset;
    size_t width = dataset->contrast_count * dataset->critical_count;
    Estimates *estimates = g_new(Estimates, 1);
    *estimates = (Estimates){dataset, width, g_new(RegionResult, ROWS * width),
                             g_new(double, ROWS * dataset->finding_count + 1)};
    Sample sample = sample_whole(dataset, kept);
    for (size_t row = 0; row < ROWS; row++) {
        sample.weights = row ? &weights[(row - 1) * dataset->item_count] : NULL;
        regions_estimate(costs, &sample, &estimates->regions[row * width],
                         &estimates->differences[row * dataset->finding_count]);
    }
    return estimates;
}

void estimates_free(Estimates *estimates)
{
    if (!estimates)
        return;
    g_free(estimates->regions);
    g_free(estimates->differences);
    g_free(estimates);
}

RegionResult *estimates_regions(const Estimates *estimates)
{
    RegionResult *regions = g_memdup2(estimates->regions, estimates->region_count * sizeof *regions);
    double samples[BOOTSTRAP_SAMPLES];
    for (size_t i = 0; i < estimates->region_count; i++) {
        for (size_t row = 1; row < ROWS; row++)
            samples[row - 1] = estimates->regions[row * estimates->region_count + i].predicted_scaled;
        statistics_interval(samples, BOOTSTRAP_SAMPLES, &regions[i].low, &regions[i].high);
    }
    return regions;
}

static bool matches(const Finding *finding, double difference)
{
    return finding->relation == RELATION_HARDER ? difference > 0
                                                : finding->relation == RELATION_EASIER && difference < 0;
}

FindingResult *estimates_findings(const Estimates *estimates)
{
    const Dataset *dataset = estimates->dataset;
    FindingResult *findings = g_new(FindingResult, dataset->finding_count);
    double samples[BOOTSTRAP_SAMPLES];
    for (size_t i = 0; i < dataset->finding_count; i++) {
        findings[i].difference = estimates->differences[i];
        findings[i].matched = matches(&dataset->findings[i], findings[i].difference);
        for (size_t row = 1; row < ROWS; row++)
            samples[row - 1] = estimates->differences[row * dataset->finding_count + i];
        statistics_interval(samples, BOOTSTRAP_SAMPLES, &findings[i].low, &findings[i].high);
    }
    return findings;
}

/* The scaled pairs that one row of the parts gives. */
typedef struct {
    const GPtrArray *parts;
    bool with_development;
    double *observed;
    double *predicted;
    size_t *contrasts; /* numbered through all the parts */
    size_t count;
    bool any_observed;
} Points;

static void gather_points(Points *points, size_t row)
{
    points->count = 0;
    size_t earlier_contrasts = 0;
    for (guint part = 0; part < points->parts->len; part++) {
        const Estimates *estimates = points->parts->pdata[part];
        const Dataset *dataset = estimates->dataset;
        for (size_t i = 0; i < estimates->region_count; i++) {
            const RegionResult *region = &estimates->regions[row * estimates->region_count + i];
            size_t contrast = i / dataset->critical_count;
            if (isnan(region->observed_scaled) ||
                (!dataset_pools_contrast(dataset, contrast) && !points->with_development))
                continue;
            points->any_observed = true;
            if (isnan(region->predicted_scaled))
                continue;
            points->observed[points->count] = region->observed_scaled;
            points->predicted[points->count] = region->predicted_scaled;
            points->contrasts[points->count++] = earlier_contrasts + contrast;
        }
        earlier_contrasts += dataset->contrast_count;
    }
}

static Score *add_score(const ScoreTarget *target, const char *metric, double value, size_t n)
{
    g_autofree char *name = g_strconcat(metric, target->suffix, NULL);
    return scores_add(target->scores, target->dataset, target->theory, name, value, n);
}

static void score_correlation(Points *points, Correlation correlation, const char *metric, const ScoreTarget *target)
{
    gather_points(points, 0);
    if (!points->any_observed)
        return;
    size_t n = points->count;
    Score *score = add_score(target, metric, correlation(points->observed, points->predicted, n), n);
    if (isnan(score->value))
        return;
    score->p = statistics_correlation_p(score->value, n);
    score->permutation_p =
        statistics_permutation_p(correlation, points->observed, points->predicted, points->contrasts, n);
    double samples[BOOTSTRAP_SAMPLES];
    for (size_t row = 1; row < ROWS; row++) {
        gather_points(points, row);
        samples[row - 1] = correlation(points->observed, points->predicted, points->count);
    }
    statistics_interval(samples, BOOTSTRAP_SAMPLES, &score->low, &score->high);
}

/* `scored` counts the findings that have a difference: the filter may leave a condition no item. */
static size_t count_matches(const GPtrArray *parts, size_t row, size_t *scored)
{
    size_t matched = *scored = 0;
    for (guint part = 0; part < parts->len; part++) {
        const Estimates *estimates = parts->pdata[part];
        const Dataset *dataset = estimates->dataset;
        for (size_t i = 0; i < dataset->finding_count; i++) {
            double difference = estimates->differences[row * dataset->finding_count + i];
            if (dataset->findings[i].scored && !isnan(difference)) {
                (*scored)++;
                matched += matches(&dataset->findings[i], difference);
            }
        }
    }
    return matched;
}

static void score_findings(const GPtrArray *parts, const ScoreTarget *target)
{
    size_t scored, matched = count_matches(parts, 0, &scored);
    if (scored == 0)
        return;
    Score *score = add_score(target, METRIC_FINDINGS, (double)matched, scored);
    double samples[BOOTSTRAP_SAMPLES];
    for (size_t row = 1; row < ROWS; row++)
        samples[row - 1] = (double)count_matches(parts, row, &scored);
    statistics_interval(samples, BOOTSTRAP_SAMPLES, &score->low, &score->high);
}

void estimates_score(const GPtrArray *parts, bool with_development, const ScoreTarget *target)
{
    size_t room = 1;
    for (guint part = 0; part < parts->len; part++)
        room += ((const Estimates *)parts->pdata[part])->region_count;
    g_autofree double *observed = g_new(double, room);
    g_autofree double *predicted = g_new(double, room);
    g_autofree size_t *contrasts = g_new(size_t, room);
    Points points = {parts, with_development, observed, predicted, contrasts, 0, false};
    score_correlation(&points, statistics_spearman, METRIC_SPEARMAN, target);
    score_correlation(&points, statistics_pearson, METRIC_PEARSON, target);
    score_findings(parts, target);
}
