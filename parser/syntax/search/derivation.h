/* The moves of an analysis, last first. Analyses share the moves that they agree on. */
#pragma once

#include "syntax/probabilities/tagged_word.h"
#include "syntax/search/search.h"

struct Derivation {
    const Derivation *before; /* NULL in the start of all derivations, which has no move */
    const Word *word;         /* that the move works towards; NULL for the closing moves at the end of the sentence */
    /* Another way to the same stack, which the search merged with this one; it may have a rival in turn. */
    const Derivation *rival;
    float weight; /* in proportion to its probability, among its rivals */
    uint32_t length;
    Move move;
};

Derivation *derivation_add(Arena *arena, const Derivation *before, Move move, const Word *word);
Tree *derivation_tree(const Derivation *derivation, const Categories *categories, Arena *arena);
