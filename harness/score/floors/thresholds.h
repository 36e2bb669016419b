/* The floors of expected/thresholds.csv: checking results against them, and recording new ones. */
#pragma once

#include "score/evaluation.h"

typedef struct {
    char *dataset;
    char *theory;
    char *metric;
    double floor;
    bool needs_data; /* of `make data` */
    char *claim;     /* what the report says that this floor guards; may be "" */
} Threshold;

typedef enum {
    THRESHOLD_HELD,
    THRESHOLD_MISSED,
    THRESHOLD_UNDEFINED,
    THRESHOLD_ABSENT,
    THRESHOLD_SKIPPED
} ThresholdVerdict;

/* An array of Threshold, or NULL. */
GPtrArray *thresholds_read(const char *path, GError **error);
bool thresholds_write(GPtrArray *thresholds, const char *path, GError **error);

/* `value` gets the result, or NaN. */
ThresholdVerdict threshold_judge(const Threshold *threshold, const Evaluation *evaluation, double *value);
/* The highest result of a control on the same dataset and metric, if the floor is not above it; otherwise NULL. */
const Score *threshold_reached_by(const Threshold *threshold, const Evaluation *evaluation);

/* Reads expected/seeds.csv: how far each result moves between training seeds, from `low` to `high` over `n` models.
 * Empty if there is no such file. */
Scores *thresholds_read_spreads(GError **error);
/* Raises each floor to its result less a margin, which `spreads` sets, and gives floors to the datasets that have none.
 * Lowers none, and adds none that zero or a control would reach. Counts the floors that are new, and that rose. */
void thresholds_record(GPtrArray *thresholds, const Evaluation *evaluation, const Scores *spreads, size_t *added,
                       size_t *raised);
