/* Paired tests between predictors that were scored on the same points: the rows of comparisons.csv. */
#pragma once

#include "score/scores.h"

#include <stdbool.h>

/* The strings belong to the Scores. */
typedef struct {
    const char *dataset, *metric, *theory, *versus;
    double difference; /* theory less versus */
    double low, high, p;
} PairedTest;

typedef GArray PairedTests; /* of PairedTest */

/* Compares each pair of rows that share a dataset and a metric, and have evidence on the same points. */
PairedTests *paired_tests_new(const Scores *scores);
/* The two may come in either order. False if they were not compared. */
bool paired_tests_find(const PairedTests *tests, const char *dataset, const char *metric, const char *theory,
                       const char *versus, PairedTest *found);
