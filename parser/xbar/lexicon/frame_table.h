/* The layout of the frames part, which training writes and frames.c reads: the heads, the named slots, and for each
 * head its cells in the order of their slots. */
#pragma once

#include "xbar/lexicon/frames.h"

/* Slots below FRAME_COUNT are frames. Those from SLOT_NAMED on are prepositions and particles. */
enum { SLOT_USES = FRAME_COUNT, SLOT_TIME, SLOT_SINGULAR, SLOT_BARE, SLOT_NAMED };

typedef struct {
    uint32_t slot;
    uint32_t count;
} FrameCell;

/* Two heads of each class are no lemmas: the sum of all its lemmas, and of its rare ones. */
#define FRAME_ALL_LEMMAS " all"
#define FRAME_RARE_LEMMAS " rare"

/* A name is one letter for its kind and then a word, which is cut short if it is absurdly long. */
typedef struct {
    char text[48];
} FrameKey;

FrameKey frame_head_key(WordClass word_class, const char *lemma);
FrameKey frame_preposition_key(const char *preposition);
FrameKey frame_particle_key(const char *particle);
