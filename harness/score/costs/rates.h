/* The shares of sentences that a theory gets through, that it recovers from, and that the paper's filter keeps. */
#pragma once

#include "score/evaluation.h"

/* Adds a theory's rows for each dataset, and pooled. */
void rates_score(const Evaluation *evaluation, const Predictor *theory, Scores *scores);
