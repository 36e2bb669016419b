/* How alike two stimuli are in their words, before their sentences have been put together. */
#pragma once

#include "import/experiment.h"

/* The words of each of the experiment's stimuli. Sets each one's `index`. */
GPtrArray *likeness_word_bags(const Experiment *experiment);
/* The share of their words that they have in common, from 0 to 1. */
double likeness(const GPtrArray *bags, const Stimulus *first, const Stimulus *second);

/* An item's conditions share more than this; unrelated sentences share little but "the". */
static const double LIKE_VERSIONS = 0.45;

/* Item name -> GPtrArray of its stimuli, without those known to be fillers. */
GHashTable *likeness_items(const Experiment *experiment);
/* Whether the stimulus's item has another version at least so like it. */
bool likeness_has_version(GHashTable *items, const GPtrArray *bags, const Stimulus *stimulus, double least);
