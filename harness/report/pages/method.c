/* What the numbers mean, for those metrics that the run has. */
#include "report/pages/sections.h"

static const struct {
    const char *metric;
    const char *text;
} TERMS[] = {
    {METRIC_SPEARMAN,
     STRONG(
         "Share.") " Milliseconds and costs have no common unit, so within each condition both become shares of their "
                   "total over the scored regions. If an observed effect is negative, the condition is first shifted "
                   "so that its lowest is 1 ms; "
                   "predictions are shifted to 0, and all zeros give equal shares. Differences between two conditions "
                   "keep their sign. "
                   "Spearman's ρ and Pearson's r compare observed with predicted shares, and are undefined if either "
                   "side is constant."},
    {METRIC_SPEARMAN,
     STRONG("p.") " A condition's shares sum to 1, which makes the usual p too kind. The shuffled p comes from "
                  "permuting the regions within each condition, and is the one that the text quotes."},
    {METRIC_PARSED,
     STRONG("95% interval.") " For a prediction, a bootstrap over items. It shows how much the result depends on the "
                             "choice of sentences, not the error in the mean reading times."},
    {METRIC_FINDINGS,
     STRONG("Findings.") " One is matched if the predicted difference between two conditions has the sign that readers "
                         "showed. Zero is a miss. A sign can be right by chance, so a match is called clear if its "
                         "interval leaves out zero. Findings "
                         "of no effect, and development conditions, are shown but not scored."},
    {METRIC_COVERAGE,
     STRONG("Filtered.") " On the items that Padó, Crocker & Keller (2009) would have kept: the preferred analysis is "
                         "always one of the experimenters' readings, the final parse is the intended one, and the "
                         "semantic model knows the verb."},
    {METRIC_RECOVERED, STRONG("Recovered.") " The share of ambiguous sentences whose final parse is the intended one."},
    {METRIC_PARSED, STRONG("Parsed.") " The share of all sentences that a theory gets through without a breakdown."},
    {METRIC_CONTROLS_PARSED, STRONG("Controls parsed.") " The same, of the unambiguous control sentences."},
    {METRIC_ACCURACY, STRONG("Accuracy.") " The share of items on which all of a test suite's formulas hold."},
};

static bool run_has(const Writer *writer, const char *metric)
{
    const Scores *scores = writer->evaluation->scores;
    for (guint i = 0; i < scores->len; i++)
        if (g_str_equal(((const Score *)scores->pdata[i])->metric, metric))
            return true;
    return false;
}

static void write_verdict_rules(Document *document)
{
    const char *level = label_fraction(document, SIGNIFICANCE, 2);
    document_item(document,
                  STRONG("Verdicts.") " A correlation is reproduced if it is positive, p is below %s and its interval "
                                      "reaches the published figure. It is weaker if only the last fails, and "
                                      "inconclusive if only p does. An "
                                      "advantage is reproduced if the two intervals do not overlap, and inconclusive "
                                      "if it is there but they do. "
                                      "The findings are reproduced if all are matched, and in part if more than half "
                                      "are. The fit to the "
                                      "development data is reproduced above r = %s on the filtered items, and weaker "
                                      "above %s. Anything else is not reproduced.",
                  level, label_fraction(document, BEST_FIT, 2), label_fraction(document, GOOD_FIT, 2));
}

void section_method(Writer *writer)
{
    Document *document = writer->document;
    document_heading(document, 2, HEADING_METHOD);
    document_item(document, STRONG("Cost.") " A theory gives each word a cost. Costs are summed in a region and "
                                            "averaged over items.");
    g_autoptr(GPtrArray) subtracting = g_ptr_array_new();
    for (guint i = 0; i < writer->evaluation->predictors->len; i++) {
        const Predictor *predictor = writer->evaluation->predictors->pdata[i];
        if (predictor->subtracts_control)
            g_ptr_array_add(subtracting, predictor->name);
    }
    if (subtracting->len)
        document_continue(document,
                          " Where every word costs something (%s), the cost of the unambiguous control is "
                          "subtracted, if there is one.",
                          label_list(document, subtracting));
    for (size_t i = 0; i < G_N_ELEMENTS(TERMS); i++)
        if (run_has(writer, TERMS[i].metric))
            document_item(document, "%s", TERMS[i].text);
    if (writer->evaluation->paper)
        write_verdict_rules(document);
    document_paragraph(
        document,
        "The method is defined in full in " CODE(
            "docs/method.md") ". Each figure's data and "
                              "gnuplot script are beside it in " CODE(
                                  "plots/") ". To see why a prediction went wrong, "
                                            "open " CODE("%sreport.html") ", which shows every sentence word by word.",
        writer->evaluation->paper ? "build/results/" : "");
}
