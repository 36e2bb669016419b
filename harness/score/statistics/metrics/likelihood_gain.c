/* How much better the regression predicts held-out reading times with the predictor than without it. */
#include "score/statistics/metrics/metrics.h"

void metric_gain(const Scope *scope)
{
    const Regression *fit = ((const Estimates *)scope->parts->pdata[0])->regression;
    if (!fit)
        return;
    Score *score = scope_add(scope, METRIC_GAIN, fit->gain.value, fit->rows);
    score->low = fit->gain.low;
    score->high = fit->gain.high;
    scope_compare(scope, score, fit->gain_draws, NULL, NULL);
}
