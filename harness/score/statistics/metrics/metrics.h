/* The metrics. Each adds its rows to a scope that has what it needs, and none to another. */
#pragma once

#include "score/statistics/metrics/scope.h"

typedef void Metric(const Scope *scope);

Metric metric_spearman, metric_pearson, metric_spearman_centred, metric_spearman_net; /* shares.c */
Metric metric_findings;                                                               /* finding_counts.c */
Metric metric_by_item;                                                                /* by_item.c */
Metric metric_ceiling;                                                                /* ceiling.c */
Metric metric_accuracy;                                                               /* accuracy.c */
Metric metric_effect_sizes;                                                           /* effect_sizes.c */
Metric metric_gain;                                                                   /* likelihood_gain.c */

/* Adds the rows of every metric in the table of metrics.c that applies to the scope. */
void metrics_score(const Scope *scope);
