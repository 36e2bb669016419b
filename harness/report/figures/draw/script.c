#include "report/figures/draw/script.h"

#include "report/figures/draw/gnuplot.h"
#include "report/figures/draw/layout.h"
#include "report/figures/draw/scale.h"

#include <math.h>
#include <string.h>

/* Lines through the same values are set this many pixels apart, so that none hides another. */
static const double DODGE = 3.5;
/* A panel with more points than this gets smaller ones. */
enum { CROWD = 30 };

typedef struct {
    GString *out;
    const Chart *chart;
    const Layout *layout;
} Script;

static const ChartSeries *series_at(const Script *script, guint index)
{
    return &g_array_index(script->chart->series, ChartSeries, index);
}

static void write_terminal(const Script *script, const char *name, const char *format)
{
    gnuplot_printf(script->out,
                   "# Written by synsem. To draw it again, in this folder: gnuplot %s.gp\n"
                   "# For another format: gnuplot -e \"format = 'pdf'\" %s.gp\n"
                   "if (!exists(\"format\")) { format = %q }\nname = %q\ndata = \"./\".name.\".csv\"\n"
                   "width = %g; height = %g\nface = \"Arial\"\n",
                   name, name, format, name, script->layout->width, script->layout->height);
    gnuplot_printf(script->out,
                   "large = face.\" Bold,%d\"; bold = face.\" Bold,%d\"; plain = face.\",%d\"; small = face.\",%d\"\n",
                   STYLE_TITLE_SIZE, STYLE_TEXT_SIZE, STYLE_TEXT_SIZE, STYLE_SMALL_SIZE);
    /* The factors make type, lines and points the same size in all three. A PNG has 300 dots an inch. */
    g_string_append(script->out,
                    "set encoding utf8\n"
                    "if (format eq \"svg\") {\n"
                    "    set terminal svg size width, height noenhanced font small background \"white\" round\n"
                    "    dot = 1\n}\n"
                    "if (format eq \"png\") {\n"
                    "    set terminal pngcairo size 3.125 * width, 3.125 * height noenhanced font small \\\n"
                    "        fontscale 2.344 linewidth 3.125 dashlength 2 round\n"
                    "    dot = 3.8\n}\n"
                    "if (format eq \"pdf\") {\n"
                    "    set terminal pdfcairo size width / 96.0, height / 96.0 noenhanced font small \\\n"
                    "        fontscale 0.5625 linewidth 1.5 dashlength 2 round\n"
                    "    dot = 1\n}\n"
                    "set output \"./\".name.\".\".format\n\n");
}

static void write_style(const Script *script)
{
    g_string_append(script->out, "# Places are given in pixels from the top left.\n"
                                 "X(pixels) = 1.0 * pixels / width; Y(pixels) = 1 - 1.0 * pixels / height\n"
                                 "# The x of a row of the data, if it belongs to panel p and series s.\n"
                                 "x(p, s) = column(\"panel\") == p && column(\"series\") == s ? column(\"x\") : NaN\n"
                                 "set datafile separator comma\nset minussign\nunset key\nunset colorbox\n"
                                 "ink = \"" STYLE_INK "\"; muted = \"" STYLE_MUTED "\"; rule = \"" STYLE_RULE "\"\n"
                                 "set border 3 back linecolor rgb muted linewidth 0.8\n"
                                 "set tics out nomirror scale 0.5 font small textcolor rgb ink\nset errorbars 0\n");
    gnuplot_printf(script->out, "set ytics offset 0.4, 0\n");
    gnuplot_printf(script->out,
                   script->layout->slanted ? "set xtics rotate by %d right offset 0.3, 0.1\n"
                                           : "set xtics offset 0, 0.25\n",
                   LAYOUT_SLANT);
    if (chart_has_mark(script->chart, MARK_TILE))
        g_string_append(script->out, "set palette defined (-1 \"#eda04f\", 0 \"#f7f7f7\", 1 \"#62aadb\")\n"
                                     "set cbrange [-1:1]\nunset border\nset tics scale 0\n");
    bool crowded = script->chart->rows->len || script->chart->points->len > CROWD * script->chart->columns->len;
    for (guint i = 0; i < script->chart->series->len; i++) {
        Pen pen = series_at(script, i)->pen;
        double size = (crowded ? 0.6 : 0.8) * (pen.point >= POINT_TRIANGLE ? 1.2 : 1);
        gnuplot_printf(script->out,
                       "set style line %d linecolor rgb %q linewidth %g dashtype %s pointtype %d pointsize %g * dot\n",
                       (int)i + 1, pen.colour, pen.width, pen.dashed ? "(4, 4)" : "solid", pen.point, size);
    }
}

