/* The steps of evaluation_run(): word costs, their treatment, the paper's filter, the scores, and the sweep of f. */
#include "score/evaluation.h"

#include "base/locations.h"
#include "base/progress.h"
#include "base/typed_names.h"
#include "base/workers.h"
#include "score/costs/intended.h"
#include "score/costs/regions.h"
#include "score/costs/scaling.h"
#include "score/costs/treatment.h"
#include "score/costs/word_costs.h"
#include "score/run_notes.h"
#include "score/scorer.h"
#include "score/study_data.h"

#include <math.h>

typedef struct {
    Evaluation *evaluation;
    const RunOptions *options;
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
        for (size_t step = 0; swept && !series.setting->verbs && step < SWEEP_STEPS; step++) {
            series.f = sweep_f(step);
            add_series(run, series);
        }
    }
}

static bool is_filtered(const Run *run, const Dataset *dataset)
{
    return run->fit && dataset->ambiguity != AMBIGUITY_NONE;
}

/* A theory in ms is run once for each method that the dataset's measures have. */
static void plan_theory(Run *run, const DatasetResult *result, Prediction *prediction)
{
    const Dataset *dataset = result->dataset;
    Series series = {.dataset = dataset,
                     .theory = prediction->predictor->name,
                     .sentences = prediction->sentences,
                     .method = dataset->measures[0].method,
                     .held_out = run->evaluation->paper != NULL,
                     .with_workings = run->options->with_workings && !result->downloaded && !dataset->is_text,
                     .needs_readings = g_str_equal(prediction->predictor->name, PAPER_THEORY) &&
                                       dataset->ambiguity != AMBIGUITY_NONE};
    add_series(run, series);
    series.with_workings = false;
    for (size_t i = 1; prediction->predictor->in_ms && i < dataset->measure_count; i++) {
        series.method = dataset->measures[i].method;
        if (series.method == dataset->measures[0].method || prediction->by_method[series.method])
            continue;
        series.sentences = prediction->by_method[series.method] = g_new0(SentenceCosts, dataset->sentence_count);
        add_series(run, series);
    }
}

