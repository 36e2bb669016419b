#include "cli/score_summary.h"

#include <math.h>
#include <stdio.h>

enum { NAME_WIDTH = 21 };

static char *format_correlation(const Score *score)
{
    return isnan(score->value) ? g_strdup("undefined") : g_strdup_printf("%.3f", score->value);
}

static char *format_interval(const Score *score)
{
    return isnan(score->low) ? g_strdup("-") : g_strdup_printf("[%.2f, %.2f]", score->low, score->high);
}

static char *format_points(const Score *score)
{
    return g_strdup_printf("%zu", score->n);
}

static char *format_count(const Score *score)
{
    return g_strdup_printf("%.0f of %zu", score->value, score->n);
}

static char *format_share(const Score *score)
{
    return isnan(score->value) ? g_strdup("undefined") : g_strdup_printf("%.0f%%", 100 * score->value);
}

static char *format_ms(const Score *score)
{
    return g_strdup_printf("%.0f", score->value);
}

static char *format_gain(const Score *score)
{
    return isnan(score->value) ? g_strdup("undefined") : g_strdup_printf("%.5f", score->value);
}

static const struct {
    const char *heading;
    int width;
    const char *metric;
    char *(*format)(const Score *score);
} COLUMNS[] = {
    {"Spearman", 9, METRIC_SPEARMAN, format_correlation}, {"95% interval", 14, METRIC_SPEARMAN, format_interval},
    {"points", 6, METRIC_SPEARMAN, format_points},        {"centred", 9, METRIC_CENTRED, format_correlation},
    {"findings", 8, METRIC_FINDINGS, format_count},       {"by item", 9, METRIC_BY_ITEM, format_correlation},
    {"accuracy", 8, METRIC_ACCURACY, format_share},       {"recovered", 9, METRIC_RECOVERED, format_share},
    {"error ms", 8, METRIC_ERROR_MS, format_ms},          {"size", 5, METRIC_SIZE_RATIO, format_share},
    {"gain in LL", 10, METRIC_GAIN, format_gain},
};

static const char *predictor_name(const Evaluation *evaluation, guint index)
{
    return ((const Predictor *)evaluation->predictors->pdata[index])->name;
}

/* One dataset's rows, and the columns that any of them fills. */
typedef struct {
    const char *dataset;
    Scores *scores; /* does not own its rows */
    bool shown[G_N_ELEMENTS(COLUMNS)];
} Block;

static Block block_of(const Evaluation *evaluation, const char *dataset)
{
    Block block = {.dataset = dataset, .scores = g_ptr_array_new()};
    for (guint i = 0; i < evaluation->scores->len; i++) {
        Score *score = evaluation->scores->pdata[i];
        if (!g_str_equal(score->dataset, dataset))
            continue;
        g_ptr_array_add(block.scores, score);
        for (size_t column = 0; column < G_N_ELEMENTS(COLUMNS); column++)
            block.shown[column] |= g_str_equal(score->metric, COLUMNS[column].metric);
    }
    return block;
}

/* With NULL for `predictor`, the headings. False, and nothing printed, if it has no score there. */
static bool print_row(const Block *block, const char *predictor)
{
    const char *dataset = block->dataset;
    g_autoptr(GString) row = g_string_new("");
    g_string_printf(row, "%s%-*s", predictor ? "  " : "", NAME_WIDTH + (predictor ? 0 : 2),
                    predictor ? predictor : dataset);
    bool any = false;
    for (size_t i = 0; i < G_N_ELEMENTS(COLUMNS); i++) {
        if (!block->shown[i])
            continue;
        const Score *score = predictor ? scores_find(block->scores, dataset, predictor, COLUMNS[i].metric) : NULL;
        g_autofree char *cell = score ? COLUMNS[i].format(score) : g_strdup(predictor ? "-" : COLUMNS[i].heading);
        g_string_append_printf(row, "  %*s", COLUMNS[i].width, cell);
        any |= score || !predictor;
    }
    if (any)
        puts(row->str);
    return any;
}

/* What a unit of each predictor's cost is worth, where the dataset has word times. */
static void print_slopes(const DatasetResult *result)
{
    const char *heading = "  ms a unit of cost, over the word and the next two:\n";
    for (guint i = 0; i < result->predictions->len; i++) {
        const Prediction *prediction = result->predictions->pdata[i];
        const Regression *fit = prediction->measures[0].regression;
        if (!fit)
            continue;
        printf("%s  %-*s  %9.2f  [%.2f, %.2f]\n", heading, NAME_WIDTH, prediction->predictor->name, fit->total.value,
               fit->total.low, fit->total.high);
        heading = "";
    }
}

static bool print_block(const Evaluation *evaluation, const char *dataset)
{
    Block block = block_of(evaluation, dataset);
    g_autoptr(GPtrArray) scores = block.scores;
    if (!print_row(&block, NULL))
        return false;
    for (guint i = 0; i < evaluation->predictors->len; i++)
        print_row(&block, predictor_name(evaluation, i));
    print_row(&block, CONDITION_ONLY);
    const Score *ceiling = scores_find(scores, dataset, POSITION_ONLY, METRIC_CEILING);
    if (ceiling && !isnan(ceiling->value))
        printf("  The readers' split-half reliability is %.2f.\n", ceiling->value);
    return true;
}

void summary_print(const Evaluation *evaluation)
{
    if (evaluation->paper && print_block(evaluation, POOLED))
        return;
    for (guint i = 0; i < evaluation->datasets->len; i++) {
        const char *name = ((const DatasetResult *)evaluation->datasets->pdata[i])->dataset->name;
        if (!print_block(evaluation, name))
            printf("%s has no observations or findings to score yet.\n", name);
        print_slopes(evaluation->datasets->pdata[i]);
        if (evaluation->datasets->len > 1)
            putchar('\n');
    }
    if (evaluation->datasets->len > 1)
        print_block(evaluation, POOLED);
}
