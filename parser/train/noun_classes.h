/* Makes NOUNS_PART from WordNet. */
#pragma once

#include "semantics/nouns.h"
#include "train/wordnet.h"

GByteArray *noun_classes_write(const Wordnet *wordnet);
