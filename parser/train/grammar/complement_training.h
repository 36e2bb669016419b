/* Which complements each verb takes, from WordNet's sentence frames and from the trees. */
#pragma once

#include "syntax/probabilities/word_grammar.h"
#include "train/training.h"

/* Puts COMPLEMENTS_PART into a model that has lemmas. */
bool complements_train(const Training *training, GError **error);
/* False if a verb has a complement that it does not take, or disagrees with its subject. A parser's tree of that kind
 * is mostly an error, and would teach the next parser to repeat it. */
bool tree_suits_its_verbs(const Tree *tree, const WordKnowledge *knowledge);
