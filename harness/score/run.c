/* The steps of evaluation_run(): word costs, the paper's filter, the scores, and the sweep of f. */
#include "score/evaluation.h"

#include "base/progress.h"
#include "base/typed_names.h"
#include "base/workers.h"
#include "score/costs/intended.h"
#include "score/costs/regions.h"
#include "score/costs/word_costs.h"
#include "score/scorer.h"
#include "score/statistics/bootstrap.h"
#include "score/statistics/statistics.h"

#include <math.h>

typedef struct {
    Evaluation *evaluation;
    SynsemFit *fit;     /* NULL if the model has no semantics; then nothing is filtered */
    GPtrArray *series;  /* all of them */
    GPtrArray *scratch; /* those whose costs no Prediction owns */
    Scorer scorer;
    Progress *progress;
} Run;

static void scratch_series_free(gpointer data)
{
    Series *series = data;
    sentence_costs_free(series->sentences, series->dataset->sentence_count);
}

static void add_series(Run *run, Series series)
{
    Series *copy = g_memdup2(&series, sizeof series);
    g_ptr_array_add(run->series, copy);
    if (copy->sentences)
        return;
    copy->sentences = g_new0(SentenceCosts, series.dataset->sentence_count);
    g_ptr_array_add(run->scratch, copy);
}

static SentenceCosts *find_costs(const Run *run, const Dataset *dataset, const CostSetting *setting, double f,
                                 bool development_only)
{
    for (guint i = 0; i < run->series->len; i++) {
        const Series *series = run->series->pdata[i];
        if (series->dataset == dataset && g_str_equal(series->theory, PAPER_THEORY) && series->setting == setting &&
            series->f == f && series->development_only == development_only)
            return series->sentences;
    }
    return NULL;
}

static double sweep_f(size_t step)
{
    return (double)step / (SWEEP_STEPS - 1);
}

static void plan_variants(Run *run, const DatasetResult *result)
{
    const PaperTables *paper = run->evaluation->paper;
    bool swept = g_str_equal(result->dataset->name, paper->development_dataset);
    for (guint i = 0; i < paper->settings->len; i++) {
        Series series = {
            .dataset = result->dataset, .theory = PAPER_THEORY, .setting = paper->settings->pdata[i], .f = 1};
        if (series.setting->in_table_6 && result->pooled)
            add_series(run, series);
        series.development_only = true;
        for (size_t step = 0; swept && step < SWEEP_STEPS; step++) {
            series.f = sweep_f(step);
            add_series(run, series);
        }
    }
}

static bool is_filtered(const Run *run, const Dataset *dataset)
{
    return run->fit && dataset->ambiguity != AMBIGUITY_NONE;
}

static void plan_dataset(Run *run, const DatasetResult *result)
{
    const Dataset *dataset = result->dataset;
    for (guint i = 0; i < result->predictions->len; i++) {
        const Prediction *prediction = result->predictions->pdata[i];
        const char *name = prediction->predictor->name;
        if (prediction->predictor->kind == PREDICTOR_THEORY)
            add_series(run, (Series){.dataset = dataset,
                                     .theory = name,
                                     .sentences = prediction->sentences,
                                     .needs_readings = g_str_equal(name, PAPER_THEORY)});
    }
    if (is_filtered(run, dataset) && !evaluation_prediction(result, PAPER_THEORY))
        add_series(run, (Series){.dataset = dataset, .theory = PAPER_THEORY, .needs_readings = true});
    if (run->evaluation->paper)
        plan_variants(run, result);
}

/* An item stays or goes in all its conditions, or else their costs would differ by the items alone. */
static void apply_filter(const Run *run, DatasetResult *result)
{
    const Dataset *dataset = result->dataset;
    const SentenceCosts *costs = find_costs(run, dataset, NULL, 0, false);
    g_autofree bool *dropped = g_new0(bool, dataset->item_count);
    for (size_t i = 0; i < dataset->sentence_count; i++) {
        const Sentence *sentence = &dataset->sentences[i];
        if (!dataset->conditions[sentence->condition].is_control)
            dropped[sentence->item] |= !intended_passes_filter(dataset, sentence, costs[i].result, run->fit);
    }
    result->passes_filter = g_new(bool, dataset->sentence_count);
    for (size_t i = 0; i < dataset->sentence_count; i++)
        result->passes_filter[i] = !dropped[dataset->sentences[i].item];
}

/* Either a predictor or a setting. */
typedef struct {
    const Predictor *predictor;
    const CostSetting *setting;
    Scores *scores;
} ScoringJob;

static void score_one(void *task, G_GNUC_UNUSED void *state, void *data)
{
    ScoringJob *job = task;
    const Run *run = data;
    job->scores = scores_new();
    if (job->predictor) {
        scorer_score_predictor(&run->scorer, job->predictor, job->scores);
        return;
    }
    const GPtrArray *datasets = run->evaluation->datasets;
    g_autofree SentenceCosts **costs = g_new(SentenceCosts *, datasets->len);
    for (guint i = 0; i < datasets->len; i++)
        costs[i] = find_costs(run, ((const DatasetResult *)datasets->pdata[i])->dataset, job->setting, 1, false);
    scorer_score_variant(&run->scorer, job->setting->name, costs, job->scores);
}

