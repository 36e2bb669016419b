/* Turns rows into stimuli, units and readings. */
#pragma once

#include "import/trials/columns.h"

typedef struct TrialRows TrialRows;

TrialRows *trial_rows_new(Experiment *experiment, RowJudge *judge, bool several_files);
void trial_rows_free(TrialRows *rows);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(TrialRows, trial_rows_free)
/* One file, on which the judge has been started. */
void trial_rows_read(TrialRows *rows, Table *table, const Columns *columns);
void trial_rows_report(const TrialRows *rows);
