/* Function words that Penn tags hide: runs of words that act as one ("as well as", "so that"), and prepositions that
 * also open a clause ("like"). They are counted in treebanks. */
#pragma once

#include "base/model_file.h"
#include "base/symbols.h"

enum { LONGEST_IDIOM = 3 };

typedef enum { IDIOM_PREPOSITION, IDIOM_SUBORDINATOR, IDIOM_ADVERB, IDIOM_CONJUNCTION, IDIOM_USES } IdiomUse;

/* The part holds the idioms, in lower case with blanks between their words, and then IDIOM_USES shares for each. */
typedef struct {
    Symbols names;
    const float *shares;
} Idioms;

extern const ModelPart IDIOMS_PART;

/* The share of the idiom's occurrences that have this use; 0 for any other text. `idioms` may be NULL. */
double idioms_share(const Idioms *idioms, const char *text, IdiomUse use);
