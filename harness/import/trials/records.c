#include "import/trials/records.h"

#include "import/experiment.h"
#include "import/trials/rewriter.h"

enum { NAME_LIMIT = 2000, STRING_BLOCK_BYTES = 16 * 1024 };

typedef struct {
    guint column;
    const char *value;
} Field;

typedef struct {
    guint first_field;
    size_t line;
} Record;

struct Records {
    Numbering columns;
    GPtrArray *names; /* as first spelled */
    GArray *fields, *records;
    GStringChunk *strings;
    guint given;
};

Records *records_new(void)
{
    Records *records = g_new(Records, 1);
    *records = (Records){.columns = numbering_new(),
                         .names = g_ptr_array_new(),
                         .fields = g_array_new(FALSE, FALSE, sizeof(Field)),
                         .records = g_array_new(FALSE, FALSE, sizeof(Record)),
                         .strings = g_string_chunk_new(STRING_BLOCK_BYTES)};
    return records;
}

static void free_records(void *state)
{
    Records *records = state;
    numbering_clear(&records->columns);
    g_ptr_array_unref(records->names);
    g_array_unref(records->fields);
    g_array_unref(records->records);
    g_string_chunk_free(records->strings);
    g_free(records);
}

void records_start(Records *records, size_t line)
{
    Record record = {records->fields->len, line};
    g_array_append_val(records->records, record);
}

void records_set(Records *records, const char *name, const char *value)
{
    if (!*name || records->names->len > NAME_LIMIT)
        return;
    Field field = {numbering_add(&records->columns, name), g_string_chunk_insert_const(records->strings, value)};
    if (field.column == records->names->len)
        g_ptr_array_add(records->names, g_string_chunk_insert_const(records->strings, name));
    g_array_append_val(records->fields, field);
}

static bool refill(void *state, RowQueue *queue)
{
    Records *records = state;
    if (records->given == records->records->len)
        return false;
    const Record *record = &g_array_index(records->records, Record, records->given++);
    guint end = records->given < records->records->len ? record[1].first_field : records->fields->len;
    guint width = records->columns.names->len;
    g_autofree const char **cells = g_new0(const char *, width);
    for (guint i = record->first_field; i < end; i++)
        cells[g_array_index(records->fields, Field, i).column] = g_array_index(records->fields, Field, i).value;
    Row *row = row_queue_add(queue, record->line);
    for (guint column = 0; column < width; column++)
        row_add(row, cells[column] ? cells[column] : "", -1);
    return true;
}

Table *records_table(Records *records, const char *path, Problems *problems)
{
    if (records->names->len == 0 || records->names->len > NAME_LIMIT) {
        problems_add(problems, path, 1, "%s; check that this is the file of results",
                     records->names->len ? "the trials have over 2000 different fields" : "there are no trials here");
        free_records(records);
        return NULL;
    }
    g_ptr_array_add(records->names, NULL);
    return rewriter_table((Rewriter){refill, free_records, records}, (const char *const *)records->names->pdata, path,
                          problems);
}
