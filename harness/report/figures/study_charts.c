#include "report/figures/charts.h"

#include <math.h>

/* More lines than this in one panel cannot be followed. */
enum { MOST_THEORIES_TOGETHER = 4, MOST_CONDITIONS_TOGETHER = 6 };
/* Two conditions with more characters than this go on a line each. */
enum { LONGEST_PAIR = 28 };

GPtrArray *charts_with_word_costs(const DatasetResult *result)
{
    GPtrArray *predictions = g_ptr_array_new();
    for (guint i = 0; i < result->predictions->len; i++) {
        Prediction *prediction = result->predictions->pdata[i];
        if (prediction->predictor->kind != PREDICTOR_POSITION)
            g_ptr_array_add(predictions, prediction);
    }
    return predictions;
}

static bool is_baseline(const Prediction *prediction)
{
    return g_str_equal(prediction->predictor->name, SYNTAX_ONLY);
}

bool charts_stands_out(const Predictor *predictor)
{
    return g_str_equal(predictor->name, PAPER_THEORY) || g_str_equal(predictor->name, PLUS_THEORY) ||
           predictor->kind == PREDICTOR_OUTSIDE;
}

GPtrArray *charts_featured(const DatasetResult *result)
{
    g_autoptr(GPtrArray) all = charts_with_word_costs(result);
    bool choose = false;
    for (guint i = 0; i < all->len && all->len > MOST_THEORIES_TOGETHER; i++)
        choose = choose || charts_stands_out(((const Prediction *)all->pdata[i])->predictor);
    const Prediction *baseline = evaluation_prediction(result, SYNTAX_ONLY);
    GPtrArray *featured = g_ptr_array_new();
    for (guint i = 0; i < all->len && featured->len + (baseline != NULL) < MOST_THEORIES_TOGETHER; i++)
        if (!is_baseline(all->pdata[i]) &&
            (!choose || charts_stands_out(((const Prediction *)all->pdata[i])->predictor)))
            g_ptr_array_add(featured, all->pdata[i]);
    if (baseline)
        g_ptr_array_add(featured, (Prediction *)baseline);
    return featured;
}

static Chart *study_chart(Document *document, const Dataset *dataset, const char *x_title, const char *y_title)
{
    const char *label = label_citation(document, &dataset->study);
    g_autoptr(GPtrArray) parts = g_ptr_array_new_null_terminated(3, NULL, TRUE);
    if (!g_str_equal(label, dataset->study.title))
        g_ptr_array_add(parts, (char *)label);
    if (*dataset->study.method)
        g_ptr_array_add(parts, dataset->study.method);
    if (label_uses_stand_ins(dataset))
        g_ptr_array_add(parts, "predictions on stand-in sentences");
    g_autofree char *subtitle = g_strjoinv("; ", (char **)parts->pdata);
    return chart_new(dataset->study.title, subtitle, x_title, y_title);
}

static void add_regions(Document *document, Chart *chart, const Dataset *dataset)
{
    for (size_t i = 0; i < dataset->critical_count; i++)
        chart_add_category(chart, &chart->x, label_name(document, dataset, dataset->critical[i].name));
}

static void add_contrast_columns(Document *document, Chart *chart, const Dataset *dataset)
{
    for (size_t i = 0; i < dataset->contrast_count; i++)
        chart_add_column(chart, label_contrast(document, dataset, i),
                         dataset->contrasts[i].development ? "development" : "");
}

static Chart *shares_chart(Document *document, const Dataset *dataset)
{
    Chart *chart = study_chart(document, dataset, "Region",
                               dataset->difference_design ? "Scaled difference" : "Share of difficulty");
    add_regions(document, chart, dataset);
    add_contrast_columns(document, chart, dataset);
    chart->y.reach = 1;
    chart->y.symmetric = dataset->difference_design;
    return chart;
}

static void add_shares(Chart *chart, guint row, guint series, const Prediction *prediction, bool observed)
{
    const Dataset *dataset = prediction->dataset;
    for (guint contrast = 0; contrast < dataset->contrast_count; contrast++)
        for (guint region = 0; region < dataset->critical_count; region++) {
            const RegionResult *at = &prediction->regions[contrast * dataset->critical_count + region];
            ChartPoint *point = chart_add_point(chart, row * chart->columns->len + contrast, series, region,
                                                observed ? at->observed_scaled : at->predicted_scaled);
            point->low = observed ? NAN : at->low;
            point->high = observed ? NAN : at->high;
        }
}

