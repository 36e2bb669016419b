#include "score/floors/thresholds.h"

#include "base/output.h"
#include "base/typed_names.h"
#include "score/project.h"
#include "score/statistics/statistics.h"
#include "tables/table.h"

#include <math.h>

#define NEEDS_DATA "data"
/* A floor has two decimals and lies at least this far under its result, as another libm may round otherwise. */
static const double MARGIN = 0.005;

static const char *const STUDY_HEADLINES[] = {METRIC_SPEARMAN, METRIC_FINDINGS, METRIC_RECOVERED,
                                              METRIC_BY_ITEM,  METRIC_ACCURACY, NULL};
static const char *const POOLED_HEADLINES[] = {METRIC_SPEARMAN,        (METRIC_SPEARMAN METRIC_FILTERED),
                                               METRIC_PEARSON,         METRIC_FINDINGS,
                                               METRIC_RECOVERED,       METRIC_PARSED,
                                               METRIC_CONTROLS_PARSED, NULL};

static void threshold_free(gpointer data)
{
    Threshold *threshold = data;
    g_free(threshold->dataset);
    g_free(threshold->theory);
    g_free(threshold->metric);
    g_free(threshold);
}

static Threshold *find(const GPtrArray *thresholds, const char *dataset, const char *theory, const char *metric)
{
    for (guint i = 0; i < thresholds->len; i++) {
        Threshold *threshold = thresholds->pdata[i];
        if (g_str_equal(threshold->dataset, dataset) && g_str_equal(threshold->theory, theory) &&
            g_str_equal(threshold->metric, metric))
            return threshold;
    }
    return NULL;
}

static void add(GPtrArray *thresholds, const char *dataset, const char *theory, const char *metric, double floor,
                bool needs_data)
{
    Threshold threshold = {g_strdup(dataset), g_strdup(theory), g_strdup(metric), floor, needs_data};
    g_ptr_array_add(thresholds, g_memdup2(&threshold, sizeof threshold));
}

static void read_row(const Table *table, GPtrArray *thresholds)
{
    const char *dataset = table_text(table, table_column(table, "dataset"));
    const char *theory = table_text(table, table_column(table, "theory"));
    const char *metric = table_text(table, table_column(table, "metric"));
    const char *needs = table_cell(table, table_column(table, "needs"));
    double floor;
    if (!table_number(table, table_column(table, "floor"), &floor))
        return;
    if (isnan(floor))
        table_problem(table, "the floor is missing; give a number, or remove the row");
    else if (*needs && !name_equal(needs, NEEDS_DATA))
        table_problem(table, "'needs' cannot be '%s'; write '" NEEDS_DATA "' or nothing", needs);
    else if (find(thresholds, dataset, theory, metric))
        table_problem(table, "duplicate row: this result has a floor already; remove one");
    else
        add(thresholds, dataset, theory, metric, floor, *needs != '\0');
}

GPtrArray *thresholds_read(const char *path, GError **error)
{
    g_autoptr(Problems) problems = problems_new();
    g_autoptr(GPtrArray) thresholds = g_ptr_array_new_with_free_func(threshold_free);
    g_autoptr(Table) table = table_open(path, TABLE_COLUMNS("dataset", "theory", "metric", "floor"), problems);
    while (table && table_next(table))
        read_row(table, thresholds);
    return problems_check(problems, error) ? g_steal_pointer(&thresholds) : NULL;
}

static int compare_thresholds(gconstpointer first, gconstpointer second)
{
    const Threshold *a = *(Threshold *const *)first, *b = *(Threshold *const *)second;
    int order = name_compare(a->dataset, b->dataset);
    order = order ? order : name_compare(a->theory, b->theory);
    return order ? order : name_compare(a->metric, b->metric);
}

bool thresholds_write(GPtrArray *thresholds, const char *path, GError **error)
{
    g_ptr_array_sort(thresholds, compare_thresholds);
    g_autoptr(Sheet) sheet = sheet_new("dataset,theory,metric,floor,needs");
    for (guint i = 0; i < thresholds->len; i++) {
        const Threshold *threshold = thresholds->pdata[i];
        sheet_text(sheet, threshold->dataset);
        sheet_text(sheet, threshold->theory);
        sheet_text(sheet, threshold->metric);
        sheet_number(sheet, threshold->floor);
        sheet_text(sheet, threshold->needs_data ? NEEDS_DATA : "");
        sheet_end_row(sheet);
    }
    return sheet_save(sheet, path, error);
}

ThresholdVerdict threshold_judge(const Threshold *threshold, const Evaluation *evaluation, double *value)
{
    const Score *score = scores_find(evaluation->scores, threshold->dataset, threshold->theory, threshold->metric);
    *value = score ? score->value : NAN;
    if (!score)
        return threshold->needs_data && !evaluation->paper->has_data ? THRESHOLD_SKIPPED : THRESHOLD_ABSENT;
    if (isnan(score->value))
        return THRESHOLD_UNDEFINED;
    return statistics_difference(score->value, threshold->floor) < 0 ? THRESHOLD_MISSED : THRESHOLD_HELD;
}

static bool is_headline(const Evaluation *evaluation, const Score *score)
{
    if (g_str_equal(score->theory, POSITION_ONLY) || g_str_equal(score->dataset, evaluation->paper->reduced_pool))
        return false;
    if (evaluation_dataset(evaluation, score->dataset))
        return g_strv_contains(STUDY_HEADLINES, score->metric);
    if (!g_str_equal(score->dataset, POOLED))
        return true; /* a set of norms */
    /* The filter keeps the same items for every theory. */
    if (g_str_equal(score->metric, METRIC_COVERAGE))
        return g_str_equal(score->theory, PAPER_THEORY);
    return g_strv_contains(POOLED_HEADLINES, score->metric);
}

static double floor_under(const Score *score)
{
    if (g_str_equal(score->metric, METRIC_FINDINGS))
        return score->value;
    bool correlation =
        g_str_has_prefix(score->metric, METRIC_SPEARMAN) || g_str_has_prefix(score->metric, METRIC_PEARSON);
    return fmax(floor((score->value - MARGIN) * 100) / 100, correlation ? -1 : 0);
}

void thresholds_record(GPtrArray *thresholds, const Evaluation *evaluation, size_t *added, size_t *raised)
{
    *added = *raised = 0;
    for (guint i = 0; i < evaluation->scores->len; i++) {
        const Score *score = evaluation->scores->pdata[i];
        Threshold *threshold = find(thresholds, score->dataset, score->theory, score->metric);
        if (isnan(score->value))
            continue;
        if (!threshold && is_headline(evaluation, score)) {
            add(thresholds, score->dataset, score->theory, score->metric, floor_under(score),
                project_needs_data(evaluation, score->dataset));
            (*added)++;
        } else if (threshold && statistics_difference(floor_under(score), threshold->floor) > 0) {
            threshold->floor = floor_under(score);
            (*raised)++;
        }
    }
}
