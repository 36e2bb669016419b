/* What a user should be told about a run. A line that holds for several predictors names them all, once. */
#pragma once

#include "score/evaluation.h"

typedef struct RunNotes RunNotes;

RunNotes *run_notes_new(void);
/* Adds the lines to `lines`, and frees the notes. */
void run_notes_finish(RunNotes *notes, GPtrArray *lines);

/* How a line names a dataset's measure. The caller frees it. */
char *run_notes_place(const char *dataset, const Measure *measure);
void run_notes_trimming(RunNotes *notes, const char *place, Trim trim, size_t kept, size_t trimmed);
/* `fit` is NULL if there is none, and `why` then says why. */
void run_notes_regression(RunNotes *notes, const char *place, const char *predictor, const Regression *fit,
                          const char *why);
/* All of those for a scored evaluation, and the links that it lacked. */
void run_notes_scored(Evaluation *evaluation, const RunOptions *options);

/* The warning that the model lacks much of a dataset's words, or NULL. The caller frees it. */
char *unknown_word_warning(const SynsemModel *model, const Dataset *dataset);
