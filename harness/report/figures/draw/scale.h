/* The range and the tics of a chart's axis in one panel. */
#pragma once

#include "report/figures/draw/chart.h"

typedef struct {
    double low, high;   /* with a margin, so that no point sits on the frame */
    double first, last; /* the tics */
    double step;
} Scale;

/* `length` is the axis's length in pixels, which decides how many tics it gets. */
Scale scale_of(const Chart *chart, const ChartAxis *axis, guint panel, double length);
/* The width of the widest number on a numeric axis. */
double scale_label_width(Scale scale);
