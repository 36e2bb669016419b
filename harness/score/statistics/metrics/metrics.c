#include "score/statistics/metrics/metrics.h"

#define LIST_METRIC(function, scopes) {(function), (scopes)},

static const struct {
    void (*add_rows)(const Scope *scope);
    unsigned scopes;
} TABLE[] = {METRICS(LIST_METRIC)};

void metrics_score(const Scope *scope)
{
    for (size_t i = 0; scope->parts->len > 0 && i < G_N_ELEMENTS(TABLE); i++)
        if ((scope->kind & ~TABLE[i].scopes) == 0)
            TABLE[i].add_rows(scope);
}
