/* The choice of the final tree. The best few complete analyses are unpacked from the beam and from those merged into
 * it, and weighed. The one is chosen whose phrases the others most agree with. */
#pragma once

#include "syntax/search/derivation.h"

/* An analysis with less than this share of the best one's probability is not considered. */
static const double LEAST_ENDING = 1e-3;

typedef struct {
    const Analysis *analyses; /* have closed all their phrases, and at least one has a probability above 0 */
    size_t count;
    const Categories *categories;
    Arena *arena;
} Endings;

/* `judge` may be NULL. */
const Derivation *endings_choose(const Endings *endings, TreeJudge judge, void *data);
/* As search_sample(). */
const Derivation *endings_sample(const Endings *endings, double draw);
