#include "report/figures/draw/layout.h"

#include "report/figures/draw/scale.h"

#include <math.h>

enum {
    PAGE_WIDTH = 760,
    WIDEST_PANEL = 340, /* unless its categories need more */
    WIDEST_SQUARE = 260,
    NUMERIC_PANEL = 104,  /* the least width for a numeric x axis */
    CATEGORY_PANEL = 130, /* and for categories, when each panel stands alone */
    ROW_PANEL = 84,       /* and when rows of small panels share their labels */
    CATEGORY_WIDTH = 20,  /* slanted labels this far apart don't touch */
    TILE_WIDTH = 42,
    WIDEST_CATEGORY = 100,
    PANEL_HEIGHT = 130,
    LONE_PANEL_HEIGHT = 200,
    ROW_HEIGHT = 58,
    CATEGORY_HEIGHT = 20,
    GAP = 14,
    TIC_ROOM = 9, /* between an axis and its labels */
    ROW_TITLE_WIDTH = 84,
    Y_LABEL_WIDTH = 152,
    SLANTED_LABEL_WIDTH = 190,
    LEGEND_NAME_WIDTH = 340,
    MOST_LINES = 5,
};
/* Bold type is this much wider. */
static const double BOLD = 1.08;
/* Where Arial is missing, DejaVu Sans usually stands in, and long labels would run off the page. */
static const double FALLBACK_FONT = 1.08;
static const double SLANT_RADIANS = LAYOUT_SLANT * G_PI / 180;

static const char *wrap(Layout *layout, const char *text, double size, double width, guint lines)
{
    g_autofree char *wrapped = style_wrap(text, size, width, lines);
    return g_string_chunk_insert(layout->texts, wrapped);
}

static GPtrArray *wrap_all(Layout *layout, const GPtrArray *texts, double size, double width, guint lines)
{
    GPtrArray *wrapped = g_ptr_array_new();
    for (guint i = 0; i < texts->len; i++)
        g_ptr_array_add(wrapped, (char *)wrap(layout, texts->pdata[i], size, width, lines));
    return wrapped;
}

static double widest(const GPtrArray *texts, double size)
{
    double width = 0;
    for (guint i = 0; i < texts->len; i++)
        width = fmax(width, style_text_width(texts->pdata[i], size));
    return width;
}

static guint lines_of(const char *text)
{
    return *text ? style_line_count(text) : 0;
}

static guint most_lines(const GPtrArray *texts)
{
    guint most = 0;
    for (guint i = 0; i < texts->len; i++)
        most = MAX(most, lines_of(texts->pdata[i]));
    return most;
}

/* The least width at which the categories stand upright on two lines, without a word broken. */
static double upright_width(const GPtrArray *categories)
{
    double width = 0;
    for (guint i = 0; i < categories->len; i++) {
        const char *name = categories->pdata[i];
        double best = style_text_width(name, STYLE_SMALL_SIZE);
        for (const char *at = name; *at; at++)
            if (*at == ' ' || *at == '-') {
                g_autofree char *first = g_strndup(name, (gsize)(at - name) + (*at == '-'));
                best = fmin(
                    best, fmax(style_text_width(first, STYLE_SMALL_SIZE), style_text_width(at + 1, STYLE_SMALL_SIZE)));
            }
        width = fmax(width, best);
    }
    return width;
}

static double y_number_width(const Layout *layout, const Chart *chart)
{
    double width = 0;
    for (guint panel = 0; panel < chart->columns->len * chart_row_count(chart); panel++)
        width = fmax(width, scale_label_width(scale_of(chart, &chart->y, panel, layout->panel_height)));
    return width;
}

static void choose_panel_height(Layout *layout, const Chart *chart)
{
    layout->y_labels = wrap_all(layout, chart->y.categories, STYLE_SMALL_SIZE, Y_LABEL_WIDTH, MOST_LINES);
    double label_height = most_lines(layout->y_labels) * STYLE_SMALL_SIZE * LAYOUT_TIC_LEADING;
    if (chart->y.categories->len)
        layout->panel_height = chart->y.categories->len * fmax(CATEGORY_HEIGHT, label_height);
    else if (chart->rows->len > 1)
        layout->panel_height = ROW_HEIGHT;
    else
        layout->panel_height = chart->columns->len > 1 || chart->rows->len ? PANEL_HEIGHT : LONE_PANEL_HEIGHT;
}

static double least_panel_width(const Chart *chart)
{
    guint categories = chart->x.categories->len;
    if (!categories)
        return NUMERIC_PANEL;
    double least = chart->rows->len ? ROW_PANEL : CATEGORY_PANEL;
    return fmax(least, categories * (chart_has_mark(chart, MARK_TILE) ? TILE_WIDTH : CATEGORY_WIDTH));
}

