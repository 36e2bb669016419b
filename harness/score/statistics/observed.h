/* The readers' side of a dataset, in one measure: what every predictor is scored against. An effect's index is
 * contrast * critical_count + critical region. */
#pragma once

#include "score/statistics/effect_plan.h"

typedef struct {
    const Dataset *dataset;
    const Measure *measure;
    size_t effect_count;
    EffectPlan plan;      /* its cells are as observed_cell() gives them */
    double *effects;      /* effect * DRAWS + draw, in ms */
    double *shares;       /* the same, scaled */
    Estimate *bars;       /* of each effect */
    Estimate *share_bars; /* the same, scaled */
    double *item_effects; /* as observed_sum_regions() gives them, item by item; NULL unless observed by item */
} Observed;

/* `kept` has the sentences that count, or is NULL for all. */
Observed *observed_new(const Dataset *dataset, const Measure *measure, const Weights *weights, const bool *kept);
void observed_free(Observed *observed);

static inline size_t observed_cell(const Dataset *dataset, size_t condition, size_t region)
{
    return condition * (dataset->region_count + dataset->critical_count) + region;
}

/* Sums one item's effects, observed or predicted, for each contrast, over the regions in which the contrast was
 * observed. Sums over different regions could not be compared, so an item that lacks one gets NaN. */
void observed_sum_regions(const Observed *observed, const double *effects, double *sums);
