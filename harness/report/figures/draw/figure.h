/* A chart as files: its data, its gnuplot script, and the images that gnuplot makes of them. */
#pragma once

#include "report/figures/draw/chart.h"

typedef enum { FIGURE_SVG, FIGURE_PNG, FIGURE_PDF, FIGURE_FORMAT_COUNT } FigureFormat;

/* Reads "svg", "png" or "pdf", in either case. */
bool figure_format_from_name(const char *name, FigureFormat *format, GError **error);

typedef struct {
    char *folder; /* of its files, within the report's */
    char *name;   /* of its files, without an extension */
    char *title;
    char *script;
    char *data;
    GBytes *images[FIGURE_FORMAT_COUNT]; /* NULL until drawn */
} Figure;

/* Letters, digits, "_" and "-" alone: safe in a path, a script and a link. The caller frees it. */
char *figure_safe_name(const char *name);

/* `name` must be safe. `format` is what the script draws when it is run as it is. */
Figure *figure_new(const char *folder, const char *name, const Chart *chart, FigureFormat format);
void figure_free(Figure *figure);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Figure, figure_free)

/* Does nothing if that image is there already. */
bool figure_draw(Figure *figure, FigureFormat format, GError **error);
/* Where an image goes within the report's folder. The caller frees it. */
char *figure_path(const Figure *figure, FigureFormat format);
/* Writes the data, the script and the images drawn so far, given the report's folder. */
bool figure_save(const Figure *figure, const char *folder, GError **error);
bool figure_save_image(const Figure *figure, FigureFormat format, const char *path, GError **error);