/* Writes text a line at a time, because the terminals space the lines of one label differently. */
static void write_lines(const Script *script, const char *text, Place first, double leading, const char *options)
{
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    for (guint i = 0; lines[i]; i++)
        gnuplot_printf(script->out, "set label %q at screen X(%g), Y(%g) %s\n", lines[i], first.x,
                       first.y + i * leading, options);
}

static void write_legend_entry(const Script *script, const LegendEntry *entry)
{
    const ChartSeries *series = series_at(script, entry->series);
    double left = entry->place.x, right = left + LAYOUT_SAMPLE_WIDTH, y = entry->place.y;
    int style = (int)entry->series + 1;
    if (series->mark == MARK_LINE)
        gnuplot_printf(script->out, "set arrow from screen X(%g), Y(%g) to screen X(%g), Y(%g) nohead linestyle %d\n",
                       left, y, right, y, style);
    if (series->mark == MARK_LINE || series->mark == MARK_POINT)
        gnuplot_printf(script->out, "set label \"\" at screen X(%g), Y(%g) point linestyle %d\n", (left + right) / 2, y,
                       style);
    else
        gnuplot_printf(script->out,
                       "set object rectangle from screen X(%g), Y(%g) to screen X(%g), Y(%g) noclip "
                       "fillcolor rgb %q fillstyle solid noborder\n",
                       left + 4, y - 6, right - 2, y + 6, series->pen.colour);
    write_lines(script, entry->name, (Place){right + 4, y}, 0, "font plain textcolor rgb ink");
}

static void write_surroundings(const Script *script)
{
    const Layout *layout = script->layout;
    g_string_append(script->out, "\nset multiplot\n\n# Titles and legend\n");
    write_lines(script, layout->title, (Place){LAYOUT_MARGIN, LAYOUT_MARGIN + LAYOUT_TITLE_LEADING / 2.0},
                LAYOUT_TITLE_LEADING, "font large textcolor rgb ink");
    write_lines(script, layout->subtitle, layout->subtitle_place, LAYOUT_LEADING, "font plain textcolor rgb muted");
    write_lines(script, layout->x_title, layout->x_title_place, LAYOUT_LEADING, "center font plain textcolor rgb ink");
    write_lines(script, layout->y_title, layout->y_title_place, 0, "center rotate by 90 font plain textcolor rgb ink");
    for (guint i = 0; i < layout->legend->len; i++)
        write_legend_entry(script, &g_array_index(layout->legend, LegendEntry, i));
}

static void write_panel_titles(const Script *script, guint row, guint column)
{
    const Layout *layout = script->layout;
    Place corner = layout_panel(layout, row, column);
    if (row == 0) {
        const char *title = layout->column_titles->pdata[column], *note = script->chart->column_notes->pdata[column];
        Place last = {corner.x + layout->panel_width / 2, corner.y - 4 - LAYOUT_LEADING / 2.0};
        write_lines(script, note, last, 0, "center font small textcolor rgb muted");
        last.y -= (style_line_count(title) - (*note ? 0 : 1)) * LAYOUT_LEADING;
        write_lines(script, title, last, LAYOUT_LEADING, "center font bold textcolor rgb ink");
    }
    if (layout->row_titles->len && column % layout->band_columns == 0) {
        const char *title = layout->row_titles->pdata[row];
        double first = corner.y + (layout->panel_height - (style_line_count(title) - 1) * LAYOUT_LEADING) / 2;
        write_lines(script, title, (Place){layout->row_title_right, first}, LAYOUT_LEADING,
                    "right font bold textcolor rgb ink");
    }
}

