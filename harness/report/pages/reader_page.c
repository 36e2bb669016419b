#include "report/pages/reader_page.h"

#include "base/locations.h"
#include "report/figures/captions.h"
#include "tables/table.h"

#include <math.h>

#define EFFECTS "expected/reader-effects.csv"

static double number_in(const Table *table, const char *column)
{
    double value;
    table_number(table, table_column(table, column), &value);
    return value;
}

static const char *text_in(Document *document, const Table *table, const char *column)
{
    return document_text(document, "%s", table_text(table, table_column(table, column)));
}

static guint series_named(Chart *chart, const char *name)
{
    for (guint i = 0; i < chart->series->len; i++)
        if (g_str_equal(g_array_index(chart->series, ChartSeries, i).name, name))
            return i;
    return chart_add_series(chart, name, MARK_POINT, style_pen(chart->series->len));
}

static guint column_named(Chart *chart, const char *name)
{
    guint column;
    return g_ptr_array_find_with_equal_func(chart->columns, name, g_str_equal, &column)
               ? column
               : chart_add_column(chart, name, "");
}

static Chart *scatter(const char *title)
{
    Chart *chart = chart_new(title, "Each set of materials left out of the fit", "Observed (ms)", "Predicted (ms)");
    chart->square = chart->diagonal = true;
    return chart;
}

/* A row without a region is a condition's sum over its regions. */
static void add_row(Page *page, const Table *table, Chart *sums, Chart *regions)
{
    Document *document = page->document;
    const char *dataset = text_in(document, table, "dataset"), *method = text_in(document, table, "method");
    double observed = number_in(table, "observed"), predicted = number_in(table, "left_out");
    if (*text_in(document, table, "region")) {
        chart_add_point(regions, column_named(regions, dataset), series_named(regions, method), observed, predicted);
        return;
    }
    double baseline = number_in(table, "surprisal_alone");
    guint series = series_named(sums, text_in(document, table, "materials"));
    chart_add_point(sums, column_named(sums, READER_THEORY), series, observed, predicted);
    chart_add_point(sums, column_named(sums, "surprisal alone"), series, observed, baseline);
    page_write(page, "reader.effect", "name", dataset, "method", method, "condition",
               text_in(document, table, "condition"), "observed", label_number(document, observed, 0), "left_out",
               label_number(document, predicted, 0), "fitted", label_number(document, number_in(table, "fitted"), 0),
               "baseline", label_number(document, baseline, 0));
}

static void write_parts(Page *page)
{
    static const char *const FORMS[][2] = {{"without_repair", "Without repair"},
                                           {"without_clash", "Without clashes"},
                                           {"without_surprisal", "Without surprisal"},
                                           {"surprisal_alone", "Surprisal alone"}};
    page_write(page, "reader.parts");
    for (size_t i = 0; i < G_N_ELEMENTS(FORMS); i++) {
        const Score *p = page_score(page, "left_out", FORMS[i][0], "rise_p");
        page_write(page, "reader.part", "form", FORMS[i][0], "name", FORMS[i][1], "p",
                   p ? label_p(page->document, p->value) : NULL);
    }
}

bool reader_page(Page *page, GError **error)
{
    g_autofree char *path = locations_path(EFFECTS);
    if (!g_file_test(path, G_FILE_TEST_EXISTS)) {
        page_write(page, "reader.absent");
        return true;
    }
    g_autoptr(Problems) problems = problems_new();
    g_autoptr(Table) table = table_open(path,
                                        TABLE_COLUMNS("dataset", "materials", "method", "condition", "region",
                                                      "observed", "left_out", "fitted", "surprisal_alone"),
                                        problems);
    Chart *sums = scatter("Whole effects"), *regions = scatter("Effects by region");
    page_write(page, "reader");
    while (table && table_next(table))
        add_row(page, table, sums, regions);
    page_figure(page, "effects", sums, "reader.sums");
    page_figure(page, "regions", regions, "reader.regions");
    write_parts(page);
    page_write(page, "reader.forms");
    return problems_check(problems, error);
}
