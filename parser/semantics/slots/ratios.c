#include "semantics/slots/ratios.h"

#include <math.h>

/* The weights are rounded from a regression on the development ratings. They are scaled, and the two offsets placed, so
 * that the development contrasts fall on either side of 1. tools/bench/fit_ablation.sh shows what each adds. */
static const double COUNTS_WEIGHT = 0.35, VECTORS_WEIGHT = 0.55;
/* A noun that suits the verb's other core role is the less plausible in this one. */
static const double RIVAL_WEIGHT = 0.4;
/* Raters go by whether a noun is a doer at all, more than text does. */
static const double FUNCTION_WEIGHT = 0.7;
/* Text has people far more often as subjects than as objects, but raters find them about as plausible in both. */
static const double SUBJECT_OFFSET = -0.5, PERSON_OBJECT_OFFSET = 0.5;
/* Prepositional slots are thin, so the nouns that merely stand near the head get this share of the say. */
static const double TOPIC_WEIGHT = 0.35;

static double slot_ratio(const Ratios *ratios, Slot slot, uint32_t noun)
{
    return COUNTS_WEIGHT * hypernyms_ratio(ratios->hypernyms, slot, noun, NULL) +
           VECTORS_WEIGHT * slots_vector_ratio(ratios->slot_model, slot, noun);
}

static double person_share(const Nouns *nouns, uint32_t noun)
{
    double share = 0;
    for (size_t i = 0; i < NOUN_SENSES; i++)
        if (nouns->files[nouns_sense(nouns, noun, i)] == FILE_PERSON)
            share += nouns_share(nouns, noun, i);
    return share;
}

static double core_ratio(const Ratios *ratios, Slot slot, uint32_t noun)
{
    bool object = slot_function(slot) == SLOT_OBJECT;
    Slot rival = slot_of(slot_head(slot), object ? SLOT_AGENT : SLOT_OBJECT);
    return slot_ratio(ratios, slot, noun) - RIVAL_WEIGHT * slot_ratio(ratios, rival, noun) +
           FUNCTION_WEIGHT * hypernyms_ratio(ratios->hypernyms, slots_pooled(ratios->slot_model, slot), noun, NULL) +
           (object ? PERSON_OBJECT_OFFSET * person_share(ratios->nouns, noun) : SUBJECT_OFFSET);
}

static double oblique_ratio(const Ratios *ratios, Slot slot, uint32_t noun)
{
    return (1 - TOPIC_WEIGHT) * slot_ratio(ratios, slot, noun) +
           TOPIC_WEIGHT * slots_vector_ratio(ratios->slot_model, slot_of(slot_head(slot), SLOT_NEAR), noun);
}

double ratios_combine(const Ratios *ratios, Slot slot, uint32_t noun)
{
    return exp(slot_function(slot) <= SLOT_OBJECT ? core_ratio(ratios, slot, noun) : oblique_ratio(ratios, slot, noun));
}
