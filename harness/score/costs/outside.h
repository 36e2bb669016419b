/* Outside models as predictors: word costs from files, for whichever datasets they hold the sentences of. */
#pragma once

#include "score/evaluation.h"

/* Whether a name is free for an outside model. */
bool outside_name_is_free(const char *name);
/* Adds the file's costs to each dataset that it is for. A line on what was read goes to `notes`, unless that is NULL.
 */
void outside_add_file(Evaluation *evaluation, const char *name, const char *path, GPtrArray *notes, Problems *problems);
/* Runs the model on every dataset's sentences; see language_model.h. */
void outside_add_language_model(Evaluation *evaluation, const char *model, bool correct_spaces, Problems *problems);
/* Adds each dataset's predictions/NAME.csv, unless that dataset has costs of that name already. */
void outside_add_bundled(Evaluation *evaluation, Problems *problems);
