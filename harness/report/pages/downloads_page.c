/* The results that need `make data`: other people's studies, corpora, ratings and test suites. */
#include "report/pages/claims.h"
#include "report/pages/sections.h"

/* The rows of Table 3, in the paper's order and then ours. */
static const char *const ESTIMATES[][2] = {{"unsmoothed", "no smoothing"},
                                           {"good-turing", "Good-Turing alone"},
                                           {PAPER_THEORY, "class-based and Good-Turing (" PAPER_THEORY ")"},
                                           {PLUS_THEORY, PLUS_THEORY},
                                           {"verb-blind", "verb-blind (control)"}};

static void choose_ratings(Page *page, const NormsSet *set)
{
    page_set(page, "dataset", set->name, "published", document_text(page->document, PUBLISHED "%s", set->name));
    page_set(page, "title", set->title, "note", *set->note ? set->note : NULL, "skipped", WHEN(set->skipped));
}

static void write_opening(Page *page)
{
    const GPtrArray *sets = page->evaluation->paper->norms;
    page_write(page, "downloads.opening");
    document_line(page->document, "");
    page_write(page, "downloads.items");
    for (guint i = 0; i < sets->len; i++) {
        const NormsSet *set = sets->pdata[i];
        Replication verdict = replication_on_ratings(page_score(page, set->name, PAPER_THEORY, METRIC_SPEARMAN),
                                                     page_published(page, set->name, PAPER_THEORY, METRIC_SPEARMAN),
                                                     page_score(page, set->name, "verb-blind", METRIC_SPEARMAN));
        choose_ratings(page, set);
        page_write(page, "downloads.claim", "verdict", replication_name(verdict));
    }
}

static void write_studies(Page *page)
{
    bool started = false;
    for (guint i = 0; i < page->evaluation->datasets->len; i++) {
        const DatasetResult *result = page_study(page, i);
        if (result->dataset->formulas->len)
            continue;
        if (!started)
            page_write(page, "downloads.studies");
        started = true;
        page_choose_study(page, result);
        page_write(page, "downloads.study", "link_to_study", page_study_link(page, result, result->dataset->name));
    }
}

static void write_ratings(Page *page)
{
    const GPtrArray *sets = page->evaluation->paper->norms;
    if (sets->len)
        page_write(page, "downloads.norms");
    for (guint i = 0; i < sets->len; i++) {
        choose_ratings(page, sets->pdata[i]);
        page_write(page, "downloads.ratings");
        for (size_t row = 0; row < G_N_ELEMENTS(ESTIMATES); row++)
            page_write(page, "downloads.estimate", "predictor", ESTIMATES[row][0], "label", ESTIMATES[row][1]);
    }
}

void downloads_page(Page *page)
{
    if (!page->evaluation->paper->has_data) {
        page_write(page, "downloads.missing");
        return;
    }
    write_opening(page);
    write_studies(page);
    section_effect_sizes(page);
    write_ratings(page);
    section_suites(page);
}
