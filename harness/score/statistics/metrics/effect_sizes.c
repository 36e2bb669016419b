/* Predicted against observed effects, in milliseconds. */
#include "score/statistics/metrics/metrics.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_statistics.h>

/* Of one contrast, or of all for DATASET_NONE. */
static void gather(const Scope *scope, size_t only, Points *points)
{
    for (guint part = 0; part < scope->parts->len; part++) {
        const Estimates *estimates = scope->parts->pdata[part];
        const Dataset *dataset = estimates->observed->dataset;
        for (size_t i = 0; estimates->ms && i < estimates->observed->effect_count; i++) {
            size_t index = i / dataset->critical_count;
            const Contrast *contrast = &dataset->contrasts[index];
            Point point = {estimates, i, &estimates->observed->effects[i * DRAWS], &estimates->ms[i * DRAWS], 0};
            if ((only == DATASET_NONE || index == only) && ((scope->kind & SCOPE_STUDY) || !contrast->development) &&
                !isnan(point.observed[0] + point.predicted[0]))
                points_add(points, point, contrast->name);
        }
    }
}

/* A paired t test on each contrast's squared errors. With one contrast, its regions have to stand in for them. */
static void t_test(const Score *first, const Score *second, PairedTest *test)
{
    const Evidence *a = first->evidence, *b = second->evidence;
    size_t count = a->cluster_count > 1 ? a->cluster_count : a->point_count;
    double sum = first->value + second->value;
    if (count < 2 || sum == 0)
        return;
    /* Scaled so that their mean is the difference of the two roots. */
    g_autofree double *parts = g_new0(double, count);
    for (size_t i = 0; i < a->point_count; i++) {
        double own = a->points[i].predicted - a->points[i].observed,
               other = b->points[i].predicted - b->points[i].observed;
        parts[a->cluster_count > 1 ? a->points[i].cluster : i] +=
            (own * own - other * other) / sum * (double)count / (double)a->point_count;
    }
    double error = gsl_stats_sd(parts, 1, count) / sqrt((double)count), freedom = (double)count - 1;
    if (error == 0)
        return;
    double margin = gsl_cdf_tdist_Qinv(INTERVAL_TAIL, freedom) * error;
    test->low = test->difference - margin;
    test->high = test->difference + margin;
    test->p = 2 * gsl_cdf_tdist_Q(fabs(test->difference) / error, freedom);
}

static void find_draws(const Points *points, double *errors, double *ratios)
{
    for (size_t draw = 0; draw < DRAWS; draw++) {
        double squares = 0, observed = 0, predicted = 0;
        for (guint i = 0; i < points->points->len; i++) {
            const Point *point = &g_array_index(points->points, Point, i);
            double miss = point->predicted[draw] - point->observed[draw];
            squares += miss * miss;
            observed += point->observed[draw];
            predicted += point->predicted[draw];
        }
        errors[draw] = sqrt(squares / points->points->len);
        ratios[draw] = observed != 0 ? predicted / observed : NAN;
    }
}

static void score_points(const Scope *scope, size_t contrast, const char *ratio_metric)
{
    g_auto(Points) points = points_new();
    gather(scope, contrast, &points);
    size_t n = points.points->len;
    if (n == 0)
        return;
    double errors[DRAWS], ratios[DRAWS];
    find_draws(&points, errors, ratios);
    if (contrast == DATASET_NONE)
        scope_compare(scope, scope_add_draws(scope, METRIC_ERROR_MS, errors, n), errors, &points, t_test);
    scope_add_draws(scope, ratio_metric, ratios, n);
}

void metric_effect_sizes(const Scope *scope)
{
    score_points(scope, DATASET_NONE, METRIC_SIZE_RATIO);
    const Dataset *dataset = ((const Estimates *)scope->parts->pdata[0])->observed->dataset;
    for (size_t i = 0; (scope->kind & SCOPE_STUDY) && i < dataset->contrast_count; i++) {
        g_autofree char *metric = g_strconcat(METRIC_SIZE_RATIO ":", dataset->contrasts[i].name, NULL);
        score_points(scope, i, metric);
    }
}