static double most_panel_width(const Chart *chart)
{
    if (chart->square)
        return WIDEST_SQUARE;
    if (!chart->x.categories->len)
        return chart->columns->len > 1 ? WIDEST_PANEL : 1.5 * WIDEST_PANEL;
    double category = fmin(upright_width(chart->x.categories) + GAP, WIDEST_CATEGORY);
    return fmax(WIDEST_PANEL, chart->x.categories->len * fmax(category, TILE_WIDTH));
}

static void place_columns(Layout *layout, const Chart *chart, double least_left)
{
    double labels =
        TIC_ROOM + ceil(chart->y.categories->len ? widest(layout->y_labels, STYLE_SMALL_SIZE * FALLBACK_FONT)
                                                 : y_number_width(layout, chart));
    double left = LAYOUT_MARGIN + (*chart->y.title ? LAYOUT_LEADING + TIC_ROOM : 0);
    left += widest(layout->row_titles, STYLE_TEXT_SIZE * BOLD) + (chart->rows->len ? TIC_ROOM : 0);
    layout->left = ceil(fmax(left + labels, least_left));
    layout->row_title_right = layout->left - labels - TIC_ROOM;

    double gap = GAP + (chart->y.free && !chart->rows->len ? labels : chart->x.categories->len ? 0 : GAP / 2.0);
    double room = (chart->wide ? PAGE_WIDTH : LAYOUT_COLUMN_WIDTH) - layout->left - 2 * LAYOUT_MARGIN + gap;
    double across = chart->stacked ? 1 : fmax(floor(room / (least_panel_width(chart) + gap)), 1);
    double bands = ceil(chart->columns->len / across);
    layout->band_columns = (guint)ceil(chart->columns->len / bands);
    layout->panel_width =
        floor(fmax(fmin(room / layout->band_columns - gap, most_panel_width(chart)), least_panel_width(chart)));
    layout->column_step = layout->panel_width + gap;
    if (chart->square)
        layout->panel_height = layout->panel_width;
}

/* Returns how far left the panels may start, since slanted labels reach out beyond the first. */
static double place_x_labels(Layout *layout, const Chart *chart)
{
    g_clear_pointer(&layout->x_labels, g_ptr_array_unref);
    const GPtrArray *categories = chart->x.categories;
    double pitch = layout->panel_width / MAX(categories->len, 1), room = pitch - 2;
    layout->slanted = upright_width(categories) > room;
    layout->x_labels = layout->slanted ? wrap_all(layout, categories, STYLE_SMALL_SIZE, SLANTED_LABEL_WIDTH, 1)
                                       : wrap_all(layout, categories, STYLE_SMALL_SIZE, room, 2);
    double least_left = 0;
    for (guint i = 0; layout->slanted && !layout->labels_above && i < categories->len; i++) {
        double reach = style_text_width(layout->x_labels->pdata[i], STYLE_SMALL_SIZE) * cos(SLANT_RADIANS);
        least_left = fmax(least_left, LAYOUT_MARGIN + reach - (i + 0.5) * pitch);
    }
    return least_left;
}

/* Above the panel, slanted labels reach out to the right. */
static double right_of_x_labels(const Layout *layout)
{
    double right = 0;
    for (guint i = 0; layout->slanted && layout->labels_above && i < layout->x_labels->len; i++)
        right = fmax(right, layout->left + (i + 0.5) * layout->panel_width / layout->x_labels->len +
                                style_text_width(layout->x_labels->pdata[i], STYLE_SMALL_SIZE) * cos(SLANT_RADIANS));
    return right;
}

static double height_of_x_labels(const Layout *layout)
{
    if (layout->slanted)
        return ceil(TIC_ROOM + STYLE_SMALL_SIZE + widest(layout->x_labels, STYLE_SMALL_SIZE) * sin(SLANT_RADIANS));
    return TIC_ROOM + MAX(most_lines(layout->x_labels), 1) * STYLE_SMALL_SIZE * LAYOUT_TIC_LEADING;
}

/* Returns the first free line below the legend. */
static double place_legend(Layout *layout, const Chart *chart, double top)
{
    layout->legend = g_array_new(FALSE, FALSE, sizeof(LegendEntry));
    Place place = {LAYOUT_MARGIN, top + LAYOUT_TITLE_LEADING / 2.0};
    for (guint i = 0; i < chart->series->len; i++) {
        const char *name = g_array_index(chart->series, ChartSeries, i).name;
        if (!*name || !chart_draws(chart, CHART_ANY_PANEL, i))
            continue;
        name = wrap(layout, name, STYLE_TEXT_SIZE, LEGEND_NAME_WIDTH, 1);
        double width = ceil(LAYOUT_SAMPLE_WIDTH + TIC_ROOM + style_text_width(name, STYLE_TEXT_SIZE));
        if (place.x + width > layout->width - LAYOUT_MARGIN)
            place = (Place){LAYOUT_MARGIN, place.y + LAYOUT_TITLE_LEADING};
        LegendEntry entry = {i, name, place};
        g_array_append_val(layout->legend, entry);
        place.x += width + GAP;
    }
    return layout->legend->len ? place.y + LAYOUT_TITLE_LEADING / 2.0 : top;
}

