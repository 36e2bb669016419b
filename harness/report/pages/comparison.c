/* All theories on all studies: the overview, the pooled scores and the test suites. */
#include "report/pages/sections.h"

static void write_scatter(Writer *writer)
{
    Chart *scatter = charts_pooled(writer->document, writer->evaluation);
    if (scatter)
        writer_figure(writer, "pooled", scatter,
                      "Each point is one region of one condition, development data aside. A perfect prediction "
                      "would lie on the diagonal.");
}

/* The models with a published accuracy on any suite, each once. */
static GPtrArray *published_models(const Writer *writer)
{
    GPtrArray *models = g_ptr_array_new();
    const PaperTables *paper = writer->evaluation->paper;
    for (guint i = 0; paper && i < paper->published->len; i++) {
        const Score *score = paper->published->pdata[i];
        if (g_str_equal(score->metric, METRIC_ACCURACY) &&
            !g_ptr_array_find_with_equal_func(models, score->theory, g_str_equal, NULL))
            g_ptr_array_add(models, score->theory);
    }
    return models;
}

static void write_accuracy_row(Writer *writer, const GPtrArray *suites, const Scores *scores, const char *theory,
                               const char *label)
{
    bool started = false;
    for (guint i = 0; i < suites->len && !started; i++)
        started = scores_find(scores, ((const Dataset *)suites->pdata[i])->name, theory, METRIC_ACCURACY) != NULL;
    if (!started)
        return;
    document_row(writer->document);
    document_cells(writer->document, label);
    for (guint i = 0; i < suites->len; i++) {
        const Score *score = scores_find(scores, ((const Dataset *)suites->pdata[i])->name, theory, METRIC_ACCURACY);
        document_cells(writer->document, score ? label_fraction(writer->document, score->value, 2) : LABEL_NONE);
    }
}

static void write_suites(Writer *writer)
{
    Document *document = writer->document;
    const Evaluation *evaluation = writer->evaluation;
    g_autoptr(GPtrArray) suites = g_ptr_array_new();
    for (guint i = 0; i < evaluation->datasets->len; i++) {
        Dataset *dataset = writer_result(writer, i)->dataset;
        if (dataset->formulas->len)
            g_ptr_array_add(suites, dataset);
    }
    if (!suites->len)
        return;
    document_heading(document, 3, "Test suites");
    document_paragraph(document, "The share of a suite's items on which all its predictions hold. They compare costs "
                                 "strictly, so a theory that gives two conditions the same cost fails the item.");
    document_table(document);
    document_cells(document, "Theory");
    for (guint i = 0; i < suites->len; i++) {
        const Dataset *suite = suites->pdata[i];
        document_cell(document, "%s (%s)", suite->study.title, label_count(document, suite->item_count, "item"));
    }
    for (guint i = 0; i < evaluation->predictors->len; i++) {
        const Predictor *predictor = evaluation->predictors->pdata[i];
        write_accuracy_row(writer, suites, evaluation->scores, predictor->name, label_predictor(document, predictor));
    }
    g_autoptr(GPtrArray) models = published_models(writer);
    for (guint i = 0; i < models->len; i++)
        write_accuracy_row(writer, suites, evaluation->paper->published, models->pdata[i],
                           document_text(document, "%s (published)", (char *)models->pdata[i]));
}

void section_comparison(Writer *writer)
{
    Document *document = writer->document;
    const Evaluation *evaluation = writer->evaluation;
    document_heading(document, 2, HEADING_COMPARISON);
    for (guint i = 0; i < evaluation->predictors->len; i++) {
        const Predictor *predictor = evaluation->predictors->pdata[i];
        document_item(document, STRONG("%s") "%s: %s", predictor->name, predictor->control ? " (control)" : "",
                      predictor->summary);
    }
    if (evaluation->datasets->len == 1) {
        write_scatter(writer);
        return;
    }
    Chart *overview = charts_overview(document, evaluation);
    if (overview)
        writer_figure(writer, "overview", overview,
                      "Every theory on every study. Blue is agreement with readers and orange disagreement; white is "
                      "half of the findings or items, or a correlation of zero. (dev.) marks development data and "
                      "undef. an undefined correlation. Rows below \"Pooled\" are not in it.");
    writer_score_table(writer, POOLED, "Scores pooled over the studies");
    write_scatter(writer);
    write_suites(writer);
}
