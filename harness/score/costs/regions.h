/* From the costs of words to the effects of conditions, observed and predicted, over any sample of a dataset's items.
 */
#pragma once

#include "score/evaluation.h"

/* One predictor's cost in each critical region of each sentence. */
typedef struct {
    const Dataset *dataset;
    double *costs; /* sentence * critical_count + critical region */
    bool subtracts_control;
} RegionCosts;

/* With NULL for `sentences`, the costs are those of position-only. */
RegionCosts *region_costs_new(const Dataset *dataset, const SentenceCosts *sentences, bool subtracts_control);
void region_costs_free(RegionCosts *costs);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(RegionCosts, region_costs_free)

/* The summed cost of a sentence's words in one column of items.csv. */
double region_sum(const Sentence *sentence, const SentenceCosts *costs, size_t region);

typedef struct {
    size_t first_item, end_item;
    const unsigned *weights; /* how often each item counts; NULL for once */
    const bool *kept;        /* the sentences that count; NULL for all */
} Sample;

/* Every item, once. */
Sample sample_whole(const Dataset *dataset, const bool *kept);

/* Fills in a RegionResult, but for its interval, for each contrast and critical region, and a difference for each
 * finding. `differences` may be NULL. */
void regions_estimate(const RegionCosts *costs, const Sample *sample, RegionResult *regions, double *differences);
