#include "tables/rows.h"

#include "base/suggest.h"
#include "base/typed_names.h"

#include <string.h>

Row *row_new(void)
{
    Row *row = g_new0(Row, 1);
    row->bytes = g_string_new(NULL);
    row->starts = g_array_new(FALSE, FALSE, sizeof(guint));
    return row;
}

void row_free(Row *row)
{
    if (!row)
        return;
    g_string_free(row->bytes, TRUE);
    g_array_unref(row->starts);
    g_free(row);
}

void row_clear(Row *row)
{
    g_string_truncate(row->bytes, 0);
    g_array_set_size(row->starts, 0);
}

void row_add(Row *row, const char *cell, gssize length)
{
    size_t size = length < 0 ? strlen(cell) : (size_t)length;
    for (; size && g_ascii_isspace(*cell); size--)
        cell++;
    while (size && g_ascii_isspace(cell[size - 1]))
        size--;
    guint start = (guint)row->bytes->len;
    g_array_append_val(row->starts, start);
    char *copy = g_string_set_size(row->bytes, start + size + 1)->str + start;
    for (size_t i = 0; i < size; i++)
        copy[i] = (char)(cell[i] == '\n' ? ' ' : cell[i]);
    copy[size] = '\0';
}

int row_width(const Row *row)
{
    return (int)row->starts->len;
}

const char *row_cell(const Row *row, int column)
{
    return column < 0 || column >= row_width(row) ? "" : row->bytes->str + g_array_index(row->starts, guint, column);
}

int row_filled_count(const Row *row)
{
    int count = 0;
    for (int column = 0; column < row_width(row); column++)
        count += *row_cell(row, column) != '\0';
    return count;
}

int row_name_count(const Row *row, const char *const *names)
{
    int count = 0;
    for (; names && *names; names++) {
        bool found = false;
        for (int column = 0; column < row_width(row) && !found; column++)
            found = *row_cell(row, column) && name_equal(row_cell(row, column), *names);
        count += found;
    }
    return count;
}

const TablePart *table_part_choose(const GArray *parts, const TextReader *reader, const char *kind, Problems *problems)
{
    enum { DWARFING_RATIO = 4 };
    const char *wanted = text_chosen_part(reader);
    const TablePart *largest = NULL;
    size_t runner_up = 0;
    g_autoptr(GPtrArray) names = g_ptr_array_new_null_terminated(parts->len, NULL, TRUE);
    for (guint i = 0; i < parts->len; i++) {
        const TablePart *part = &g_array_index(parts, TablePart, i);
        if (wanted && name_equal(part->name, wanted))
            return part;
        g_ptr_array_add(names, (char *)part->name);
        runner_up = largest ? MAX(runner_up, MIN(part->cells, largest->cells)) : 0;
        largest = largest && largest->cells >= part->cells ? largest : part;
    }
    if (largest && !wanted && largest->cells >= DWARFING_RATIO * runner_up)
        return largest;
    g_autofree char *advice = !largest ? NULL
                              : wanted ? suggest_advice(wanted, (const char *const *)names->pdata, names->len)
                                       : g_strjoinv(", ", (char **)names->pdata);
    if (!largest)
        problems_add(problems, text_name(reader), 0, "this file has no %s; check that it is the right one", kind);
    else if (wanted)
        problems_add(problems, text_name(reader), 0, "there is no %s '%s'; %s", kind, wanted, advice);
    else
        problems_add(problems, text_name(reader), 0,
                     "this file has several %ss (%.300s); name one with import's --sheet, or save it alone", kind,
                     advice);
    return NULL;
}
