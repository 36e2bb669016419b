/* Thematic fit for `synsem-plus`: what the model holds for two estimates of the likelihood ratio
 * P(noun | slot) / P(noun), one from counts and one from vectors. */
#pragma once

#include "semantics/counts.h"
#include "semantics/nouns.h"
#include "semantics/slots/slots.h"

enum { VECTOR_WIDTH = 48 };

/* Each value is a whole number of steps. */
typedef struct {
    float step;
    const int8_t *values; /* VECTOR_WIDTH for each */
} Vectors;

typedef struct {
    Symbols verbs, functions, frames, roles;
    size_t noun_count, class_count; /* of the NOUNS_PART that it was made with */
    Counts frame_roles;             /* of each slot that FrameNet has */
    Counts fillers;                 /* the nouns of each slot */
    Vectors noun_vectors, slot_vectors;
    size_t slot_count;
    const Slot *slots; /* that have a vector, in rising order */
} SlotModel;

extern const ModelPart SLOT_MODEL_PART;

static inline bool slots_is_verb(const SlotModel *slot_model, uint32_t head)
{
    return head == HEAD_ANY_VERB || head >= HEAD_FIRST_NOUN + slot_model->noun_count;
}

/* The slot of all verbs, or of all nouns, with the same function. */
static inline Slot slots_pooled(const SlotModel *slot_model, Slot slot)
{
    return slot_of(slots_is_verb(slot_model, slot_head(slot)) ? HEAD_ANY_VERB : HEAD_ANY_NOUN, slot_function(slot));
}

/* The log ratio by the vectors. */
double slots_vector_ratio(const SlotModel *slot_model, Slot slot, uint32_t noun);
