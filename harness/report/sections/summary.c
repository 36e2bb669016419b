/* The opening of a report on a user's datasets, and the cautions that every opening has. */
#include "report/sections/sections.h"

#include <math.h>

/* With fewer points than this, the 95% interval of a correlation of .5 is wider than .5. */
enum { FEW_POINTS = 40 };

static const DatasetResult *result_at(const Writer *writer, guint index)
{
    return writer->evaluation->datasets->pdata[index];
}

/* The dataset whose scores sum the run up. */
static const char *headline_dataset(const Writer *writer)
{
    return writer->evaluation->datasets->len == 1 ? result_at(writer, 0)->dataset->name : POOLED;
}

static bool is_own_theory(const Predictor *predictor)
{
    return predictor->kind == PREDICTOR_THEORY && !predictor->control;
}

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
        count += is_own_theory(writer->evaluation->predictors->pdata[i]);
    return count > 1 ? document_text(writer->document, "Highest of %u theories: ", count) : "";
}

static const Score *best_theory(const Writer *writer, const char *dataset, const char *metric)
{
    const Score *best = writer_best(writer, dataset, metric, is_own_theory);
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
    continue_with_rivals(writer, best, label_correlation);
    return best;
}

/* A correlation over all items can come from the order of the conditions alone. */
static void continue_within_conditions(Writer *writer, const Dataset *dataset, const char *theory)
{
    Document *document = writer->document;
    g_autoptr(GPtrArray) parts = g_ptr_array_new();
    for (size_t i = 0; i < dataset->contrast_count; i++)
        g_ptr_array_add(parts, (char *)document_text(
                                   document, "%s in %s",
                                   label_correlation(document, writer_within_contrast(writer, dataset, theory, i)),
                                   label_contrast(document, dataset, i)));
    if (parts->len > 1)
        document_continue(document, " Within conditions, where their order cannot help, %s has %s.", theory,
                          label_list(document, parts));
}

void section_item_results(Writer *writer)
{
    Document *document = writer->document;
    for (guint i = 0; i < writer->evaluation->datasets->len; i++) {
        const Dataset *dataset = result_at(writer, i)->dataset;
        const char *topic =
            writer->evaluation->datasets->len == 1
                ? "Item by item"
                : document_text(document, "Item by item in %s", label_study(document, writer->evaluation, dataset));
        const Score *best = write_correlation(writer, topic, dataset->name, METRIC_BY_ITEM);
        if (best)
            continue_within_conditions(writer, dataset, best->theory);
    }
}

static void caution_few_points(Writer *writer)
{
    Document *document = writer->document;
    const Score *points = writer_score(writer, headline_dataset(writer), SYNTAX_ONLY, METRIC_SPEARMAN);
    if (!points || !points->n || points->n >= FEW_POINTS)
        return;
    g_autoptr(GPtrArray) studies = g_ptr_array_new();
    for (guint i = 0; writer->evaluation->datasets->len > 1 && i < writer->evaluation->datasets->len; i++)
        if (charts_pooled_points(result_at(writer, i)))
            g_ptr_array_add(studies, (char *)label_study(document, writer->evaluation, result_at(writer, i)->dataset));
    document_item(document,
                  STRONG("Few points.") " The correlations by region rest on %s%s%s, so one point can move "
                                        "them far.",
                  label_count(document, points->n, "point"), studies->len ? " from " : "",
                  label_list(document, studies));
    document_continue(document, " Their intervals reflect only the choice of items. Their p comes from shuffling "
                                "regions within conditions, a stricter test than the usual one");
    const Score *model = writer_score(writer, headline_dataset(writer), PAPER_THEORY, METRIC_SPEARMAN);
    if (writer->evaluation->paper && model)
        document_continue(document, ", which gives %s for the first row", label_p_clause(document, model->p));
    document_continue(document, ".");
}

static void caution_position(Writer *writer)
{
    Document *document = writer->document;
    const char *dataset = headline_dataset(writer);
    const Score *position = writer_score(writer, dataset, POSITION_ONLY, METRIC_SPEARMAN);
    if (!position || !isfinite(position->value))
        return;
    g_autoptr(GPtrArray) above = g_ptr_array_new();
    for (guint i = 0; i < writer->evaluation->predictors->len; i++) {
        const Predictor *predictor = writer->evaluation->predictors->pdata[i];
        const Score *score = writer_score(writer, dataset, predictor->name, METRIC_SPEARMAN);
        if (score && score->value > position->value)
            g_ptr_array_add(above, predictor->name);
    }
    document_item(document, STRONG("A control.") " A predictor that knows only a region's position has %s. %s%s.",
                  label_rho(document, position), above->len ? "Above it: " : "No theory is above it",
                  label_list(document, above));
}

static void caution_data(Writer *writer)
{
    Document *document = writer->document;
    guint count = writer->evaluation->datasets->len, stand_ins = 0;
    g_autoptr(GPtrArray) development = g_ptr_array_new();
    for (guint i = 0; i < count; i++) {
        const Dataset *dataset = result_at(writer, i)->dataset;
        size_t contrasts = charts_development_count(dataset);
        stand_ins += label_uses_stand_ins(dataset);
        if (contrasts)
            g_ptr_array_add(development, (char *)document_text(document, "%s of %s",
                                                               contrasts == dataset->contrast_count
                                                                   ? "all"
                                                                   : label_count(document, contrasts, "condition"),
                                                               label_study(document, writer->evaluation, dataset)));
    }
    if (stand_ins)
        document_item(document,
                      STRONG("Stand-in sentences.") " %s, the theories read stand-ins, not the "
                                                    "sentences that people read.",
                      count == 1           ? "In this study"
                      : stand_ins == count ? "In every study"
                                           : document_text(document, "In %u of the %u datasets", stand_ins, count));
    if (development->len)
        document_item(document,
                      STRONG("Development data,") " on which parameters may be set, enter no pooled figure: %s.",
                      label_list(document, development));
}

void section_cautions(Writer *writer)
{
    caution_few_points(writer);
    caution_position(writer);
    caution_data(writer);
}

static void write_count(Writer *writer, const char *topic, const char *metric,
                        const char *(*label)(Document *, const Score *))
{
    const Score *best = best_theory(writer, headline_dataset(writer), metric);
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
        const Dataset *dataset = result_at(writer, i)->dataset;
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
        document_heading(document, 1, "%s", result_at(writer, 0)->dataset->study.title);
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
                      headline_dataset(writer), METRIC_SPEARMAN);
    write_count(writer, "Findings matched", METRIC_FINDINGS, label_out_of);
    write_count(writer, "Accuracy", METRIC_ACCURACY, label_percent);
    section_item_results(writer);
    if (document->blocks->len == before)
        write_nothing_scored(writer);
    section_cautions(writer);
}
