/* The rows of a file of predictions, gathered into sentences. */
#pragma once

#include "tables/table.h"

typedef struct {
    const char *word; /* from the columns of whole words and of tokens; "" where the file has none */
    const char *token;
    double position; /* NAN if the file has none */
    double cost;
    size_t line;
} PredictionRow;

typedef struct {
    const char *sentence; /* "" if the file has no such column */
    GArray *rows;         /* PredictionRow, in the sentence's order */
} PredictionRun;

static inline PredictionRow *run_row(const PredictionRun *run, guint index)
{
    return &g_array_index(run->rows, PredictionRow, index);
}

typedef struct {
    GPtrArray *runs;
    GStringChunk *strings;
    GString *description;
    bool has_words, has_tokens;
} PredictionRows;

/* Adds what is wrong to the table's problems, which are `problems`. */
void prediction_rows_read(PredictionRows *rows, Table *table, Problems *problems);
void prediction_rows_clear(PredictionRows *rows);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PredictionRows, prediction_rows_clear)
