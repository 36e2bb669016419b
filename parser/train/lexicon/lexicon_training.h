/* Counts words and endings by tag, and adds the words that only WordNet has. */
#pragma once

#include "train/grammar/derivations.h"

/* `lemmas` may be NULL. Puts LEXICON_PART. */
void lexicon_train(const Derivations *derivations, const Lemmas *lemmas, SynsemModel *model);
