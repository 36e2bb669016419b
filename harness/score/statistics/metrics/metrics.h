/* The table of metrics. A new one is a file beside this one, and a row here. docs/method.md defines each. */
#pragma once

#include "score/statistics/metrics/scope.h"

/* A row is a function, and the kinds of scope that it applies to. It adds its rows to a scope that has what it needs.
 */
#define METRICS(ROW)                                                                                                   \
    ROW(metric_spearman, SCOPE_ANY)                                                                                    \
    ROW(metric_pearson, SCOPE_ANY & ~SCOPE_MEASURE)                                                                    \
    ROW(metric_spearman_centred, SCOPE_ANY & ~SCOPE_FILTERED)                                                          \
    ROW(metric_spearman_net, SCOPE_STUDY | SCOPE_POOL)                                                                 \
    ROW(metric_findings, SCOPE_ANY & ~SCOPE_MEASURE)                                                                   \
    ROW(metric_by_item, SCOPE_STUDY | SCOPE_MEASURE)                                                                   \
    ROW(metric_ceiling, SCOPE_STUDY | SCOPE_MEASURE)                                                                   \
    ROW(metric_accuracy, SCOPE_STUDY)                                                                                  \
    ROW(metric_effect_sizes, SCOPE_STUDY | SCOPE_POOL | SCOPE_LEFT_OUT)                                                \
    ROW(metric_gain, SCOPE_STUDY | SCOPE_MEASURE)

#define DECLARE_METRIC(function, scopes) void function(const Scope *scope);
METRICS(DECLARE_METRIC)

/* Adds the rows of every metric that applies to all of the scope's kinds. */
void metrics_score(const Scope *scope);
