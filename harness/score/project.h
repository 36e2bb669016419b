/* The project's own evaluation: every theory on every dataset in datasets/ and data/, with the paper's further
 * analyses. */
#pragma once

#include "score/evaluation.h"

typedef enum {
    PROJECT_FOR_REPORT,
    /* On what the floors were recorded on: no items.original.csv, and no new dataset in the pool. */
    PROJECT_FOR_FLOORS,
} ProjectPurpose;

Evaluation *project_evaluate(const SynsemModel *model, ProjectPurpose purpose, const RunOptions *options,
                             GError **error);
/* Whether the rows of this dataset, or set of norms, need `make data`. */
bool project_needs_data(const Evaluation *evaluation, const char *dataset);
