/* Learns vectors for slots and nouns whose dot product is log P(noun | slot) / P(noun), by telling the pairs that were
 * seen from pairs made at random (noise-contrastive estimation). Each vector is a weighted sum of the vectors of its
 * features, so what is learnt of one word carries over to all that share a feature with it. */
#pragma once

#include "semantics/slots/slot_model.h"
#include "train/tally.h"

typedef struct Learner Learner;

/* The contexts of `features` are rows, numbered from 0, and its items their features, numbered below `feature_count`.
 * Slots and nouns are both rows. `pairs` has a slot's row as context and a noun's as item. */
Learner *learner_train(Tally *features, size_t feature_count, const Tally *pairs, unsigned long seed);
void learner_free(Learner *learner);
void learner_vector(const Learner *learner, size_t row, float vector[VECTOR_WIDTH]);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Learner, learner_free)
