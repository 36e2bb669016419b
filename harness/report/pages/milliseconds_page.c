/* Costs as milliseconds: the links, a study's regressions, and how much of its effects they explain. */
#include "report/pages/score_slots.h"
#include "report/pages/sections.h"

#include <math.h>

static bool gives_ms(const Prediction *prediction)
{
    const Dataset *dataset = prediction->dataset;
    bool found = false;
    for (size_t i = 0; i < dataset->contrast_count * dataset->critical_count; i++)
        found = found || isfinite(prediction->regions[i].predicted_ms);
    return found && !prediction->predictor->control;
}

static const Regression *regression_of(const Prediction *prediction, size_t measure)
{
    return prediction->measures ? prediction->measures[measure].regression : NULL;
}

static bool has_regression(const Prediction *prediction)
{
    return regression_of(prediction, 0) && !prediction->predictor->control;
}

static const char *slope(Document *document, Estimate estimate)
{
    return isfinite(estimate.value) ? label_range(document, estimate.value, estimate.low, estimate.high, 2) : NULL;
}

static void write_regression(Page *page, const DatasetResult *result, size_t measure)
{
    Document *document = page->document;
    const WordTimes *times = result->word_times[measure];
    const char *name = result->dataset->measures[measure].name;
    if (!times)
        return;
    page_set(page, "rows", label_count(document, times->kept, "reading time"));
    page_set(page, "measure", *name ? document_code(document, name) : NULL);
    page_set(page, "trimmed", times->trimmed ? label_count(document, times->trimmed, "time") : NULL);
    page_write(page, "ms.regression", "shortest", label_number(document, times->trim.shortest, 0), "longest",
               label_number(document, times->trim.longest, 0));
    for (guint i = 0; i < result->predictions->len; i++) {
        const Prediction *prediction = result->predictions->pdata[i];
        const Regression *fit = regression_of(prediction, measure);
        if (!fit)
            continue;
        document_row(document);
        document_cell(document, label_predictor(document, prediction->predictor));
        for (size_t lag = 0; lag < LAGS; lag++)
            document_cell(document, slope(document, fit->terms[TERM_COST + lag]));
        document_cell(document, slope(document, fit->total));
        document_cell(document,
                      label_range(document, fit->gain.value, fit->gain.low, fit->gain.high, LABEL_GAIN_PLACES));
    }
}

void section_milliseconds(Page *page, const DatasetResult *result)
{
    Document *document = page->document;
    const Dataset *dataset = result->dataset;
    g_autoptr(GPtrArray) timed = charts_group(result, gives_ms, 0);
    g_autoptr(GPtrArray) fitted = charts_group(result, has_regression, 0);
    if (timed->len)
        page_figure(page, document_text(document, "%s-ms", dataset->name), charts_milliseconds(document, timed),
                    "ms.regions.caption");
    page_figure(page, document_text(document, "%s-words", dataset->name), charts_words(document, result, timed, fitted),
                "ms.words.caption");
    page_write(page, "ms.scores");
    if (!fitted->len)
        return;
    page_figure(page, document_text(document, "%s-link", dataset->name), charts_bins(document, fitted),
                "ms.bins.caption");
    page_figure(page, document_text(document, "%s-gain", dataset->name), charts_gain(document, fitted),
                "ms.gain.caption");
    for (size_t measure = 0; measure < dataset->measure_count; measure++)
        write_regression(page, result, measure);
}

static bool has_sizes(const Page *page, const Dataset *dataset)
{
    return dataset->observation_count && page_score(page, dataset->name, "*", METRIC_SIZE_RATIO);
}

/* Over a contrast's regions that have times. */
static double effect_of(const Prediction *prediction, size_t contrast, bool observed)
{
    double sum = 0;
    for (size_t i = 0; i < prediction->dataset->critical_count; i++) {
        const RegionResult *region = &prediction->regions[contrast * prediction->dataset->critical_count + i];
        sum += isnan(region->observed) ? 0 : observed ? region->observed : region->predicted_ms;
    }
    return sum;
}

static void write_effect(Page *page, const DatasetResult *result, size_t contrast, const GPtrArray *predictors)
{
    Document *document = page->document;
    const Dataset *dataset = result->dataset;
    const char *metric = document_text(document, METRIC_SIZE_RATIO ":%s", dataset->contrasts[contrast].name);
    document_row(document);
    document_cell(document,
                  contrast ? "" : page_study_link(page, result, label_study(document, page->evaluation, dataset)));
    document_cell(document, contrast ? "" : dataset_method_name(dataset->measures[0].method));
    document_cell(document, label_contrast(document, dataset, contrast));
    document_cell(document, label_number(document, effect_of(result->predictions->pdata[0], contrast, true), 0));
    for (guint i = 0; i < predictors->len; i++) {
        const char *name = ((const Predictor *)predictors->pdata[i])->name;
        const Prediction *prediction = evaluation_prediction(result, name);
        double ms = prediction ? effect_of(prediction, contrast, false) : NAN;
        const char *share = slot_score(document, "ratio", page_score(page, dataset->name, name, metric));
        const char *cell = isfinite(ms) ? label_number(document, ms, 0) : NULL;
        document_cell(document, cell && share ? document_text(document, "%s (%s)", cell, share) : cell);
    }
}

