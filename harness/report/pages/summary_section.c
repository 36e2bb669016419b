/* The opening of a report on a user's datasets. */
#include "report/pages/claims.h"
#include "report/pages/score_slots.h"
#include "report/pages/sections.h"

#include <math.h>

/* With fewer points than this, the 95% interval of a correlation of .5 is wider than .5. */
enum { FEW_POINTS = 40 };

/* The defined scores of the predictors that are no controls, highest first. */
static GPtrArray *ranked(const Page *page, const char *dataset, const char *metric)
{
    GPtrArray *scores = g_ptr_array_new();
    for (guint i = 0; i < page->evaluation->predictors->len; i++) {
        const Predictor *predictor = page->evaluation->predictors->pdata[i];
        const Score *score = predictor->control ? NULL : page_score(page, dataset, predictor->name, metric);
        if (!score || !score->n || !isfinite(score->value))
            continue;
        guint place = 0;
        while (place < scores->len && ((const Score *)scores->pdata[place])->value >= score->value)
            place++;
        g_ptr_array_insert(scores, (gint)place, (gpointer)score);
    }
    return scores;
}

static const char *name_at(const GPtrArray *scores, guint place)
{
    return place < scores->len ? ((const Score *)scores->pdata[place])->theory : NULL;
}

/* "gpt2 .306 and syntax-only .012": the controls, and the predictors that the figures feature. */
static const char *rivals_of(Page *page, const Score *best, const char *form)
{
    g_autoptr(GPtrArray) rivals = g_ptr_array_new();
    for (guint i = 0; i < page->evaluation->predictors->len; i++) {
        const Predictor *predictor = page->evaluation->predictors->pdata[i];
        const Score *score = page_score(page, best->dataset, predictor->name, best->metric);
        if (score && score != best && isfinite(score->value) && (predictor->control || charts_stands_out(predictor)))
            g_ptr_array_add(rivals, (char *)document_text(page->document, "%s %s", predictor->name,
                                                          slot_score(page->document, form, score)));
    }
    return rivals->len ? label_list(page->document, rivals) : NULL;
}

/* Sets the slots that speak of the highest score. False if there is none. */
static bool choose_best(Page *page, const char *dataset, const char *metric, const char *form)
{
    g_autoptr(GPtrArray) scores = ranked(page, dataset, metric);
    if (!scores->len)
        return false;
    const Score *best = scores->pdata[0];
    size_t equals = 0;
    for (guint i = 1; i < scores->len; i++)
        equals += statistics_difference(((const Score *)scores->pdata[i])->value, best->value) == 0;
    page_set(page, "equals",
             equals ? page_phrase(page, "summary.equals", "others", label_count(page->document, equals, "other")) : "");
    const char *count = label_number(page->document, scores->len, 0);
    const char *highest = page_phrase(page, "summary.highest", "contenders", count);
    bool spans_zero = best->low <= 0 && best->high >= 0;
    page_set(page, "dataset", dataset, "best", best->theory, "second", name_at(scores, 1));
    page_set(page, "highest", scores->len > 1 ? document_text(page->document, "%s ", highest) : "");
    page_set(page, "rivals", rivals_of(page, best, form), "spans_zero", WHEN(spans_zero), "doubt",
             !(replication_p(best) < SIGNIFICANCE) ? page_phrase(page, "summary.insignificant")
             : spans_zero                          ? page_phrase(page, "summary.includes-zero")
                                                   : "");
    return true;
}

static bool write_best(Page *page, const char *passage, const char *dataset, const char *metric, const char *form)
{
    bool found = choose_best(page, dataset, metric, form);
    if (found)
        page_write(page, passage);
    return found;
}