static void write_labels_above(const Script *script, Place corner)
{
    const Layout *layout = script->layout;
    const char *options = layout->slanted ? "left rotate by " G_STRINGIFY(LAYOUT_SLANT) " font small textcolor rgb ink"
                                          : "center font small textcolor rgb ink";
    for (guint i = 0; i < layout->x_labels->len; i++) {
        const char *label = layout->x_labels->pdata[i];
        Place first = {corner.x + (i + 0.5) * layout->panel_width / layout->x_labels->len,
                       corner.y - (style_line_count(label) - 0.5) * LAYOUT_LEADING};
        write_lines(script, label, first, LAYOUT_LEADING, options);
    }
}

static void write_axis(const Script *script, const char *axis, Scale scale, const GPtrArray *labels, bool labelled)
{
    GString *out = script->out;
    gnuplot_printf(out, "set %srange [%g:%g]; set %stics ", axis, scale.low, scale.high, axis);
    if (!labels->len)
        gnuplot_printf(out, "%g, %g, %g format %q", scale.first, scale.step, scale.last + scale.step / 2,
                       labelled ? "%h" : "");
    for (guint i = 0; i < labels->len; i++) {
        g_string_append(out, i ? ", " : "(");
        gnuplot_quote_tic(out, labelled ? labels->pdata[i] : "");
        gnuplot_printf(out, i + 1 < labels->len ? " %d" : " %d)", (int)i);
    }
    g_string_append_c(out, '\n');
}

/* How far a line is moved sideways, in categories. */
static double dodge(const Script *script, guint series)
{
    guint categories = script->chart->x.categories->len, before = 0, lines = 0;
    for (guint i = 0; i < script->chart->series->len; i++)
        if (series_at(script, i)->mark == MARK_LINE) {
            lines++;
            before += i < series;
        }
    double step = fmin(DODGE * categories / script->layout->panel_width, 0.4 / lines);
    return (before - (lines - 1) / 2.0) * step;
}

static bool has_intervals(const Chart *chart, guint series)
{
    for (guint i = 0; i < chart->points->len; i++) {
        const ChartPoint *point = &g_array_index(chart->points, ChartPoint, i);
        if (point->series == series && isfinite(point->low))
            return true;
    }
    return false;
}

static void write_points(const Script *script, guint panel, guint series)
{
    GString *out = script->out;
    int p = (int)panel, s = (int)series;
    bool joined = series_at(script, series)->mark == MARK_LINE;
    double shift = joined ? dodge(script, series) : 0;
    if (has_intervals(script->chart, series)) {
        bool across = script->chart->y.categories->len > 0;
        gnuplot_printf(
            out,
            across ? "data using (x(%d, %d) * %g + column(\"low\")):\"y\":(column(\"high\") - column(\"low\")):(0) "
                   : "data using (x(%d, %d) + %g):\"low\":(0):(column(\"high\") - column(\"low\")) ",
            p, s, shift);
        gnuplot_printf(out, "with vectors nohead linecolor rgb %q linewidth %g, \\\n    ",
                       series_at(script, series)->pen.colour, across ? 1.6 : 0.9);
    }
    gnuplot_printf(out, "data using (x(%d, %d) + %g):\"y\" with %s linestyle %d", p, s, shift,
                   joined ? "linespoints" : "points", s + 1);
}

