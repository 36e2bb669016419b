/* Which child, or which end, the treebank's complete sentences have after each child of each phrase. One that they have
 * only once or twice is mostly a slip of the writer or of the treebank, and counts as ill-formed. */
#pragma once

#include "base/model_file.h"
#include "syntax/probabilities/tagged_word.h"

typedef struct {
    size_t categories;
    const uint8_t *usual; /* 0 or 1, by transition_of() */
} Transitions;

extern const ModelPart TRANSITIONS_PART;

static inline size_t transition_count(size_t categories)
{
    return categories * categories * categories;
}

/* `word` may be NULL unless the move attaches it. */
static inline size_t transition_of(size_t categories, const Frame *top, Move move, const Word *word)
{
    size_t child = move == MOVE_ATTACH ? word->tag : move > MOVE_ATTACH ? END_TAG : move;
    return (top->label * categories + top->last) * categories + child;
}
