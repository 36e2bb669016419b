/* The workings that --explain shows: what was accessed, and what was kept and pruned. */
#pragma once

#include "theories/jurafsky/disambiguation.h"
#include "theories/theory.h"

typedef struct {
    const Constructions *grammar;
    const Beam *beam;
    const Run *run;
    bool absolute; /* likelihoods are probabilities; otherwise they are relative to the word's own probability */
} Workings;

/* After the beam has taken a word with these entries. */
void jurafsky_explain_access(const Workings *workings, const GArray *entries, GString *out);
void jurafsky_explain_interpretations(const Workings *workings, GString *out);
/* After the beam has reached the end of the sentence. */
void jurafsky_explain_end(const Workings *workings, GString *out);
