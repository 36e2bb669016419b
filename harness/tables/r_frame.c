/* The rows of an R data frame, as write.csv() would print them. */
#include "tables/r_objects.h"
#include "tables/rows.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

typedef struct {
    RFile *file;
    const RObject *columns;
    const RObject **levels; /* of each column that is a factor */
    size_t row_count;
    size_t rows_given; /* the header among them */
} Frame;

bool r_frame_detect(TextReader *reader)
{
    static const char *const STARTS[] = {"RDX2\n", "RDX3\n", "RDA2",     "RDA3",
                                         "A\n2\n", "A\n3\n", "A\r\n2\r", "A\r\n3\r"};
    for (size_t i = 0; i < G_N_ELEMENTS(STARTS); i++)
        if (text_starts_with(reader, STARTS[i], strlen(STARTS[i])))
            return true;
    return text_is_compressed(reader) || text_starts_with(reader, "X\n\0\0\0", 5) ||
           text_starts_with(reader, "B\n\2\0\0", 5) || text_starts_with(reader, "B\n\3\0\0", 5);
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

static void add_if_frame(GArray *frames, const RObject *object, const char *name)
{
    const RObject *row_names = r_attribute(object, "row.names");
    if (!row_names || object->type != R_LIST || !r_attribute(object, "names"))
        return;
    TablePart frame = {name ? name : "", object, count_rows(row_names) * object->length};
    g_array_append_val(frames, frame);
}

/* The object itself, or else the variables of a workspace or the elements of a list. */
static GArray *find_frames(const RObject *root)
{
    GArray *frames = g_array_new(FALSE, FALSE, sizeof(TablePart));
    add_if_frame(frames, root, NULL);
    for (size_t i = 0, count = root && !frames->len ? root->length : 0; i < count; i++)
        add_if_frame(frames, r_child(root, i), r_child_name(root, i));
    return frames;
}

static Frame *frame_new(RFile *file, const RObject *columns)
{
    size_t row_count = count_rows(r_attribute(columns, "row.names"));
    Frame *frame = g_new0(Frame, 1);
    *frame = (Frame){.file = file, .columns = columns, .levels = g_new0(const RObject *, columns->length)};
    for (size_t i = 0; i < columns->length; i++) {
        frame->levels[i] = r_attribute(r_child(columns, i), "levels");
        if (is_plain_column(r_child(columns, i), row_count))
            frame->row_count = row_count;
    }
    return frame;
}

RowSource r_frame_rows(TextReader *reader, GBytes *bytes, Problems *problems)
{
    g_autoptr(TextReader) taken = reader;
    g_autoptr(GError) error = NULL;
    RFile *file = r_file_read(bytes, &error);
    g_autoptr(GArray) frames = find_frames(file ? r_file_root(file) : NULL);
    const TablePart *chosen = frames->len ? table_part_choose(frames, taken, "data frame", problems) : NULL;
    if (chosen)
        return (RowSource){next_row, free_frame, frame_new(file, chosen->place),
                           .part = frames->len > 1 ? chosen->name : NULL};
    if (frames->len == 0)
        problems_add(problems, text_name(taken), 0, "%s",
                     error ? error->message : "this R file holds no data frame; save as.data.frame(x) with saveRDS()");
    r_file_free(file);
    return (RowSource){0};
}
