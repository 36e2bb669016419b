/* Turning one contrast's values in its critical regions into shares (Pado et al. 2009, 3.3.3 and 3.5.1). Each function
 * works in place, and leaves NaN out of the total and as it is. */
#pragma once

#include "dataset/dataset.h"

/* If an effect is negative, all are first raised until the lowest is 1 ms. */
void scaling_observed(double *values, size_t n);
/* If a cost is negative, all are first raised until the lowest is 0. */
void scaling_predicted(double *values, size_t n);
/* Keeps the signs, and divides by the sum of absolute values. */
void scaling_difference(double *values, size_t n);

/* Scales every contrast of a dataset on each draw, by `scale` unless it is a difference design. `values` has
 * (contrast * critical_count + critical region) * draws + draw. */
void scaling_draws(const Dataset *dataset, void (*scale)(double *, size_t), double *values, size_t draws);
