/* Makes NOUNS_PART from WordNet. */
#pragma once

#include "semantics/nouns.h"
#include "train/corpora/wordnet.h"

GByteArray *noun_classes_write(const Wordnet *wordnet);
/* The senses that the part keeps, in its order: the commonest in which the word is a common noun. */
size_t noun_classes_senses(const WordnetWord *word, const WordnetSense *senses[NOUN_SENSES]);
