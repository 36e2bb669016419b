/* Whether a published result came out again. method.md explains these rules to the reader. */
#pragma once

#include "score/statistics/paired_tests.h"

/* From best to worst. */
typedef enum {
    REPLICATION_FULL,
    REPLICATION_IN_PART,
    REPLICATION_WEAKER,
    REPLICATION_INCONCLUSIVE,
    REPLICATION_FAILED,
    REPLICATION_SKIPPED,
    REPLICATION_COUNT,
} Replication;

/* A p below this is called significant. */
#define SIGNIFICANCE 0.05
/* The two levels of Pearson's r in the paper's Table 5. */
#define GOOD_FIT 0.95
#define BEST_FIT 0.99

const char *replication_name(Replication verdict);
/* The permutation p if there is one, since the usual one is too kind to shares. */
double replication_p(const Score *score);

/* A score that is NULL gives REPLICATION_SKIPPED. */
Replication replication_on_correlation(const Score *ours, const Score *published);
/* The same for ratings, where a result that is no higher than its control is at best weaker. `control` may be NULL. */
Replication replication_on_ratings(const Score *ours, const Score *published, const Score *control);
/* That a paired test favours its first predictor. */
Replication replication_on_advantage(const PairedTest *test);
/* That all of n are matched. */
Replication replication_on_count(const Score *matched);
/* That Pearson's r is above BEST_FIT. */
Replication replication_on_fit(double pearson);
