#include "score/costs/scaling.h"

#include "score/statistics/statistics.h"

#include <math.h>

static void scale_to_shares(double *values, size_t n, double raised_lowest)
{
    double lowest = 0, total = 0, count = 0;
    for (size_t i = 0; i < n; i++)
        lowest = values[i] < lowest ? values[i] : lowest;
    for (size_t i = 0; i < n; i++) {
        if (isnan(values[i]))
            continue;
        if (lowest < 0)
            values[i] = statistics_difference(values[i], lowest) + raised_lowest;
        total += values[i];
        count++;
    }
    for (size_t i = 0; i < n; i++)
        if (!isnan(values[i]))
            values[i] = total > 0 ? values[i] / total : 1 / count;
}

void scaling_observed(double *values, size_t n)
{
    scale_to_shares(values, n, 1);
}

void scaling_predicted(double *values, size_t n)
{
    scale_to_shares(values, n, 0);
}

void scaling_difference(double *values, size_t n)
{
    double total = 0;
    for (size_t i = 0; i < n; i++)
        if (!isnan(values[i]))
            total += fabs(values[i]);
    for (size_t i = 0; i < n && total > 0; i++)
        values[i] /= total;
}

void scaling_draws(const Dataset *dataset, void (*scale)(double *, size_t), double *values, size_t draws)
{
    size_t width = dataset->critical_count;
    g_autofree double *row = g_new(double, width + 1);
    for (size_t contrast = 0; contrast < dataset->contrast_count; contrast++, values += width * draws) {
        for (size_t draw = 0; draw < draws; draw++) {
            for (size_t i = 0; i < width; i++)
                row[i] = values[i * draws + draw];
            (dataset->difference_design ? scaling_difference : scale)(row, width);
            for (size_t i = 0; i < width; i++)
                values[i * draws + draw] = row[i];
        }
    }
}