Chart *charts_regions(Document *document, const DatasetResult *result)
{
    Chart *chart = shares_chart(document, result->dataset);
    add_shares(chart, 0, chart_add_series(chart, "observed", MARK_LINE, style_observed_pen()),
               result->predictions->pdata[0], true);
    g_autoptr(GPtrArray) featured = charts_featured(result);
    for (guint i = 0; i < featured->len; i++) {
        const Prediction *prediction = featured->pdata[i];
        guint series = is_baseline(prediction)
                           ? chart_add_series(chart, SYNTAX_ONLY " (baseline)", MARK_LINE, style_baseline_pen())
                           : chart_add_series(chart, prediction->predictor->name, MARK_LINE, style_pen(i));
        add_shares(chart, 0, series, prediction, false);
    }
    return chart;
}

Chart *charts_regions_by_theory(Document *document, const DatasetResult *result)
{
    Chart *chart = shares_chart(document, result->dataset);
    guint observed = chart_add_series(chart, "observed", MARK_LINE, style_observed_pen());
    guint predicted = chart_add_series(chart, "predicted", MARK_LINE, style_pen(0));
    for (guint i = 0; i < result->predictions->len; i++) {
        const Prediction *prediction = result->predictions->pdata[i];
        guint row = chart_add_row(chart, prediction->predictor->name);
        add_shares(chart, row, observed, prediction, true);
        add_shares(chart, row, predicted, prediction, false);
    }
    return chart;
}

Chart *charts_predictions(Document *document, const DatasetResult *result)
{
    const Dataset *dataset = result->dataset;
    Chart *chart = study_chart(document, dataset, "Region",
                               dataset->difference_design ? "Predicted difference" : "Predicted cost");
    chart->y.free = true;
    add_regions(document, chart, dataset);
    bool together = dataset->contrast_count <= MOST_CONDITIONS_TOGETHER;
    for (guint i = 0; together && i < dataset->contrast_count; i++)
        chart_add_series(chart, label_contrast(document, dataset, i), MARK_LINE, style_pen(i));
    if (!together) {
        add_contrast_columns(document, chart, dataset);
        chart_add_series(chart, "", MARK_LINE, style_pen(0));
    }
    g_autoptr(GPtrArray) predictions = charts_with_word_costs(result);
    for (guint i = 0; i < predictions->len; i++) {
        const Prediction *prediction = predictions->pdata[i];
        if (together)
            chart_add_column(chart, prediction->predictor->name, "");
        else
            chart_add_row(chart, prediction->predictor->name);
        for (guint contrast = 0; contrast < dataset->contrast_count; contrast++)
            for (guint region = 0; region < dataset->critical_count; region++)
                chart_add_point(chart, together ? i : i * chart->columns->len + contrast, together ? contrast : 0,
                                region, prediction->regions[contrast * dataset->critical_count + region].predicted);
    }
    return chart;
}

static void add_conditions(Chart *chart, const char *title, const Prediction *prediction, bool observed)
{
    guint panel = chart_add_column(chart, title, "");
    for (guint i = 0; i < prediction->dataset->contrast_count; i++)
        chart_add_point(chart, panel, !observed,
                        observed ? prediction->regions[i].observed : prediction->regions[i].predicted, i);
}

Chart *charts_one_region(Document *document, const DatasetResult *result)
{
    const Dataset *dataset = result->dataset;
    const char *x_title = document_text(document, "%s in the region “%s”, in each theory's units",
                                        dataset->difference_design ? "Difference" : "Cost",
                                        label_name(document, dataset, dataset->critical[0].name));
    Chart *chart = study_chart(document, dataset, x_title, "");
    chart->x.free = true;
    chart_add_series(chart, "", MARK_POINT, style_observed_pen());
    chart_add_series(chart, "", MARK_POINT, style_pen(0));
    for (size_t i = 0; i < dataset->contrast_count; i++)
        chart_add_category(chart, &chart->y, label_contrast(document, dataset, i));
    if (dataset->observation_count)
        add_conditions(chart, "observed (ms)", result->predictions->pdata[0], true);
    g_autoptr(GPtrArray) predictions = charts_with_word_costs(result);
    for (guint i = 0; i < predictions->len; i++) {
        const Prediction *prediction = predictions->pdata[i];
        add_conditions(chart, prediction->predictor->name, prediction, false);
    }
    return chart;
}

