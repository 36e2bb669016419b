/* The parser's stack of open phrases, and the moves that change it. Frames never change, so analyses share them.
 *
 * A word is taken in by closing phrases, perhaps wrapping one, opening phrases top-down, and attaching. Wrapping puts a
 * finished phrase inside a new one of the same category: left recursion is decided late, as in Roark's selective
 * left-corner transform, and the tree stays connected. */
#pragma once

#include "syntax/probabilities/dependencies.h"

typedef struct Term Term;

/* Any other move opens the phrase of that category. */
typedef uint8_t Move;
enum { MOVE_ATTACH = MAX_CATEGORIES, MOVE_CLOSE, MOVE_WRAP };

struct Frame {
    const Frame *parent;    /* as it was when this phrase opened */
    Word *head, *last_head; /* of this phrase, and of its last child */
    uint64_t signature;     /* equal for stacks that have the same future */
    Term *context;          /* a cache of what this frame and those above it tell the network about a child */
    uint16_t depth;
    Category label, first, before_last, last;
    uint8_t contents, last_contents; /* HAS_ bits */
    uint8_t children;                /* counts no further than MANY_CHILDREN */
    uint8_t head_claim;
    /* The rest is 0 in a grammar with a short memory. */
    Category previous_tag, last_first; /* the tag of the last word so far, and the last child's first child */
    uint8_t last_agreement, last_length;
    uint32_t end; /* the position after the last word */
    Word *opener; /* the first word */
    Dependencies dependencies;
};

enum { MANY_CHILDREN = 4 };

Frame frame_root(const Categories *categories);
/* The top of the stack after `move`. `word` is the one being taken in. */
Frame frame_after(const Categories *categories, const Frame *top, Move move, Word *word);

/* A phrase that was just opened or wrapped must get a child first. */
static inline bool frame_can_wrap(const Frame *frame)
{
    return frame->parent && frame->children > (frame->first == frame->label ? 1 : 0);
}

/* Whether `frame`, whose child `open_child` (or NULL) is still open, is a clause that has yet to reach its verb. */
bool frame_awaits_verb(const Categories *categories, const Frame *frame, const Frame *open_child);
/* The nearest full head on the stack, or NULL. */
const Word *frame_governor(const Frame *top);

/* Sorts a number of tokens into 0, 1, 2, 3-4, 5-8, and 9 or more. */
static inline uint8_t length_class(uint32_t length)
{
    return length <= 2 ? (uint8_t)length : length <= 4 ? 3 : length <= 8 ? 4 : 5;
}

/* Adds a value to a signature. */
static inline uint64_t frame_mix(uint64_t hash, uint64_t value)
{
    hash = ((hash + 1) ^ value) * 0x9E3779B97F4A7C15U;
    return hash ^ (hash >> 29);
}
