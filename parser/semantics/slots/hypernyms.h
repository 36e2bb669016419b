/* The likelihood ratio of a noun in a slot, from counts. The noun is reached by a walk down WordNet's hypernym tree,
 * and each step's probability is smoothed from the verb through its frame and role to the function. */
#pragma once

#include "semantics/slots/slot_model.h"

/* Keeps each slot's counts by class once they have been summed. It belongs to one thread. */
typedef struct Hypernyms Hypernyms;

Hypernyms *hypernyms_new(const SlotModel *slot_model, const Nouns *nouns);
void hypernyms_free(Hypernyms *hypernyms);
/* The log ratio. `senses` is NULL, or gets that of each of the noun's NOUN_SENSES. */
double hypernyms_ratio(Hypernyms *hypernyms, Slot slot, uint32_t noun, double *senses);
