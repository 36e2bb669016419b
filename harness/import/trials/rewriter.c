#include "import/trials/rewriter.h"

struct RowQueue {
    Rewriter rewriter;
    GPtrArray *rows; /* kept for the next refill */
    guint given, filled;
    bool ended;
};

Row *row_queue_add(RowQueue *queue, size_t line)
{
    if (queue->filled == queue->rows->len)
        g_ptr_array_add(queue->rows, row_new());
    Row *row = queue->rows->pdata[queue->filled++];
    row_clear(row);
    row->line = line;
    return row;
}

static bool next_row(void *state, Row *row)
{
    RowQueue *queue = state;
    while (queue->given == queue->filled) {
        if (queue->ended)
            return false;
        queue->given = queue->filled = 0;
        queue->ended = !queue->rewriter.refill(queue->rewriter.state, queue);
    }
    Row *next = queue->rows->pdata[queue->given++], empty = *row;
    *row = *next;
    *next = empty;
    return true;
}

static void free_queue(void *state)
{
    RowQueue *queue = state;
    queue->rewriter.free(queue->rewriter.state);
    g_ptr_array_unref(queue->rows);
    g_free(queue);
}

Table *rewriter_table(Rewriter rewriter, const char *const *header, const char *path, Problems *problems)
{
    RowQueue *queue = g_new(RowQueue, 1);
    *queue = (RowQueue){.rewriter = rewriter, .rows = g_ptr_array_new_with_free_func((GDestroyNotify)row_free)};
    Row *names = row_queue_add(queue, 1);
    for (; *header; header++)
        row_add(names, *header, -1);
    return table_from_source((RowSource){.next = next_row, .free = free_queue, .state = queue}, path, NULL, problems);
}
