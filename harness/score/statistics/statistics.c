#include "score/statistics/statistics.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_permutation.h>
#include <gsl/gsl_randist.h>
#include <gsl/gsl_sort.h>
#include <gsl/gsl_statistics.h>
#include <math.h>
#include <stdbool.h>

/* Far above the error of a sum of a million doubles, and far below any difference that a study can show. */
static const double ROUNDING_NOISE = 1e-9;
/* The tails outside a 95% interval. */
static const double TAIL = 0.025;
/* With these, a p near .05 has a standard error of .002. */
enum { PERMUTATIONS = 10000 };
/* Any two points correlate perfectly. */
enum { FEWEST_POINTS = 3 };

double statistics_difference(double a, double b)
{
    return fabs(a - b) <= ROUNDING_NOISE * fmax(fabs(a), fabs(b)) ? 0 : a - b;
}

/* Copies the values, making equal those that differ by rounding noise. False if they cannot be correlated. */
static bool copy_without_noise(const double *values, size_t n, double *copy)
{
    for (size_t i = 0; i < n; i++)
        if (!isfinite(values[i]))
            return false;
    g_autofree size_t *order = g_new(size_t, n);
    gsl_sort_index(order, values, 1, n);
    double level = values[order[0]];
    for (size_t i = 0; i < n; i++) {
        if (statistics_difference(values[order[i]], level) != 0)
            level = values[order[i]];
        copy[order[i]] = level;
    }
    return level != values[order[0]];
}

static double correlate(const double *x, const double *y, size_t n, bool by_rank)
{
    if (n < FEWEST_POINTS)
        return NAN;
    g_autofree double *space = g_new(double, 4 * n);
    double *clean_x = space, *clean_y = space + n, *work = space + 2 * n;
    if (!copy_without_noise(x, n, clean_x) || !copy_without_noise(y, n, clean_y))
        return NAN;
    double r = by_rank ? gsl_stats_spearman(clean_x, 1, clean_y, 1, n, work)
                       : gsl_stats_correlation(clean_x, 1, clean_y, 1, n);
    if (fabs(r) < ROUNDING_NOISE)
        return 0;
    return fabs(r) > 1 - ROUNDING_NOISE ? copysign(1, r) : r;
}

double statistics_spearman(const double *x, const double *y, size_t n)
{
    return correlate(x, y, n, true);
}

double statistics_pearson(const double *x, const double *y, size_t n)
{
    return correlate(x, y, n, false);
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

/* One gsl_permutation for each run of equal groups. `count` gets the number of orders that they have together. */
static GPtrArray *group_orders(const size_t *groups, size_t n, double *count)
{
    GPtrArray *orders = g_ptr_array_new_with_free_func(permutation_free);
    *count = 1;
    for (size_t start = 0, end = 0; start < n; start = end) {
        for (; end < n && groups[end] == groups[start]; end++)
            *count *= (double)(end - start + 1);
        g_ptr_array_add(orders, gsl_permutation_calloc(end - start));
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

static void apply_orders(const GPtrArray *orders, const double *values, double *reordered)
{
    for (guint i = 0; i < orders->len; i++) {
        const gsl_permutation *order = orders->pdata[i];
        for (size_t place = 0; place < order->size; place++)
            *reordered++ = values[order->data[place]];
        values += order->size;
    }
}

double statistics_permutation_p(Correlation correlation, const double *x, const double *y, const size_t *groups,
                                size_t n)
{
    double actual = fabs(correlation(x, y, n));
    if (isnan(actual))
        return NAN;
    double possible;
    g_autoptr(GPtrArray) orders = group_orders(groups, n, &possible);
    g_autoptr(gsl_rng) generator = possible > PERMUTATIONS ? statistics_generator("permutation") : NULL;
    g_autofree double *reordered = g_new(double, n);
    size_t tried = generator ? PERMUTATIONS : (size_t)possible, as_large = 0;
    /* The first order tried is the actual one, so p is never 0. */
    for (size_t i = 0; i < tried; i++) {
        apply_orders(orders, y, reordered);
        as_large += statistics_difference(fabs(correlation(x, reordered, n)), actual) >= 0;
        next_order(orders, generator);
    }
    return (double)as_large / (double)tried;
}

void statistics_spearman_interval(double rho, size_t n, double *low, double *high)
{
    double error = n > FEWEST_POINTS ? sqrt((1 + rho * rho / 2) / (double)(n - 3)) : NAN;
    double margin = gsl_cdf_ugaussian_Qinv(TAIL) * error;
    *low = tanh(atanh(rho) - margin);
    *high = tanh(atanh(rho) + margin);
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
    gsl_sort(estimates, 1, defined);
    *low = gsl_stats_quantile_from_sorted_data(estimates, 1, defined, TAIL);
    *high = gsl_stats_quantile_from_sorted_data(estimates, 1, defined, 1 - TAIL);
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
