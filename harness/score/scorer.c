#include "score/scorer.h"

#include "score/costs/rates.h"
#include "score/costs/treatment.h"
#include "score/statistics/metrics/metrics.h"
#include "score/study_data.h"
#include "score/time/regression.h"
#include "score/time/word_effects.h"

/* One predictor's Estimates on the studies that are pooled. */
typedef struct {
    GPtrArray *all, *filtered; /* of each study's default measure */
    GPtrArray *by_measure;     /* of each measure of the studies that have several */
    GPtrArray *owned;
} Pool;

static Pool pool_new(void)
{
    return (Pool){g_ptr_array_new(), g_ptr_array_new(), g_ptr_array_new(),
                  g_ptr_array_new_with_free_func((GDestroyNotify)estimates_free)};
}

static void pool_clear(Pool *pool)
{
    g_ptr_array_unref(pool->all);
    g_ptr_array_unref(pool->filtered);
    g_ptr_array_unref(pool->by_measure);
    g_ptr_array_unref(pool->owned);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Pool, pool_clear)

static const Dataset *dataset_of(const Estimates *estimates)
{
    return estimates->observed->dataset;
}

static void score_parts(const GPtrArray *parts, unsigned kind, const char *dataset, const Scope *target,
                        const char *measure)
{
    g_autofree char *suffix = measure ? g_strconcat(METRIC_AT_MEASURE, measure, NULL)
                                      : g_strdup(kind & SCOPE_FILTERED ? METRIC_FILTERED : "");
    metrics_score(&(Scope){kind, parts, dataset, target->theory, suffix, target->scores});
}

static void score_study(Estimates *estimates, unsigned kind, const Scope *target)
{
    g_autoptr(GPtrArray) parts = g_ptr_array_new();
    g_ptr_array_add(parts, estimates);
    score_parts(parts, SCOPE_STUDY | kind, dataset_of(estimates)->name, target,
                kind & SCOPE_MEASURE ? estimates->observed->measure->name : NULL);
}

static void score_without(const GPtrArray *all, const char *materials, unsigned kind, const Scope *target)
{
    g_autoptr(GPtrArray) parts = g_ptr_array_new();
    for (guint i = 0; i < all->len; i++)
        if (!g_str_equal(dataset_of(all->pdata[i])->study.materials, materials))
            g_ptr_array_add(parts, all->pdata[i]);
    g_autofree char *name = g_strconcat(POOLED_WITHOUT, materials, NULL);
    score_parts(parts, SCOPE_POOL | SCOPE_LEFT_OUT | kind, name, target, NULL);
}

/* Each measure that two studies have. */
static void score_measure_pools(const GPtrArray *by_measure, const Scope *target)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint first = 0; first < by_measure->len; first++) {
        char *name = ((const Estimates *)by_measure->pdata[first])->observed->measure->name;
        if (!g_hash_table_add(seen, name))
            continue;
        g_autoptr(GPtrArray) parts = g_ptr_array_new();
        for (guint i = first; i < by_measure->len; i++)
            if (g_str_equal(((const Estimates *)by_measure->pdata[i])->observed->measure->name, name))
                g_ptr_array_add(parts, by_measure->pdata[i]);
        if (parts->len > 1)
            score_parts(parts, SCOPE_POOL | SCOPE_MEASURE, POOLED, target, name);
    }
}

static void score_pools(const Evaluation *evaluation, const Pool *pool, const Scope *target)
{
    score_parts(pool->all, SCOPE_POOL, POOLED, target, NULL);
    score_parts(pool->filtered, SCOPE_POOL | SCOPE_FILTERED, POOLED, target, NULL);
    score_measure_pools(pool->by_measure, target);
    for (guint i = 0; i < evaluation->left_out->len; i++) {
        const char *materials = evaluation->left_out->pdata[i];
        score_without(pool->all, materials, 0, target);
        if (evaluation->paper && g_str_equal(materials, evaluation->paper->development_dataset))
            score_without(pool->filtered, materials, SCOPE_FILTERED, target);
    }
}

static Estimates *keep(Pool *pool, GPtrArray *list, const StudyData *study, Estimates *estimates)
{
    g_ptr_array_add(pool->owned, estimates);
    if (list && study->result->pooled && !study->result->dataset->is_text)
        g_ptr_array_add(list, estimates);
    return estimates;
}

static void fit_regression(const StudyData *study, const Prediction *prediction, size_t measure, MeasureResult *result)
{
    const MeasureData *data = &study->measures[measure];
    result->why_unfit = data->obstacle;
    if (!data->timed || data->obstacle || !prediction->sentences)
        return;
    g_autoptr(GArray) costs = g_array_new(FALSE, FALSE, sizeof(double));
    prediction_append_costs(prediction, prediction->dataset->measures[measure].method, costs);
    result->regression = regression_new(data->timed, (const double *)costs->data, study->weights, &result->why_unfit);
}