void section_effect_sizes(Page *page)
{
    g_autoptr(GPtrArray) predictors = g_ptr_array_new();
    for (guint i = 0; i < page->evaluation->predictors->len; i++)
        if (charts_stands_out(page->evaluation->predictors->pdata[i]))
            g_ptr_array_add(predictors, page->evaluation->predictors->pdata[i]);
    GArray *columns = score_columns_new();
    for (guint i = 0; i < page->evaluation->datasets->len; i++) {
        const Dataset *dataset = page_study(page, i)->dataset;
        if (!has_sizes(page, dataset))
            continue;
        if (!columns->len)
            page_write(page, "ms.sizes");
        for (guint p = 0; !columns->len && p < predictors->len; p++)
            document_cell(page->document, ((const Predictor *)predictors->pdata[p])->name);
        score_columns_add(columns, (ScoreColumn){label_study(page->document, page->evaluation, dataset), "ratio",
                                                 dataset->name, METRIC_SIZE_RATIO});
        for (size_t contrast = 0; contrast < dataset->contrast_count; contrast++)
            write_effect(page, page_study(page, i), contrast, predictors);
    }
    if (columns->len)
        page_write(page, "ms.errors");
    score_columns_write(page, columns);
}

/* "5% to 20%", over the studies of one method, or with METHOD_UNKNOWN over all. NULL if there is none. */
static const char *size_range(Page *page, const char *predictor, Method method)
{
    const Score *least = NULL, *most = NULL;
    for (guint i = 0; i < page->evaluation->datasets->len; i++) {
        const Dataset *dataset = page_study(page, i)->dataset;
        const Score *score = page_score(page, dataset->name, predictor, METRIC_SIZE_RATIO);
        if (!score || !isfinite(score->value) || (method && method != dataset->measures[0].method))
            continue;
        least = !least || score->value < least->value ? score : least;
        most = !most || score->value > most->value ? score : most;
    }
    return least ? document_text(page->document, "%s to %s", slot_score(page->document, "ratio", least),
                                 slot_score(page->document, "ratio", most))
                 : NULL;
}

void milliseconds_set_sizes(Page *page)
{
    page_set(page, "synsem_sizes", size_range(page, PAPER_THEORY, METHOD_UNKNOWN));
    page_set(page, "reader_sizes", size_range(page, READER_THEORY, METHOD_UNKNOWN));
    page_set(page, "surprisal_self_paced", size_range(page, SURPRISAL_THEORY, METHOD_SELF_PACED));
    page_set(page, "surprisal_eye_tracking", size_range(page, SURPRISAL_THEORY, METHOD_EYE_TRACKING));
}

static bool same_column(const Link *first, const Link *second)
{
    return first->method == second->method && g_str_equal(first->measure, second->measure);
}

static const Link *link_like(const Links *links, const Link *column, const char *predictor)
{
    for (guint i = 0; i < links->len; i++) {
        const Link *link = links->pdata[i];
        if (same_column(link, column) && (!predictor || g_str_equal(link->theory, predictor)))
            return link;
    }
    return NULL;
}

static void write_links(Page *page, const Links *links)
{
    Document *document = page->document;
    g_autoptr(GPtrArray) columns = g_ptr_array_new();
    for (guint i = 0; i < links->len; i++) {
        const Link *link = links->pdata[i];
        if (link_like(links, link, NULL) != link)
            continue;
        g_ptr_array_add(columns, (gpointer)link);
        const char *method = dataset_method_name(link->method);
        g_autofree char *measure = g_strdelimit(g_strdup(link->measure), "_", ' ');
        document_cell(document, link->method == METHOD_EYE_TRACKING && *measure
                                    ? document_text(document, "%s, %s", method, measure)
                                    : method);
    }
    for (guint row = 0; row < page->evaluation->predictors->len; row++) {
        const Predictor *predictor = page->evaluation->predictors->pdata[row];
        document_row(document);
        document_cell(document, label_predictor(document, predictor));
        for (guint i = 0; i < columns->len; i++) {
            const Link *link = link_like(links, columns->pdata[i], predictor->name);
            document_cell(document,
                          link ? label_range(document, link->total.value, link->total.low, link->total.high, 1) : NULL);
        }
    }
}

void milliseconds_page(Page *page)
{
    milliseconds_set_sizes(page);
    page_write(page, "ms.opening");
    if (page->evaluation->links)
        write_links(page, page->evaluation->links);
    section_effect_sizes(page);
}
