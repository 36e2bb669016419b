/* How a predictor does on a test suite. */
#pragma once

#include "score/costs/regions.h"

/* Adds the share of items on which all formulas hold, if the dataset has any. `weights` is as from
 * bootstrap_weights(). */
void accuracy_score(const Prediction *prediction, const unsigned *weights, Scores *scores);
