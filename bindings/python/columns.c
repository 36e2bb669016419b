/* Many sentences in one call, as columns. A call of ctypes for each word would take longer than the quick theories do.
 * src/synsem/_library.py mirrors the struct. */
#include "synsem.h"

#include <glib.h>
#include <stdint.h>

/* The rows are by sentence, then theory, then word. */
typedef struct {
    size_t sentence_count; /* those before the first that failed */
    size_t row_count;
    int64_t *lengths; /* the words of each sentence */
    double *costs;
    char *words; /* a line for each row */
    char *events;
    char *error; /* NULL if none failed */
} Columns;

/* Both lists end in NULL. */
Columns *synsem_columns_new(SynsemParser *parser, const char *const *theories, const char *const *sentences);
void synsem_columns_free(Columns *columns);

static int64_t add_rows(const SynsemResult *result, GArray *costs, GString *words, GString *events)
{
    size_t length = synsem_result_length(result);
    for (size_t i = 0; i < length; i++) {
        const SynsemWord *word = synsem_result_word(result, i);
        g_array_append_vals(costs, &word->cost, 1);
        g_string_append_c(g_string_append(words, word->text), '\n');
        g_string_append_c(g_string_append(events, word->event), '\n');
    }
    return (int64_t)length;
}

Columns *synsem_columns_new(SynsemParser *parser, const char *const *theories, const char *const *sentences)
{
    Columns *columns = g_new0(Columns, 1);
    columns->lengths = g_new0(int64_t, g_strv_length((char **)sentences) + 1);
    GArray *costs = g_array_new(TRUE, FALSE, sizeof(double));
    GString *words = g_string_new(NULL), *events = g_string_new(NULL);
    for (size_t i = 0; sentences[i] && !columns->error; i++) {
        for (const char *const *theory = theories; *theory && !columns->error; theory++) {
            SynsemResult *result = synsem_parse(parser, *theory, sentences[i], &columns->error);
            if (result)
                columns->lengths[i] = add_rows(result, costs, words, events);
            synsem_result_free(result);
        }
        columns->sentence_count += columns->error == NULL;
    }
    columns->row_count = costs->len;
    columns->costs = (double *)(void *)g_array_free(costs, FALSE);
    columns->words = g_string_free(words, FALSE);
    columns->events = g_string_free(events, FALSE);
    return columns;
}

void synsem_columns_free(Columns *columns)
{
    g_free(columns->lengths);
    g_free(columns->costs);
    g_free(columns->words);
    g_free(columns->events);
    synsem_free(columns->error);
    g_free(columns);
}
