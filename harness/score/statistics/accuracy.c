#include "score/statistics/accuracy.h"

#include "score/statistics/bootstrap.h"
#include "score/statistics/statistics.h"

#include <math.h>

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

void accuracy_score(const Prediction *prediction, const unsigned *weights, Scores *scores)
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
