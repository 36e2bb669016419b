/* Scoring one predictor, or one of the paper's variants, on every dataset and on the pools. */
#pragma once

#include "score/evaluation.h"

typedef struct {
    const Evaluation *evaluation;
    const GPtrArray *studies; /* the StudyData of each dataset */
} Scorer;

/* Fills in the predictor's Predictions, and adds its rows to `scores`. */
void scorer_score_predictor(const Scorer *scorer, const Predictor *predictor, Scores *scores);
/* Adds pooled rows alone. `sentences` has the costs for each dataset, or NULL. */
void scorer_score_variant(const Scorer *scorer, const char *name, SentenceCosts *const *sentences, Scores *scores);
