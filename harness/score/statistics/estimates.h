/* One predictor's effects in one dataset, on the items as they are and on each bootstrap sample, and the figures that
 * follow from one or several such. */
#pragma once

#include "score/costs/regions.h"

typedef struct {
    const Dataset *dataset;
    size_t region_count;   /* contrasts times critical regions */
    RegionResult *regions; /* a row of region_count for the items as they are, then one for each sample */
    double *differences;   /* the same, with a row of finding_count */
} Estimates;

/* `weights` is as from bootstrap_weights(), and `kept` as in Sample. */
Estimates *estimates_new(const RegionCosts *costs, const unsigned *weights, const bool *kept);
void estimates_free(Estimates *estimates);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Estimates, estimates_free)

/* Both give new arrays, as in Prediction. */
RegionResult *estimates_regions(const Estimates *estimates);
FindingResult *estimates_findings(const Estimates *estimates);

/* Where rows go. */
typedef struct {
    Scores *scores;
    const char *dataset;
    const char *theory;
    const char *suffix; /* of the metrics: "" or METRIC_FILTERED */
} ScoreTarget;

/* Adds the correlations and the findings matched, over all the Estimates in `parts`. */
void estimates_score(const GPtrArray *parts, bool with_development, const ScoreTarget *target);
