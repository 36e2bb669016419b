/* The share of a test suite's items on which all of its formulas hold. */
#include "score/statistics/metrics/metrics.h"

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

void metric_accuracy(const Scope *scope)
{
    const Estimates *estimates = scope->parts->pdata[0];
    const Dataset *dataset = estimates->observed->dataset;
    if (dataset->formulas->len == 0)
        return;
    double draws[DRAWS] = {0}, counts[DRAWS] = {0};
    for (size_t item = 0; item < dataset->item_count; item++) {
        double outcome = formulas_hold(estimates->prediction, item);
        const guint8 *weights = &estimates->weights->items[item * DRAWS];
        for (size_t draw = 0; !isnan(outcome) && draw < DRAWS; draw++) {
            draws[draw] += weights[draw] * outcome;
            counts[draw] += weights[draw];
        }
    }
    for (size_t draw = 0; draw < DRAWS; draw++)
        draws[draw] = counts[draw] > 0 ? draws[draw] / counts[draw] : NAN;
    scope_compare(scope, scope_add_draws(scope, METRIC_ACCURACY, draws, (size_t)counts[0]), draws, NULL, NULL);
}
