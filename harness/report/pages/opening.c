/* The opening of the project's own report: the paper's results, each with ours and a verdict. */
#include "report/pages/sections.h"

#include <math.h>

typedef struct {
    const char *claim;
    const char *published;
    const char *ours;
    Replication verdict;
} Claim;

static void add_claim(GArray *claims, const char *claim, const char *published, const char *ours, Replication verdict)
{
    Claim row = {claim, published, ours, verdict};
    g_array_append_val(claims, row);
}

static const char *beside_verb_blind(Writer *writer, const Score *score)
{
    const Score *control = writer_score(writer, score->dataset, VERB_BLIND, score->metric);
    const char *text = writer_correlation(writer, score);
    return control ? document_text(writer->document, "%s; verb-blind control %s", text,
                                   label_correlation(writer->document, control))
                   : text;
}

static void claim_correlation(Writer *writer, GArray *claims, const char *claim, const Score *ours,
                              const Score *published)
{
    if (!published)
        return;
    Document *document = writer->document;
    add_claim(claims, claim,
              document_text(document, "%s (n\u00a0=\u00a0%zu)", label_rho(document, published), published->n),
              ours ? beside_verb_blind(writer, ours) : LABEL_NONE, replication_on_correlation(ours, published));
}

static const char *against(Document *document, const Score *first, const Score *second)
{
    if (!first || !second)
        return LABEL_NONE;
    return document_text(document, "%s against %s", label_correlation(document, first),
                         label_correlation(document, second));
}

static void claim_reading_times(Writer *writer, GArray *claims)
{
    Document *document = writer->document;
    const Score *published = writer_published(writer, POOLED, PAPER_THEORY, SPEARMAN_FILTERED);
    const Score *ours = writer_score(writer, POOLED, PAPER_THEORY, METRIC_SPEARMAN);
    claim_correlation(writer, claims, "The model predicts where reading slows: every item", ours, published);
    claim_correlation(writer, claims, "The same on the items that the paper's filter keeps",
                      writer_score(writer, POOLED, PAPER_THEORY, SPEARMAN_FILTERED), published);

    const Score *baseline = writer_score(writer, POOLED, SYNTAX_ONLY, METRIC_SPEARMAN);
    add_claim(claims, "It does better than syntax alone (ρ)",
              against(document, published, writer_published(writer, POOLED, SYNTAX_ONLY, SPEARMAN_FILTERED)),
              against(document, ours, baseline), replication_on_advantage(ours, baseline));

    const Score *findings = writer_score(writer, POOLED, PAPER_THEORY, METRIC_FINDINGS);
    add_claim(claims, "It gets the direction of the studies' effects", "shown in figures",
              document_text(document, "%s; syntax alone %s", writer_findings(writer, PAPER_THEORY),
                            writer_findings(writer, SYNTAX_ONLY)),
              replication_on_count(findings));
}

static void claim_best_setting(Writer *writer, GArray *claims)
{
    Document *document = writer->document;
    const PaperTables *paper = writer->evaluation->paper;
    for (guint i = 0; i < paper->sweeps->len; i++) {
        const Sweep *sweep = paper->sweeps->pdata[i];
        const Score *published =
            writer_published(writer, paper->development_dataset, sweep->setting->name, METRIC_BEST_FIT_FROM);
        if (!published)
            continue;
        double pearson = sweep->pearson_filtered[SWEEP_STEPS - 1];
        add_claim(
            claims,
            document_text(document, "Its best setting (%s, f = 1) fits the development data", sweep->setting->title),
            document_text(document, "r > %s", label_fraction(document, BEST_FIT, 2)),
            document_text(document, "r: %s filtered, %s on every item", label_fraction(document, pearson, 3),
                          label_fraction(document, sweep->pearson[SWEEP_STEPS - 1], 3)),
            replication_on_fit(pearson));
    }
}

