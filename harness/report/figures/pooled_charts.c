#include "report/figures/charts.h"

#include <math.h>

static bool is_pooled_point(const DatasetResult *result, const Prediction *prediction, size_t index)
{
    const Dataset *dataset = result->dataset;
    return result->pooled && dataset_pools_contrast(dataset, index / dataset->critical_count) &&
           isfinite(prediction->regions[index].observed_scaled);
}

size_t charts_pooled_points(const DatasetResult *result)
{
    size_t count = 0;
    for (size_t i = 0; i < result->dataset->contrast_count * result->dataset->critical_count; i++)
        count += is_pooled_point(result, result->predictions->pdata[0], i);
    return count;
}

static const char *stand_in_note(const Evaluation *evaluation)
{
    for (guint i = 0; i < evaluation->datasets->len; i++)
        if (label_uses_stand_ins(((const DatasetResult *)evaluation->datasets->pdata[i])->dataset))
            return "Includes predictions on stand-in sentences";
    return "";
}

static void add_pooled_points(Chart *chart, guint series, const DatasetResult *result)
{
    const Dataset *dataset = result->dataset;
    for (guint panel = 0; panel < chart->columns->len; panel++) {
        const Prediction *prediction = evaluation_prediction(result, chart->columns->pdata[panel]);
        for (size_t i = 0; prediction && i < dataset->contrast_count * dataset->critical_count; i++)
            if (is_pooled_point(result, prediction, i))
                chart_add_point(chart, panel, series, prediction->regions[i].predicted_scaled,
                                prediction->regions[i].observed_scaled);
    }
}

Chart *charts_pooled(Document *document, const Evaluation *evaluation)
{
    g_autoptr(Chart) chart = chart_new("Predicted against observed difficulty", stand_in_note(evaluation),
                                       "Predicted share of difficulty", "Observed share of difficulty");
    chart->square = chart->diagonal = true;
    chart->x.reach = chart->y.reach = 1;
    g_autoptr(GPtrArray) featured = charts_featured(evaluation);
    for (guint i = 0; i < featured->len; i++) {
        const char *name = ((const Predictor *)featured->pdata[i])->name;
        const Score *score = scores_find(evaluation->scores, POOLED, name, METRIC_SPEARMAN);
        if (score && score->n)
            chart_add_column(chart, name, document_text(document, "%s, n = %zu", label_rho(document, score), score->n));
    }
    for (guint i = 0; i < evaluation->datasets->len; i++) {
        const DatasetResult *result = evaluation->datasets->pdata[i];
        if (!charts_pooled_points(result))
            continue;
        const char *study = label_study(document, evaluation, result->dataset);
        add_pooled_points(chart, chart_add_series(chart, study, MARK_POINT, style_pen(chart->series->len)), result);
    }
    return chart->points->len ? g_steal_pointer(&chart) : NULL;
}

static void add_tile(Document *document, Chart *chart, guint column, guint row, const Score *score)
{
    ChartPoint *tile = chart_add_point(chart, 0, 0, column, row);
    if (!isfinite(score->value)) {
        tile->value = 0;
        tile->note = "undef.";
    } else if (g_str_equal(score->metric, METRIC_FINDINGS)) {
        tile->value = 2 * score->value / (double)score->n - 1;
        tile->note = chart_text(chart, document_text(document, "%.0f/%zu", score->value, score->n));
    } else if (g_str_equal(score->metric, METRIC_ACCURACY)) {
        tile->value = 2 * score->value - 1;
        tile->note = chart_text(chart, label_percent(document, score));
    } else {
        tile->value = score->value;
        tile->note = chart_text(chart, label_fraction(document, score->value, 2));
    }
}

static bool add_overview_row(Document *document, Chart *chart, const Scores *scores, const char *dataset,
                             const char *metric, const char *label)
{
    guint row = chart->y.categories->len, before = chart->points->len;
    for (guint column = 0; column < chart->x.categories->len; column++) {
        const Score *score = scores_find(scores, dataset, chart->x.categories->pdata[column], metric);
        if (score && score->n)
            add_tile(document, chart, column, row, score);
    }
    if (chart->points->len > before)
        chart_add_category(chart, &chart->y, label);
    return chart->points->len > before;
}

