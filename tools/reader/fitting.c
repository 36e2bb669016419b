#include "fitting.h"

#include <gsl/gsl_multifit_nlinear.h>
#include <math.h>

enum { FIRST_FREE = REPAIR, FREE_COUNT = NUMBER_COUNT - FIRST_FREE, MOST_STEPS = 200 };

/* About the error of a condition mean: below it a difference matters, and above it a ratio. */
static const double NOISE_MS = 50;
/* A slight pull to the start settles a number of which the effects at hand say nothing. */
static const double PULL = 0.02;
static const double TOLERANCE = 1e-9;

typedef struct {
    const GArray *effects;
    const double *weights;
    Numbers start;
} Problem;

double predict(const Numbers *numbers, Method method, const RegionEffect *region)
{
    const double *bit = numbers->of + first_number_of(method);
    double ms[PART_COUNT] = {0, numbers->of[REPAIR], numbers->of[CLASH]}, total = 0;
    for (size_t lag = 0; lag < words_reached_in(method); lag++)
        ms[PART_SURPRISAL] += bit[lag];
    for (size_t part = 0; part < PART_COUNT; part++)
        for (size_t lag = 0; !numbers->lacks[part] && lag < words_reached_in(method); lag++)
            total += ms[part] * region->amounts[part][lag] * bit[lag] / ms[PART_SURPRISAL];
    return total;
}

double misprediction(double predicted, double observed)
{
    return asinh(predicted / NOISE_MS) - asinh(observed / NOISE_MS);
}

/* The search moves the logarithms of the numbers, so that none falls below 0. */
static Numbers numbers_at(const Problem *problem, const gsl_vector *point)
{
    Numbers numbers = problem->start;
    for (size_t i = 0; i < FREE_COUNT; i++)
        numbers.of[FIRST_FREE + i] *= exp(gsl_vector_get(point, i));
    return numbers;
}

/* An effect's sum counts as much as its regions together. */
static int residuals(const gsl_vector *point, void *data, gsl_vector *out)
{
    const Problem *problem = data;
    Numbers numbers = numbers_at(problem, point);
    size_t row = 0;
    for (guint i = 0; i < problem->effects->len; i++) {
        const Effect *effect = &g_array_index(problem->effects, Effect, i);
        for (size_t r = 0; r <= effect->region_count; r++) {
            double weight = problem->weights[i] / (r < effect->region_count ? (double)effect->region_count : 1);
            const RegionEffect *region = &effect->regions[r];
            gsl_vector_set(out, row++,
                           sqrt(weight) * misprediction(predict(&numbers, effect->method, region), region->observed));
        }
    }
    for (size_t i = 0; i < FREE_COUNT; i++)
        gsl_vector_set(out, row++, PULL * gsl_vector_get(point, i));
    return GSL_SUCCESS;
}

Numbers fit_numbers(const GArray *effects, const double *weights, Numbers start)
{
    Problem problem = {effects, weights, start};
    gsl_multifit_nlinear_fdf function = {.f = residuals, .n = FREE_COUNT, .p = FREE_COUNT, .params = &problem};
    for (guint i = 0; i < effects->len; i++)
        function.n += g_array_index(effects, Effect, i).region_count + 1;
    gsl_multifit_nlinear_parameters settings = gsl_multifit_nlinear_default_parameters();
    gsl_multifit_nlinear_workspace *search =
        gsl_multifit_nlinear_alloc(gsl_multifit_nlinear_trust, &settings, function.n, function.p);
    double origin[FREE_COUNT] = {0};
    gsl_vector_view view = gsl_vector_view_array(origin, FREE_COUNT);
    gsl_multifit_nlinear_init(&view.vector, &function, search);
    int reason;
    gsl_multifit_nlinear_driver(MOST_STEPS, TOLERANCE, TOLERANCE, TOLERANCE, NULL, NULL, &reason, search);
    Numbers fitted = numbers_at(&problem, gsl_multifit_nlinear_position(search));
    gsl_multifit_nlinear_free(search);
    return fitted;
}
