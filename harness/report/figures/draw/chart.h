/* A chart as data: panels that share two axes, and series of points in them. Every figure is one, so layout.h and
 * script.h decide once how figures look. A chart copies the text that it is given. */
#pragma once

#include "report/figures/draw/style.h"

typedef enum {
    MARK_SIDE, /* shades category y on the side of zero that x is on */
    MARK_TILE, /* fills cell x, y with the colour of `value`, from -1 to 1, and writes `note` in it */
    MARK_BAR,  /* from zero to y */
    MARK_LINE, /* joins points that are added in a row */
    MARK_POINT,
    MARK_HEADING, /* writes `note` over the tiles that follow category y */
} Mark;

typedef struct {
    const char *name; /* in the legend, if the series has points and a name */
    Mark mark;
    Pen pen;
} ChartSeries;

/* On an axis with categories, a coordinate is the index of one. The interval from `low` to `high` is of y, or of x if y
 * has categories. */
typedef struct {
    guint panel; /* in a chart with rows: row * columns + column */
    guint series;
    double x, y;
    double low, high, value;
    const char *note;
} ChartPoint;

typedef struct {
    const char *title;
    GPtrArray *categories; /* none on a numeric axis */
    bool free;             /* each panel has its own scale; in a chart with rows, each row */
    bool symmetric;        /* zero is in the middle */
    bool floating;         /* a numeric axis need not include zero */
    double reach;          /* a numeric axis runs at least from zero to this */
} ChartAxis;

typedef struct {
    const char *title;
    const char *subtitle;
    ChartAxis x, y;
    GPtrArray *columns;      /* the titles of the panels, which wrap onto further lines */
    GPtrArray *column_notes; /* a line under each title */
    GPtrArray *rows;         /* if there are any, each column has a panel for each */
    GArray *series;          /* of ChartSeries */
    GArray *points;          /* of ChartPoint */
    bool square;             /* panels are square, as for a scatter */
    bool stacked;            /* each panel has the whole width */
    bool wide;               /* for a page, not a column */
    bool diagonal;           /* draws y = x */
    GStringChunk *texts;
} Chart;

Chart *chart_new(const char *title, const char *subtitle, const char *x_title, const char *y_title);
void chart_free(Chart *chart);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Chart, chart_free)

/* Each returns the index of what it adds. */
guint chart_add_category(Chart *chart, ChartAxis *axis, const char *name);
guint chart_add_column(Chart *chart, const char *title, const char *note);
guint chart_add_row(Chart *chart, const char *title);
guint chart_add_series(Chart *chart, const char *name, Mark mark, Pen pen);
/* Returns the point, valid until the next, for setting its other fields. A coordinate that is NAN is not drawn. */
ChartPoint *chart_add_point(Chart *chart, guint panel, guint series, double x, double y);
const char *chart_text(Chart *chart, const char *text);

guint chart_row_count(const Chart *chart);
/* Whether a series has a point to draw in a panel, or with CHART_ANY_PANEL at all. */
#define CHART_ANY_PANEL G_MAXUINT
bool chart_draws(const Chart *chart, guint panel, guint series);
bool chart_has_mark(const Chart *chart, Mark mark);
/* The points as CSV, with the numbers that the script reads and then the names behind them. The caller frees it. */
char *chart_data(const Chart *chart);
