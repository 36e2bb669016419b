/* Rules of edited English that an analysis can break. The network leaves a step that breaks one about one chance in a
 * thousand, which is more than the right reading of a garden path has. So the search, once it has a word's probability,
 * takes belief away from the analyses that broke a rule to fit the word in. */
#pragma once

#include "syntax/probabilities/stack.h"

/* Whether `move` breaks a rule. `word` is the one being taken in, and may be NULL for MOVE_CLOSE. */
bool move_is_ill_formed(const Categories *categories, const Frame *top, Move move, const Word *word);
