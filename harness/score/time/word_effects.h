/* An experiment's effects word by word, where it has a time for each word. */
#pragma once

#include "score/evaluation.h"

/* The observed side. NULL if the measure has no word times, or no contrast has a baseline. */
WordEffects *word_effects_observed(const Dataset *dataset, const Measure *measure);
/* A copy with the predicted side. `ms` has each word's predicted time, or is NULL. */
WordEffects *word_effects_predicted(const WordEffects *observed, const Dataset *dataset, const SentenceCosts *ms);
