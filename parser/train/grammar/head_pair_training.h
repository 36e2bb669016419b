/* Counts the treebanks' words under their governors, for head-head lexicalisation. */
#pragma once

#include "syntax/probabilities/lexicon.h"
#include "train/grammar/derivations.h"

/* Puts HEAD_PAIRS_PART. */
void head_pairs_train(const Derivations *derivations, const Categories *categories, const Lexicon *lexicon,
                      SynsemModel *model);
