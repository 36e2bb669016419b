/* The three rankings of the readings, and the Conflict and Revision costs (Pado et al. 2009, 3.3). */
#pragma once

#include "theories/synsem/readings.h"

/* The last of each is not the paper's, and no option chooses it; see graded.h. */
typedef enum { CONFLICT_FIXED, CONFLICT_RANK, CONFLICT_RATIO, CONFLICT_GRADED } ConflictFunction;
typedef enum { REVISION_FIXED, REVISION_IF_WORSE, REVISION_RATIO, REVISION_GRADED } RevisionFunction;

typedef struct {
    const Reading *reading;
    double semantics; /* its share of the plausibility of all readings */
    double global;
    size_t syntax_rank, semantic_rank; /* from 1; equal scores share a rank */
} Ranked;

/* In the global order: the first is the preferred reading. */
typedef struct {
    Ranked *ranked;
    size_t count;
} Ranking;

/* `f` is the weight of syntax in the global score (equation 9). */
Ranking rank_readings(ReadingSet set, double f, Arena *arena);

/* Whether `now` has every pair of `before`: a monotonic extension (Pado et al. 2009, 3.3.2). */
bool reading_extends(const Reading *now, const Reading *before);
double conflict_cost(ConflictFunction function, Ranking now);
/* Both are preferred readings, one word apart. */
double revision_cost(RevisionFunction function, const Reading *before, const Reading *now);
