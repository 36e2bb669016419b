/* The opening of a report on a user's datasets. */
#include "report/pages/sections.h"

#include <math.h>

/* "; for comparison, gpt2 .306 and ...": the controls, and the predictors that the figures feature. */
static void continue_with_rivals(Writer *writer, const Score *best, const char *(*label)(Document *, const Score *))
{
    Document *document = writer->document;
    g_autoptr(GPtrArray) rivals = g_ptr_array_new();
    for (guint i = 0; i < writer->evaluation->predictors->len; i++) {
        const Predictor *predictor = writer->evaluation->predictors->pdata[i];
        const Score *score = writer_score(writer, best->dataset, predictor->name, best->metric);
        if (score && score != best && isfinite(score->value) && (predictor->control || charts_stands_out(predictor)))
            g_ptr_array_add(rivals, (char *)document_text(document, "%s %s", predictor->name, label(document, score)));
    }
    document_continue(document, "%s%s.", rivals->len ? "; for comparison, " : "", label_list(document, rivals));
}

static const char *highest(const Writer *writer)
{
    guint count = 0;
    for (guint i = 0; i < writer->evaluation->predictors->len; i++)
        count += writer_is_own_theory(writer->evaluation->predictors->pdata[i]);
    return count > 1 ? document_text(writer->document, "Highest of %u theories: ", count) : "";
}

static const Score *best_theory(const Writer *writer, const char *dataset, const char *metric)
{
    const Score *best = writer_best(writer, dataset, metric, writer_is_own_theory);
    return best ? best : writer_best(writer, dataset, metric, writer_is_no_control);
}

/* Returns the score that it reports, or NULL. */
static const Score *write_correlation(Writer *writer, const char *topic, const char *dataset, const char *metric)
{
    const Score *best = best_theory(writer, dataset, metric);
    if (!best)
        return NULL;
    document_item(writer->document, STRONG("%s.") " %s%s, %s", topic, highest(writer), best->theory,
                  writer_correlation(writer, best));
    if (!(replication_p(best) < SIGNIFICANCE))
        document_continue(writer->document, ", which is not significant");
    else if (best->low <= 0 && best->high >= 0)
        document_continue(writer->document, ", though its interval includes zero");
    continue_with_rivals(writer, best, label_correlation);
    return best;
}

void section_item_results(Writer *writer)
{
    Document *document = writer->document;
    for (guint i = 0; i < writer->evaluation->datasets->len; i++) {
        const Dataset *dataset = writer_result(writer, i)->dataset;
        const char *topic =
            writer->evaluation->datasets->len == 1
                ? "Item by item"
                : document_text(document, "Item by item in %s", label_study(document, writer->evaluation, dataset));
        const Score *best = write_correlation(writer, topic, dataset->name, METRIC_BY_ITEM);
        if (best)
            section_within_conditions(writer, dataset, best->theory);
    }
}

static void write_count(Writer *writer, const char *topic, const char *metric,
                        const char *(*label)(Document *, const Score *))
{
    const Score *best = best_theory(writer, writer_headline_dataset(writer), metric);
    if (!best)
        return;
    document_item(writer->document, STRONG("%s.") " %s%s, %s", topic, highest(writer), best->theory,
                  label(writer->document, best));
    continue_with_rivals(writer, best, label);
}

/* Says why there is no result, where there is none. */
static void write_nothing_scored(Writer *writer)
{
    bool observed = false;
    for (guint i = 0; i < writer->evaluation->datasets->len; i++) {
        const Dataset *dataset = writer_result(writer, i)->dataset;
        observed = observed || dataset->observation_count || dataset->finding_count || dataset->formulas->len;
    }
    if (observed)
        document_item(writer->document, STRONG("No overall result.") " The scores below are undefined, or belong to "
                                                                     "controls or to single studies. A correlation "
                                                                     "needs three points that are not all equal.");
    else
        document_item(
            writer->document,
            STRONG(
                "Predictions only.") " There is nothing to score them against yet. Add "
                                     "reading times as " CODE("observed.csv") ", or the direction of effects as " CODE(
                                         "findings.csv") ", and run " CODE("synsem eval") " again.");
}

void section_summary(Writer *writer)
{
    Document *document = writer->document;
    guint count = writer->evaluation->datasets->len;
    if (count == 1)
        document_heading(document, 1, "%s", writer_result(writer, 0)->dataset->study.title);
    else
        document_heading(document, 1, "Theories of parsing on %u studies", count);
    document_paragraph(
        document,
        "Written by " CODE("synsem eval") ", version %s, which also put the numbers in CSV files beside this report.",
        synsem_version());
    for (char **option = writer->evaluation->parser_options; option && *option; option += 2)
        document_continue(document, " It ran with " CODE("--%s %s") ".", option[0], option[1]);
    document_heading(document, 2, "Summary");
    guint before = document->blocks->len;
    write_correlation(writer, count == 1 ? "Where reading slows" : "Where reading slows, pooled",
                      writer_headline_dataset(writer), METRIC_SPEARMAN);
    write_count(writer, "Findings matched", METRIC_FINDINGS, label_out_of);
    write_count(writer, "Accuracy", METRIC_ACCURACY, label_percent);
    section_item_results(writer);
    if (document->blocks->len == before)
        write_nothing_scored(writer);
    section_cautions(writer);
}
