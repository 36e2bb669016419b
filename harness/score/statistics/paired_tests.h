/* Paired tests between predictors that were scored on the same points: the rows of comparisons.csv. */
#pragma once

#include "score/scores.h"
#include "score/statistics/bootstrap.h"

#include <stdbool.h>

/* The strings belong to the Scores. */
typedef struct {
    const char *dataset, *metric, *theory, *versus;
    double difference; /* theory less versus */
    double low, high, p;
} PairedTest;

typedef GArray PairedTests; /* of PairedTest */

/* A point that a figure rests on. Points of one cluster, such as a condition's regions, are not independent. */
typedef struct {
    double observed, predicted;
    size_t cluster; /* numbered from 0 */
} EvidencePoint;

/* Items can be resampled, but a figure also depends on which few conditions were tested. Such a test allows for that.
 * It gives the interval and p of `first` less `second`. */
typedef void (*PointTest)(const Score *first, const Score *second, PairedTest *test);

typedef struct Evidence {
    guint64 identity;     /* equal for figures that rest on the same points */
    PointTest point_test; /* NULL where the items are the points */
    float samples[BOOTSTRAP_SAMPLES];
    size_t independent_points, cluster_count, point_count;
    EvidencePoint points[];
} Evidence;

/* Compares each pair of rows that share a dataset and a metric, and have evidence on the same points. */
PairedTests *paired_tests_new(const Scores *scores);
/* The two may come in either order. False if they were not compared. */
bool paired_tests_find(const PairedTests *tests, const char *dataset, const char *metric, const char *theory,
                       const char *versus, PairedTest *found);
