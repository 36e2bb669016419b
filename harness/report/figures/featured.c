#include "report/figures/charts.h"

enum { ORDINARY = 5 };

/* The lower, the sooner a predictor gets into a figure. */
static int prominence(const Predictor *predictor)
{
    const char *name = predictor->name;
    const bool reasons[ORDINARY] = {g_str_equal(name, PAPER_THEORY), g_str_equal(name, READER_THEORY),
                                    predictor->kind == PREDICTOR_OUTSIDE, g_str_equal(name, SURPRISAL_THEORY),
                                    g_str_equal(name, PLUS_THEORY)};
    int rank = 0;
    while (rank < ORDINARY && !reasons[rank])
        rank++;
    return rank;
}

bool charts_stands_out(const Predictor *predictor)
{
    return prominence(predictor) < ORDINARY;
}

static int compare_prominence(gconstpointer first, gconstpointer second)
{
    return prominence(*(const Predictor *const *)first) - prominence(*(const Predictor *const *)second);
}

static int compare_bundling(gconstpointer first, gconstpointer second)
{
    return (*(const Predictor *const *)first)->bundled - (*(const Predictor *const *)second)->bundled;
}

/* Frees `predictors`, which hold no control. */
static GPtrArray *take_group(GPtrArray *predictors, const Predictor *baseline, guint group)
{
    /* A few that the user named stay in their order, before any costs that came with a dataset. */
    guint named = baseline != NULL;
    for (guint i = 0; i < predictors->len; i++)
        named += !((const Predictor *)predictors->pdata[i])->bundled;
    g_ptr_array_sort(predictors, named > CHARTS_MOST_PREDICTORS ? compare_prominence : compare_bundling);
    if (baseline)
        g_ptr_array_insert(predictors, (gint)MIN(predictors->len, CHARTS_MOST_PREDICTORS - 1), (gpointer)baseline);
    GPtrArray *chosen = g_ptr_array_new();
    for (guint i = group * CHARTS_MOST_PREDICTORS; i < predictors->len && chosen->len < CHARTS_MOST_PREDICTORS; i++)
        g_ptr_array_add(chosen, predictors->pdata[i]);
    g_ptr_array_unref(predictors);
    return chosen;
}

GPtrArray *charts_group(const DatasetResult *result, bool (*accepts)(const Prediction *prediction), guint group)
{
    GPtrArray *predictors = g_ptr_array_new();
    const Predictor *baseline = NULL;
    for (guint i = 0; i < result->predictions->len; i++) {
        const Prediction *prediction = result->predictions->pdata[i];
        if (prediction->predictor->kind == PREDICTOR_POSITION || (accepts && !accepts(prediction)))
            continue;
        if (prediction->predictor->control)
            baseline = prediction->predictor;
        else
            g_ptr_array_add(predictors, (gpointer)prediction->predictor);
    }
    GPtrArray *chosen = take_group(predictors, baseline, group);
    for (guint i = 0; i < chosen->len; i++)
        chosen->pdata[i] = (gpointer)evaluation_prediction(result, ((const Predictor *)chosen->pdata[i])->name);
    return chosen;
}

GPtrArray *charts_featured(const Evaluation *evaluation)
{
    GPtrArray *predictors = g_ptr_array_new();
    const Predictor *baseline = NULL;
    for (guint i = 0; i < evaluation->predictors->len; i++) {
        const Predictor *predictor = evaluation->predictors->pdata[i];
        if (!predictor->control)
            g_ptr_array_add(predictors, (gpointer)predictor);
        else if (predictor->kind != PREDICTOR_POSITION)
            baseline = predictor;
    }
    return take_group(predictors, baseline, 0);
}

static bool is_taken(const Chart *chart, Pen pen)
{
    for (guint i = 0; i < chart->series->len; i++)
        if (g_str_equal(g_array_index(chart->series, ChartSeries, i).pen.colour, pen.colour))
            return true;
    return false;
}

Pen charts_pen(const Chart *chart, const Predictor *predictor)
{
    guint index = (guint)prominence(predictor);
    for (guint tries = 0; tries < CHARTS_MOST_PREDICTORS && is_taken(chart, style_pen(index)); tries++)
        index = (index + 1) % (ORDINARY + 1);
    return predictor->control ? style_baseline_pen() : style_pen(index);
}

guint charts_add_predictor(Chart *chart, const Predictor *predictor)
{
    return chart_add_series(chart, predictor->control ? SYNTAX_ONLY " (baseline)" : predictor->name, MARK_LINE,
                            charts_pen(chart, predictor));
}
