/* The plausibility of a noun in a slot for `synsem-plus`: a weighted product of likelihood ratios. */
#pragma once

#include "semantics/slots/hypernyms.h"

typedef struct {
    const SlotModel *slot_model;
    const Nouns *nouns;
    Hypernyms *hypernyms;
} Ratios;

/* The slot's function and the noun must be known; its head may be a pooled one. */
double ratios_combine(const Ratios *ratios, Slot slot, uint32_t noun);
