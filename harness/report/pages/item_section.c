/* Correlations item by item, and how much of them the order of the conditions alone accounts for. */
#include "report/pages/sections.h"

#include <math.h>

static const Score *within_contrast(const Writer *writer, const Dataset *dataset, const char *theory, size_t contrast)
{
    g_autofree char *metric = g_strconcat(METRIC_BY_ITEM ":", dataset->contrasts[contrast].name, NULL);
    return writer_score(writer, dataset->name, theory, metric);
}

/* A theory that gives a condition's items all the same cost has an undefined rho there, which counts as 0. */
static double mean_within(const Writer *writer, const Dataset *dataset, const char *theory)
{
    double sum = 0, count = 0;
    for (size_t i = 0; i < dataset->contrast_count; i++) {
        const Score *score = within_contrast(writer, dataset, theory, i);
        sum += score && isfinite(score->value) ? score->value : 0;
        count += score != NULL;
    }
    return count > 1 ? sum / count : NAN;
}

static bool rests_on_order(const Writer *writer, const Dataset *dataset, const char *theory)
{
    const Score *all = writer_score(writer, dataset->name, theory, METRIC_BY_ITEM);
    return all && all->value > 0 && all->p < SIGNIFICANCE && mean_within(writer, dataset, theory) < all->value / 2;
}

/* ".302 in MV/RR and .050 in NP/S" */
static const char *each_within(Writer *writer, const Dataset *dataset, const char *theory)
{
    Document *document = writer->document;
    g_autoptr(GPtrArray) parts = g_ptr_array_new();
    for (size_t i = 0; i < dataset->contrast_count; i++)
        g_ptr_array_add(parts,
                        (char *)document_text(document, "%s in %s",
                                              label_correlation(document, within_contrast(writer, dataset, theory, i)),
                                              label_contrast(document, dataset, i)));
    return label_list(document, parts);
}

static const char *best_within(const Writer *writer, const Dataset *dataset, const char *rival)
{
    const char *best = rival;
    for (guint i = 0; i < writer->evaluation->predictors->len; i++) {
        const Predictor *predictor = writer->evaluation->predictors->pdata[i];
        if (writer_is_own_theory(predictor) &&
            mean_within(writer, dataset, predictor->name) > mean_within(writer, dataset, best))
            best = predictor->name;
    }
    return best;
}

void section_within_conditions(Writer *writer, const Dataset *dataset, const char *theory)
{
    Document *document = writer->document;
    if (isnan(mean_within(writer, dataset, theory)))
        return;
    if (rests_on_order(writer, dataset, theory))
        document_continue(document,
                          " " STRONG("That correlation comes mostly from the order of the %s,") " not from the items.",
                          label_count(document, dataset->contrast_count, "condition"));
    document_continue(document, " Within conditions, where their order cannot help, %s has %s.", theory,
                      each_within(writer, dataset, theory));
    const char *best = best_within(writer, dataset, theory);
    if (best != theory)
        document_continue(document, " The theory that does best within them is %s, with %s (%s over all).", best,
                          each_within(writer, dataset, best),
                          label_correlation(document, writer_score(writer, dataset->name, best, METRIC_BY_ITEM)));
}

static void write_order_warning(Writer *writer, const DatasetResult *result)
{
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    for (guint i = 0; i < result->predictions->len; i++) {
        char *name = ((const Prediction *)result->predictions->pdata[i])->predictor->name;
        if (rests_on_order(writer, result->dataset, name))
            g_ptr_array_add(names, name);
    }
    if (names->len)
        document_paragraph(writer->document,
                           "For %s, ρ over all points comes mostly from the order of the conditions: within them it "
                           "averages less than half as much.",
                           label_list(writer->document, names));
}

void section_by_item(Writer *writer, const DatasetResult *result)
{
    Document *document = writer->document;
    const Dataset *dataset = result->dataset;
    writer_figure(writer, document_text(document, "%s-items", dataset->name),
                  charts_by_item(document, writer->evaluation, result),
                  "Item by item: the observed effect against the predicted one, both summed over the scored regions. "
                  "The table gives Spearman's ρ over all points, and within each condition.");
    document_table(document);
    document_cells(document, "Theory", "ρ by item (95% interval)", "n", "p");
    for (size_t i = 0; i < dataset->contrast_count; i++)
        document_cells(document, label_contrast(document, dataset, i));
    for (guint row = 0; row < result->predictions->len; row++) {
        const Predictor *predictor = ((const Prediction *)result->predictions->pdata[row])->predictor;
        const Score *score = writer_score(writer, dataset->name, predictor->name, METRIC_BY_ITEM);
        if (!score)
            continue;
        document_row(document);
        document_cells(document, label_predictor(document, predictor), label_with_interval(document, score),
                       document_text(document, "%zu", score->n), label_p(document, score->p));
        for (size_t i = 0; i < dataset->contrast_count; i++)
            document_cells(document, label_correlation(document, within_contrast(writer, dataset, predictor->name, i)));
    }
    write_order_warning(writer, result);
}
