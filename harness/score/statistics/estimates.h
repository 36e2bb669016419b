/* One predictor's effects beside those observed, in one measure of one dataset, on every draw. */
#pragma once

#include "score/costs/regions.h"
#include "score/statistics/observed.h"
#include "score/statistics/reliability.h"

/* Each array has effect * DRAWS + draw. */
typedef struct {
    const Observed *observed;
    const Weights *weights;
    const Prediction *prediction; /* NULL for one of the paper's variants */
    const Regression *regression; /* may be NULL */
    Reliability reliability;
    double *predicted;
    double *shares;
    double *differences;  /* finding * DRAWS + draw */
    double *net_shares;   /* the shares net of the controls; may be NULL */
    double *ms;           /* may be NULL */
    GArray *item_effects; /* ItemEffect; NULL unless observed by item */
} Estimates;

/* `kept` is as in Sample, and the same as for `observed`. Measures differ only on the observed side, so `twin`, if not
 * NULL, spares the work: it has the same costs and `kept`. */
Estimates *estimates_new(const Observed *observed, const Weights *weights, const RegionCosts *costs, const bool *kept,
                         const Estimates *twin);
void estimates_add_net(Estimates *estimates, const RegionCosts *net_costs);
/* `ms` is net of the controls. With `resampled` false, every draw is the first. */
void estimates_add_ms(Estimates *estimates, const RegionCosts *ms, bool resampled);
void estimates_free(Estimates *estimates);

/* Both give new arrays, as in Prediction. */
RegionResult *estimates_regions(const Estimates *estimates);
FindingResult *estimates_findings(const Estimates *estimates);

/* 1 if the difference has the sign that was found, -1 if it has the other, and 0 if there is none. */
int finding_outcome(const Finding *finding, double difference);