static void claim_ratings(Writer *writer, GArray *claims)
{
    const GPtrArray *sets = writer->evaluation->paper->norms;
    for (guint i = 0; i < sets->len; i++) {
        const NormsSet *set = sets->pdata[i];
        claim_correlation(writer, claims,
                          document_text(writer->document, "Thematic fit predicts plausibility: %s", set->title),
                          writer_score(writer, set->name, PAPER_THEORY, METRIC_SPEARMAN),
                          writer_published(writer, set->name, PAPER_THEORY, METRIC_SPEARMAN));
    }
}

static void write_claims(Document *document, const GArray *claims)
{
    g_autoptr(GPtrArray) tally = g_ptr_array_new();
    for (Replication verdict = 0; verdict < REPLICATION_COUNT; verdict++) {
        guint count = 0;
        for (guint i = 0; i < claims->len; i++)
            count += g_array_index(claims, Claim, i).verdict == verdict;
        if (count)
            g_ptr_array_add(tally, (char *)document_text(document, "%u %s", count, replication_name(verdict)));
    }
    document_paragraph(
        document,
        "Of %u tests of the paper's main results: " STRONG(
            "%s") ". A finding is matched clearly if the predicted difference has an interval that leaves out zero; "
                  "the rules for the verdicts are under " SECTION_LINK(HEADING_METHOD) ".",
        claims->len, label_list(document, tally));
    document_table(document);
    document_cells(document, "The paper's result", "Published", "Here (95% interval)", "Verdict");
    for (guint i = 0; i < claims->len; i++) {
        const Claim *claim = &g_array_index(claims, Claim, i);
        document_row(document);
        document_cells(document, claim->claim, claim->published, claim->ours);
        document_cell(document, STRONG("%s"), replication_name(claim->verdict));
    }
}

static void write_skipped(Writer *writer)
{
    const PaperTables *paper = writer->evaluation->paper;
    g_autoptr(GPtrArray) skipped = g_ptr_array_new();
    for (guint i = 0; i < paper->norms->len; i++)
        if (((const NormsSet *)paper->norms->pdata[i])->skipped)
            g_ptr_array_add(skipped, ((NormsSet *)paper->norms->pdata[i])->title);
    if (paper->has_data && !skipped->len)
        return;
    Document *document = writer->document;
    document_item(document, STRONG("Skipped,") " because the downloaded data are missing: ");
    if (skipped->len)
        document_continue(document, "Table 3 (%s)%s", label_list(document, skipped), paper->has_data ? "" : "; ");
    if (!paper->has_data)
        document_continue(document, "the item-by-item reading times, the language models and the test suites");
    document_continue(document, ". To get them, run " CODE("make data") " (or " CODE(
                                    "make data MIRROR=DIR") " with a local copy), then " CODE("make reproduce") ".");
}

static void write_reduced_pool(Writer *writer)
{
    Document *document = writer->document;
    const char *pool = writer->evaluation->paper->reduced_pool;
    const Score *all = writer_score(writer, POOLED, PAPER_THEORY, METRIC_SPEARMAN);
    const Score *ours = writer_score(writer, pool, PAPER_THEORY, METRIC_SPEARMAN);
    const Score *baseline = writer_score(writer, pool, SYNTAX_ONLY, METRIC_SPEARMAN);
    if (!all || !ours || !baseline || ours->n == all->n)
        return;
    document_item(document,
                  STRONG("Without %s,") " which also gave the development data, %s has %s on %s and syntax alone %s.",
                  writer_development_study(writer), PAPER_THEORY, label_rho(document, ours),
                  label_count(document, ours->n, "point"), label_correlation(document, baseline));
    const Score *pooled_baseline = writer_score(writer, POOLED, SYNTAX_ONLY, METRIC_SPEARMAN);
    if (pooled_baseline && all->value > pooled_baseline->value && ours->value <= baseline->value)
        document_continue(document, " So its advantage in ρ rests on that one study.");
}

