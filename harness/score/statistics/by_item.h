/* Correlations with the reading times of single items. */
#pragma once

#include "score/costs/regions.h"

/* Fills in the prediction's item effects and adds their correlations, if the dataset is observed by item. `weights` is
 * as from bootstrap_weights(). */
void by_item_correlate(Prediction *prediction, const RegionCosts *costs, const unsigned *weights, Scores *scores);