size_t charts_development_count(const Dataset *dataset)
{
    size_t count = 0;
    for (size_t i = 0; i < dataset->contrast_count; i++)
        count += dataset->contrasts[i].development;
    return count;
}

/* Adds either the studies that enter the pooled figures or the others, and returns how many. */
static guint add_study_rows(Document *document, Chart *chart, const Evaluation *evaluation, const char *metric,
                            bool pooled)
{
    guint rows = 0;
    for (guint i = 0; i < evaluation->datasets->len; i++) {
        const DatasetResult *result = evaluation->datasets->pdata[i];
        bool development = result->dataset->contrast_count &&
                           charts_development_count(result->dataset) == result->dataset->contrast_count;
        if (pooled != (result->pooled && !development))
            continue;
        const char *label = document_text(document, "%s%s", label_study(document, evaluation, result->dataset),
                                          development ? " (dev.)" : "");
        rows += add_overview_row(document, chart, evaluation->scores, result->dataset->name, metric, label);
    }
    return rows;
}

Chart *charts_overview(Document *document, const Evaluation *evaluation)
{
    static const char *const metrics[][2] = {{METRIC_FINDINGS, "Findings right"},
                                             {METRIC_SPEARMAN, "Spearman's ρ by region"},
                                             {METRIC_BY_ITEM, "Spearman's ρ by item"},
                                             {METRIC_ACCURACY, "Accuracy"}};
    g_autoptr(Chart) chart = chart_new("Predictors by studies", stand_in_note(evaluation), "", "");
    chart_add_column(chart, "", "");
    chart_add_series(chart, "", MARK_TILE, style_pen(0));
    g_autoptr(GPtrArray) featured = charts_featured(evaluation);
    for (guint i = 0; i < featured->len; i++)
        chart_add_category(chart, &chart->x, ((const Predictor *)featured->pdata[i])->name);

    for (size_t m = 0; m < G_N_ELEMENTS(metrics); m++) {
        guint heading = chart_add_category(chart, &chart->y, "");
        if (add_study_rows(document, chart, evaluation, metrics[m][0], true) > 1)
            add_overview_row(document, chart, evaluation->scores, POOLED, metrics[m][0], "Pooled");
        add_study_rows(document, chart, evaluation, metrics[m][0], false);
        if (chart->y.categories->len > heading + 1)
            chart_add_point(chart, 0, 1, 0, heading)->note = metrics[m][1];
        else
            g_ptr_array_remove_index(chart->y.categories, heading);
    }
    chart_add_series(chart, "", MARK_HEADING, style_pen(0));
    return chart->points->len ? g_steal_pointer(&chart) : NULL;
}

Chart *charts_sweep(Document *document, const PaperTables *paper)
{
    if (!paper->sweeps->len)
        return NULL;
    Chart *chart =
        chart_new("Cost functions and the weight of syntax", "Conflict / Revision, on the development conditions",
                  "f (0: semantics alone ranks the readings; 1: syntax alone)", "Pearson's r");
    chart->y.reach = 1;
    chart->y.symmetric = chart->stacked = true;
    chart_add_column(chart, "every item", "");
    chart_add_column(chart, "the paper's filter", "");
    for (guint i = 0; i < paper->sweeps->len; i++) {
        const Sweep *sweep = paper->sweeps->pdata[i];
        if (!sweep->setting->in_table_6 || chart->series->len == CHARTS_MOST_PREDICTORS)
            continue;
        guint series = chart_add_series(chart, sweep->setting->title, MARK_LINE, style_pen(chart->series->len));
        for (guint step = 0; step < SWEEP_STEPS; step++) {
            if (series == 0)
                chart_add_category(chart, &chart->x, step % 2 ? "" : label_number(document, sweep->f[step], 1));
            chart_add_point(chart, 0, series, step, sweep->pearson[step]);
        }
        for (guint step = 0; step < SWEEP_STEPS; step++)
            chart_add_point(chart, 1, series, step, sweep->pearson_filtered[step]);
    }
    return chart;
}
