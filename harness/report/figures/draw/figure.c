#include "report/figures/draw/figure.h"

#include "base/output.h"
#include "base/problems.h"
#include "report/figures/draw/gnuplot.h"
#include "report/figures/draw/script.h"

/* File systems allow 255 bytes, and a name gets a suffix or two. */
enum { LONGEST_NAME = 160 };

static const char *const FORMAT_NAMES[FIGURE_FORMAT_COUNT] = {"svg", "png", "pdf"};

bool figure_format_from_name(const char *name, FigureFormat *format, GError **error)
{
    for (*format = 0; *format < FIGURE_FORMAT_COUNT; (*format)++)
        if (g_ascii_strcasecmp(name, FORMAT_NAMES[*format]) == 0)
            return true;
    return problem_fail(error, NULL, 0, "'%s' is not a format for figures; use svg, png or pdf", name);
}

char *figure_safe_name(const char *name)
{
    g_autofree char *valid = g_utf8_make_valid(name, -1);
    GString *safe = g_string_new(NULL);
    for (const char *at = valid; *at && safe->len < LONGEST_NAME; at = g_utf8_next_char(at)) {
        gunichar character = g_utf8_get_char(at);
        g_string_append_unichar(safe,
                                g_unichar_isalnum(character) || (character == '-' && safe->len) ? character : '_');
    }
    return g_string_free(safe, FALSE);
}

Figure *figure_new(const char *folder, const char *name, const Chart *chart, FigureFormat format)
{
    Figure *figure = g_new0(Figure, 1);
    figure->folder = g_strdup(folder);
    figure->name = g_strdup(name);
    figure->title = g_strdup(chart->title);
    figure->script = script_for_chart(chart, name, FORMAT_NAMES[format]);
    figure->data = chart_data(chart);
    return figure;
}

void figure_free(Figure *figure)
{
    if (!figure)
        return;
    for (int format = 0; format < FIGURE_FORMAT_COUNT; format++)
        g_bytes_unref(figure->images[format]);
    g_free(figure->folder);
    g_free(figure->name);
    g_free(figure->title);
    g_free(figure->script);
    g_free(figure->data);
    g_free(figure);
}

bool figure_draw(Figure *figure, FigureFormat format, GError **error)
{
    if (!figure->images[format])
        figure->images[format] = gnuplot_run(figure->name, figure->script, figure->data, FORMAT_NAMES[format], error);
    return figure->images[format] != NULL;
}

bool figure_save_image(const Figure *figure, FigureFormat format, const char *path, GError **error)
{
    gsize length = 0;
    const char *image = g_bytes_get_data(figure->images[format], &length);
    return output_file(path, image, (gssize)length, error);
}

char *figure_path(const Figure *figure, FigureFormat format)
{
    return g_strdup_printf("%s/%s.%s", figure->folder, figure->name, FORMAT_NAMES[format]);
}

bool figure_save(const Figure *figure, const char *folder, GError **error)
{
    g_autofree char *stem = g_build_filename(folder, figure->folder, figure->name, NULL);
    for (FigureFormat format = 0; format < FIGURE_FORMAT_COUNT; format++) {
        g_autofree char *path = g_strconcat(stem, ".", FORMAT_NAMES[format], NULL);
        if (figure->images[format] && !figure_save_image(figure, format, path, error))
            return false;
    }
    g_autofree char *script_path = g_strconcat(stem, ".gp", NULL);
    g_autofree char *data_path = g_strconcat(stem, ".csv", NULL);
    return output_file(script_path, figure->script, -1, error) && output_file(data_path, figure->data, -1, error);
}
