/* All predictors on all studies: the pooled scores, their paired tests, and the test suites. */
#include "report/pages/score_slots.h"
#include "report/pages/sections.h"

static void write_left_out(Page *page)
{
    const GPtrArray *materials = page->evaluation->left_out;
    if (!materials->len)
        return;
    page_write(page, "comparison.left-out");
    GArray *columns = score_columns_new();
    for (guint i = 0; i < materials->len; i++) {
        const char *name = materials->pdata[i];
        score_columns_add(columns,
                          (ScoreColumn){document_text(page->document, "Without %s", name), "with-n",
                                        document_text(page->document, POOLED_WITHOUT "%s", name), METRIC_SPEARMAN});
    }
    score_columns_write(page, columns);
}

void section_comparison(Page *page)
{
    Document *document = page->document;
    const Evaluation *evaluation = page->evaluation;
    page_write(page, "comparison.predictors");
    if (evaluation->datasets->len > 1) {
        page_write(page, "comparison.pooled");
        write_left_out(page);
        page_write(page, "comparison.by-study");
        page_figure(page, "overview", charts_overview(document, evaluation), "comparison.overview.caption");
    }
    page_figure(page, "pooled", charts_pooled(document, evaluation), "comparison.scatter.caption");
}

static void write_suite_means(Page *page, const GPtrArray *suites)
{
    page_write(page, "comparison.suites.mean", "suites", label_count(page->document, suites->len, "suite"), "empty",
               NULL);
    for (guint p = 0; p < page->evaluation->predictors->len; p++) {
        const Predictor *predictor = page->evaluation->predictors->pdata[p];
        Score mean = {0};
        for (guint i = 0; i < suites->len; i++) {
            const Dataset *suite = ((const DatasetResult *)suites->pdata[i])->dataset;
            const Score *score = page_score(page, suite->name, predictor->name, METRIC_ACCURACY);
            mean.value += score ? score->value / suites->len : 0;
            mean.n += score != NULL;
        }
        document_cell(page->document, mean.n == suites->len ? label_percent(page->document, &mean) : NULL);
    }
}

void section_suites(Page *page)
{
    Document *document = page->document;
    const GPtrArray *predictors = page->evaluation->predictors;
    g_autoptr(GPtrArray) suites = g_ptr_array_new();
    for (guint i = 0; i < page->evaluation->datasets->len; i++)
        if (page_study(page, i)->dataset->formulas->len)
            g_ptr_array_add(suites, (gpointer)page_study(page, i));
    if (!suites->len)
        return;
    page_write(page, "comparison.suites");
    for (guint p = 0; p < predictors->len; p++)
        document_cell(document, ((const Predictor *)predictors->pdata[p])->name);
    for (guint i = 0; i < suites->len; i++) {
        const char *name = ((const DatasetResult *)suites->pdata[i])->dataset->name;
        page_choose_study(page, suites->pdata[i]);
        page_write(page, "comparison.suite", "published", document_text(document, PUBLISHED "%s", name));
        for (guint p = 0; p < predictors->len; p++) {
            const char *predictor = ((const Predictor *)predictors->pdata[p])->name;
            document_cell(document,
                          slot_score(document, "percent", page_score(page, name, predictor, METRIC_ACCURACY)));
        }
    }
    if (suites->len > 1)
        write_suite_means(page, suites);
}
