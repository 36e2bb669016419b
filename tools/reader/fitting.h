/* The numbers of `reader`, the times that they predict, and their fit to observed effects. */
#pragma once

#include "effects.h"

/* As in parser/theories/reader/numbers.h. The bits' come from ordinary text, and the rest are fitted here. */
typedef enum {
    BIT_SELF_PACED,
    BIT_EYE_TRACKING,
    BIT_MAZE,
    REPAIR,
    CLASH,
    EYE_TRACKING_SCALE,
    SELF_PACED_NEXT,
    SELF_PACED_AFTER_NEXT,
    EYE_TRACKING_NEXT,
    NUMBER_COUNT
} Number;

typedef struct {
    double of[NUMBER_COUNT];
} Numbers;

double predict(const Numbers *numbers, Method method, const RegionEffect *region);
/* Predicted less observed, on a scale that is nearly ms for small effects and their logarithm for large ones. */
double misprediction(double predicted, double observed);
/* Each effect counts as `weights` says. `start` gives the bits' numbers; a part whose number is 0 there stays out. */
Numbers fit_numbers(const GArray *effects, const double *weights, Numbers start);