static void deliver_scores(void *task, void *data)
{
    ScoringJob *job = task;
    Run *run = data;
    g_ptr_array_extend_and_steal(run->evaluation->scores, job->scores);
    progress_advance(run->progress, job->predictor != NULL);
    g_free(job);
}

static void *share_run(void *run)
{
    return run;
}

static void score_all(Run *run, unsigned jobs)
{
    const Evaluation *evaluation = run->evaluation;
    g_autoptr(GPtrArray) weights = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < evaluation->datasets->len; i++)
        g_ptr_array_add(weights, bootstrap_weights(((const DatasetResult *)evaluation->datasets->pdata[i])->dataset));
    run->scorer = (Scorer){evaluation, weights};
    g_autoptr(Progress) progress = run->progress = progress_new("predictors scored", evaluation->predictors->len);
    Workers *workers = workers_new(jobs, &(Work){share_run, NULL, score_one, deliver_scores}, run);
    for (guint i = 0; i < evaluation->predictors->len; i++)
        workers_add(workers,
                    g_memdup2(&(ScoringJob){.predictor = evaluation->predictors->pdata[i]}, sizeof(ScoringJob)));
    for (guint i = 0; evaluation->paper && i < evaluation->paper->settings->len; i++) {
        const CostSetting *setting = evaluation->paper->settings->pdata[i];
        if (setting->in_table_6)
            workers_add(workers, g_memdup2(&(ScoringJob){.setting = setting}, sizeof(ScoringJob)));
    }
    workers_finish(workers);
}

static double development_pearson(const RegionCosts *costs, const bool *kept)
{
    const Dataset *dataset = costs->dataset;
    size_t count = dataset->contrast_count * dataset->critical_count, n = 0;
    g_autofree RegionResult *regions = g_new(RegionResult, count);
    g_autofree double *observed = g_new(double, count);
    g_autofree double *predicted = g_new(double, count);
    Sample sample = sample_whole(dataset, kept);
    regions_estimate(costs, &sample, regions, NULL);
    for (size_t i = 0; i < count; i++) {
        if (!dataset->contrasts[i / dataset->critical_count].development || isnan(regions[i].observed_scaled))
            continue;
        observed[n] = regions[i].observed_scaled;
        predicted[n++] = regions[i].predicted_scaled;
    }
    return statistics_pearson(observed, predicted, n);
}

static void sweep_settings(const Run *run)
{
    const PaperTables *paper = run->evaluation->paper;
    const DatasetResult *result = evaluation_dataset(run->evaluation, paper->development_dataset);
    for (guint i = 0; result && i < paper->settings->len; i++) {
        Sweep *sweep = g_new(Sweep, 1);
        sweep->setting = paper->settings->pdata[i];
        for (size_t step = 0; step < SWEEP_STEPS; step++) {
            sweep->f[step] = sweep_f(step);
            const SentenceCosts *sentences = find_costs(run, result->dataset, sweep->setting, sweep->f[step], true);
            g_autoptr(RegionCosts) costs = region_costs_new(result->dataset, sentences, false);
            sweep->pearson[step] = development_pearson(costs, NULL);
            sweep->pearson_filtered[step] =
                result->passes_filter ? development_pearson(costs, result->passes_filter) : NAN;
        }
        g_ptr_array_add(paper->sweeps, sweep);
    }
}

/* By dataset, with the pools last. The sort is stable, so the predictors keep their order. */
static int compare_scores(gconstpointer first, gconstpointer second, gpointer evaluation)
{
    const char *a = (*(Score *const *)first)->dataset, *b = (*(Score *const *)second)->dataset;
    int order = !evaluation_dataset(evaluation, a) - !evaluation_dataset(evaluation, b);
    return order ? order : name_compare(a, b);
}

static bool run_steps(Run *run, const RunOptions *options, GError **error)
{
    Evaluation *evaluation = run->evaluation;
    for (guint i = 0; i < evaluation->datasets->len; i++)
        plan_dataset(run, evaluation->datasets->pdata[i]);
    if (!word_costs_run(evaluation->model, run->series, options, error))
        return false;
    for (guint i = 0; i < evaluation->datasets->len; i++) {
        DatasetResult *result = evaluation->datasets->pdata[i];
        if (is_filtered(run, result->dataset))
            apply_filter(run, result);
    }
    score_all(run, options->jobs);
    g_ptr_array_sort_with_data(evaluation->scores, compare_scores, evaluation);
    if (evaluation->paper)
        sweep_settings(run);
    return true;
}

bool evaluation_run(Evaluation *evaluation, const RunOptions *options, GError **error)
{
    Run run = {.evaluation = evaluation,
               .fit = synsem_fit_new(evaluation->model, PAPER_THEORY, NULL),
               .series = g_ptr_array_new_with_free_func(g_free),
               .scratch = g_ptr_array_new_with_free_func(scratch_series_free)};
    g_strfreev(evaluation->parser_options);
    evaluation->parser_options = g_strdupv((char **)options->parser_options);
    bool done = run_steps(&run, options, error);
    g_ptr_array_unref(run.scratch);
    g_ptr_array_unref(run.series);
    g_clear_pointer(&run.fit, synsem_fit_free);
    return done;
}
