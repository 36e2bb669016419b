/* Soft clusters by information distortion (Gedeon, Parker & Dimitrov 2003). */
#pragma once

#include "train/tally.h"

/* The contexts of `features` are the objects, and its items their features, numbered below `feature_count`. The result
 * has the same contexts, with clusters as items and the probabilities of membership as counts. */
Tally *clusters_induce(Tally *features, size_t feature_count, size_t cluster_count, unsigned long seed);
