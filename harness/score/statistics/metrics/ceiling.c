/* The reliability of the observations, beside each predictor's scores. */
#include "score/statistics/metrics/metrics.h"

void metric_ceiling(const Scope *scope)
{
    Reliability reliability = ((const Estimates *)scope->parts->pdata[0])->reliability;
    if (reliability.points > 0)
        scope_add(scope, METRIC_CEILING, reliability.value, reliability.points);
}
