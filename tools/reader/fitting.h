/* The numbers of `reader`, the times that they predict, and their fit to observed effects. */
#pragma once

#include "effects.h"

/* As in parser/theories/reader/numbers.h. The methods' come from ordinary text, and the rest are fitted here. */
typedef enum {
    SELF_PACED = 0,
    EYE_TRACKING = SELF_PACED + SPREAD,
    MAZE = EYE_TRACKING + SPREAD,
    REPAIR,
    CLASH,
    NUMBER_COUNT
} Number;

typedef struct {
    double of[NUMBER_COUNT];
    const bool *lacks; /* for each part, whether it is left out */
} Numbers;

static inline size_t first_number_of(Method method)
{
    return (size_t)(method - METHOD_SELF_PACED) * SPREAD;
}

static inline size_t words_reached_in(Method method)
{
    return method == METHOD_MAZE ? 1 : SPREAD;
}

double predict(const Numbers *numbers, Method method, const RegionEffect *region);
/* Predicted less observed, on a scale that is nearly ms for small effects and their logarithm for large ones. */
double misprediction(double predicted, double observed);
/* Each effect counts as `weights` says. `start` gives the methods' numbers, which stay as they are. */
Numbers fit_numbers(const GArray *effects, const double *weights, Numbers start);
