/* Running theories on a dataset's sentences. Each sentence is parsed once, for all of them. */
#pragma once

#include "score/evaluation.h"

/* One theory, with one choice of options, on one dataset. */
typedef struct {
    const Dataset *dataset;
    const char *theory;
    SentenceCosts *sentences; /* to fill in; those that are passed over stay empty */
    Method method;
    bool held_out; /* a theory with fitted numbers takes those fitted without the dataset's materials */
    bool with_workings;
    bool needs_readings;
    /* Only for the paper's variants of `synsem`, which pass over control sentences and keep costs alone. */
    const CostSetting *setting;
    double f;
    bool development_only;
} Series;

/* `series` holds pointers to Series, and those of one dataset lie together. */
bool word_costs_run(const SynsemModel *model, const GPtrArray *series, const RunOptions *options, GError **error);
