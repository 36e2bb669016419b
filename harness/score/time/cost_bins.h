/* Reading time against cost, in bins, which shows whether the link is a line. */
#pragma once

#include "score/time/least_squares.h"

/* Fills in the regression's bins, from its slope and each row's residual. */
void cost_bins_fill(Regression *regression, const TimedWords *timed, const WordTerms *terms, const double *residuals);
