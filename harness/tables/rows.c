#include "tables/rows.h"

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
