/* The CSV tables of `eval --out`. Scripts rely on their columns. */
#pragma once

#include "score/evaluation.h"

/* Writes straight into `folder`, which is to be a staging one. Gives the names of the files, or NULL. */
GPtrArray *result_tables_save(const Evaluation *evaluation, const char *folder, GError **error);
/* Removes the tables that an earlier run wrote and this one did not, which would pass for this one's. */
void result_tables_remove_stale(const char *folder, GPtrArray *written);
