#include "report/figures/charts.h"

#include <math.h>
#include <string.h>

/* More lines than this in one panel cannot be followed. */
enum { MOST_CONDITIONS_TOGETHER = 6 };

static const Prediction *prediction_at(const GPtrArray *predictions, guint index)
{
    return predictions->pdata[index];
}

static Chart *study_chart(Document *document, const Dataset *dataset, const char *x_title, const char *y_title)
{
    const char *label = label_citation(document, &dataset->study);
    g_autoptr(GPtrArray) parts = g_ptr_array_new_null_terminated(3, NULL, TRUE);
    const char *experiment = strstr(dataset->study.citation, "), Experiment ");
    if (!g_str_equal(label, dataset->study.title))
        g_ptr_array_add(parts, (char *)document_text(document, "%s%s", label, experiment ? experiment + 1 : ""));
    if (*dataset->study.method)
        g_ptr_array_add(parts, dataset->study.method);
    if (label_uses_stand_ins(dataset))
        g_ptr_array_add(parts, "predictions on stand-in sentences");
    g_autofree char *subtitle = g_strjoinv("; ", (char **)parts->pdata);
    return chart_new(dataset->study.title, subtitle, x_title, y_title);
}

Chart *charts_for_times(Document *document, const Dataset *dataset, const char *x_title, const char *y_title)
{
    Chart *chart = study_chart(document, dataset, x_title, y_title);
    if (dataset->measure_count > 1)
        chart->subtitle =
            chart_text(chart, document_text(document, "%s%s%s", chart->subtitle, *chart->subtitle ? "; " : "",
                                            label_name(document, dataset, dataset->measure)));
    return chart;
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

static Estimate observed_share(const RegionResult *region)
{
    return (Estimate){region->observed_scaled, region->observed_scaled_low, region->observed_scaled_high};
}

static Estimate predicted_share(const RegionResult *region)
{
    return (Estimate){region->predicted_scaled, region->low, region->high};
}

static Estimate observed_ms(const RegionResult *region)
{
    return (Estimate){region->observed, region->observed_low, region->observed_high};
}

static Estimate predicted_ms(const RegionResult *region)
{
    return (Estimate){region->predicted_ms, NAN, NAN};
}

typedef Estimate (*RegionValue)(const RegionResult *region);

static void add_line(Chart *chart, guint series, const Prediction *prediction, RegionValue value)
{
    const Dataset *dataset = prediction->dataset;
    for (guint contrast = 0; contrast < dataset->contrast_count; contrast++)
        for (guint region = 0; region < dataset->critical_count; region++) {
            Estimate at = value(&prediction->regions[contrast * dataset->critical_count + region]);
            ChartPoint *point = chart_add_point(chart, contrast, series, region, at.value);
            point->low = at.high > at.low ? at.low : NAN;
            point->high = at.high > at.low ? at.high : NAN;
        }
}

static Chart *regions_chart(Document *document, const GPtrArray *predictions, const char *y_title, RegionValue observed,
                            RegionValue predicted)
{
    const Dataset *dataset = prediction_at(predictions, 0)->dataset;
    Chart *chart = charts_for_times(document, dataset, "Region", y_title);
    add_regions(document, chart, dataset);
    add_contrast_columns(document, chart, dataset);
    add_line(chart, chart_add_series(chart, "observed", MARK_LINE, style_observed_pen()), predictions->pdata[0],
             observed);
    for (guint i = 0; i < predictions->len; i++)
        add_line(chart, charts_add_predictor(chart, prediction_at(predictions, i)->predictor), predictions->pdata[i],
                 predicted);
    return chart;
}

Chart *charts_shares(Document *document, const GPtrArray *predictions)
{
    bool difference = prediction_at(predictions, 0)->dataset->difference_design;
    Chart *chart = regions_chart(document, predictions, difference ? "Scaled difference" : "Share of difficulty",
                                 observed_share, predicted_share);
    chart->y.reach = 1;
    chart->y.symmetric = difference;
    return chart;
}

Chart *charts_milliseconds(Document *document, const GPtrArray *predictions)
{
    return regions_chart(document, predictions, "Effect (ms)", observed_ms, predicted_ms);
}

Chart *charts_costs(Document *document, const GPtrArray *predictions)
{
    const Dataset *dataset = prediction_at(predictions, 0)->dataset;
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
    for (guint i = 0; i < prediction->dataset->contrast_count; i++) {
        const RegionResult *region = &prediction->regions[i];
        ChartPoint *point =
            chart_add_point(chart, panel, !observed, observed ? region->observed : region->predicted, i);
        point->low = observed ? region->observed_low : NAN;
        point->high = observed ? region->observed_high : NAN;
    }
}

Chart *charts_one_region(Document *document, const GPtrArray *predictions)
{
    const Dataset *dataset = prediction_at(predictions, 0)->dataset;
    const char *x_title = document_text(document, "%s in the region “%s”, in each predictor's units",
                                        dataset->difference_design ? "Difference" : "Cost",
                                        label_name(document, dataset, dataset->critical[0].name));
    Chart *chart = study_chart(document, dataset, x_title, "");
    chart->x.free = true;
    chart_add_series(chart, "", MARK_POINT, style_observed_pen());
    chart_add_series(chart, "", MARK_POINT, style_pen(0));
    for (size_t i = 0; i < dataset->contrast_count; i++)
        chart_add_category(chart, &chart->y, label_contrast(document, dataset, i));
    if (dataset->observation_count)
        add_conditions(chart, "observed (ms)", predictions->pdata[0], true);
    for (guint i = 0; i < predictions->len; i++) {
        const Prediction *prediction = predictions->pdata[i];
        add_conditions(chart, prediction->predictor->name, prediction, false);
    }
    return chart;
}

/* Predictors count in units of their own, so each is divided by the largest figure that it has in the study. */
static double largest_difference(const Prediction *prediction)
{
    double largest = 0;
    for (size_t i = 0; i < prediction->dataset->finding_count; i++) {
        const FindingResult *found = &prediction->findings[i];
        largest = fmax(largest, fmax(fabs(found->difference), fmax(fabs(found->low), fabs(found->high))));
    }
    return largest > 0 ? largest : 1;
}

Chart *charts_findings(Document *document, const GPtrArray *predictions)
{
    const Dataset *dataset = prediction_at(predictions, 0)->dataset;
    Chart *chart = study_chart(document, dataset, "Predicted difference (1 = the predictor's largest)", "");
    chart->x.symmetric = chart->stacked = true;
    guint side = chart_add_series(chart, "observed direction", MARK_SIDE, (Pen){.colour = STYLE_SHADE, .width = 1});
    guint right = chart_add_series(chart, "right", MARK_POINT, style_pen(0));
    guint wrong = chart_add_series(chart, "wrong", MARK_POINT, style_pen(1));
    guint tied = chart_add_series(chart, "tied", MARK_POINT, style_pen(3));
    guint unscored = chart_add_series(chart, "not scored", MARK_POINT, style_baseline_pen());
    for (guint row = 0; row < predictions->len; row++)
        chart_add_category(chart, &chart->y, prediction_at(predictions, row)->predictor->name);
    for (guint panel = 0; panel < dataset->finding_count; panel++) {
        const Finding *finding = &dataset->findings[panel];
        chart_add_column(chart, label_finding(document, dataset, finding), "");
        for (guint row = 0; row < predictions->len; row++) {
            const FindingResult *found = &prediction_at(predictions, row)->findings[panel];
            double unit = largest_difference(predictions->pdata[row]);
            if (finding->relation != RELATION_SAME)
                chart_add_point(chart, panel, side, finding->relation == RELATION_HARDER ? 1 : -1, row);
            guint series = !finding->scored ? unscored : found->matched ? right : found->tied ? tied : wrong;
            ChartPoint *point = chart_add_point(chart, panel, series, found->difference / unit, row);
            point->low = found->low / unit;
            point->high = found->high / unit;
            point->value = found->difference;
        }
    }
    return chart;
}

Chart *charts_by_item(Document *document, const Evaluation *evaluation, const GPtrArray *predictions)
{
    const Dataset *dataset = prediction_at(predictions, 0)->dataset;
    Chart *chart =
        study_chart(document, dataset, "Predicted effect, in each predictor's units", "Observed effect (ms)");
    chart->square = chart->x.free = true;
    for (guint i = 0; i < dataset->contrast_count; i++)
        chart_add_series(chart, label_contrast(document, dataset, i), MARK_POINT, style_pen(i));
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
