#include "score/statistics/estimates.h"

#include "score/costs/scaling.h"

/* A region without an observation is left out, unless its contrast has none at all. */
static double *scale_predicted(const Observed *observed, const double *predicted)
{
    const Dataset *dataset = observed->dataset;
    size_t width = dataset->critical_count;
    double *shares = g_memdup2(predicted, observed->effect_count * DRAWS * sizeof *predicted);
    for (size_t first = 0; first < observed->effect_count; first += width) {
        bool any_observed = false;
        for (size_t i = first; i < first + width; i++)
            any_observed |= !isnan(observed->effects[i * DRAWS]);
        for (size_t i = first * DRAWS; any_observed && i < (first + width) * DRAWS; i++)
            if (isnan(observed->effects[i]))
                shares[i] = NAN;
    }
    scaling_draws(dataset, scaling_predicted, shares, DRAWS);
    return shares;
}

static GArray *find_item_effects(const Observed *observed, const RegionCosts *costs)
{
    const Dataset *dataset = observed->dataset;
    GArray *found = g_array_new(FALSE, FALSE, sizeof(ItemEffect));
    g_autofree double *effects = g_new(double, observed->effect_count + 1);
    g_autofree double *sums = g_new(double, dataset->contrast_count + 1);
    for (size_t item = 0; item < dataset->item_count; item++) {
        regions_estimate(costs, &(Sample){item, item + 1, NULL, NULL}, effects, NULL);
        observed_sum_regions(observed, effects, sums);
        for (size_t i = 0; i < dataset->contrast_count; i++) {
            ItemEffect effect = {item, i, observed->item_effects[item * dataset->contrast_count + i], sums[i]};
            if (!isnan(effect.observed + effect.predicted))
                g_array_append_val(found, effect);
        }
    }
    return found;
}

Estimates *estimates_new(const Observed *observed, const Weights *weights, const RegionCosts *costs, const bool *kept,
                         const Estimates *twin)
{
    const Dataset *dataset = observed->dataset;
    Estimates *estimates = g_new(Estimates, 1);
    *estimates = (Estimates){.observed = observed, .weights = weights};
    if (twin) {
        estimates->predicted = g_rc_box_acquire(twin->predicted);
        estimates->differences = g_rc_box_acquire(twin->differences);
    } else {
        estimates->predicted = g_rc_box_alloc((observed->effect_count * DRAWS + 1) * sizeof(double));
        estimates->differences = g_rc_box_alloc((dataset->finding_count * DRAWS + 1) * sizeof(double));
        regions_estimate(costs, &(Sample){0, dataset->item_count, weights->items, kept}, estimates->predicted,
                         estimates->differences);
    }
    estimates->shares = scale_predicted(observed, estimates->predicted);
    if (observed->item_effects && !kept)
        estimates->item_effects = find_item_effects(observed, costs);
    return estimates;
}

static double *resample(const Estimates *estimates, const RegionCosts *costs)
{
    double *effects = g_new(double, estimates->observed->effect_count *DRAWS + 1);
    regions_estimate(costs, &(Sample){0, costs->dataset->item_count, estimates->weights->items, NULL}, effects, NULL);
    return effects;
}

void estimates_add_net(Estimates *estimates, const RegionCosts *net_costs)
{
    g_autofree double *effects = resample(estimates, net_costs);
    estimates->net_shares = scale_predicted(estimates->observed, effects);
}

void estimates_add_ms(Estimates *estimates, const RegionCosts *ms, bool resampled)
{
    const Dataset *dataset = ms->dataset;
    size_t count = estimates->observed->effect_count;
    g_autofree double *whole = g_new(double, count + 1);
    regions_estimate(ms, &(Sample){0, dataset->item_count, NULL, NULL}, whole, NULL);
    estimates->ms = resampled ? resample(estimates, ms) : g_new(double, count *DRAWS + 1);
    for (size_t i = 0; i < count; i++) {
        /* A link gives extra time, so a condition without a baseline has nothing that it could be set against. */
        bool has_baseline = dataset_baseline(dataset, &dataset->contrasts[i / dataset->critical_count]) != DATASET_NONE;
        for (size_t draw = 0; (!resampled || !has_baseline) && draw < DRAWS; draw++)
            estimates->ms[i * DRAWS + draw] = has_baseline ? whole[i] : NAN;
    }
}

void estimates_free(Estimates *estimates)
{
    if (!estimates)
        return;
    g_rc_box_release(estimates->predicted);
    g_rc_box_release(estimates->differences);
    g_free(estimates->shares);
    g_free(estimates->net_shares);
    g_free(estimates->ms);
    g_clear_pointer(&estimates->item_effects, g_array_unref);
    g_free(estimates);
}

RegionResult *estimates_regions(const Estimates *estimates)
{
    const Observed *observed = estimates->observed;
    RegionResult *regions = g_new(RegionResult, observed->effect_count);
    for (size_t i = 0; i < observed->effect_count; i++) {
        regions[i] = (RegionResult){.observed = observed->bars[i].value,
                                    .predicted = estimates->predicted[i * DRAWS],
                                    .observed_scaled = observed->share_bars[i].value,
                                    .predicted_scaled = estimates->shares[i * DRAWS],
                                    .observed_low = observed->bars[i].low,
                                    .observed_high = observed->bars[i].high,
                                    .observed_scaled_low = observed->share_bars[i].low,
                                    .observed_scaled_high = observed->share_bars[i].high,
                                    .predicted_ms = estimates->ms ? estimates->ms[i * DRAWS] : NAN};
        bootstrap_interval(&estimates->shares[i * DRAWS], &regions[i].low, &regions[i].high);
    }
    return regions;
}

int finding_outcome(const Finding *finding, double difference)
{
    int sign = (difference > 0) - (difference < 0);
    return finding->relation == RELATION_HARDER ? sign : finding->relation == RELATION_EASIER ? -sign : 0;
}

FindingResult *estimates_findings(const Estimates *estimates)
{
    const Dataset *dataset = estimates->observed->dataset;
    FindingResult *findings = g_new(FindingResult, dataset->finding_count);
    for (size_t i = 0; i < dataset->finding_count; i++) {
        const double *draws = &estimates->differences[i * DRAWS];
        findings[i] = (FindingResult){.difference = draws[0],
                                      .matched = finding_outcome(&dataset->findings[i], draws[0]) > 0,
                                      .tied = draws[0] == 0};
        bootstrap_interval(draws, &findings[i].low, &findings[i].high);
    }
    return findings;
}
