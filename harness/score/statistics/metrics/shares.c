/* Correlations of the observed shares of difficulty with the predicted ones. */
#include "score/statistics/metrics/metrics.h"

#include <gsl/gsl_cdf.h>

typedef struct {
    const char *metric;
    Correlation correlation;
    bool centred, net;
} Variant;

typedef struct {
    Points points;
    GArray *centres;   /* double: what each point's shares average by construction */
    GArray *contrasts; /* size_t: each point's, numbered through all the studies */
    bool any_observed, sizes_differ;
} Shares;

static void shares_clear(Shares *shares)
{
    points_clear(&shares->points);
    g_array_unref(shares->centres);
    g_array_unref(shares->contrasts);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Shares, shares_clear)

static void gather_contrast(Shares *shares, const Estimates *estimates, const double *predicted, size_t contrast)
{
    const Dataset *dataset = estimates->observed->dataset;
    const double *observed = estimates->observed->shares;
    size_t first = contrast * dataset->critical_count, end = first + dataset->critical_count, size = 0;
    for (size_t i = first; i < end; i++) {
        shares->any_observed |= !isnan(observed[i * DRAWS]);
        size += isnan(observed[i * DRAWS] + predicted[i * DRAWS]) ? 0 : 1;
    }
    g_autofree char *cluster = g_strdup_printf("%s/%zu", dataset->contrasts[contrast].name, size);
    size_t number = shares->contrasts->len;
    for (size_t i = first; i < end; i++) {
        if (isnan(observed[i * DRAWS] + predicted[i * DRAWS]))
            continue;
        /* Shares sum to 1, which takes one degree of freedom. */
        if (points_add(&shares->points, (Point){estimates, i, &observed[i * DRAWS], &predicted[i * DRAWS], 0}, cluster))
            shares->points.independent += MAX(size - 1, 1);
        double centre = dataset->difference_design ? 0 : 1 / (double)size;
        g_array_append_val(shares->centres, centre);
        g_array_append_val(shares->contrasts, number);
        shares->sizes_differ |= centre != g_array_index(shares->centres, double, 0);
    }
}

static Shares gather(const Scope *scope, bool net)
{
    Shares shares = {.points = points_new(),
                     .centres = g_array_new(FALSE, FALSE, sizeof(double)),
                     .contrasts = g_array_new(FALSE, FALSE, sizeof(size_t))};
    for (guint part = 0; part < scope->parts->len; part++) {
        const Estimates *estimates = scope->parts->pdata[part];
        const Dataset *dataset = estimates->observed->dataset;
        const double *predicted = net && estimates->net_shares ? estimates->net_shares : estimates->shares;
        for (size_t contrast = 0; contrast < dataset->contrast_count; contrast++)
            if ((scope->kind & SCOPE_STUDY) || dataset_pools_contrast(dataset, contrast))
                gather_contrast(&shares, estimates, predicted, contrast);
    }
    return shares;
}

/* Gives the number of points that the draw has. */
static size_t values_of_draw(const Shares *shares, bool centred, size_t draw, double *observed, double *predicted)
{
    size_t n = 0;
    for (guint i = 0; i < shares->points.points->len; i++) {
        const Point *point = &g_array_index(shares->points.points, Point, i);
        double centre = centred ? g_array_index(shares->centres, double, i) : 0;
        observed[n] = statistics_difference(point->observed[draw], centre);
        predicted[n] = statistics_difference(point->predicted[draw], centre);
        n += isnan(observed[n] + predicted[n]) ? 0 : 1;
    }
    return n;
}

static double rho_between(const Evidence *first, const Evidence *second)
{
    g_autofree double *x = g_new(double, first->point_count);
    g_autofree double *y = g_new(double, first->point_count);
    for (size_t i = 0; i < first->point_count; i++) {
        x[i] = first->points[i].predicted;
        y[i] = second->points[i].predicted;
    }
    return statistics_spearman(x, y, first->point_count);
}

