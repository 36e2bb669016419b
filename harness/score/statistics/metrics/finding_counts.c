/* How many findings a predictor gets right, gets wrong, and has no difference for. */
#include "score/statistics/metrics/metrics.h"

#include <gsl/gsl_cdf.h>

/* The filter may leave a condition no item, and then its findings are not counted. */
static void gather(const Scope *scope, Points *points)
{
    for (guint part = 0; part < scope->parts->len; part++) {
        const Estimates *estimates = scope->parts->pdata[part];
        const Dataset *dataset = estimates->observed->dataset;
        for (size_t i = 0; i < dataset->finding_count; i++) {
            const Finding *finding = &dataset->findings[i];
            if (!finding->scored || isnan(estimates->differences[i * DRAWS]))
                continue;
            g_autofree char *cluster =
                g_strjoin("/", dataset->critical[finding->critical].name, dataset->conditions[finding->condition].name,
                          dataset->conditions[finding->versus].name, NULL);
            points_add(points, (Point){estimates, i, NULL, &estimates->differences[i * DRAWS], 0}, cluster);
        }
    }
}

static int outcome_of(const Point *point, size_t draw)
{
    return finding_outcome(&point->estimates->observed->dataset->findings[point->index], point->predicted[draw]);
}

/* The sign test on the findings that only one of the two gets right, with Clopper and Pearson's interval. A finding
 * that is repeated on the same materials counts once. */
static void sign_test(const Score *first, const Score *second, PairedTest *test)
{
    const Evidence *a = first->evidence, *b = second->evidence;
    g_autofree double *leads = g_new0(double, a->cluster_count);
    for (size_t i = 0; i < a->point_count; i++)
        leads[a->points[i].cluster] += a->points[i].predicted - b->points[i].predicted;
    unsigned wins = 0, losses = 0;
    double at_stake = 0;
    for (size_t i = 0; i < a->cluster_count; i++) {
        wins += leads[i] > 0;
        losses += leads[i] < 0;
        at_stake += fabs(leads[i]);
    }
    test->p = wins == losses ? 1 : fmin(1, 2 * gsl_cdf_binomial_P(MIN(wins, losses), 0.5, wins + losses));
    test->low = at_stake * (wins ? 2 * gsl_cdf_beta_Pinv(INTERVAL_TAIL, wins, losses + 1) - 1 : -1);
    test->high = at_stake * (losses ? 1 - 2 * gsl_cdf_beta_Pinv(INTERVAL_TAIL, losses, wins + 1) : 1);
}

void metric_findings(const Scope *scope)
{
    static const struct {
        const char *metric;
        int outcome;
    } counts[] = {{METRIC_FINDINGS, 1}, {METRIC_OPPOSED, -1}, {METRIC_TIED, 0}};
    g_auto(Points) points = points_new();
    gather(scope, &points);
    const Point *all = (const Point *)points.points->data;
    size_t n = points.points->len;
    for (size_t count = 0; n > 0 && count < G_N_ELEMENTS(counts); count++) {
        double draws[DRAWS] = {0};
        for (size_t i = 0; i < n; i++)
            for (size_t draw = 0; draw < DRAWS; draw++)
                draws[draw] += !isnan(all[i].predicted[draw]) && outcome_of(&all[i], draw) == counts[count].outcome;
        Score *score = scope_add_draws(scope, counts[count].metric, draws, n);
        if (counts[count].outcome > 0)
            scope_compare(scope, score, draws, &points, sign_test);
        for (size_t i = 0; score->evidence && i < n; i++)
            score->evidence->points[i].predicted = outcome_of(&all[i], 0) > 0;
    }
}
