/* Where the parts of a chart go, in pixels from the top left. Columns that don't fit across wrap into bands; each band
 * has the titles above it and the x labels below it. */
#pragma once

#include "report/figures/draw/chart.h"

/* gnuplot sets the lines of a tic's label this many type sizes apart. */
#define LAYOUT_TIC_LEADING 1.5
/* The angle of x labels that don't fit upright, in degrees. */
#define LAYOUT_SLANT 40
/* In a journal's column of 85 mm, the smallest type is then 7 points. */
enum { LAYOUT_COLUMN_WIDTH = 410 };
enum { LAYOUT_MARGIN = 10, LAYOUT_LEADING = 15, LAYOUT_TITLE_LEADING = 18, LAYOUT_SAMPLE_WIDTH = 26 };

typedef struct {
    double x, y;
} Place;

typedef struct {
    guint series;
    const char *name;
    Place place; /* the left end of its sample */
} LegendEntry;

typedef struct {
    double width, height;
    double panel_width, panel_height;
    double left, top;             /* of the first panel */
    double column_step, row_step; /* from one panel to the next */
    double band_step;
    double heading_height; /* above each band */
    double row_title_right;
    guint band_columns;
    bool labels_in_each_band; /* or else only under the last, if the panels above share them */
    bool slanted;             /* the x labels */
    bool labels_above;        /* the same, as over the columns of a table */
    /* The chart's texts, wrapped to fit. */
    const char *title, *subtitle, *x_title, *y_title;
    GPtrArray *column_titles, *row_titles, *x_labels, *y_labels;
    Place subtitle_place, x_title_place, y_title_place;
    GArray *legend; /* of LegendEntry */
    GStringChunk *texts;
} Layout;

Layout *layout_new(const Chart *chart);
void layout_free(Layout *layout);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Layout, layout_free)

/* The top left corner of a panel. */
Place layout_panel(const Layout *layout, guint row, guint column);