static void plan_dataset(Run *run, const DatasetResult *result)
{
    const Dataset *dataset = result->dataset;
    for (guint i = 0; i < result->predictions->len; i++) {
        Prediction *prediction = result->predictions->pdata[i];
        if (prediction->predictor->kind == PREDICTOR_THEORY)
            plan_theory(run, result, prediction);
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

static void treat_costs(const DatasetResult *result, const RunOptions *options)
{
    for (guint i = 0; i < result->predictions->len; i++) {
        Prediction *prediction = result->predictions->pdata[i];
        if (!prediction->sentences)
            continue;
        prediction->subtracts_control =
            options->subtract_controls || treatment_subtracts_control(result->dataset, prediction->sentences);
        if (options->spillover && !prediction->predictor->in_ms)
            treatment_spill_over(prediction);
    }
}

static bool has_pooled_points(const DatasetResult *result)
{
    for (size_t i = 0; result->pooled && result->dataset->observation_count && i < result->dataset->contrast_count; i++)
        if (dataset_pools_contrast(result->dataset, i))
            return true;
    return false;
}

static void list_left_out(Evaluation *evaluation)
{
    GPtrArray *names = evaluation->left_out;
    for (guint i = 0; i < evaluation->datasets->len; i++) {
        const DatasetResult *result = evaluation->datasets->pdata[i];
        char *materials = result->dataset->study.materials;
        if (has_pooled_points(result) && !g_ptr_array_find_with_equal_func(names, materials, g_str_equal, NULL))
            g_ptr_array_add(names, materials);
    }
    if (names->len == 1)
        g_ptr_array_set_size(names, 0);
    char *development = evaluation->paper ? evaluation->paper->development_dataset : "";
    if (*development && !g_ptr_array_find_with_equal_func(names, development, g_str_equal, NULL))
        g_ptr_array_add(names, development);
    names_sort(names);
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

static double development_pearson(const RegionCosts *costs, const Observed *readers, const bool *kept)
{
    const Dataset *dataset = costs->dataset;
    size_t n = 0;
    g_autofree double *observed = g_new(double, readers->effect_count);
    g_autofree double *predicted = g_new(double, readers->effect_count);
    regions_estimate(costs, &(Sample){0, dataset->item_count, NULL, kept}, predicted, NULL);
    for (size_t i = 0; i < readers->effect_count; i++)
        predicted[i] = isnan(readers->bars[i].value) ? NAN : predicted[i];
    scaling_draws(dataset, scaling_predicted, predicted, 1);
    for (size_t i = 0; i < readers->effect_count; i++) {
        if (!dataset->contrasts[i / dataset->critical_count].development || isnan(readers->bars[i].value))
            continue;
        observed[n] = readers->share_bars[i].value;
        predicted[n++] = predicted[i];
    }
    return statistics_pearson(observed, predicted, n);
}

static void sweep_settings(const Run *run)
{
    const PaperTables *paper = run->evaluation->paper;
    const DatasetResult *result = evaluation_dataset(run->evaluation, paper->development_dataset);
    guint index;
    if (!g_ptr_array_find(run->evaluation->datasets, result, &index))
        return;
    const StudyData *study = run->scorer.studies->pdata[index];
    for (guint i = 0; i < paper->settings->len; i++) {
        if (((const CostSetting *)paper->settings->pdata[i])->verbs)
            continue;
        Sweep *sweep = g_new(Sweep, 1);
        sweep->setting = paper->settings->pdata[i];
        for (size_t step = 0; step < SWEEP_STEPS; step++) {
            sweep->f[step] = sweep_f(step);
            const SentenceCosts *sentences = find_costs(run, result->dataset, sweep->setting, sweep->f[step], true);
            g_autoptr(RegionCosts) costs = region_costs_new(result->dataset, sentences, false);
            sweep->pearson[step] = development_pearson(costs, study->measures[0].observed, NULL);
            sweep->pearson_filtered[step] =
                result->passes_filter ? development_pearson(costs, study->filtered, result->passes_filter) : NAN;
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

/* A checkout whose links have not been built yet has none. */
static bool read_links(Evaluation *evaluation, const char *path, GError **error)
{
    g_autoptr(Problems) problems = problems_new();
    g_autofree char *built_in = locations_path(BUILT_IN_LINKS);
    evaluation->links =
        path || g_file_test(built_in, G_FILE_TEST_EXISTS) ? links_read(path ? path : built_in, problems) : links_new();
    return problems_check(problems, error);
}

static bool find_costs_of_theories(Run *run, GError **error)
{
    Evaluation *evaluation = run->evaluation;
    for (guint i = 0; i < evaluation->datasets->len; i++) {
        DatasetResult *result = evaluation->datasets->pdata[i];
        plan_dataset(run, result);
        char *warning = unknown_word_warning(evaluation->model, result->dataset);
        if (warning)
            g_ptr_array_add(evaluation->notes, warning);
    }
    return word_costs_run(evaluation->model, run->series, run->options, error);
}

static void score(Run *run)
{
    Evaluation *evaluation = run->evaluation;
    g_autoptr(GPtrArray) studies = g_ptr_array_new_with_free_func((GDestroyNotify)study_data_free);
    for (guint i = 0; i < evaluation->datasets->len; i++) {
        DatasetResult *result = evaluation->datasets->pdata[i];
        treat_costs(result, run->options);
        if (is_filtered(run, result->dataset))
            apply_filter(run, result);
        g_ptr_array_add(studies, study_data_new(evaluation->model, result, run->options->trim));
    }
    list_left_out(evaluation);
    run->scorer = (Scorer){evaluation, studies};
    score_all(run, run->options->jobs);
    g_ptr_array_sort_with_data(evaluation->scores, compare_scores, evaluation);
    evaluation->comparisons = paired_tests_new(evaluation->scores);
    for (guint i = 0; i < evaluation->scores->len; i++)
        g_clear_pointer(&((Score *)evaluation->scores->pdata[i])->evidence, g_free);
    if (evaluation->paper)
        sweep_settings(run);
    run_notes_scored(evaluation, run->options);
}

static Run run_new(Evaluation *evaluation, const RunOptions *options)
{
    g_strfreev(evaluation->parser_options);
    evaluation->parser_options = g_strdupv((char **)options->parser_options);
    evaluation->spillover = options->spillover;
    return (Run){.evaluation = evaluation,
                 .options = options,
                 .series = g_ptr_array_new_with_free_func(g_free),
                 .scratch = g_ptr_array_new_with_free_func(scratch_series_free)};
}

static void run_clear(Run *run)
{
    g_ptr_array_unref(run->scratch);
    g_ptr_array_unref(run->series);
    g_clear_pointer(&run->fit, synsem_fit_free);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Run, run_clear)

bool evaluation_run_theories(Evaluation *evaluation, const RunOptions *options, GError **error)
{
    g_auto(Run) run = run_new(evaluation, options);
    return find_costs_of_theories(&run, error);
}

bool evaluation_run(Evaluation *evaluation, const RunOptions *options, GError **error)
{
    g_auto(Run) run = run_new(evaluation, options);
    run.fit = synsem_fit_new(evaluation->model, PAPER_THEORY, NULL);
    if (!read_links(evaluation, options->link_path, error) || !find_costs_of_theories(&run, error))
        return false;
    score(&run);
    return true;
}