static const char *finding_label(Document *document, const Dataset *dataset, const Finding *finding)
{
    const char *first = label_name(document, dataset, dataset->conditions[finding->condition].name);
    const char *second = label_name(document, dataset, dataset->conditions[finding->versus].name);
    bool one_line = g_utf8_strlen(first, -1) + g_utf8_strlen(second, -1) <= LONGEST_PAIR;
    return document_text(
        document, "%s%s\n%s%c− %s", label_name(document, dataset, dataset->critical[finding->critical].name),
        finding->relation == RELATION_SAME ? " (no effect observed):" : ":", first, one_line ? ' ' : '\n', second);
}

Chart *charts_findings(Document *document, const DatasetResult *result)
{
    const Dataset *dataset = result->dataset;
    Chart *chart = study_chart(document, dataset, "Predicted difference in cost, in each theory's units", "");
    chart->x.free = chart->x.symmetric = true;
    guint side = chart_add_series(chart, "observed direction", MARK_SIDE, (Pen){.colour = STYLE_SHADE, .width = 1});
    guint matched = chart_add_series(chart, "matched", MARK_POINT, style_pen(0));
    guint missed = chart_add_series(chart, "missed", MARK_POINT, style_pen(1));
    guint unscored = chart_add_series(chart, "not scored", MARK_POINT, style_baseline_pen());
    g_array_index(chart->series, ChartSeries, unscored).pen.dashed = false;
    for (size_t i = 0; i < dataset->finding_count; i++)
        chart_add_category(chart, &chart->y, finding_label(document, dataset, &dataset->findings[i]));

    g_autoptr(GPtrArray) predictions = charts_with_word_costs(result);
    for (guint panel = 0; panel < predictions->len; panel++) {
        const Prediction *prediction = predictions->pdata[panel];
        chart_add_column(chart, prediction->predictor->name, "");
        for (guint i = 0; i < dataset->finding_count; i++) {
            const Finding *finding = &dataset->findings[i];
            const FindingResult *found = &prediction->findings[i];
            if (finding->relation != RELATION_SAME)
                chart_add_point(chart, panel, side, finding->relation == RELATION_HARDER ? 1 : -1, i);
            guint series = !finding->scored ? unscored : found->matched ? matched : missed;
            ChartPoint *point = chart_add_point(chart, panel, series, found->difference, i);
            point->low = found->low;
            point->high = found->high;
        }
    }
    return chart;
}

Chart *charts_by_item(Document *document, const Evaluation *evaluation, const DatasetResult *result)
{
    const Dataset *dataset = result->dataset;
    Chart *chart = study_chart(document, dataset, "Predicted effect, in each theory's units", "Observed effect (ms)");
    chart->square = chart->x.free = true;
    for (guint i = 0; i < dataset->contrast_count; i++)
        chart_add_series(chart, label_contrast(document, dataset, i), MARK_POINT, style_pen(i));
    g_autoptr(GPtrArray) predictions = charts_with_word_costs(result);
    for (guint panel = 0; panel < predictions->len; panel++) {
        const Prediction *prediction = predictions->pdata[panel];
        const char *name = prediction->predictor->name;
        chart_add_column(chart, name,
                         label_rho(document, scores_find(evaluation->scores, dataset->name, name, METRIC_BY_ITEM)));
        for (size_t i = 0; i < prediction->item_effect_count; i++) {
            const ItemEffect *effect = &prediction->item_effects[i];
            chart_add_point(chart, panel, (guint)effect->contrast, effect->predicted, effect->observed)->note =
                chart_text(chart, dataset->items[effect->item]);
        }
    }
    return chart;
}
