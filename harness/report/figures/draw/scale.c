#include "report/figures/draw/scale.h"

#include <math.h>

/* The least distances between tics that keep their numbers apart. */
static const double TIC_ROOM_ACROSS = 38;
static const double TIC_ROOM_UP = 21;
/* A little more than the radius of a point. */
static const double MARGIN = 7;
/* What is smaller than this is rounding noise. */
static const double NOISE = 1e-9;

static bool shares_scale(const Chart *chart, const ChartAxis *axis, guint first, guint second)
{
    if (!axis->free)
        return true;
    return chart->rows->len ? first / chart->columns->len == second / chart->columns->len : first == second;
}

static void find_extremes(const Chart *chart, const ChartAxis *axis, guint panel, double *low, double *high)
{
    *low = axis->floating ? INFINITY : 0;
    *high = axis->floating ? -INFINITY : axis->reach;
    for (guint i = 0; i < chart->points->len; i++) {
        const ChartPoint *point = &g_array_index(chart->points, ChartPoint, i);
        Mark mark = g_array_index(chart->series, ChartSeries, point->series).mark;
        if (!shares_scale(chart, axis, panel, point->panel) || mark == MARK_SIDE)
            continue;
        bool has_interval = chart->diagonal || (chart->y.categories->len > 0) == (axis == &chart->x);
        /* With a diagonal the two axes are alike, so that it runs from corner to corner. */
        const double values[] = {axis == &chart->x || chart->diagonal ? point->x : NAN,
                                 axis == &chart->y || chart->diagonal ? point->y : NAN, has_interval ? point->low : NAN,
                                 has_interval ? point->high : NAN};
        for (size_t n = 0; n < G_N_ELEMENTS(values); n++)
            if (isfinite(values[n])) {
                *low = MIN(*low, values[n]);
                *high = MAX(*high, values[n]);
            }
    }
    if (*low > *high)
        *low = *high = 0;
    if (*high - *low < NOISE)
        *high = *low + 1;
    if (axis->symmetric) {
        *high = MAX(*high, -*low);
        *low = -*high;
    }
}

/* The smallest of 1, 2 and 5 times a power of ten that is at least `least`. */
static double round_step(double least)
{
    double power = pow(10, floor(log10(least)));
    double times = least / power - NOISE;
    return power * (times <= 1 ? 1 : times <= 2 ? 2 : times <= 5 ? 5 : 10);
}

Scale scale_of(const Chart *chart, const ChartAxis *axis, guint panel, double length)
{
    if (axis->categories->len) {
        double end = axis->categories->len - 0.5;
        /* Categories read from the top down. */
        return axis == &chart->x ? (Scale){.low = -0.5, .high = end} : (Scale){.low = end, .high = -0.5};
    }
    double low, high;
    find_extremes(chart, axis, panel, &low, &high);
    double room = axis == &chart->x ? TIC_ROOM_ACROSS : TIC_ROOM_UP;
    double step = round_step((high - low) / MAX(floor((length - 2 * MARGIN) / room), 2));
    /* One tic alone would not tell the scale. */
    if (axis->floating && floor(high / step) <= ceil(low / step)) {
        low = floor(low / step) * step;
        high = ceil(high / step) * step;
    } else if (!axis->floating && step > MAX(high, -low)) {
        low = low < -high ? -step : axis->symmetric ? -step : low;
        high = low == -step && !axis->symmetric ? high : step;
    }
    double margin = (high - low) * MARGIN / (length - 2 * MARGIN);
    bool stands_on_zero = low == 0 && chart_has_mark(chart, MARK_BAR);
    return (Scale){stands_on_zero ? 0 : low - margin, high + margin, ceil((low - margin) / step) * step + 0.0,
                   floor((high + margin) / step) * step, step};
}

double scale_label_width(Scale scale)
{
    double widest = 0;
    for (long i = 0; i <= lround((scale.last - scale.first) / scale.step); i++) {
        char text[G_ASCII_DTOSTR_BUF_SIZE];
        double tic = (round(scale.first / scale.step) + (double)i) * scale.step;
        double sign = tic < 0 ? style_text_width("−", STYLE_SMALL_SIZE) : 0;
        g_ascii_formatd(text, sizeof text, "%g", fabs(tic));
        widest = MAX(widest, sign + style_text_width(text, STYLE_SMALL_SIZE));
    }
    return widest;
}
