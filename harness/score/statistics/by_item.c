#include "score/statistics/by_item.h"

#include "score/statistics/bootstrap.h"
#include "score/statistics/statistics.h"

#include <math.h>

/* Sums over different regions could not be compared, so the item needs a time wherever its contrast has one. */
static bool sum_regions(const RegionResult *of_contrast, const RegionResult *of_item, size_t count, ItemEffect *effect)
{
    bool any_observed = false;
    for (size_t i = 0; i < count; i++) {
        if (isnan(of_contrast[i].observed))
            continue;
        any_observed = true;
        effect->observed += of_item[i].observed;
        effect->predicted += of_item[i].predicted;
    }
    return any_observed && !isnan(effect->observed + effect->predicted);
}

static void find_item_effects(Prediction *prediction, const RegionCosts *costs)
{
    const Dataset *dataset = prediction->dataset;
    size_t width = dataset->critical_count;
    GArray *effects = g_array_new(FALSE, FALSE, sizeof(ItemEffect));
    g_autofree RegionResult *regions = g_new(RegionResult, dataset->contrast_count * width);
    for (size_t item = 0; item < dataset->item_count; item++) {
        regions_estimate(costs, &(Sample){item, item + 1, NULL, NULL}, regions, NULL);
        for (size_t contrast = 0; contrast < dataset->contrast_count; contrast++) {
            ItemEffect effect = {item, contrast, 0, 0};
            if (sum_regions(&prediction->regions[contrast * width], &regions[contrast * width], width, &effect))
                g_array_append_val(effects, effect);
        }
    }
    prediction->item_effect_count = effects->len;
    prediction->item_effects = (ItemEffect *)g_array_free(effects, FALSE);
}

/* Spearman's rho in one contrast, or in all for DATASET_NONE. `weights` may be NULL. */
static double correlate(const Prediction *prediction, size_t contrast, const unsigned *weights, size_t *n)
{
    g_autoptr(GArray) observed = g_array_new(FALSE, FALSE, sizeof(double));
    g_autoptr(GArray) predicted = g_array_new(FALSE, FALSE, sizeof(double));
    for (size_t i = 0; i < prediction->item_effect_count; i++) {
        const ItemEffect *effect = &prediction->item_effects[i];
        if (contrast != DATASET_NONE && effect->contrast != contrast)
            continue;
        for (unsigned copies = weights ? weights[effect->item] : 1; copies > 0; copies--) {
            g_array_append_val(observed, effect->observed);
            g_array_append_val(predicted, effect->predicted);
        }
    }
    *n = observed->len;
    return statistics_spearman((double *)observed->data, (double *)predicted->data, *n);
}

static void score_correlation(const Prediction *prediction, size_t contrast, const char *metric,
                              const unsigned *weights, Scores *scores)
{
    const Dataset *dataset = prediction->dataset;
    size_t n;
    double rho = correlate(prediction, contrast, NULL, &n);
    if (n == 0)
        return;
    Score *score = scores_add(scores, dataset->name, prediction->predictor->name, metric, rho, n);
    if (isnan(rho))
        return;
    score->p = statistics_correlation_p(rho, n);
    double samples[BOOTSTRAP_SAMPLES];
    for (size_t i = 0; i < BOOTSTRAP_SAMPLES; i++)
        samples[i] = correlate(prediction, contrast, &weights[i * dataset->item_count], &n);
    statistics_interval(samples, BOOTSTRAP_SAMPLES, &score->low, &score->high);
}

void by_item_correlate(Prediction *prediction, const RegionCosts *costs, const unsigned *weights, Scores *scores)
{
    const Dataset *dataset = prediction->dataset;
    if (!dataset->observed_by_item)
        return;
    find_item_effects(prediction, costs);
    score_correlation(prediction, DATASET_NONE, METRIC_BY_ITEM, weights, scores);
    for (size_t i = 0; i < dataset->contrast_count; i++) {
        g_autofree char *metric = g_strconcat(METRIC_BY_ITEM ":", dataset->contrasts[i].name, NULL);
        score_correlation(prediction, i, metric, weights, scores);
    }
}
