#include "report/figures/draw/chart.h"

#include "base/output.h"

#include <math.h>

const char *chart_text(Chart *chart, const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text ? text : "", -1);
    return g_string_chunk_insert_const(chart->texts, valid);
}

Chart *chart_new(const char *title, const char *subtitle, const char *x_title, const char *y_title)
{
    Chart *chart = g_new0(Chart, 1);
    chart->texts = g_string_chunk_new(1024);
    chart->title = chart_text(chart, title);
    chart->subtitle = chart_text(chart, subtitle);
    chart->x = (ChartAxis){.title = chart_text(chart, x_title), .categories = g_ptr_array_new()};
    chart->y = (ChartAxis){.title = chart_text(chart, y_title), .categories = g_ptr_array_new()};
    chart->columns = g_ptr_array_new();
    chart->column_notes = g_ptr_array_new();
    chart->rows = g_ptr_array_new();
    chart->series = g_array_new(FALSE, FALSE, sizeof(ChartSeries));
    chart->points = g_array_new(FALSE, FALSE, sizeof(ChartPoint));
    return chart;
}

void chart_free(Chart *chart)
{
    if (!chart)
        return;
    g_ptr_array_unref(chart->x.categories);
    g_ptr_array_unref(chart->y.categories);
    g_ptr_array_unref(chart->columns);
    g_ptr_array_unref(chart->column_notes);
    g_ptr_array_unref(chart->rows);
    g_array_unref(chart->series);
    g_array_unref(chart->points);
    g_string_chunk_free(chart->texts);
    g_free(chart);
}

static guint add_text(Chart *chart, GPtrArray *list, const char *text)
{
    g_ptr_array_add(list, (char *)chart_text(chart, text));
    return list->len - 1;
}

guint chart_add_category(Chart *chart, ChartAxis *axis, const char *name)
{
    return add_text(chart, axis->categories, name);
}

guint chart_add_column(Chart *chart, const char *title, const char *note)
{
    add_text(chart, chart->column_notes, note);
    return add_text(chart, chart->columns, title);
}

guint chart_add_row(Chart *chart, const char *title)
{
    return add_text(chart, chart->rows, title);
}

guint chart_add_series(Chart *chart, const char *name, Mark mark, Pen pen)
{
    ChartSeries series = {chart_text(chart, name), mark, pen};
    g_array_append_val(chart->series, series);
    return chart->series->len - 1;
}

ChartPoint *chart_add_point(Chart *chart, guint panel, guint series, double x, double y)
{
    ChartPoint point = {panel, series, x, y, NAN, NAN, NAN, ""};
    g_array_append_val(chart->points, point);
    return &g_array_index(chart->points, ChartPoint, chart->points->len - 1);
}

guint chart_row_count(const Chart *chart)
{
    return MAX(chart->rows->len, 1);
}

bool chart_draws(const Chart *chart, guint panel, guint series)
{
    for (guint i = 0; i < chart->points->len; i++) {
        const ChartPoint *point = &g_array_index(chart->points, ChartPoint, i);
        if (point->series == series && (panel == CHART_ANY_PANEL || point->panel == panel) && isfinite(point->x) &&
            isfinite(point->y))
            return true;
    }
    return false;
}

bool chart_has_mark(const Chart *chart, Mark mark)
{
    for (guint i = 0; i < chart->series->len; i++)
        if (g_array_index(chart->series, ChartSeries, i).mark == mark)
            return true;
    return false;
}

/* gnuplot reads a row from one line. */
static void add_name(Sheet *sheet, const char *name)
{
    g_autofree char *line = g_strdelimit(g_strdup(name), "\r\n", ' ');
    sheet_text(sheet, line);
}

/* gnuplot would draw a line across an empty cell, but breaks it at NaN. */
static void add_coordinate(Sheet *sheet, double value)
{
    if (isfinite(value))
        sheet_number(sheet, value);
    else
        sheet_text(sheet, "NaN");
}

static const char *name_at(const GPtrArray *names, double index)
{
    return index >= 0 && index < names->len ? names->pdata[(guint)index] : "";
}

char *chart_data(const Chart *chart)
{
    g_autoptr(Sheet) sheet =
        sheet_new("panel,series,x,y,low,high,value,note,row_name,column_name,series_name,x_name,y_name");
    for (guint i = 0; i < chart->points->len; i++) {
        const ChartPoint *point = &g_array_index(chart->points, ChartPoint, i);
        guint row = point->panel / chart->columns->len;
        sheet_count(sheet, point->panel);
        sheet_count(sheet, point->series);
        add_coordinate(sheet, point->x);
        add_coordinate(sheet, point->y);
        sheet_number(sheet, point->low);
        sheet_number(sheet, point->high);
        sheet_number(sheet, point->value);
        add_name(sheet, point->note);
        add_name(sheet, name_at(chart->rows, row));
        add_name(sheet, name_at(chart->columns, point->panel % chart->columns->len));
        add_name(sheet, g_array_index(chart->series, ChartSeries, point->series).name);
        add_name(sheet, name_at(chart->x.categories, point->x));
        add_name(sheet, name_at(chart->y.categories, point->y));
        sheet_end_row(sheet);
    }
    return g_strdup(sheet_contents(sheet));
}
