/* What an analysis commits a reader to, beyond its words: the role of each argument, what each PP and relative clause
 * modifies, and which verbs are finite. An analysis that extends it keeps them. */
#pragma once

#include "theories/synsem/readings.h"

/* A verb, with the tokens of its clause. */
typedef struct {
    uint16_t token, first, last;
    bool finite;
} ClauseVerb;

typedef struct {
    const PairKey *ties; /* LINK_PP and LINK_NOUN_PP tie a modifier's first word to its head */
    size_t tie_count;
    const ClauseVerb *verbs;
    size_t verb_count;
} Commitments;

/* `leaves` and `pairs` are those of one tree. The result is in `arena`. */
Commitments commitments_of(const GPtrArray *leaves, const GArray *pairs, Arena *arena);
Commitments commitments_copy(Commitments commitments, Arena *arena);
bool commitments_have_tie(const Commitments *commitments, const PairKey *tie);
/* NULL if the token is no verb. */
const ClauseVerb *commitments_verb_at(const Commitments *commitments, size_t token);
