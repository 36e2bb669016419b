#include "score/time/cross_validation.h"

enum { FOLDS = 10 };

/* A fit to the other folds, as a normal distribution for each row. */
typedef struct {
    LeastSquares fit;
    double *intercepts;
    double variance, log_variance;
} Forecast;

static Forecast forecast_new(const Sums *training, bool with_costs)
{
    /* Made-up times may fit exactly, and the likelihood must stay finite. No clock is finer than a microsecond. */
    static const double LEAST_VARIANCE = 1e-6;
    Forecast forecast = {.fit = least_squares(training, with_costs),
                         .intercepts = g_new(double, training->participant_count)};
    for (size_t i = 0; i < training->participant_count; i++)
        forecast.intercepts[i] = least_squares_intercept(&forecast.fit, &training->participants[i]);
    forecast.variance =
        fmax(LEAST_VARIANCE, forecast.fit.residual_squares / fmax(1, forecast.fit.rows - forecast.fit.parameters));
    forecast.log_variance = log(forecast.variance);
    return forecast;
}

/* Less the constant that both fits share. */
static double log_likelihood(const Forecast *forecast, const TimedRow *row, const double *terms)
{
    double miss = row->ms - forecast->intercepts[row->participant] - least_squares_predict(&forecast->fit, terms);
    return -(forecast->log_variance + miss * miss / forecast->variance) / 2;
}

static void test_fold(const TimedWords *timed, const WordTerms *terms, const Sums *whole, size_t fold, double *gains)
{
    g_autoptr(Sums) training = sums_new(timed, terms, fold, FOLDS);
    sums_complement(training, whole);
    Forecast with = forecast_new(training, true), without = forecast_new(training, false);
    for (size_t index = fold; index < timed->items->len; index += FOLDS) {
        const TimedItem *item = &g_array_index(timed->items, TimedItem, index);
        for (size_t i = item->first_row; i < item->end_row; i++) {
            const TimedRow *row = &g_array_index(timed->rows, TimedRow, i);
            gains[i] = log_likelihood(&with, row, terms[row->word]) - log_likelihood(&without, row, terms[row->word]);
        }
    }
    g_free(with.intercepts);
    g_free(without.intercepts);
}

double cross_validate(const TimedWords *timed, const WordTerms *terms, const Sums *whole, Influences *influences)
{
    /* NaN for a row whose participant has no intercept, having read nothing in the other folds. */
    g_autofree double *gains = g_new0(double, timed->rows->len);
    for (size_t fold = 0; fold < MIN(FOLDS, timed->items->len); fold++)
        test_fold(timed, terms, whole, fold, gains);
    double sum = 0, count = 0;
    for (guint i = 0; i < timed->rows->len; i++) {
        sum += isnan(gains[i]) ? 0 : gains[i];
        count += !isnan(gains[i]);
    }
    if (count == 0)
        return NAN;
    double mean = sum / count;
    for (guint index = 0; index < timed->items->len; index++) {
        const TimedItem *item = &g_array_index(timed->items, TimedItem, index);
        for (size_t i = item->first_row; i < item->end_row; i++)
            if (!isnan(gains[i]))
                influences_add(influences, item->item, timed_cluster(timed, i), 0, (gains[i] - mean) / count);
    }
    return mean;
}
