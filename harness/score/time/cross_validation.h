/* The gain in log likelihood that a predictor's costs bring on items that the fit has not seen. */
#pragma once

#include "score/statistics/influences.h"
#include "score/time/least_squares.h"

/* The mean over rows, in nats, or NaN if no participant has rows in two folds. `influences` gets those of the rows, on
 * its one figure. */
double cross_validate(const TimedWords *timed, const WordTerms *terms, const Sums *whole, Influences *influences);
