/* The rows of an R data frame, as write.csv() would print them. */
#include "tables/r_objects.h"
#include "tables/rows.h"

#include <math.h>
#include <stdio.h>

typedef struct {
    RFile *file;
    const RObject *columns;
    const RObject **levels; /* of each column that is a factor */
    size_t row_count;
    size_t rows_given; /* the header among them */
} Frame;

bool r_frame_detect(TextReader *reader)
{
    return text_starts_with(reader, "\x1F\x8B", 2) || text_starts_with(reader, "X\n\0\0\0", 5);
}

/* Lists and matrices inside a frame have no cell to show. */
static bool is_plain_column(const RObject *column, size_t row_count)
{
    return column && column->length == row_count &&
           (column->type == R_LOGICAL || column->type == R_INTEGER || column->type == R_REAL ||
            column->type == R_STRING);
}

static const char *cell_text(const RObject *column, const RObject *levels, size_t row, char *digits)
{
    if (column->type == R_STRING)
        return r_string(column, row);
    double value = r_number(column, row);
    if (isnan(value))
        return NULL;
    if (levels)
        return value >= 1 && value <= (double)levels->length ? r_string(levels, (size_t)value - 1) : NULL;
    if (column->type == R_LOGICAL)
        return value != 0 ? "TRUE" : "FALSE";
    if (column->type == R_INTEGER && snprintf(digits, G_ASCII_DTOSTR_BUF_SIZE, "%d", (int)value) > 0)
        return digits;
    return g_ascii_formatd(digits, G_ASCII_DTOSTR_BUF_SIZE, "%.15g", value);
}

static bool next_row(void *state, Row *row)
{
    Frame *frame = state;
    if (frame->rows_given > frame->row_count)
        return false;
    row->line = frame->rows_given++;
    for (size_t i = 0; i < frame->columns->length; i++) {
        const RObject *column = r_child(frame->columns, i);
        if (!is_plain_column(column, frame->row_count))
            continue;
        char digits[G_ASCII_DTOSTR_BUF_SIZE];
        const char *text = row->line ? cell_text(column, frame->levels[i], row->line - 1, digits)
                                     : r_string(r_attribute(frame->columns, "names"), i);
        row_add(row, text ? text : "", -1);
    }
    return true;
}

static void free_frame(void *state)
{
    Frame *frame = state;
    r_file_free(frame->file);
    g_free(frame->levels);
    g_free(frame);
}

/* Automatic row names are stored as NA and the count, which may be negated. */
static size_t count_rows(const RObject *row_names)
{
    bool automatic = row_names->type == R_INTEGER && row_names->length == 2 && isnan(r_number(row_names, 0));
    double count = automatic ? fabs(r_number(row_names, 1)) : (double)row_names->length;
    return count <= TABLE_ROW_LIMIT ? (size_t)count : 0;
}

static Frame *frame_new(RFile *file, GError **error)
{
    const RObject *root = r_file_root(file), *row_names = r_attribute(root, "row.names");
    if (!row_names || root->type != R_LIST || !r_attribute(root, "names")) {
        problem_fail(error, NULL, 0, "this R file holds no data frame; save as.data.frame(x) with saveRDS()");
        r_file_free(file);
        return NULL;
    }
    Frame *frame = g_new0(Frame, 1);
    *frame = (Frame){.file = file, .columns = root, .levels = g_new0(const RObject *, root->length)};
    for (size_t i = 0; i < root->length; i++) {
        frame->levels[i] = r_attribute(r_child(root, i), "levels");
        if (is_plain_column(r_child(root, i), count_rows(row_names)))
            frame->row_count = count_rows(row_names);
    }
    return frame;
}

RowSource r_frame_rows(TextReader *reader, Problems *problems)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) bytes = text_raw_bytes(reader, &error);
    RFile *file = bytes ? r_file_read(bytes, &error) : NULL;
    Frame *frame = file ? frame_new(file, &error) : NULL;
    if (!frame)
        problems_add(problems, bytes ? text_name(reader) : NULL, 0, "%s", error->message);
    text_close(reader);
    return (RowSource){next_row, free_frame, frame, 0};
}
