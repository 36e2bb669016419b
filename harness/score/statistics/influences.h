/* Intervals that allow for participants and items. A row's influence on a figure is how far its own noise moved that
 * figure, such as its residual over n for a mean. Summed by item and by participant, the influences give the two-way
 * clustered variance (Cameron, Gelbach & Miller 2011), and the figure's value on any sample of both. */
#pragma once

#include "score/statistics/bootstrap.h"
#include "score/statistics/statistics.h"

typedef struct Influences Influences;

/* For `width` figures. Without items or participants, give one of them. */
Influences *influences_new(size_t width, size_t item_count, size_t participant_count);
void influences_free(Influences *influences);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Influences, influences_free)

/* Adds a row's influence. Rows of the same item and participant must come together. */
void influences_add(Influences *influences, size_t item, size_t participant, size_t figure, double influence);

/* The interval is NaN if there is but one item and one participant. */
Estimate influences_estimate(Influences *influences, size_t figure, double value);
/* Fills in DRAWS values, whose central 95% is about that interval. */
void influences_draw(Influences *influences, size_t figure, double value, const Weights *weights, double *draws);
