/* What a reader should know before trusting the headline figures. */
#include "report/pages/sections.h"

#include <math.h>

/* With fewer points than this, the 95% interval of a correlation of .5 is wider than .5. */
enum { FEW_POINTS = 40 };

static void caution_few_points(Writer *writer)
{
    Document *document = writer->document;
    const Score *points = writer_score(writer, writer_headline_dataset(writer), SYNTAX_ONLY, METRIC_SPEARMAN);
    if (!points || !points->n || points->n >= FEW_POINTS)
        return;
    g_autoptr(GPtrArray) studies = g_ptr_array_new();
    for (guint i = 0; writer->evaluation->datasets->len > 1 && i < writer->evaluation->datasets->len; i++)
        if (charts_pooled_points(writer_result(writer, i)))
            g_ptr_array_add(studies,
                            (char *)label_study(document, writer->evaluation, writer_result(writer, i)->dataset));
    document_item(document,
                  STRONG("Few points.") " The correlations by region rest on %s%s%s, so one point can move "
                                        "them far.",
                  label_count(document, points->n, "point"), studies->len ? " from " : "",
                  label_list(document, studies));
    document_continue(document, " Their intervals reflect only the choice of items. Their p comes from shuffling "
                                "regions within conditions, a stricter test than the usual one");
    const Score *model = writer_score(writer, writer_headline_dataset(writer), PAPER_THEORY, METRIC_SPEARMAN);
    if (writer->evaluation->paper && model)
        document_continue(document, ", which gives %s for the first row", label_p_clause(document, model->p));
    document_continue(document, ".");
}

static void caution_position(Writer *writer)
{
    Document *document = writer->document;
    const char *dataset = writer_headline_dataset(writer);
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
    guint count = writer->evaluation->datasets->len, stand_ins = 0, pooled = 0, pooled_stand_ins = 0;
    g_autoptr(GPtrArray) development = g_ptr_array_new();
    for (guint i = 0; i < count; i++) {
        const Dataset *dataset = writer_result(writer, i)->dataset;
        size_t contrasts = charts_development_count(dataset);
        stand_ins += label_uses_stand_ins(dataset);
        pooled += writer_result(writer, i)->pooled;
        pooled_stand_ins += writer_result(writer, i)->pooled && label_uses_stand_ins(dataset);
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
    if (stand_ins < count && pooled && pooled_stand_ins == pooled)
        document_continue(document, " Every pooled figure rests on them.");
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
