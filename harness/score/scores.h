/* Named figures: the rows of scores.csv, and the keys of expected/thresholds.csv and expected/published.csv. */
#pragma once

#include "base/problems.h"

#define POOLED "pooled"
/* Before the name of a set of materials: the pool without the studies that use it. */
#define POOLED_WITHOUT POOLED "_without_"

/* A metric that does not apply to a dataset has no row; one that applies but is undefined has the value NaN. */
#define METRIC_SPEARMAN "spearman"
#define METRIC_PEARSON "pearson"
#define METRIC_FINDINGS "findings_matched" /* a count, out of n; the metrics below are shares or correlations */
#define METRIC_RECOVERED "recovered"
#define METRIC_COVERAGE "coverage"               /* of the paper's filter, or of a set of ratings */
#define METRIC_PARSED "parsed"                   /* sentences without a breakdown */
#define METRIC_CONTROLS_PARSED "controls_parsed" /* the same, of the control sentences */
#define METRIC_BY_ITEM "spearman_by_item"        /* within one contrast: METRIC_BY_ITEM ":" and its name */
#define METRIC_ACCURACY "accuracy"               /* items on which all of a suite's formulas hold */
#define METRIC_CENTRED "spearman_centred"        /* of shares less 1/k; in pools */
#define METRIC_NET "spearman_net"                /* with the controls subtracted, whatever the predictor */
#define METRIC_OPPOSED "findings_opposed"        /* counts, like METRIC_FINDINGS */
#define METRIC_TIED "findings_tied"
#define METRIC_WITHIN "spearman_within" /* the mean of the contrasts' METRIC_BY_ITEM */
#define METRIC_CEILING "ceiling"        /* of the observations, so the same for every predictor */
#define METRIC_GAIN "delta_log_likelihood"
#define METRIC_ERROR_MS "error_ms"
#define METRIC_SIZE_RATIO "size_ratio" /* of one contrast: METRIC_SIZE_RATIO ":" and its name */
/* After spearman, pearson or findings_matched: on the items that the paper's filter keeps. */
#define METRIC_FILTERED "_filtered"
/* Between a metric and the name of a measure, where a study has several: "spearman@first_pass". */
#define METRIC_AT_MEASURE "@"

typedef struct {
    char *dataset;
    char *theory;
    char *metric;
    double value;
    size_t n;
    double low;
    double high;
    double p;
    double permutation_p;
    struct Evidence *evidence; /* one block, for paired_tests.h; NULL if the metric is not compared */
} Score;

typedef GPtrArray Scores; /* of Score */

Scores *scores_new(void);
/* Adds a row whose interval and p-values are NaN. */
Score *scores_add(Scores *scores, const char *dataset, const char *theory, const char *metric, double value, size_t n);
/* NULL if there is none. */
const Score *scores_find(const Scores *scores, const char *dataset, const char *theory, const char *metric);
/* Adds the rows of a table like scores.csv, with their value and n alone. */
void scores_read(Scores *scores, const char *path, Problems *problems);
