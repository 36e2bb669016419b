/* Correlations and resampling, on GSL. A figure that is undefined is NaN. */
#pragma once

#include <glib.h>
#include <gsl/gsl_rng.h>
#include <math.h>

/* With its 95% interval. */
typedef struct {
    double value, low, high;
} Estimate;

/* The share of a distribution on each side of its central 95%. */
#define INTERVAL_TAIL 0.025

typedef double (*Correlation)(const double *x, const double *y, size_t n);

/* Both are undefined for fewer than three points, for constant input, and for input that is not finite. Values that
 * differ by rounding noise alone count as equal. */
double statistics_spearman(const double *x, const double *y, size_t n);
double statistics_pearson(const double *x, const double *y, size_t n);
/* Two-sided, by the t distribution with n - 2 degrees of freedom. */
double statistics_correlation_p(double r, size_t n);
/* Two-sided, from the orders of y within each run of equal `groups`: all of them, or a seeded sample of many. Runs
 * with the same `kinds`, which must be equally long, take the same order; with NULL each takes its own. */
double statistics_permutation_p(Correlation correlation, const double *x, const double *y, const size_t *groups,
                                const size_t *kinds, size_t n);

/* Points that are ranked once, for Spearman's rho over many samples of them. */
typedef struct Ranking Ranking;
Ranking *ranking_new(const double *x, const double *y, size_t n);
/* Rho when each point counts `copies` times. */
double ranking_spearman(Ranking *ranking, const unsigned *copies);
void ranking_free(Ranking *ranking);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Ranking, ranking_free)

/* The 95% interval of a rho over independent points, by Fisher's z with the variance (1 + rho^2 / 2) / (n - 3). */
void statistics_spearman_interval(double rho, size_t n, double *low, double *high);
/* The central 95% of the estimates that are defined; undefined if most are not. Reorders them. */
void statistics_interval(double *estimates, size_t n, double *low, double *high);
/* A generator whose numbers depend on `name` alone. */
gsl_rng *statistics_generator(const char *name);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(gsl_rng, gsl_rng_free)

/* Far above the error of a sum of a million doubles, and far below any difference that a study can show. */
#define ROUNDING_NOISE 1e-9

/* `a - b`, or 0 if they differ by rounding noise alone. */
static inline double statistics_difference(double a, double b)
{
    double size = fabs(a) > fabs(b) ? fabs(a) : fabs(b);
    return fabs(a - b) <= ROUNDING_NOISE * size ? 0 : a - b;
}
