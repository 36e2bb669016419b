/* Graded costs. Plausibility as a likelihood ratio turns the parser's probabilities into beliefs, by Bayes' rule, and a
 * word costs the belief that it takes from a verb-argument pair. */
#pragma once

#include "theories/synsem/costs.h"

/* How far the readings that have a pair are believed in all. */
typedef struct {
    PairKey pair;
    double by_syntax; /* alone */
    double belief;
} PairBelief;

/* Sorted as a reading's pairs are. */
typedef struct {
    const PairBelief *pairs;
    size_t count;
} Beliefs;

/* The pair that lost most, with its belief before and after the loss. */
typedef struct {
    double cost;
    PairKey pair;
    double from, to;
} Loss;

/* Puts the readings in the order of belief, which becomes their global score. */
Beliefs graded_beliefs(Ranking ranking, Arena *arena);
/* Belief that syntax gives to a pair and plausibility newly takes away. */
Loss graded_conflict(Beliefs before, Beliefs now);
/* Belief that a pair had at the last word, and that syntax now takes away. */
Loss graded_revision(Beliefs before, Beliefs now);
