/* Counts the treebanks' words under their governors, for head-head lexicalisation. */
#pragma once

#include "syntax/lexicon.h"
#include "train/derivations.h"

/* Puts HEAD_PAIRS_PART. */
void head_pairs_train(const Derivations *derivations, const Categories *categories, const Lexicon *lexicon,
                      SynsemModel *model);
