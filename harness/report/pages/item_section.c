/* Correlations item by item, and how much of them the order of the conditions alone accounts for. */
#include "report/pages/claims.h"
#include "report/pages/sections.h"

bool section_rests_on_order(const Page *page, const Dataset *dataset, const char *predictor)
{
    const Score *all = page_score(page, dataset->name, predictor, METRIC_BY_ITEM);
    const Score *within = page_score(page, dataset->name, predictor, METRIC_WITHIN);
    return dataset->contrast_count > 1 && all && within && all->value > 0 && all->p < SIGNIFICANCE &&
           !(within->value >= all->value / 2);
}

void section_by_item(Page *page, const DatasetResult *result)
{
    Document *document = page->document;
    const Dataset *dataset = result->dataset;
    g_autoptr(GPtrArray) featured = charts_group(result, NULL, 0);
    page_figure(page, document_text(document, "%s-items", dataset->name),
                charts_by_item(document, page->evaluation, featured), "items.caption");
    GArray *columns = score_columns_new();
    score_columns_add(columns, (ScoreColumn){"ρ by item (95% interval)", "interval", dataset->name, METRIC_BY_ITEM});
    score_columns_add(columns, (ScoreColumn){"n", "n", dataset->name, METRIC_BY_ITEM});
    score_columns_add(columns, (ScoreColumn){"p", "p", dataset->name, METRIC_BY_ITEM});
    if (dataset->contrast_count > 1)
        score_columns_add(columns, (ScoreColumn){"Within", "rho", dataset->name, METRIC_WITHIN});
    for (size_t i = 0; dataset->contrast_count > 1 && i < dataset->contrast_count; i++)
        score_columns_add(columns,
                          (ScoreColumn){label_contrast(document, dataset, i), "rho", dataset->name,
                                        document_text(document, METRIC_BY_ITEM ":%s", dataset->contrasts[i].name)});
    score_columns_write(page, columns);

    g_autoptr(GPtrArray) names = g_ptr_array_new();
    for (guint i = 0; i < result->predictions->len; i++) {
        char *name = ((const Prediction *)result->predictions->pdata[i])->predictor->name;
        if (section_rests_on_order(page, dataset, name))
            g_ptr_array_add(names, name);
    }
    page_write(page, "items.order", "ordered", names->len ? label_list(document, names) : NULL);
}