static bool write_study_results(Page *page, const Dataset *dataset)
{
    Document *document = page->document;
    page_set(page, "where",
             page->evaluation->datasets->len == 1
                 ? ""
                 : document_text(document, " in %s", label_study(document, page->evaluation, dataset)));
    g_autoptr(GPtrArray) by_item = ranked(page, dataset->name, METRIC_BY_ITEM);
    g_autoptr(GPtrArray) within = ranked(page, dataset->name, METRIC_WITHIN);
    const char *best = name_at(by_item, 0), *best_within = name_at(within, 0);
    page_set(page, "conditions", label_count(document, dataset->contrast_count, "condition"));
    /* Where conditions don't differ, leaving an item out of its mean makes that control negative, and easy to beat. */
    const Score *conditions = page_score(page, dataset->name, CONDITION_ONLY, METRIC_BY_ITEM);
    page_set(page, "conditions_help", WHEN(conditions && conditions->value > 0));
    page_set(page, "rests_on_order", WHEN(best && section_rests_on_order(page, dataset, best)));
    page_set(page, "several", WHEN(dataset->contrast_count > 1), "best_within",
             g_strcmp0(best, best_within) ? best_within : NULL);
    bool items = write_best(page, "summary.items", dataset->name, METRIC_BY_ITEM, "rho");
    return write_best(page, "summary.gain", dataset->name, METRIC_GAIN, "gain-only") || items;
}

static const char *development_data(Page *page)
{
    Document *document = page->document;
    g_autoptr(GPtrArray) parts = g_ptr_array_new();
    for (guint i = 0; i < page->evaluation->datasets->len; i++) {
        const Dataset *dataset = page_study(page, i)->dataset;
        size_t count = charts_development_count(dataset);
        const char *share = count == dataset->contrast_count ? "all" : label_count(document, count, "condition");
        if (count)
            g_ptr_array_add(parts, (char *)document_text(document, "%s of %s", share,
                                                         label_study(document, page->evaluation, dataset)));
    }
    return parts->len ? label_list(document, parts) : NULL;
}

static void write_cautions(Page *page, const char *headline)
{
    Document *document = page->document;
    const Score *points = page_score(page, headline, "*", METRIC_SPEARMAN);
    g_autoptr(GPtrArray) contenders = ranked(page, headline, METRIC_SPEARMAN);
    page_set(page, "few_points",
             points && points->n && points->n < FEW_POINTS ? label_count(document, points->n, "point") : NULL);
    page_set(page, "many", contenders->len > 1 ? label_number(document, contenders->len, 0) : NULL);
    page_set(page, "has_reader", WHEN(evaluation_prediction(page_study(page, 0), READER_THEORY)));
    page_set(page, "stand_in_studies", label_stand_in_studies(document, page->evaluation));
    page_write(page, "summary.cautions", "development", development_data(page), "spillover",
               WHEN(page->evaluation->spillover));
    for (guint i = 0; i < page->evaluation->notes->len; i++)
        page_write(page, "summary.note", "note", page->evaluation->notes->pdata[i]);
}

static void write_title(Page *page)
{
    Document *document = page->document;
    guint count = page->evaluation->datasets->len;
    g_autoptr(GPtrArray) options = g_ptr_array_new();
    for (char **option = page->evaluation->parser_options; option && *option; option += 2)
        g_ptr_array_add(options,
                        (char *)document_code(document, document_text(document, "--%s %s", option[0], option[1])));
    page_set(page, "version", synsem_version(), "options", options->len ? label_list(document, options) : NULL);
    page_write(page, "summary.title", "report_title",
               count == 1 ? page_study(page, 0)->dataset->study.title
                          : document_text(document, "Theories of parsing on %u studies", count));
    document_line(document, "");
}

void section_summary(Page *page)
{
    guint count = page->evaluation->datasets->len;
    const char *headline = count == 1 ? page_study(page, 0)->dataset->name : POOLED;
    write_title(page);
    page_set(page, "pooling", count == 1 ? "" : ", pooled");
    bool scored = write_best(page, "summary.regions", headline, METRIC_SPEARMAN, "rho"), scorable = false;
    scored = write_best(page, "summary.findings", headline, METRIC_FINDINGS, "out-of") || scored;
    scored = write_best(page, "summary.accuracy", headline, METRIC_ACCURACY, "percent") || scored;
    for (guint i = 0; i < count; i++) {
        const Dataset *dataset = page_study(page, i)->dataset;
        scored = write_study_results(page, dataset) || scored;
        scorable = scorable || dataset->observation_count || dataset->finding_count || dataset->formulas->len ||
                   dataset->is_text;
    }
    if (!scored)
        page_write(page, "summary.nothing", "scorable", WHEN(scorable));
    write_cautions(page, headline);
}
