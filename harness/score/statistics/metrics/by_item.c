/* Correlations with the effects of single items. An item's mean holds its readers' noise, so only items are drawn:
 * drawing participants too would add that noise again, and pull every sample's correlation towards 0. */
#include "score/statistics/metrics/metrics.h"

/* The draws of Spearman's rho in one contrast, or in all for DATASET_NONE. Gives the number of points. */
static size_t correlate(const GArray *effects, size_t contrast, const Weights *weights, double *draws)
{
    g_autofree double *observed = g_new(double, effects->len + 1);
    g_autofree double *predicted = g_new(double, effects->len + 1);
    g_autofree size_t *items = g_new(size_t, effects->len + 1);
    size_t n = 0;
    for (guint i = 0; i < effects->len; i++) {
        const ItemEffect *effect = &g_array_index(effects, ItemEffect, i);
        if (contrast != DATASET_NONE && effect->contrast != contrast)
            continue;
        observed[n] = effect->observed;
        predicted[n] = effect->predicted;
        items[n++] = effect->item;
    }
    g_autoptr(Ranking) ranking = ranking_new(observed, predicted, n);
    g_autofree unsigned *copies = g_new(unsigned, n + 1);
    for (size_t draw = 0; draw < DRAWS; draw++) {
        for (size_t i = 0; i < n; i++)
            copies[i] = weights->items[items[i] * DRAWS + draw];
        draws[draw] = ranking_spearman(ranking, copies);
    }
    return n;
}

static Score *add_correlation(const Scope *scope, const char *metric, const double *draws, size_t n)
{
    Score *score = scope_add_draws(scope, metric, draws, n);
    score->p = statistics_correlation_p(score->value, n);
    return score;
}

static void score_all_items(const Scope *scope, const GArray *effects, const Weights *weights)
{
    double draws[DRAWS];
    size_t n = correlate(effects, DATASET_NONE, weights, draws);
    scope_compare(scope, add_correlation(scope, METRIC_BY_ITEM, draws, n), draws, NULL, NULL);
}

/* A predictor that is constant in a contrast explains nothing there, so that contrast counts as 0 in the mean. */
static void score_contrasts(const Scope *scope, const Estimates *estimates)
{
    enum { FEWEST_ITEMS = 3 };
    const Dataset *dataset = estimates->observed->dataset;
    double within[DRAWS] = {0}, draws[DRAWS];
    size_t contrasts = 0, points = 0;
    bool any_defined = false;
    for (size_t i = 0; i < dataset->contrast_count; i++) {
        size_t n = correlate(estimates->item_effects, i, estimates->weights, draws);
        g_autofree char *metric = g_strconcat(METRIC_BY_ITEM ":", dataset->contrasts[i].name, NULL);
        if (n > 0)
            add_correlation(scope, metric, draws, n);
        if (n < FEWEST_ITEMS)
            continue;
        contrasts++;
        points += n;
        any_defined |= !isnan(draws[0]);
        for (size_t draw = 0; draw < DRAWS; draw++)
            within[draw] += isnan(draws[draw]) ? 0 : draws[draw];
    }
    if (contrasts == 0)
        return;
    for (size_t draw = 0; draw < DRAWS; draw++)
        within[draw] = any_defined ? within[draw] / (double)contrasts : NAN;
    scope_compare(scope, scope_add_draws(scope, METRIC_WITHIN, within, points), within, NULL, NULL);
}

/* Each item is predicted by the mean of the other items of its contrast. */
static void score_condition_only(const Scope *scope, const Estimates *estimates)
{
    const GArray *effects = estimates->item_effects;
    g_autofree Mean *means = g_new0(Mean, estimates->observed->dataset->contrast_count);
    for (guint i = 0; i < effects->len; i++) {
        const ItemEffect *effect = &g_array_index(effects, ItemEffect, i);
        means[effect->contrast].sum += effect->observed;
        means[effect->contrast].count++;
    }
    g_autoptr(GArray) guesses = g_array_new(FALSE, FALSE, sizeof(ItemEffect));
    for (guint i = 0; i < effects->len; i++) {
        ItemEffect effect = g_array_index(effects, ItemEffect, i);
        Mean mean = means[effect.contrast];
        if (mean.count < 2)
            continue;
        effect.predicted = (mean.sum - effect.observed) / (mean.count - 1);
        g_array_append_val(guesses, effect);
    }
    Scope own = *scope;
    own.theory = CONDITION_ONLY;
    score_all_items(&own, guesses, estimates->weights);
}

void metric_by_item(const Scope *scope)
{
    const Estimates *estimates = scope->parts->pdata[0];
    if (!estimates->item_effects || estimates->item_effects->len == 0)
        return;
    score_all_items(scope, estimates->item_effects, estimates->weights);
    score_contrasts(scope, estimates);
    /* It needs only the observed side, so it is scored once, with the other reference that reads no words. */
    if (estimates->prediction->predictor->kind == PREDICTOR_POSITION)
        score_condition_only(scope, estimates);
}
