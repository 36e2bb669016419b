/* words.csv, regions.csv, findings.csv and scores.csv. Scripts rely on their columns. */
#pragma once

#include "score/evaluation.h"

bool result_tables_save(const Evaluation *evaluation, const char *folder, GError **error);
