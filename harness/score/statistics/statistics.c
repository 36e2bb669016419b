#include "score/statistics/statistics.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_permutation.h>
#include <gsl/gsl_randist.h>
#include <gsl/gsl_sort.h>
#include <gsl/gsl_statistics.h>
#include <math.h>
#include <stdbool.h>

/* With these, a p near .05 has a standard error of .002. */
enum { PERMUTATIONS = 10000 };
/* Any two points correlate perfectly. */
enum { FEWEST_POINTS = 3 };

/* The bootstrap sorts a few dozen points a million times, where insertion is several times as quick as GSL's heap. */
static void sort_index(size_t *order, const double *values, size_t n)
{
    enum { MOST_BY_INSERTION = 64 };
    if (n > MOST_BY_INSERTION) {
        gsl_sort_index(order, values, 1, n);
        return;
    }
    for (size_t i = 0; i < n; i++) {
        size_t place = i;
        for (; place > 0 && values[order[place - 1]] > values[i]; place--)
            order[place] = order[place - 1];
        order[place] = i;
    }
}

/* Equal values, and those that differ by rounding noise alone, share the mean of their ranks. `copies` may be NULL. */
static void rank_sorted(const double *values, const size_t *order, const unsigned *copies, size_t n, double *ranks)
{
    double below = 0;
    for (size_t start = 0, end = 0; start < n; start = end) {
        double tied = 0;
        for (; end < n && (end == start || statistics_difference(values[order[end]], values[order[start]]) == 0); end++)
            tied += copies ? copies[order[end]] : 1;
        for (size_t i = start; i < end; i++)
            ranks[order[i]] = below + (tied + 1) / 2;
        below += tied;
    }
}

static void rank(const double *values, size_t n, double *ranks)
{
    g_autofree size_t *order = g_new(size_t, n);
    sort_index(order, values, n);
    rank_sorted(values, order, NULL, n, ranks);
}

static bool can_correlate(const double *values, size_t n)
{
    bool varies = false;
    for (size_t i = 0; i < n; i++) {
        if (!isfinite(values[i]))
            return false;
        varies = varies || statistics_difference(values[i], values[0]) != 0;
    }
    return varies && n >= FEWEST_POINTS;
}

static double without_noise(double r)
{
    if (fabs(r) < ROUNDING_NOISE)
        return 0;
    return fabs(r) > 1 - ROUNDING_NOISE ? copysign(1, r) : r;
}

double statistics_spearman(const double *x, const double *y, size_t n)
{
    if (!can_correlate(x, n) || !can_correlate(y, n))
        return NAN;
    g_autofree double *ranks = g_new(double, 2 * n);
    rank(x, n, ranks);
    rank(y, n, ranks + n);
    return without_noise(gsl_stats_correlation(ranks, 1, ranks + n, 1, n));
}

double statistics_pearson(const double *x, const double *y, size_t n)
{
    return can_correlate(x, n) && can_correlate(y, n) ? without_noise(gsl_stats_correlation(x, 1, y, 1, n)) : NAN;
}

/* Each array has x, and then y. */
struct Ranking {
    size_t n;
    double *values, *ranks;
    size_t *order;
};

Ranking *ranking_new(const double *x, const double *y, size_t n)
{
    Ranking *ranking = g_new(Ranking, 1);
    *ranking = (Ranking){n, g_new(double, 2 * n), g_new(double, 2 * n), g_new(size_t, 2 * n)};
    for (size_t i = 0; i < n; i++) {
        ranking->values[i] = x[i];
        ranking->values[n + i] = y[i];
    }
    for (size_t side = 0; side < 2 * n; side += n)
        sort_index(ranking->order + side, ranking->values + side, n);
    return ranking;
}

double ranking_spearman(Ranking *ranking, const unsigned *copies)
{
    size_t n = ranking->n;
    for (size_t side = 0; side < 2 * n; side += n)
        rank_sorted(ranking->values + side, ranking->order + side, copies, n, ranking->ranks + side);
    double count = 0, xx = 0, yy = 0, xy = 0;
    for (size_t i = 0; i < n; i++)
        count += copies[i];
    for (size_t i = 0; i < n; i++) {
        double x = ranking->ranks[i] - (count + 1) / 2, y = ranking->ranks[n + i] - (count + 1) / 2;
        xx += copies[i] * x * x;
        yy += copies[i] * y * y;
        xy += copies[i] * x * y;
    }
    return count >= FEWEST_POINTS && xx > 0 && yy > 0 ? without_noise(xy / sqrt(xx * yy)) : NAN;
}

void ranking_free(Ranking *ranking)
{
    g_free(ranking->values);
    g_free(ranking->ranks);
    g_free(ranking->order);
    g_free(ranking);
}

double statistics_correlation_p(double r, size_t n)
{
    if (isnan(r) || n < FEWEST_POINTS)
        return NAN;
    if (fabs(r) >= 1)
        return 0;
    double freedom = (double)(n - 2);
    return 2 * gsl_cdf_tdist_Q(fabs(r) * sqrt(freedom / (1 - r * r)), freedom);
}

static void permutation_free(gpointer permutation)
{
    gsl_permutation_free(permutation);
}

