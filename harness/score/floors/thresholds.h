/* The floors of expected/thresholds.csv: checking results against them, and recording new ones. */
#pragma once

#include "score/evaluation.h"

typedef struct {
    char *dataset;
    char *theory;
    char *metric;
    double floor;
    bool needs_data; /* of `make data` */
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
/* Sets a floor just under each headline result, but lowers none. Counts the floors that are new, and that rose. */
void thresholds_record(GPtrArray *thresholds, const Evaluation *evaluation, size_t *added, size_t *raised);
