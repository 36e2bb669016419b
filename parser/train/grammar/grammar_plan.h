/* Everything of the grammar but its weights: which moves, features, word traits and word classes the trees have. */
#pragma once

#include "syntax/probabilities/grammar.h"
#include "train/grammar/derivations.h"

/* `lemmas` may be NULL. The result is GRAMMAR_PART up to the network. It also puts HEAD_PAIRS_PART. */
GByteArray *grammar_plan(const Derivations *derivations, const Lexicon *lexicon, const WordKnowledge *knowledge,
                         const Training *training);
