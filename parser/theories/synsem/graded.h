/* Graded costs, on likelihood ratios. Each verb-argument pair is believed as far as the readings that have it. Conflict
 * is paid as syntax comes to believe an implausible pair, or to doubt a plausible one. Revision is paid as belief in a
 * pair is lost, and as in the paper's if-worse, only if the pair was plausible. */
#pragma once

#include "theories/synsem/costs.h"

typedef struct {
    PairKey pair; /* as in the best reading that has it */
    double belief;
    double plausible, implausible; /* parts of the belief */
} PairBelief;

/* Sorted as a reading's pairs are. */
typedef struct {
    const PairBelief *pairs;
    size_t count;
} Beliefs;

Beliefs graded_beliefs(Ranking ranking, Arena *arena);
/* The entry for the same pair at another word; its belief is 0 if no reading has it there. */
PairBelief beliefs_find(Beliefs beliefs, PairKey pair);

/* What one pair costs, given its entries at the last word and at this one. */
double graded_conflict(PairBelief before, PairBelief now);
double graded_revision(PairBelief before, PairBelief now);
