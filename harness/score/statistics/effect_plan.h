/* Observed effects as sums and differences of mean times. A cell is what a mean is taken over, such as one region of
 * one condition. */
#pragma once

#include "score/statistics/influences.h"

#define NO_CELL G_MAXUINT32

typedef struct {
    double sum, count;
} Mean;

typedef struct {
    size_t effect, cell;
    double sign;
} EffectTerm;

typedef struct {
    size_t effect_count, cell_count;
    GArray *terms; /* EffectTerm, by effect */
} EffectPlan;

/* The conditions whose times add up to a contrast's effect, with the first condition first. */
typedef struct {
    size_t count;
    size_t conditions[4];
    double signs[4];
} ContrastSides;

/* Two conditions are compared net of their controls only if both have one. `second` may be DATASET_NONE. */
ContrastSides contrast_sides(const Dataset *dataset, size_t first, size_t second);

/* An effect is NaN if it has no terms, or one of its cells is empty. */
void effect_plan_apply(const EffectPlan *plan, const Mean *cells, double *effects);
/* The effects over the trials, and the trials' influences on them. `cells` has each trial's cell, or NO_CELL. */
Influences *effect_plan_estimate(const EffectPlan *plan, Trials trials, const guint32 *cells, double *effects);
