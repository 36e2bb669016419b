#include "score/floors/thresholds.h"

#include "base/locations.h"
#include "base/output.h"
#include "base/typed_names.h"
#include "score/project.h"
#include "score/statistics/statistics.h"
#include "tables/table.h"

#include <math.h>

#define NEEDS_DATA "data"
/* The margin under a result whose spread over training seeds is unknown, and what is added to a known spread, since a
 * few seeds can agree by chance. Counts have none but their spread. */
static const double USUAL_MARGIN = 0.1;
static const double EXTRA_MARGIN = 0.03;
static const double ROUNDING = 1e-9;

/* What a new dataset gets floors for. */
static const char *const HEADLINE_THEORIES[] = {PAPER_THEORY, "synsem-plus", "surprisal", "reader", NULL};
static const char *const HEADLINE_METRICS[] = {METRIC_SPEARMAN, METRIC_FINDINGS, METRIC_BY_ITEM, METRIC_ACCURACY, NULL};
static const char *const CONTROLS[] = {SYNTAX_ONLY, POSITION_ONLY, CONDITION_ONLY, "verb-blind"};

static void threshold_free(gpointer data)
{
    Threshold *threshold = data;
    g_free(threshold->dataset);
    g_free(threshold->theory);
    g_free(threshold->metric);
    g_free(threshold->claim);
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

static void add(GPtrArray *thresholds, Threshold threshold)
{
    threshold.dataset = g_strdup(threshold.dataset);
    threshold.theory = g_strdup(threshold.theory);
    threshold.metric = g_strdup(threshold.metric);
    threshold.claim = g_strdup(threshold.claim);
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
        add(thresholds, (Threshold){(char *)dataset, (char *)theory, (char *)metric, floor, *needs != '\0',
                                    (char *)table_cell(table, table_column(table, "claim"))});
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
    g_autoptr(Sheet) sheet = sheet_new("dataset,theory,metric,floor,needs,claim");
    for (guint i = 0; i < thresholds->len; i++) {
        const Threshold *threshold = thresholds->pdata[i];
        sheet_text(sheet, threshold->dataset);
        sheet_text(sheet, threshold->theory);
        sheet_text(sheet, threshold->metric);
        sheet_number(sheet, threshold->floor);
        sheet_text(sheet, threshold->needs_data ? NEEDS_DATA : "");
        sheet_text(sheet, threshold->claim);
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

const Score *threshold_reached_by(const Threshold *threshold, const Evaluation *evaluation)
{
    const Score *highest = NULL;
    for (size_t i = 0; i < G_N_ELEMENTS(CONTROLS); i++) {
        const Score *score = scores_find(evaluation->scores, threshold->dataset, CONTROLS[i], threshold->metric);
        if (score && statistics_difference(score->value, threshold->floor) >= 0 &&
            (!highest || score->value > highest->value))
            highest = score;
    }
    return highest;
}

Scores *thresholds_read_spreads(GError **error)
{
    g_autofree char *path = locations_path("expected/seeds.csv");
    g_autoptr(GPtrArray) spreads = scores_new();
    if (!g_file_test(path, G_FILE_TEST_EXISTS))
        return g_steal_pointer(&spreads);
    g_autoptr(Problems) problems = problems_new();
    g_autoptr(Table) table =
        table_open(path, TABLE_COLUMNS("dataset", "theory", "metric", "models", "lowest", "highest"), problems);
    while (table && table_next(table)) {
        double models, lowest, highest;
        if (!table_number(table, table_column(table, "models"), &models) ||
            !table_number(table, table_column(table, "lowest"), &lowest) ||
            !table_number(table, table_column(table, "highest"), &highest))
            continue;
        Score *spread = scores_add(spreads, table_text(table, table_column(table, "dataset")),
                                   table_text(table, table_column(table, "theory")),
                                   table_text(table, table_column(table, "metric")), highest - lowest,
                                   models > 0 && models < G_MAXINT ? (size_t)models : 0);
        spread->low = lowest;
        spread->high = highest;
    }
    return problems_check(problems, error) ? g_steal_pointer(&spreads) : NULL;
}

/* A result may be the luckiest of the seeds, so the whole spread comes off it. The floor keeps two digits. */
static double floor_under(const Score *score, const Scores *spreads)
{
    const Score *spread = scores_find(spreads, score->dataset, score->theory, score->metric);
    if (g_str_has_prefix(score->metric, METRIC_FINDINGS))
        return score->value - (spread ? spread->value : 0);
    /* Gains in log likelihood are thousandths. */
    double unit = g_str_has_prefix(score->metric, METRIC_GAIN) ? fabs(score->value) : 1;
    double under = score->value - (spread ? spread->value + EXTRA_MARGIN * unit : USUAL_MARGIN * unit);
    double step = under > 0 && unit < 1 ? pow(10, floor(log10(under)) - 1) : 0.01;
    return floor(under / step + ROUNDING) * step;
}

/* Once the pool has floors, the studies in it need none of their own. */
static bool is_guarded_by_pool(const Evaluation *evaluation, GHashTable *floored, const char *dataset)
{
    const DatasetResult *result = evaluation_dataset(evaluation, dataset);
    return result && result->pooled && g_hash_table_contains(floored, POOLED);
}

static bool is_headline(const Evaluation *evaluation, const Score *score)
{
    return (evaluation_dataset(evaluation, score->dataset) || g_str_equal(score->dataset, POOLED)) &&
           !project_needs_data(evaluation, score->dataset) && g_strv_contains(HEADLINE_THEORIES, score->theory) &&
           g_strv_contains(HEADLINE_METRICS, score->metric);
}

void thresholds_record(GPtrArray *thresholds, const Evaluation *evaluation, const Scores *spreads, size_t *added,
                       size_t *raised)
{
    g_autoptr(GHashTable) floored = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < thresholds->len; i++)
        g_hash_table_add(floored, ((Threshold *)thresholds->pdata[i])->dataset);
    *added = *raised = 0;
    for (guint i = 0; i < evaluation->scores->len; i++) {
        const Score *score = evaluation->scores->pdata[i];
        Threshold *threshold = find(thresholds, score->dataset, score->theory, score->metric);
        bool is_new = !g_hash_table_contains(floored, score->dataset) && is_headline(evaluation, score) &&
                      !is_guarded_by_pool(evaluation, floored, score->dataset);
        if (isnan(score->value) || (!threshold && !is_new))
            continue;
        Threshold fresh = {score->dataset, score->theory, score->metric, floor_under(score, spreads), false, ""};
        if (!threshold && fresh.floor > 0 && !threshold_reached_by(&fresh, evaluation)) {
            add(thresholds, fresh);
            (*added)++;
        } else if (threshold && statistics_difference(fresh.floor, threshold->floor) > 0) {
            threshold->floor = fresh.floor;
            (*raised)++;
        }
    }
}
