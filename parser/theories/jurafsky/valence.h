/* Valence beyond a verb's frames: the prepositions that a verb or noun takes as arguments (Jurafsky 1996, 4.3), and
 * the fillers that suit its slots (semantic valence, section 5), from thematic fit. */
#pragma once

#include "theories/jurafsky/analyses.h"
#include "theories/theory.h"
#include "xbar/lexicon/frames.h"

typedef struct SlotValence SlotValence;

/* `lemmas` may be NULL. A model without thematic fit gives no semantic valence. */
SlotValence *slot_valence_new(const SynsemModel *model, const Constructions *grammar, const Frames *frames,
                              const Lemmas *lemmas);
void slot_valence_free(SlotValence *valence);
/* Multiplies each Hypothesis by how much likelier its head makes its newest word than the average head would.
 * `entries` are that word's. */
void slot_valence_weigh(SlotValence *valence, const Token *tokens, const GArray *entries, GArray *hypotheses);