static void write_series(const Script *script, guint panel, guint series, Scale x)
{
    GString *out = script->out;
    int p = (int)panel, s = (int)series;
    switch (series_at(script, series)->mark) {
    case MARK_SIDE:
        gnuplot_printf(out,
                       "data using (x(%d, %d) * 0):\"y\":(0):(column(\"x\") > 0 ? %g : %g):(column(\"y\") - 0.42):"
                       "(column(\"y\") + 0.42) with boxxyerror linestyle %d fillstyle solid noborder",
                       p, s, x.high, x.low, s + 1);
        break;
    case MARK_TILE:
        gnuplot_printf(out,
                       "data using (x(%d, %d)):\"y\":(0.48):(0.46):\"value\" with boxxyerror linecolor palette "
                       "fillstyle solid noborder, \\\n"
                       "    data using (x(%d, %d)):\"y\":\"note\" with labels font plain textcolor rgb ink",
                       p, s, p, s);
        break;
    case MARK_BAR:
        gnuplot_printf(out, "data using (x(%d, %d)):\"y\":(0.62) with boxes linestyle %d fillstyle solid noborder", p,
                       s, s + 1);
        break;
    case MARK_HEADING:
        gnuplot_printf(
            out,
            "data using (x(%d, %d) - 0.48):(column(\"y\") + 0.1):\"note\" with labels left font bold textcolor rgb ink",
            p, s);
        break;
    case MARK_LINE:
    case MARK_POINT:
        write_points(script, panel, series);
        break;
    }
}

static void write_guides(const Script *script, Scale x, Scale y)
{
    const Chart *chart = script->chart;
    if (!chart->x.categories->len && (x.first < 0 || (x.low < 0 && chart->y.categories->len)) && x.high > 0)
        gnuplot_printf(script->out, "set arrow from 0, graph 0 to 0, graph 1 nohead %s linewidth 0.8\n",
                       chart->y.categories->len ? "front linecolor rgb muted" : "linecolor rgb rule");
    if (!chart->y.categories->len && y.high > 0 && (y.first < 0 || (y.low < 0 && chart->x.categories->len)))
        g_string_append(
            script->out,
            "set arrow from graph 0, first 0 to graph 1, first 0 nohead linecolor rgb rule linewidth 0.6\n");
    if (chart->diagonal) {
        double low = fmax(x.low, y.low), high = fmin(x.high, y.high);
        gnuplot_printf(script->out, "set arrow from %g, %g to %g, %g nohead linecolor rgb rule linewidth 0.8\n", low,
                       low, high, high);
    }
}

static void write_panel(const Script *script, guint row, guint column)
{
    const Chart *chart = script->chart;
    const Layout *layout = script->layout;
    guint panel = row * chart->columns->len + column;
    Place corner = layout_panel(layout, row, column);
    Scale x = scale_of(chart, &chart->x, panel, layout->panel_width);
    Scale y = scale_of(chart, &chart->y, panel, layout->panel_height);

    gnuplot_printf(script->out, "\n# Panel %d\n", (int)panel);
    write_panel_titles(script, row, column);
    gnuplot_printf(script->out,
                   "set lmargin at screen X(%g); set rmargin at screen X(%g)\n"
                   "set tmargin at screen Y(%g); set bmargin at screen Y(%g)\n",
                   corner.x, corner.x + layout->panel_width, corner.y, corner.y + layout->panel_height);
    bool lowest = row == chart_row_count(chart) - 1 &&
                  (layout->labels_in_each_band || column + layout->band_columns >= chart->columns->len);
    write_axis(script, "x", x, layout->x_labels, lowest && !layout->labels_above);
    if (layout->labels_above)
        write_labels_above(script, corner);
    write_axis(script, "y", y, layout->y_labels,
               column % layout->band_columns == 0 || (chart->y.free && !chart->rows->len));
    write_guides(script, x, y);
    /* NaN draws nothing, and lets a panel without points have its axes. */
    g_string_append(script->out, "plot NaN");
    for (guint series = 0; series < chart->series->len; series++)
        if (chart_draws(chart, panel, series)) {
            g_string_append(script->out, ", \\\n    ");
            write_series(script, panel, series, x);
        }
    g_string_append(script->out, "\nunset label; unset arrow; unset object\n");
}

char *script_for_chart(const Chart *chart, const char *name, const char *format)
{
    g_autoptr(Layout) layout = layout_new(chart);
    Script script = {g_string_new(NULL), chart, layout};
    write_terminal(&script, name, format);
    write_style(&script);
    write_surroundings(&script);
    for (guint row = 0; row < chart_row_count(chart); row++)
        for (guint column = 0; column < chart->columns->len; column++)
            write_panel(&script, row, column);
    g_string_append(script.out, "\nunset multiplot\nunset output\n");
    return g_string_free(script.out, FALSE);
}