static void predict_ms(const Scorer *scorer, const StudyData *study, const Prediction *prediction, size_t index,
                       Estimates *estimates)
{
    const Dataset *dataset = prediction->dataset;
    const Measure *measure = &dataset->measures[index];
    MeasureResult *result = &prediction->measures[index];
    bool in_ms = prediction->predictor->in_ms;
    if (prediction->sentences)
        result->link =
            links_find(scorer->evaluation->links, prediction->predictor->name, measure->method, measure->name);
    double slopes[LAGS] = {1};
    for (size_t lag = 0; result->link && lag < LAGS; lag++)
        slopes[lag] = result->link->slopes[lag].value;
    SentenceCosts *ms = in_ms || result->link
                            ? treatment_weigh(dataset, prediction_sentences(prediction, measure->method), slopes)
                            : NULL;
    if (ms) {
        g_autoptr(RegionCosts) costs = region_costs_new(dataset, ms, true);
        estimates_add_ms(estimates, costs, index == 0);
    }
    if (study->measures[index].words)
        result->words = word_effects_predicted(study->measures[index].words, dataset, ms);
    sentence_costs_free(ms, dataset->sentence_count);
}

/* `first` is the default measure's, once there is one. */
static Estimates *estimate_measure(const Scorer *scorer, const StudyData *study, Prediction *prediction, size_t index,
                                   const Estimates *first)
{
    const Dataset *dataset = prediction->dataset;
    const SentenceCosts *sentences = prediction_sentences(prediction, dataset->measures[index].method);
    g_autoptr(RegionCosts) costs = region_costs_new(dataset, sentences, prediction->subtracts_control);
    Estimates *estimates = estimates_new(study->measures[index].observed, study->weights, costs, NULL,
                                         sentences == prediction->sentences ? first : NULL);
    MeasureResult *result = &prediction->measures[index];
    fit_regression(study, prediction, index, result);
    predict_ms(scorer, study, prediction, index, estimates);
    result->regions = estimates_regions(estimates);
    estimates->prediction = prediction;
    estimates->regression = result->regression;
    estimates->reliability = study->measures[index].reliability;
    return estimates;
}

static void score_prediction(const Scorer *scorer, const StudyData *study, Prediction *prediction, Pool *pool,
                             const Scope *target)
{
    const Dataset *dataset = prediction->dataset;
    prediction->measures = g_new0(MeasureResult, dataset->measure_count);
    Estimates *first = keep(pool, pool->all, study, estimate_measure(scorer, study, prediction, 0, NULL));
    prediction->regions = prediction->measures[0].regions;
    prediction->findings = estimates_findings(first);
    if (first->item_effects) {
        prediction->item_effect_count = first->item_effects->len;
        prediction->item_effects = g_memdup2(first->item_effects->data, first->item_effects->len * sizeof(ItemEffect));
    }
    g_autoptr(RegionCosts) costs = region_costs_new(dataset, prediction->sentences, prediction->sentences != NULL);
    if (!prediction->subtracts_control && prediction->sentences && dataset->observation_count > 0)
        estimates_add_net(first, costs);
    score_study(first, 0, target);

    costs->subtracts_control = prediction->subtracts_control;
    if (study->filtered) {
        Estimates *filtered = estimates_new(study->filtered, study->weights, costs, study->result->passes_filter, NULL);
        score_study(keep(pool, pool->filtered, study, filtered), SCOPE_FILTERED, target);
    }
    for (size_t i = 0; dataset->measure_count > 1 && i < dataset->measure_count; i++) {
        Estimates *estimates =
            i ? keep(pool, NULL, study, estimate_measure(scorer, study, prediction, i, first)) : first;
        score_study(estimates, SCOPE_MEASURE, target);
        if (study->result->pooled && !dataset->is_text)
            g_ptr_array_add(pool->by_measure, estimates);
    }
}

void scorer_score_predictor(const Scorer *scorer, const Predictor *predictor, Scores *scores)
{
    g_auto(Pool) pool = pool_new();
    const Scope target = {.theory = predictor->name, .scores = scores};
    for (guint i = 0; i < scorer->studies->len; i++) {
        const StudyData *study = scorer->studies->pdata[i];
        Prediction *prediction = (Prediction *)evaluation_prediction(study->result, predictor->name);
        if (prediction)
            score_prediction(scorer, study, prediction, &pool, &target);
    }
    score_pools(scorer->evaluation, &pool, &target);
    if (predictor->kind == PREDICTOR_THEORY)
        rates_score(scorer->evaluation, predictor, scores);
}

void scorer_score_variant(const Scorer *scorer, const char *name, SentenceCosts *const *sentences, Scores *scores)
{
    g_auto(Pool) pool = pool_new();
    for (guint i = 0; i < scorer->studies->len; i++) {
        const StudyData *study = scorer->studies->pdata[i];
        if (!sentences[i])
            continue;
        g_autoptr(RegionCosts) costs = region_costs_new(study->result->dataset, sentences[i], false);
        keep(&pool, pool.all, study, estimates_new(study->measures[0].observed, study->weights, costs, NULL, NULL));
        if (study->filtered)
            keep(&pool, pool.filtered, study,
                 estimates_new(study->filtered, study->weights, costs, study->result->passes_filter, NULL));
    }
    score_pools(scorer->evaluation, &pool, &(Scope){.theory = name, .scores = scores});
}
