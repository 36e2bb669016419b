/* The regression of word reading times on a predictor's costs and the covariates. docs/milliseconds.md describes it. */
#pragma once

#include "score/statistics/bootstrap.h"
#include "score/time/timed_words.h"

/* Why these times can be fitted for no predictor, or NULL if they can. The caller frees it. */
char *regression_obstacle(const TimedWords *timed);

/* `costs` has one for each word, and there must be no obstacle. NULL, with the reason in `why`, if the costs cannot be
 * told from the covariates. With `weights`, those of the one dataset in `timed`, the gain gets its draws. */
Regression *regression_new(const TimedWords *timed, const double *costs, const Weights *weights, const char **why);
