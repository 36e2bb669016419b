/* The project's REPORT.md: whether the paper's result replicates, on what evidence, and where it fails. */
#include "report/pages/claims.h"
#include "report/pages/sections.h"

#include <math.h>
#include <string.h>

/* The section of the page on downloads that the front page repeats. */
#define DOWNLOADS_IN_SHORT "\n## In short\n\n"

static bool verdict_is(const Page *page, const char *slot, Replication verdict)
{
    return g_strcmp0(g_hash_table_lookup(page->slots, slot), replication_name(verdict)) == 0;
}

static const char *answer(Page *page, const char *stand_ins)
{
    page_set(page, "on_stand_ins", stand_ins ? page_phrase(page, "front.stand-ins") : "");
    if (verdict_is(page, "verdict_all", REPLICATION_WEAKER))
        return page_phrase(page, "front.weaker");
    if (verdict_is(page, "verdict_all", REPLICATION_FAILED))
        return page_phrase(page, "front.failed");
    if (!verdict_is(page, "verdict_all", REPLICATION_FULL))
        return page_phrase(page, "front.inconclusive");
    bool all = verdict_is(page, "verdict_advantage", REPLICATION_FULL) &&
               verdict_is(page, "verdict_findings", REPLICATION_FULL) &&
               verdict_is(page, "verdict_fit", REPLICATION_FULL);
    return page_phrase(page, all ? "front.all-reproduced" : "front.reproduced");
}

static void set_evidence(Page *page)
{
    Document *document = page->document;
    g_autoptr(GHashTable) materials = g_hash_table_new(g_str_hash, g_str_equal);
    double least = INFINITY, most = -INFINITY;
    size_t studies = 0;
    for (guint i = 0; i < page->evaluation->datasets->len; i++) {
        const Dataset *dataset = page_study(page, i)->dataset;
        if (!charts_pooled_points(page_study(page, i)))
            continue;
        studies++;
        g_hash_table_add(materials, dataset->study.materials);
        const char *pool = document_text(document, POOLED_WITHOUT "%s", dataset->study.materials);
        const Score *without = page_score(page, pool, PAPER_THEORY, METRIC_SPEARMAN);
        least = without ? fmin(least, without->value) : least;
        most = without ? fmax(most, without->value) : most;
    }
    page_set(page, "timed_studies", label_count(document, studies, "experiment"));
    page_set(page, "materials",
             g_hash_table_size(materials) < studies ? label_count(document, g_hash_table_size(materials), "set")
                                                    : NULL);
    page_set(page, "left_out_range",
             least <= most ? document_text(document, "%s to %s", label_fraction(document, least, 2),
                                           label_fraction(document, most, 2))
                           : NULL);
}

/* How often position alone does as well as the model, over every measure of the pooled studies. */
static void set_measures(Page *page)
{
    size_t measures = 0, beaten = 0;
    for (guint i = 0; i < page->evaluation->datasets->len; i++) {
        const Dataset *dataset = page_study(page, i)->dataset;
        for (size_t m = 0; charts_pooled_points(page_study(page, i)) && m < dataset->measure_count; m++) {
            const char *metric = label_metric(page->document, dataset, METRIC_SPEARMAN, m);
            const Score *model = page_score(page, dataset->name, PAPER_THEORY, metric);
            const Score *position = page_score(page, dataset->name, POSITION_ONLY, metric);
            measures += model && position;
            beaten += model && position && isfinite(position->value) && !(model->value > position->value);
        }
    }
    page_set(page, "measures", document_text(page->document, "%zu", measures), "beaten",
             document_text(page->document, "%zu", beaten));
}

/* A sign can be right by chance. */
static size_t clear_findings(const Page *page)
{
    size_t clear = 0;
    for (guint i = 0; i < page->evaluation->datasets->len; i++) {
        const Prediction *prediction = evaluation_prediction(page_study(page, i), PAPER_THEORY);
        for (size_t f = 0; f < prediction->dataset->finding_count; f++) {
            const FindingResult *found = &prediction->findings[f];
            clear += prediction->dataset->findings[f].scored && found->matched && (found->low > 0 || found->high < 0);
        }
    }
    return clear;
}

static void set_studies(Page *page)
{
    Document *document = page->document;
    g_autoptr(GPtrArray) all = g_ptr_array_new();
    g_autoptr(GPtrArray) missed = g_ptr_array_new();
    for (guint i = 0; i < page->evaluation->datasets->len; i++) {
        const Dataset *dataset = page_study(page, i)->dataset;
        const char *label = label_study(document, page->evaluation, dataset);
        const Score *right = page_score(page, dataset->name, PAPER_THEORY, METRIC_FINDINGS);
        g_ptr_array_add(all, (char *)page_study_link(page, page_study(page, i), label));
        if (right && right->value < (double)right->n)
            g_ptr_array_add(missed, (char *)document_text(document, "%.0f of %zu in %s",
                                                          (double)right->n - right->value, right->n, label));
    }
    page_set(page, "studies", label_list(document, all), "missed", missed->len ? label_list(document, missed) : NULL);
}

static const char *downloads_in_short(Page *page, const char *downloads)
{
    const char *start = strstr(downloads, DOWNLOADS_IN_SHORT);
    if (!start || start[strlen(DOWNLOADS_IN_SHORT)] != '-')
        return NULL;
    start += strlen(DOWNLOADS_IN_SHORT);
    const char *end = strstr(start, "\n\n");
    return document_text(page->document, MARKDOWN("%.*s"), (int)(end ? (size_t)(end - start) : strlen(start)), start);
}

void front_page(Page *page, const char *downloads)
{
    const char *stand_ins = label_stand_in_studies(page->document, page->evaluation);
    paper_set_verdicts(page);
    set_evidence(page);
    set_measures(page);
    set_studies(page);
    page_set(page, "answer", answer(page, stand_ins), "stand_in_studies", stand_ins);
    PairedTest position;
    bool compared = paired_tests_find(page->evaluation->comparisons, POOLED, METRIC_SPEARMAN, PAPER_THEORY,
                                      POSITION_ONLY, &position);
    page_set(page, "beats_position", WHEN(compared && replication_on_advantage(&position) == REPLICATION_FULL));
    page_set(page, "fit_fails", WHEN(!verdict_is(page, "verdict_fit", REPLICATION_FULL)));
    page_set(page, "clear", document_text(page->document, "%zu", clear_findings(page)));
    milliseconds_set_sizes(page);
    page_set(page, "has_reader", WHEN(page_score(page, POOLED, READER_THEORY, METRIC_FINDINGS)));
    page_write(page, "front", "downloads", downloads_in_short(page, downloads));
}
