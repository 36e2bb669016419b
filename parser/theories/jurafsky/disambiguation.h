/* Disambiguation (Jurafsky 1996, section 4): interpretations are ranked by probability, and those outside the beam are
 * pruned. A garden path is the pruning of the one that turns out to be needed. */
#pragma once

#include "theories/jurafsky/valence.h"

/* Section 4.4: "less than about 1/5 the probability of the best". */
enum { BEAM_RATIO = 5 };

typedef enum {
    FATE_KEPT,
    FATE_PRUNED_NOW,
    FATE_PRUNED_EARLIER,
} Fate;

/* The analyses that differ only in what the grammar's kinds leave out. */
typedef struct {
    double probability; /* their sum */
    Hypothesis best;
    Fate fate;
} Interpretation;

typedef enum {
    WORD_TAKEN,
    WORD_GARDEN_PATH, /* it needs a pruned interpretation; the beam goes on from there */
    WORD_REFUSED,     /* nothing can take it; the beam is as it was */
} Uptake;

typedef struct Beam Beam;

/* `valence` may be NULL. */
Beam *beam_new(const Constructions *grammar, SlotValence *valence);
void beam_free(Beam *beam);

/* Forgets all analyses and frees their constituents, ready for a sentence of these tokens. */
void beam_start(Beam *beam, const Token *tokens);
/* `entries` holds LexicalEntry; none stands for the end of the sentence. */
Uptake beam_advance(Beam *beam, const GArray *entries, size_t token);
/* The same, with the word as the first of a new sentence. Earlier constituents stay valid. */
Uptake beam_advance_afresh(Beam *beam, const GArray *entries, size_t token);

/* Whether no word has been taken. */
bool beam_is_empty(const Beam *beam);
/* Interpretation, after the last word that was taken: the kept ones first, and then by probability. */
const GArray *beam_interpretations(const Beam *beam);
/* What the probabilities of the interpretations have been divided by, as a natural logarithm. */
double beam_log_scale(const Beam *beam);
/* As extender_expectations(). */
double *beam_expectations(const Beam *beam);
