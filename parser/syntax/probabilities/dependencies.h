/* What a phrase knows of words that may be far away: its subject, a filler that awaits its gap, and a negation above
 * it. Nothing here forbids a move. The network and the penalties learn what follows from these. */
#pragma once

#include "syntax/probabilities/categories.h"

typedef struct Frame Frame;
typedef struct Word Word;

enum {
    GAP_AFTER_WH = 1,   /* "the man who", "what" */
    GAP_AFTER_NOUN = 2, /* a relative clause without a wh-phrase */
    GAP_FOUND = 4,
    GAP_OWN = 8, /* the filler belongs to this phrase, and not to one above */
};

enum { NEGATED_ABOVE = 1, NEGATED_HERE = 2 };

/* Models store features that are made of these numbers. */
typedef struct {
    Word *subject;             /* of the nearest clause, or the noun that stands in for it */
    uint8_t subject_agreement; /* Agreement */
    uint8_t agreement;         /* of the phrase itself */
    uint8_t gap, negation;
} Dependencies;

/* Those of a phrase that opens in `parent`. */
Dependencies dependencies_inherited(const Categories *categories, const Frame *parent, Category label);
/* Each updates `frame`, which has just taken a child. */
void dependencies_add_word(const Categories *categories, Frame *frame, const Word *word);
void dependencies_add_phrase(const Categories *categories, Frame *frame, const Frame *phrase);

/* GAP_AFTER_WH or GAP_AFTER_NOUN while a filler awaits its gap; otherwise 0. */
static inline unsigned gap_awaited(const Dependencies *dependencies)
{
    return dependencies->gap & GAP_FOUND ? 0 : dependencies->gap & (GAP_AFTER_WH | GAP_AFTER_NOUN);
}

/* How many objects a verb phrase has. A passive's subject is one. */
unsigned frame_objects(const Categories *categories, const Frame *frame);