static void place_head(Layout *layout, const Chart *chart)
{
    double room = layout->width - 2 * LAYOUT_MARGIN;
    layout->title = wrap(layout, chart->title, STYLE_TITLE_SIZE * BOLD * FALLBACK_FONT, room, MOST_LINES);
    layout->subtitle = wrap(layout, chart->subtitle, STYLE_TEXT_SIZE * FALLBACK_FONT, room, MOST_LINES);
    double top = LAYOUT_MARGIN + lines_of(layout->title) * LAYOUT_TITLE_LEADING;
    layout->subtitle_place = (Place){LAYOUT_MARGIN, top + LAYOUT_LEADING / 2.0};
    top = place_legend(layout, chart, top + lines_of(layout->subtitle) * LAYOUT_LEADING + GAP / 2.0);

    layout->column_titles =
        wrap_all(layout, chart->columns, STYLE_TEXT_SIZE * BOLD, layout->panel_width + GAP / 2.0, MOST_LINES);
    guint lines = most_lines(layout->column_titles) + most_lines(chart->column_notes);
    layout->heading_height = layout->labels_above ? height_of_x_labels(layout) : lines ? lines * LAYOUT_LEADING + 4 : 0;
    layout->top = top + GAP / 2.0 + layout->heading_height;
}

static void place_bands(Layout *layout, const Chart *chart)
{
    double x_label_height = layout->labels_above ? 0 : height_of_x_labels(layout);
    layout->row_step = layout->panel_height + TIC_ROOM;
    double band_height = chart_row_count(chart) * layout->row_step - TIC_ROOM;
    layout->labels_in_each_band = chart->x.free || chart->columns->len % layout->band_columns != 0;
    layout->band_step = band_height + (layout->labels_in_each_band ? x_label_height : 0) + GAP + layout->heading_height;
    double bottom = layout_panel(layout, 0, chart->columns->len - 1).y + band_height;
    double middle = layout->left + ((layout->band_columns - 1) * layout->column_step + layout->panel_width) / 2;

    double room = 2 * (fmin(middle, layout->width - middle) - LAYOUT_MARGIN);
    layout->x_title = wrap(layout, chart->x.title, STYLE_TEXT_SIZE, room, 2);
    layout->x_title_place = (Place){middle, bottom + x_label_height + LAYOUT_LEADING / 2.0 + 2};
    layout->height = ceil(bottom + x_label_height + lines_of(layout->x_title) * LAYOUT_LEADING + LAYOUT_MARGIN);
    layout->y_title = chart->y.title;
    layout->y_title_place = (Place){LAYOUT_MARGIN + LAYOUT_LEADING / 2.0, (layout->top + bottom) / 2};
}

Layout *layout_new(const Chart *chart)
{
    Layout *layout = g_new0(Layout, 1);
    layout->texts = g_string_chunk_new(1024);
    layout->labels_above = chart_has_mark(chart, MARK_TILE);
    choose_panel_height(layout, chart);
    layout->row_titles =
        wrap_all(layout, chart->rows, STYLE_TEXT_SIZE * BOLD, ROW_TITLE_WIDTH, ROW_HEIGHT / LAYOUT_LEADING);
    place_columns(layout, chart, 0);
    for (double least_left; (least_left = place_x_labels(layout, chart)) > layout->left;)
        place_columns(layout, chart, least_left);
    double right = layout_panel(layout, 0, layout->band_columns - 1).x + layout->panel_width;
    layout->width =
        fmax(ceil(fmax(right + LAYOUT_MARGIN, right_of_x_labels(layout))) + LAYOUT_MARGIN, LAYOUT_COLUMN_WIDTH);
    place_head(layout, chart);
    place_bands(layout, chart);
    return layout;
}

void layout_free(Layout *layout)
{
    if (!layout)
        return;
    g_ptr_array_unref(layout->column_titles);
    g_ptr_array_unref(layout->row_titles);
    g_ptr_array_unref(layout->x_labels);
    g_ptr_array_unref(layout->y_labels);
    g_array_unref(layout->legend);
    g_string_chunk_free(layout->texts);
    g_free(layout);
}

Place layout_panel(const Layout *layout, guint row, guint column)
{
    guint band = column / layout->band_columns;
    return (Place){layout->left + column % layout->band_columns * layout->column_step,
                   layout->top + band * layout->band_step + row * layout->row_step};
}