/* One gsl_permutation for each kind of run. `runs` gets each run's, and `count` the number of orders of them all. */
static GPtrArray *group_orders(const size_t *groups, const size_t *kinds, size_t n, GPtrArray *runs, double *count)
{
    GPtrArray *orders = g_ptr_array_new_with_free_func(permutation_free);
    g_autoptr(GHashTable) of_kind = g_hash_table_new(NULL, NULL);
    *count = 1;
    for (size_t start = 0, end = 0; start < n; start = end) {
        double own_count = 1;
        for (; end < n && groups[end] == groups[start]; end++)
            own_count *= (double)(end - start + 1);
        gpointer kind = GSIZE_TO_POINTER(kinds ? kinds[start] : start);
        if (!g_hash_table_contains(of_kind, kind)) {
            g_ptr_array_add(orders, gsl_permutation_calloc(end - start));
            g_hash_table_insert(of_kind, kind, orders->pdata[orders->len - 1]);
            *count *= own_count;
        }
        g_ptr_array_add(runs, g_hash_table_lookup(of_kind, kind));
    }
    return orders;
}

/* Steps through all orders as an odometer does or, given a generator, draws one. */
static void next_order(GPtrArray *orders, gsl_rng *generator)
{
    for (guint i = 0; i < orders->len; i++) {
        gsl_permutation *order = orders->pdata[i];
        if (generator)
            gsl_ran_shuffle(generator, order->data, order->size, sizeof *order->data);
        else if (gsl_permutation_next(order) == GSL_SUCCESS)
            return;
        else
            gsl_permutation_init(order);
    }
}

/* The values or their ranks, less their mean, at length 1: the product of two such is their correlation. */
static double *standardise(Correlation correlation, const double *values, size_t n)
{
    double *scores = g_memdup2(values, n * sizeof *values);
    if (correlation == statistics_spearman)
        rank(values, n, scores);
    double mean = gsl_stats_mean(scores, 1, n), length = sqrt(gsl_stats_tss_m(scores, 1, n, mean));
    for (size_t i = 0; i < n; i++)
        scores[i] = (scores[i] - mean) / length;
    return scores;
}

static double reordered_product(const GPtrArray *runs, const double *x, const double *y)
{
    double product = 0;
    for (guint i = 0; i < runs->len; i++) {
        const gsl_permutation *order = runs->pdata[i];
        for (size_t place = 0; place < order->size; place++)
            product += *x++ * y[order->data[place]];
        y += order->size;
    }
    return product;
}

double statistics_permutation_p(Correlation correlation, const double *x, const double *y, const size_t *groups,
                                const size_t *kinds, size_t n)
{
    double actual = fabs(correlation(x, y, n));
    if (isnan(actual))
        return NAN;
    double possible;
    g_autoptr(GPtrArray) runs = g_ptr_array_new();
    g_autoptr(GPtrArray) orders = group_orders(groups, kinds, n, runs, &possible);
    g_autoptr(gsl_rng) generator = possible > PERMUTATIONS ? statistics_generator("permutation") : NULL;
    g_autofree double *x_scores = standardise(correlation, x, n);
    g_autofree double *y_scores = standardise(correlation, y, n);
    size_t tried = generator ? PERMUTATIONS : (size_t)possible, as_large = 0;
    /* The first order tried is the actual one, so p is never 0. */
    for (size_t i = 0; i < tried; i++) {
        as_large += fabs(reordered_product(runs, x_scores, y_scores)) >= actual - 2 * ROUNDING_NOISE;
        next_order(orders, generator);
    }
    return (double)as_large / (double)tried;
}

void statistics_spearman_interval(double rho, size_t n, double *low, double *high)
{
    double error = n > FEWEST_POINTS ? sqrt((1 + rho * rho / 2) / (double)(n - 3)) : NAN;
    double margin = gsl_cdf_ugaussian_Qinv(INTERVAL_TAIL) * error;
    *low = tanh(atanh(rho) - margin);
    *high = tanh(atanh(rho) + margin);
}

/* As gsl_stats_quantile_from_sorted_data(), without the sort. */
static double quantile(double *values, size_t n, double share)
{
    double place = share * (double)(n - 1);
    size_t below = (size_t)place;
    double lower = gsl_stats_select(values, 1, n, below);
    double upper = below + 1 < n ? gsl_stats_min(values + below + 1, 1, n - below - 1) : lower;
    return lower + (place - (double)below) * (upper - lower);
}

void statistics_interval(double *estimates, size_t n, double *low, double *high)
{
    size_t defined = 0;
    for (size_t i = 0; i < n; i++)
        if (!isnan(estimates[i]))
            estimates[defined++] = estimates[i];
    *low = *high = NAN;
    if (defined * 2 <= n)
        return;
    *low = quantile(estimates, defined, INTERVAL_TAIL);
    *high = quantile(estimates, defined, 1 - INTERVAL_TAIL);
}

gsl_rng *statistics_generator(const char *name)
{
    /* Not g_str_hash(), whose values depend on whether char is signed. */
    guint32 seed = 1;
    for (const unsigned char *letter = (const unsigned char *)name; *letter; letter++)
        seed = seed * 33 + *letter;
    gsl_rng *generator = gsl_rng_alloc(gsl_rng_mt19937);
    gsl_rng_set(generator, seed);
    return generator;
}
