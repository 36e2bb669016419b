/* How well the readers agree with each other, which bounds how well any predictor can agree with them. */
#pragma once

#include "score/statistics/observed.h"

typedef struct {
    double value;
    size_t points; /* 0 where the times are not by participant */
} Reliability;

/* Split-half reliability over participants, with the Spearman-Brown correction: of the items' effects, or without
 * items of the regions' effects, or in running text of the words' times. */
Reliability reliability_of(const Observed *observed);
