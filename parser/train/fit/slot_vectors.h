/* The vectors of SLOT_MODEL_PART: which features nouns and slots have, what they learn from, and which are kept. */
#pragma once

#include "train/fit/evidence.h"

/* The tallies of `evidence` must be merged. */
void slot_vectors_write(const Evidence *evidence, GByteArray *blob);
