/* What each category of head licenses on its right. */
#pragma once

#include "xbar/government/relations.h"

/* Shares of a word's uses. A reading that it seldom has gets no marginal licence, and makes no noun modifier of a
 * verb. One that it mostly has needs less support: a participle then makes a reduced relative by itself. */
#define SELDOM 0.15
#define MOSTLY 0.85

/* A possible host, and what is known of its tree. */
typedef struct {
    const Dictionary *dictionary;
    const Piece *piece;
    const EdgeNode *node;
} Host;

Licence licence_from_verb(const Host *host, const Xbar *phrase);
Licence licence_from_head(const Host *host, const Xbar *phrase);
/* Whether the head has a complement PP with this preposition left to license. */
bool head_selects(const Host *host, const Entry *preposition);
bool entry_is_often_passive(const Entry *participle);
/* Whether the preposition can mark an instrument, which is an argument of any action on an object. */
bool marks_instrument(const Entry *preposition);

/* The last resorts of a piece that has REACH_PERIPHERY. */
Licence licence_from_periphery(const Host *host, const Xbar *phrase);
/* At a comma or full stop (`at_break`), an auxiliary can do without its verb. */
bool edge_node_is_complete(const Piece *piece, const Edge *edge, size_t depth, bool at_break);

static inline Licence licensed(bool condition, Relation relation, double weight)
{
    return condition ? (Licence){relation, weight} : (Licence){RELATION_NONE, 0};
}

#define UNLICENSED ((Licence){RELATION_NONE, 0})
