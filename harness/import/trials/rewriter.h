/* A table whose rows are made as they are asked for, a few at a time. */
#pragma once

#include "tables/rows.h"

typedef struct RowQueue RowQueue;

/* An empty row at the end of the queue, for the caller to fill. */
Row *row_queue_add(RowQueue *queue, size_t line);

typedef struct {
    bool (*refill)(void *state, RowQueue *queue); /* may add no rows; false at the end */
    GDestroyNotify free;
    void *state;
} Rewriter;

/* Takes the rewriter's state. `header` has the names of the columns, and then NULL. */
Table *rewriter_table(Rewriter rewriter, const char *const *header, const char *path, Problems *problems);
