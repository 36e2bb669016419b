#include "score/scorer.h"

#include "score/costs/rates.h"
#include "score/statistics/accuracy.h"
#include "score/statistics/by_item.h"
#include "score/statistics/estimates.h"

/* Estimates for each dataset, or NULL where the predictor has no costs or the filter does not apply. */
typedef struct {
    GPtrArray *all, *filtered;
} Effects;

static Effects effects_new(const Scorer *scorer)
{
    Effects effects = {g_ptr_array_new_with_free_func((GDestroyNotify)estimates_free),
                       g_ptr_array_new_with_free_func((GDestroyNotify)estimates_free)};
    g_ptr_array_set_size(effects.all, (gint)scorer->evaluation->datasets->len);
    g_ptr_array_set_size(effects.filtered, (gint)scorer->evaluation->datasets->len);
    return effects;
}

static void effects_clear(Effects *effects)
{
    g_ptr_array_unref(effects->all);
    g_ptr_array_unref(effects->filtered);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Effects, effects_clear)

static void estimate(const Scorer *scorer, Effects *effects, guint index, const RegionCosts *costs)
{
    const DatasetResult *result = scorer->evaluation->datasets->pdata[index];
    const unsigned *weights = scorer->weights->pdata[index];
    effects->all->pdata[index] = estimates_new(costs, weights, NULL);
    if (result->passes_filter)
        effects->filtered->pdata[index] = estimates_new(costs, weights, result->passes_filter);
}

static void score_alone(Estimates *estimates, const ScoreTarget *target)
{
    if (!estimates)
        return;
    g_autoptr(GPtrArray) parts = g_ptr_array_new();
    g_ptr_array_add(parts, estimates);
    estimates_score(parts, true, target);
}

static void score_pool(const Scorer *scorer, const GPtrArray *estimates, const char *left_out,
                       const ScoreTarget *target)
{
    g_autoptr(GPtrArray) parts = g_ptr_array_new();
    for (guint i = 0; i < estimates->len; i++) {
        const DatasetResult *result = scorer->evaluation->datasets->pdata[i];
        if (estimates->pdata[i] && result->pooled && g_strcmp0(result->dataset->name, left_out) != 0)
            g_ptr_array_add(parts, estimates->pdata[i]);
    }
    estimates_score(parts, false, target);
}

static void score_pools(const Scorer *scorer, const Effects *effects, const char *name, Scores *scores)
{
    score_pool(scorer, effects->all, NULL, &(ScoreTarget){scores, POOLED, name, ""});
    score_pool(scorer, effects->filtered, NULL, &(ScoreTarget){scores, POOLED, name, METRIC_FILTERED});
    const PaperTables *paper = scorer->evaluation->paper;
    if (!paper || !*paper->development_dataset)
        return;
    const char *left_out = paper->development_dataset, *pool = paper->reduced_pool;
    score_pool(scorer, effects->all, left_out, &(ScoreTarget){scores, pool, name, ""});
    score_pool(scorer, effects->filtered, left_out, &(ScoreTarget){scores, pool, name, METRIC_FILTERED});
}

static void score_prediction(const Scorer *scorer, Effects *effects, guint index, Prediction *prediction,
                             Scores *scores)
{
    const char *dataset = prediction->dataset->name, *name = prediction->predictor->name;
    g_autoptr(RegionCosts) costs =
        region_costs_new(prediction->dataset, prediction->sentences, prediction->predictor->subtracts_control);
    estimate(scorer, effects, index, costs);
    prediction->regions = estimates_regions(effects->all->pdata[index]);
    prediction->findings = estimates_findings(effects->all->pdata[index]);
    score_alone(effects->all->pdata[index], &(ScoreTarget){scores, dataset, name, ""});
    score_alone(effects->filtered->pdata[index], &(ScoreTarget){scores, dataset, name, METRIC_FILTERED});
    by_item_correlate(prediction, costs, scorer->weights->pdata[index], scores);
    accuracy_score(prediction, scorer->weights->pdata[index], scores);
}

void scorer_score_predictor(const Scorer *scorer, const Predictor *predictor, Scores *scores)
{
    g_auto(Effects) effects = effects_new(scorer);
    const GPtrArray *datasets = scorer->evaluation->datasets;
    for (guint i = 0; i < datasets->len; i++) {
        Prediction *prediction = (Prediction *)evaluation_prediction(datasets->pdata[i], predictor->name);
        if (prediction)
            score_prediction(scorer, &effects, i, prediction, scores);
    }
    score_pools(scorer, &effects, predictor->name, scores);
    if (predictor->kind == PREDICTOR_THEORY)
        rates_score(scorer->evaluation, predictor, scores);
}

void scorer_score_variant(const Scorer *scorer, const char *name, SentenceCosts *const *sentences, Scores *scores)
{
    g_auto(Effects) effects = effects_new(scorer);
    const GPtrArray *datasets = scorer->evaluation->datasets;
    for (guint i = 0; i < datasets->len; i++) {
        if (!sentences[i])
            continue;
        g_autoptr(RegionCosts) costs =
            region_costs_new(((const DatasetResult *)datasets->pdata[i])->dataset, sentences[i], false);
        estimate(scorer, &effects, i, costs);
    }
    score_pools(scorer, &effects, name, scores);
}
