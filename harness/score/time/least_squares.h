/* Least squares with an intercept for each participant, from sums. A word's terms are the same for all its readers, so
 * a pass over the rows has little to add up, and a fit without some items is a subtraction away. */
#pragma once

#include "score/time/timed_words.h"

/* The terms, then the time. */
enum { COLUMN_MS = TERM_COUNT, COLUMN_COUNT };

typedef double WordTerms[TERM_COUNT];
typedef double Products[COLUMN_COUNT][COLUMN_COUNT];

typedef struct {
    double count;
    double sums[COLUMN_COUNT];
} Totals;

typedef struct {
    Products products;
    Totals *participants;
    size_t participant_count;
} Sums;

/* A word's terms less their means over one participant's rows. */
static inline void centre_terms(const double *terms, const Totals *participant, double *centred)
{
    double share = 1 / participant->count;
    for (size_t i = 0; i < TERM_COUNT; i++)
        centred[i] = terms[i] - share * participant->sums[i];
}

/* Over every `step`th of the items, from `first`. `terms` has a row for each word. */
Sums *sums_new(const TimedWords *timed, const WordTerms *terms, size_t first, size_t step);
/* Makes `part` the sums over the rows of `whole` that it did not have. */
void sums_complement(Sums *part, const Sums *whole);
void sums_free(Sums *sums);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Sums, sums_free)

typedef enum { TERM_LEFT_OUT, TERM_FITTED, TERM_CONSTANT, TERM_COLLINEAR } TermFate;

typedef struct {
    Products within; /* of the columns, less each participant's means */
    TermFate fates[TERM_COUNT];
    double slopes[TERM_COUNT];              /* 0 for a term that is not fitted */
    double inverse[TERM_COUNT][TERM_COUNT]; /* of `within`, for the fitted terms */
    double residual_squares;
    double rows, parameters; /* the intercepts count */
} LeastSquares;

/* Terms enter in turn, the covariates first, and one that those before it already explain is dropped, as in R's lm. */
LeastSquares least_squares(const Sums *sums, bool with_costs);
/* The fates and the inverse that the terms would have without one item's rows. */
LeastSquares least_squares_without(const LeastSquares *fit, const Sums *sums, const TimedWords *timed,
                                   const WordTerms *terms, const TimedItem *item);
/* Without the intercept. */
double least_squares_predict(const LeastSquares *fit, const double *terms);
/* NaN for totals of no rows. */
double least_squares_intercept(const LeastSquares *fit, const Totals *totals);
