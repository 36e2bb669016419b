/* The word costs of an outside model, matched to sentences by their text. Reads a table with a row for each word or
 * subword piece, as pangoling, minicons and lm-zoo write them. */
#pragma once

#include "base/problems.h"

typedef struct Predictions Predictions;

/* NULL, with problems, if the file cannot be read. */
Predictions *predictions_read(const char *path, Problems *problems);
Predictions *predictions_read_bytes(GBytes *bytes, const char *name, Problems *problems);
void predictions_free(Predictions *predictions);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Predictions, predictions_free)

/* A line for the user that says which columns were taken for what. */
const char *predictions_describe(const Predictions *predictions);

/* Whether the file has this sentence, to tell a file that is meant for another dataset from one with a fault. */
bool predictions_have(const Predictions *predictions, const char *sentence);
/* One cost for each blank-separated word of the sentence, which the caller frees. NULL, with a problem that shows the
 * nearest sentence of the file, if it is not there. Safe from any thread that has its own `problems`. */
double *predictions_costs(const Predictions *predictions, const char *sentence, Problems *problems);