/* Steiger's (1980) test of two correlations with the same observations, on as many points as are independent. */
static void steiger_test(const Score *first, const Score *second, PairedTest *test)
{
    /* Fisher's z varies this much more for ranks (Fieller, Hartley & Pearson 1957). */
    static const double RANK_VARIANCE = 1.06;
    double between = rho_between(first->evidence, second->evidence);
    double n = (double)first->n, freedom = (double)first->evidence->independent_points - 2;
    *test = (PairedTest){.low = between == 1 ? 0 : -2, .high = between == 1 ? 0 : 2, .p = 1};
    if (freedom < 1 || between == 1)
        return;
    /* A perfect rho has no z, so it counts as halfway to the next that ranks can give. */
    double most = 1 - 6 / (n * n * n - n);
    double a = CLAMP(first->value, -most, most), b = CLAMP(second->value, -most, most), square = (a + b) * (a + b) / 4;
    double shared = (between * (1 - 2 * square) - square * (1 - 2 * square - between * between) / 2) /
                    ((1 - square) * (1 - square));
    double error = sqrt(RANK_VARIANCE * (2 - 2 * CLAMP(shared, -1, most)) / freedom);
    double middle = (atanh(a) + atanh(b)) / 2, gap = atanh(a) - atanh(b);
    double margin = gsl_cdf_ugaussian_Qinv(INTERVAL_TAIL) * error;
    test->low = tanh(middle + (gap - margin) / 2) - tanh(middle - (gap - margin) / 2);
    test->high = tanh(middle + (gap + margin) / 2) - tanh(middle - (gap + margin) / 2);
    test->p = 2 * gsl_cdf_ugaussian_Q(fabs(gap) / error);
}

static double permutation_p(const Shares *shares, const Variant *variant, const double *observed,
                            const double *predicted)
{
    size_t n = shares->points.points->len;
    g_autofree size_t *kinds = g_new(size_t, n + 1);
    for (size_t i = 0; i < n; i++)
        kinds[i] = g_array_index(shares->points.points, Point, i).cluster;
    return statistics_permutation_p(variant->correlation, observed, predicted, (const size_t *)shares->contrasts->data,
                                    kinds, n);
}

static void score_shares(const Scope *scope, const Variant *variant)
{
    g_auto(Shares) shares = gather(scope, variant->net);
    if (!shares.any_observed || (variant->centred && !shares.sizes_differ && scope->kind != SCOPE_POOL &&
                                 scope->kind != (SCOPE_POOL | SCOPE_LEFT_OUT)))
        return;
    size_t n = shares.points.points->len;
    g_autofree double *observed = g_new(double, n + 1);
    g_autofree double *predicted = g_new(double, n + 1);
    double draws[DRAWS];
    /* Backwards, so that the values left over are those of the data as they are. */
    for (size_t draw = DRAWS; draw-- > 0;)
        draws[draw] = variant->correlation(observed, predicted,
                                           values_of_draw(&shares, variant->centred, draw, observed, predicted));
    Score *score = scope_add_draws(scope, variant->metric, draws, n);
    /* The paper's two metrics keep its p, and have the permutation p beside it. */
    bool is_the_papers = !variant->centred && !variant->net && !(scope->kind & SCOPE_MEASURE);
    score->p = statistics_correlation_p(score->value, n);
    *(is_the_papers ? &score->permutation_p : &score->p) = permutation_p(&shares, variant, observed, predicted);
    if (variant->correlation == statistics_spearman && (!variant->net || scope->kind == SCOPE_POOL))
        scope_compare(scope, score, draws, &shares.points, steiger_test);
    for (size_t i = 0; score->evidence && i < n; i++)
        score->evidence->points[i].predicted = predicted[i];
}

void metric_spearman(const Scope *scope)
{
    score_shares(scope, &(Variant){METRIC_SPEARMAN, statistics_spearman, false, false});
}

void metric_pearson(const Scope *scope)
{
    score_shares(scope, &(Variant){METRIC_PEARSON, statistics_pearson, false, false});
}

void metric_spearman_centred(const Scope *scope)
{
    score_shares(scope, &(Variant){METRIC_CENTRED, statistics_spearman, true, false});
}

void metric_spearman_net(const Scope *scope)
{
    if (((const Estimates *)scope->parts->pdata[0])->prediction)
        score_shares(scope, &(Variant){METRIC_NET, statistics_spearman, false, true});
}
