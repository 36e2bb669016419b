#include "report/figures/sentence_plot.h"

#include "base/problems.h"

#include <string.h>

bool sentence_plot_format(const char *path, FigureFormat *format, GError **error)
{
    const char *dot = strrchr(path, '.');
    return (dot && figure_format_from_name(dot + 1, format, NULL)) ||
           problem_fail(error, NULL, 0, "cannot tell a format from '%s'; end the name in .svg, .png or .pdf", path);
}

/* An event has the same colour in every figure. */
static guint series_of_event(Chart *chart, const char *event)
{
    static const char *const colours[][2] = {{"breakdown", STYLE_INK},
                                             {"conflict+revision", STYLE_PURPLE},
                                             {"conflict", STYLE_ORANGE},
                                             {"revision", STYLE_BLUE},
                                             {"backtrack", STYLE_GREEN}};
    const char *name = *event ? event : "no event", *colour = STYLE_RULE;
    for (size_t i = G_N_ELEMENTS(colours); i-- > 0;)
        if (strstr(event, colours[i][0])) {
            name = colours[i][0];
            colour = colours[i][1];
        }
    for (guint i = 0; i < chart->series->len; i++)
        if (g_str_equal(g_array_index(chart->series, ChartSeries, i).name, name))
            return i;
    return chart_add_series(chart, name, MARK_BAR, (Pen){.colour = colour, .width = 1});
}

static Chart *sentence_chart(const SynsemTheory *const *theories, SynsemResult *const *results, size_t count)
{
    g_autoptr(GString) sentence = g_string_new(NULL);
    for (size_t i = 0; i < synsem_result_length(results[0]); i++)
        g_string_append_printf(sentence, i ? " %s" : "%s", synsem_result_word(results[0], i)->text);
    Chart *chart = chart_new(sentence->str, "", "Word", count > 1 ? "Cost, in each theory's units" : "Cost");
    chart->y.free = chart->wide = true;
    chart_add_column(chart, "", "");
    for (size_t i = 0; i < synsem_result_length(results[0]); i++)
        chart_add_category(chart, &chart->x, synsem_result_word(results[0], i)->text);
    for (size_t theory = 0; theory < count; theory++) {
        guint row = chart_add_row(chart, theories[theory]->name);
        for (guint i = 0; i < synsem_result_length(results[theory]); i++) {
            const SynsemWord *word = synsem_result_word(results[theory], i);
            if (word->cost != 0)
                chart_add_point(chart, row, series_of_event(chart, word->event), i, word->cost);
        }
    }
    return chart;
}

bool sentence_plot_save(const char *path, const SynsemTheory *const *theories, SynsemResult *const *results,
                        size_t count, GError **error)
{
    FigureFormat format = FIGURE_SVG;
    if (!sentence_plot_format(path, &format, error))
        return false;
    g_autoptr(Chart) chart = sentence_chart(theories, results, count);
    g_autoptr(Figure) figure = figure_new(".", "sentence", chart, format);
    return figure_draw(figure, format, error) && figure_save_image(figure, format, path, error);
}
