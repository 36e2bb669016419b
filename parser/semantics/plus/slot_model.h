/* Thematic fit for `synsem-plus`: what the model holds for two estimates of the likelihood ratio
 * P(noun | slot) / P(noun), one from counts and one from vectors. */
#pragma once

#include "semantics/counts.h"
#include "semantics/nouns.h"
#include "semantics/plus/slots.h"

enum { PLUS_WIDTH = 48 };

/* Each value is a whole number of steps. */
typedef struct {
    float step;
    const int8_t *values; /* PLUS_WIDTH for each */
} Vectors;

typedef struct {
    Symbols verbs, functions, frames, roles;
    size_t noun_count, class_count; /* of the NOUNS_PART that it was made with */
    Counts frame_roles;             /* of each slot that FrameNet has */
    Counts fillers;                 /* the nouns of each slot */
    Vectors noun_vectors, slot_vectors;
    size_t slot_count;
    const Slot *slots; /* that have a vector, in rising order */
} Plus;

extern const ModelPart PLUS_FIT_PART;

static inline bool plus_is_verb(const Plus *plus, uint32_t head)
{
    return head == HEAD_ANY_VERB || head >= HEAD_FIRST_NOUN + plus->noun_count;
}

/* The slot of all verbs, or of all nouns, with the same function. */
static inline Slot plus_pooled(const Plus *plus, Slot slot)
{
    return slot_of(plus_is_verb(plus, slot_head(slot)) ? HEAD_ANY_VERB : HEAD_ANY_NOUN, slot_function(slot));
}

/* The log ratio by the vectors. */
double plus_vector_ratio(const Plus *plus, Slot slot, uint32_t noun);