static void write_successor(Writer *writer)
{
    Document *document = writer->document;
    const Score *pooled = writer_score(writer, POOLED, PLUS_THEORY, METRIC_SPEARMAN);
    if (!pooled)
        return;
    const Score *paper = writer_score(writer, POOLED, PAPER_THEORY, METRIC_SPEARMAN);
    document_item(document,
                  STRONG(PLUS_THEORY) ", the same architecture with better estimates and graded costs, has a pooled "
                                      "%s, where " PAPER_THEORY " has %s and position alone %s.",
                  writer_correlation(writer, pooled), label_correlation(document, paper),
                  label_correlation(document, writer_score(writer, POOLED, POSITION_ONLY, METRIC_SPEARMAN)));
    if (replication_on_advantage(pooled, paper) == REPLICATION_INCONCLUSIVE)
        document_continue(document, " Its interval overlaps that of " PAPER_THEORY ".");
    document_continue(document,
                      " The form of its graded costs was chosen on the development data, but after an earlier form "
                      "had been scored on these studies, so its pooled correlation is not a blind test. Of the "
                      "findings it matches %s.",
                      writer_findings(writer, PLUS_THEORY));
    g_autoptr(GPtrArray) ratings = g_ptr_array_new();
    const GPtrArray *sets = writer->evaluation->paper->norms;
    for (guint i = 0; i < sets->len; i++) {
        const NormsSet *set = sets->pdata[i];
        const Score *score = writer_score(writer, set->name, PLUS_THEORY, METRIC_SPEARMAN);
        if (score && writer_published(writer, set->name, PAPER_THEORY, METRIC_SPEARMAN))
            g_ptr_array_add(
                ratings,
                (char *)document_text(
                    document, "%s on %s (verb-blind control %s)", label_correlation(document, score), set->title,
                    label_correlation(document, writer_score(writer, set->name, VERB_BLIND, METRIC_SPEARMAN))));
    }
    if (ratings->len)
        document_continue(document, " Its thematic fit reaches %s.", label_list(document, ratings));
}

static bool is_other_theory(const Predictor *predictor)
{
    return writer_is_own_theory(predictor) && !g_str_equal(predictor->name, PAPER_THEORY) &&
           !g_str_equal(predictor->name, PLUS_THEORY);
}

static void write_other_theories(Writer *writer)
{
    const Score *correlation = writer_best(writer, POOLED, METRIC_SPEARMAN, is_other_theory);
    const Score *findings = writer_best(writer, POOLED, METRIC_FINDINGS, is_other_theory);
    if (correlation && findings)
        document_item(writer->document,
                      STRONG("The other theories.") " The highest pooled correlation is that of %s, "
                                                    "%s, and none matches more findings than %s, %s. See " SECTION_LINK(
                                                        HEADING_COMPARISON) ".",
                      correlation->theory, writer_correlation(writer, correlation), findings->theory,
                      writer_findings(writer, findings->theory));
}

void section_opening(Writer *writer)
{
    Document *document = writer->document;
    document_heading(document, 1, "Reproducing Padó, Crocker & Keller (2009)");
    document_paragraph(
        document, "Their model predicts that reading slows when syntax and plausibility prefer different analyses, "
                  "or when the preferred analysis gives way to a less plausible one. This report tests our "
                  "implementation of it, " CODE(PAPER_THEORY) ", and other theories of parsing. " CODE(
                      "make reproduce") " writes all of it, verdicts included.");
    document_heading(document, 2, "What was reproduced");
    g_autoptr(GArray) claims = g_array_new(FALSE, FALSE, sizeof(Claim));
    claim_reading_times(writer, claims);
    claim_best_setting(writer, claims);
    claim_ratings(writer, claims);
    write_claims(document, claims);
    write_skipped(writer);
    section_cautions(writer);
    write_reduced_pool(writer);

    document_heading(document, 2, "Beyond the paper");
    write_successor(writer);
    write_other_theories(writer);
    section_item_results(writer);
}
