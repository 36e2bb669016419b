/* Scores over single items: correlations with their reading times, and the accuracy of a suite's formulas. */
#pragma once

#include "score/regions.h"

/* Fills in the prediction's item effects and adds their correlations, if the dataset is observed by item. `weights` is
 * as from bootstrap_weights(). */
void by_item_correlate(Prediction *prediction, const RegionCosts *costs, const unsigned *weights, Scores *scores);
/* Adds the share of items on which all formulas hold, if the dataset has any. */
void by_item_accuracy(const Prediction *prediction, const unsigned *weights, Scores *scores);
