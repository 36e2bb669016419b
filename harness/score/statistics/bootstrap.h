/* Resampling a dataset's items and participants. The draws depend on the dataset alone, so every predictor meets the
 * same ones, whatever else is in the run. */
#pragma once

#include "dataset/dataset.h"

enum {
    /* With these, the ends of a 95% interval rest on 50 samples each. */
    BOOTSTRAP_SAMPLES = 2000,
    /* A figure's draws are its value on the data as they are, and then its value on each sample. */
    DRAWS = 1 + BOOTSTRAP_SAMPLES,
    /* More participants than this are drawn in so many groups, which leaves the variance of a mean as it is. */
    MOST_PARTICIPANT_GROUPS = 1000,
};

/* How often each is drawn, at index * DRAWS + draw. */
typedef struct {
    guint8 *items;
    guint8 *participants;
} Weights;

Weights *bootstrap_weights(const Dataset *dataset);
void weights_free(Weights *weights);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Weights, weights_free)

/* The central 95% of a figure's samples. */
void bootstrap_interval(const double *draws, double *low, double *high);
