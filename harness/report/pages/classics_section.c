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

static void write_totals(Document *document, const Classics *classics, bool with_claims)
{
    document_row(document);
    document_cells(document, with_claims ? STRONG("Agrees with its paper") : STRONG("Agrees with people"), "");
    for (size_t theory = 0; theory < classics->theory_count; theory++) {
        size_t judged = 0, agreed = 0;
        for (size_t i = 0; i < classics->count; i++) {
            const ClassicVerdict *verdict = &classics->sentences[i].verdicts[theory];
            if (with_claims && !*verdict->claim)
                continue;
            judged++;
            agreed += !(with_claims ? verdict->differs_from_claim : verdict->differs_from_people);
        }
        document_cells(document, judged ? document_text(document, "%zu of %zu", agreed, judged) : LABEL_NONE);
    }
}

static void write_sources(Document *document, const Classics *classics)
{
    document_table(document);
    document_cells(document, "Sentence", "Judged at", "Source", "What \"People\" rests on");
    for (size_t i = 0; i < classics->count; i++) {
        const Classic *classic = &classics->sentences[i];
        document_row(document);
        document_cells(document, document_text(document, "%zu", i + 1), classic->word, classic->source,
                       classic->evidence);
    }
}

bool section_classics(Writer *writer, GError **error)
{
    Document *document = writer->document;
    g_autofree char *path = locations_path("expected/classics.csv");
    g_autoptr(Classics) classics = classics_run(writer->evaluation->model, path, error);
    if (!classics)
        return false;
    document_heading(document, 2, "The classic sentences");
    document_paragraph(
        document,
        "What people do with the papers' examples, and what each of our implementations does. A sentence "
        "is easy, difficult (a garden path with a way out) or a breakdown; for an attachment, the word in "
        "quotes is the one that the phrase goes with. ✗ marks a disagreement with people. In brackets is what "
        "the theory's own paper claims, with ≠ where we differ from it. The older theories were built "
        "around these examples, so agreement shows faithfulness and is no test; " CODE(
            "docs/classic-sentences.md") " says how a verdict is read off.");
    document_table(document);
    document_cells(document, "Sentence", "People");
    for (size_t theory = 0; theory < classics->theory_count; theory++)
        document_cells(document, classics->theories[theory]);
    for (size_t i = 0; i < classics->count; i++) {
        const Classic *classic = &classics->sentences[i];
        document_row(document);
        document_cells(document, document_text(document, "%zu. %s", i + 1, classic->sentence), classic->people);
        for (size_t theory = 0; theory < classics->theory_count; theory++)
            document_cells(document, verdict_cell(document, &classic->verdicts[theory]));
    }
    write_totals(document, classics, false);
    write_totals(document, classics, true);
    write_sources(document, classics);
    return true;
}
