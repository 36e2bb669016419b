/* The papers' classic sentences, by theory. */
#include "base/locations.h"
#include "report/pages/sections.h"
#include "score/replication/classics.h"

static const char *verdict_cell(Document *document, const ClassicVerdict *verdict)
{
    const char *ours =
        verdict->differs_from_people ? document_text(document, "%s\u00a0✗", verdict->verdict) : verdict->verdict;
    if (!*verdict->claim)
        return ours;
    if (verdict->differs_from_claim)
        return document_text(document, "%s " STRONG("(≠\u00a0paper: %s)"), ours, verdict->claim);
    return document_text(document, "%s (=\u00a0paper)", ours);
}

/* "12 of 14", or NULL if there is nothing to agree with. */
static const char *agreement(Document *document, const Classics *classics, size_t theory, bool with_claims)
{
    size_t judged = 0, agreed = 0;
    for (size_t i = 0; i < classics->count; i++) {
        const ClassicVerdict *verdict = &classics->sentences[i].verdicts[theory];
        if (with_claims && !*verdict->claim)
            continue;
        judged++;
        agreed += !(with_claims ? verdict->differs_from_claim : verdict->differs_from_people);
    }
    return judged ? document_text(document, "%zu of %zu", agreed, judged) : NULL;
}

/* A column for every theory would not fit the page; the totals have them all. */
static bool has_column(Page *page, const Classics *classics, size_t theory)
{
    const char *name = classics->theories[theory];
    return g_str_equal(name, PAPER_THEORY) || synsem_theory_find(name)->costs_in_ms ||
           agreement(page->document, classics, theory, true);
}

static void write_verdicts(Page *page, const Classics *classics)
{
    Document *document = page->document;
    page_write(page, "classics");
    for (size_t theory = 0; theory < classics->theory_count; theory++)
        document_cell(document, classics->theories[theory]);
    for (size_t i = 0; i < classics->count; i++) {
        const Classic *classic = &classics->sentences[i];
        document_row(document);
        document_cell(document, document_text(document, "%zu. %s", i + 1, classic->sentence));
        document_cell(document, classic->people);
        for (size_t theory = 0; theory < classics->theory_count; theory++)
            document_cell(document, has_column(page, classics, theory)
                                        ? verdict_cell(document, &classic->verdicts[theory])
                                        : NULL);
    }
}

bool classics_page(Page *page, GError **error)
{
    Document *document = page->document;
    g_autofree char *path = locations_path("expected/classics.csv");
    g_autoptr(Classics) classics = classics_run(page->evaluation->model, path, error);
    if (!classics)
        return false;
    write_verdicts(page, classics);
    page_write(page, "classics.totals");
    for (size_t theory = 0; theory < classics->theory_count; theory++)
        page_write(page, "classics.total", "predictor", classics->theories[theory], "with_people",
                   agreement(document, classics, theory, false), "with_paper",
                   agreement(document, classics, theory, true));
    page_write(page, "classics.sources");
    for (size_t i = 0; i < classics->count; i++) {
        const Classic *classic = &classics->sentences[i];
        const char *const cells[] = {document_text(document, "%zu", i + 1), classic->word, classic->source,
                                     classic->evidence};
        document_row(document);
        for (size_t cell = 0; cell < G_N_ELEMENTS(cells); cell++)
            document_cell(document, cells[cell]);
    }
    return true;
}
