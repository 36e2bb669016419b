#include "score/by_item.h"

#include "score/bootstrap.h"
#include "score/statistics.h"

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

/* NaN if the item lacks the term's condition. */
static double term_cost(const Prediction *prediction, size_t item, const FormulaTerm *term)
{
    const Dataset *dataset = prediction->dataset;
    size_t sentence = DATASET_NONE;
    for (size_t condition = 0; condition < dataset->condition_count; condition++)
        if (g_str_equal(dataset->conditions[condition].name, term->condition))
            sentence = dataset_sentence(dataset, item, condition);
    if (sentence == DATASET_NONE)
        return NAN;
    double cost = 0;
    for (size_t region = 0; region < dataset->region_count; region++)
        if (term->region == FORMULA_WHOLE_SENTENCE || (size_t)term->region == region)
            cost += prediction->sentences
                        ? region_sum(&dataset->sentences[sentence], &prediction->sentences[sentence], region)
                        : (double)(dataset->region_count - region);
    return cost;
}

/* 1 or 0, or NaN if the item lacks a condition. */
static double formulas_hold(const Prediction *prediction, size_t item)
{
    const GPtrArray *formulas = prediction->dataset->formulas;
    bool all_hold = true;
    for (guint i = 0; i < formulas->len; i++) {
        const Formula *formula = formulas->pdata[i];
        g_autofree double *costs = g_new(double, formula_term_count(formula) + 1);
        for (size_t term = 0; term < formula_term_count(formula); term++) {
            costs[term] = term_cost(prediction, item, formula_term(formula, term));
            if (isnan(costs[term]))
                return NAN;
        }
        all_hold &= formula_holds(formula, costs);
    }
    return all_hold;
}

static double weighted_share(const double *outcomes, size_t count, const unsigned *weights, size_t *n)
{
    double sum = 0;
    *n = 0;
    for (size_t i = 0; i < count; i++) {
        unsigned weight = weights ? weights[i] : 1;
        if (!isnan(outcomes[i])) {
            sum += weight * outcomes[i];
            *n += weight;
        }
    }
    return *n ? sum / (double)*n : NAN;
}

void by_item_accuracy(const Prediction *prediction, const unsigned *weights, Scores *scores)
{
    const Dataset *dataset = prediction->dataset;
    if (dataset->formulas->len == 0)
        return;
    g_autofree double *outcomes = g_new(double, dataset->item_count);
    for (size_t item = 0; item < dataset->item_count; item++)
        outcomes[item] = formulas_hold(prediction, item);
    size_t n;
    double accuracy = weighted_share(outcomes, dataset->item_count, NULL, &n);
    Score *score = scores_add(scores, dataset->name, prediction->predictor->name, METRIC_ACCURACY, accuracy, n);
    double samples[BOOTSTRAP_SAMPLES];
    for (size_t i = 0; i < BOOTSTRAP_SAMPLES; i++)
        samples[i] = weighted_share(outcomes, dataset->item_count, &weights[i * dataset->item_count], &n);
    statistics_interval(samples, BOOTSTRAP_SAMPLES, &score->low, &score->high);
}
