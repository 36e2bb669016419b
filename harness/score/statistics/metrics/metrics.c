/* The table of metrics. A new one is a file beside this one, and a row here. docs/method.md defines each. */
#include "score/statistics/metrics/metrics.h"

enum {
    STUDY_OR_POOL = SCOPE_STUDY | SCOPE_POOL,
    EVERYWHERE = STUDY_OR_POOL | SCOPE_LEFT_OUT | SCOPE_FILTERED | SCOPE_MEASURE
};

static const struct {
    Metric *add_rows;
    unsigned scopes; /* it applies to a scope that is of no other kinds than these */
} METRICS[] = {
    {metric_spearman, EVERYWHERE},
    {metric_pearson, EVERYWHERE & ~SCOPE_MEASURE},
    {metric_spearman_centred, EVERYWHERE},
    {metric_spearman_net, STUDY_OR_POOL},
    {metric_findings, EVERYWHERE & ~SCOPE_MEASURE},
    {metric_by_item, SCOPE_STUDY | SCOPE_MEASURE},
    {metric_ceiling, SCOPE_STUDY | SCOPE_MEASURE},
    {metric_accuracy, SCOPE_STUDY},
    {metric_effect_sizes, STUDY_OR_POOL | SCOPE_LEFT_OUT},
    {metric_gain, SCOPE_STUDY | SCOPE_MEASURE},
};

void metrics_score(const Scope *scope)
{
    for (size_t i = 0; scope->parts->len > 0 && i < G_N_ELEMENTS(METRICS); i++)
        if ((scope->kind & ~METRICS[i].scopes) == 0)
            METRICS[i].add_rows(scope);
}
