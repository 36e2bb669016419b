/* What is done to word costs before they are scored. It follows from the costs, never from whose they are. */
#pragma once

#include "score/evaluation.h"

/* The paper's theory counts rare events, and is scored as it stands. Costs that are graded, or common in the controls
 * too, say little until those are subtracted. */
bool treatment_subtracts_control(const Dataset *dataset, const SentenceCosts *sentences);
/* The shares are those of self-paced reading. In eye-tracking and the Maze task most of an effect stays on its word. */
bool treatment_spills_over_in(Method method);
/* For those methods, spreads each cost over its word and the next two, and keeps the costs as they were in `unspread`.
 */
void treatment_spill_over(Prediction *prediction);

/* Each word's cost plus those of the two before it, weighted by `slopes`. Free them with sentence_costs_free(). */
SentenceCosts *treatment_weigh(const Dataset *dataset, const SentenceCosts *sentences, const double slopes[LAGS]);
