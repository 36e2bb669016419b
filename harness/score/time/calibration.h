/* Fitting links to the word times of several datasets. */
#pragma once

#include "score/evaluation.h"

/* A link for each predictor, method and measure, fitted to all the datasets that have it.
 * The word costs must be there. Evaluation.notes gets what was trimmed, and why a link is missing. */
Links *calibrate(Evaluation *evaluation, const Trim *trim);
