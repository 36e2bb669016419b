/* From the costs of words to the predicted effects of conditions, over any sample of a dataset's items. */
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
    const guint8
        *weights;     /* as Weights.items, for DRAWS values of each figure; NULL for one value, of each item once */
    const bool *kept; /* the sentences that count; NULL for all */
} Sample;

/* Fills in the values of each contrast's effect in each critical region, and of each finding's difference.
 * `differences` may be NULL. */
void regions_estimate(const RegionCosts *costs, const Sample *sample, double *effects, double *differences);
