#include "report/pages/score_slots.h"
#include "report/pages/sections.h"

GArray *score_columns_new(void)
{
    return g_array_new(FALSE, FALSE, sizeof(ScoreColumn));
}

void score_columns_add(GArray *columns, ScoreColumn column)
{
    g_array_append_val(columns, column);
}

static void write_row(Page *page, const GArray *columns, const char *predictor, const char *label)
{
    document_row(page->document);
    document_cell(page->document, label);
    for (guint i = 0; i < columns->len; i++) {
        const ScoreColumn *column = &g_array_index(columns, ScoreColumn, i);
        document_cell(page->document, predictor
                                          ? slot_score(page->document, column->form,
                                                       page_score(page, column->dataset, predictor, column->metric))
                                          : column->heading);
    }
}

void score_columns_write(Page *page, GArray *columns)
{
    document_line(page->document, "");
    write_row(page, columns, NULL, "Predictor");
    for (guint i = 0; i < page->evaluation->predictors->len; i++) {
        const Predictor *predictor = page->evaluation->predictors->pdata[i];
        write_row(page, columns, predictor->name, label_predictor(page->document, predictor));
    }
    write_row(page, columns, CONDITION_ONLY, CONDITION_ONLY " (control)");
    document_line(page->document, "");
    g_array_unref(columns);
}
