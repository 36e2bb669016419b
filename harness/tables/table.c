#include "tables/table.h"

#include "base/output.h"
#include "base/suggest.h"
#include "base/typed_names.h"
#include "tables/numerals.h"
#include "tables/rows.h"

#include <string.h>

enum {
    SAMPLE_ROWS = 200, /* read ahead, to find the header and the decimal mark */
    TITLE_ROWS = 30,   /* the most that may stand above the header */
};

struct Table {
    char *path;
    Problems *problems;
    RowSource source;
    bool ended;
    GPtrArray *sample; /* of Row, from below the header */
    guint sample_given;
    Row *header;
    Row *spare;
    const Row *row;
    size_t row_count;
    int named_width; /* up to the last column with a name */
    int usual_width;
    NumeralHabits *habits; /* of each column */
    NumeralHabits all_habits;
};

static bool read_row(Table *table, Row *row)
{
    while (!table->ended) {
        row_clear(row);
        table->ended = !table->source.next(table->source.state, row);
        /* A row of empty cells is nothing but their NULs. */
        if (!table->ended && row->bytes->len > row->starts->len)
            return true;
    }
    return false;
}

static const Row *sampled(const Table *table, guint index)
{
    return g_ptr_array_index(table->sample, index);
}

/* Of equally common widths the greatest, since titles are short. */
static int commonest_width(const Table *table)
{
    int width = 0, most = 0;
    for (guint i = 0; i < table->sample->len; i++) {
        int count = 0;
        for (guint j = 0; j < table->sample->len; j++)
            count += row_width(sampled(table, j)) == row_width(sampled(table, i));
        if (count > most || (count == most && row_width(sampled(table, i)) > width)) {
            most = count;
            width = row_width(sampled(table, i));
        }
    }
    return width;
}

/* R's write.table() numbers the rows in a first column that has no cell in the header. */
static bool lacks_row_number_cell(const Table *table, guint header)
{
    guint64 previous = 0, number = 0;
    bool last_filled = false;
    int width = row_width(sampled(table, header));
    if ((table->source.delimiter != '\t' && table->source.delimiter != ' ') || header + 2 >= table->sample->len)
        return false;
    for (guint i = header + 1; i < table->sample->len; i++, previous = number) {
        const Row *row = sampled(table, i);
        if (row_width(row) != width + 1 ||
            !g_ascii_string_to_unsigned(row_cell(row, 0), 10, previous + 1, G_MAXINT, &number, NULL) ||
            number == G_MAXINT)
            return false;
        last_filled |= *row_cell(row, width) != '\0';
    }
    return last_filled;
}

static bool has_number(const Row *row)
{
    double value;
    for (int column = 0; column < row_width(row); column++)
        if (numeral_read(row_cell(row, column), '.', &value) == NUMERAL_VALUE)
            return true;
    return false;
}

/* Without names to look for: the first row that is about as full as the rest, unless a fuller one without numbers
 * follows it, as the header follows a title of several cells. */
static guint find_header_by_shape(const Table *table)
{
    int fullest = 0, width = commonest_width(table);
    for (guint i = 0; i < table->sample->len; i++)
        if (row_width(sampled(table, i)) == width || table->source.is_grid)
            fullest = MAX(fullest, row_filled_count(sampled(table, i)));
    for (guint i = 0; i < MIN(table->sample->len, TITLE_ROWS); i++) {
        const Row *row = sampled(table, i), *below = i + 1 < table->sample->len ? sampled(table, i + 1) : row;
        if (2 * row_filled_count(row) > fullest && *row_cell(row, 0) != '#' &&
            (row_filled_count(below) <= row_filled_count(row) || has_number(below)))
            return i;
    }
    return 0;
}

static guint find_header(const Table *table, const char *const *required)
{
    guint header = 0;
    int most = 0;
    if (!table->source.delimiter && !table->source.is_grid)
        return 0;
    for (guint i = 0; i < MIN(table->sample->len, TITLE_ROWS); i++) {
        int names = row_name_count(sampled(table, i), required);
        if (names > most) {
            most = names;
            header = i;
        }
    }
    return most ? header : find_header_by_shape(table);
}

static void take_header(Table *table, guint index)
{
    const Row *found = sampled(table, index);
    table->header->line = found->line;
    if (lacks_row_number_cell(table, index))
        row_add(table->header, "", 0);
    for (int column = 0; column < row_width(found); column++) {
        row_add(table->header, row_cell(found, column), -1);
        if (*row_cell(found, column))
            table->named_width = row_width(table->header);
    }
    g_ptr_array_remove_range(table->sample, 0, index + 1);
    table->usual_width = commonest_width(table);
    table->row = table->header;
}

static void observe_numbers(Table *table)
{
    table->habits = g_new0(NumeralHabits, (gsize)table_width(table));
    for (guint i = 0; i < table->sample->len; i++)
        for (int column = 0; column < table_width(table); column++) {
            numeral_observe(&table->habits[column], row_cell(sampled(table, i), column));
            numeral_observe(&table->all_habits, row_cell(sampled(table, i), column));
        }
}

static bool has_required(const Table *table, const char *const *required)
{
    bool complete = true;
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    for (int column = 0; column < table_width(table); column++)
        if (*table_column_name(table, column))
            g_ptr_array_add(names, (char *)table_column_name(table, column));
    for (const char *const *name = required; name && *name; name++) {
        if (row_name_count(table->header, TABLE_COLUMNS(*name)))
            continue;
        const char *nearest = suggest_nearest(*name, (const char *const *)names->pdata, names->len);
        complete = nearest ? table_problem(table, "no column '%s'; if it is '%s', rename that", *name, nearest)
                           : table_problem(table, "no column '%s'; add it to the header", *name);
    }
    return complete;
}

Table *table_from_source(RowSource source, const char *name, const char *const *required, Problems *problems)
{
    if (!source.state)
        return NULL;
    g_autoptr(Table) table = g_new0(Table, 1);
    *table = (Table){.path = g_strdup(name), .problems = problems, .source = source};
    table->sample = g_ptr_array_new_with_free_func((GDestroyNotify)row_free);
    table->header = row_new();
    table->spare = row_new();
    while (table->sample->len < SAMPLE_ROWS && read_row(table, table->spare)) {
        g_ptr_array_add(table->sample, table->spare);
        table->spare = row_new();
    }
    if (table->sample->len == 0)
        return NULL;
    take_header(table, find_header(table, required));
    observe_numbers(table);
    return has_required(table, required) ? g_steal_pointer(&table) : NULL;
}

bool table_is_binary(TextReader *reader)
{
    return workbook_detect(reader) || r_frame_detect(reader);
}

static RowSource binary_rows(TextReader *reader, Problems *problems)
{
    g_autoptr(GError) error = NULL;
    bool is_workbook = workbook_detect(reader);
    g_autoptr(GBytes) bytes = text_raw_bytes(reader, &error);
    if (bytes)
        return is_workbook ? workbook_rows(reader, bytes, problems) : r_frame_rows(reader, bytes, problems);
    problems_add(problems, NULL, 0, "%s", error->message);
    text_close(reader);
    return (RowSource){0};
}

Table *table_from_reader(TextReader *reader, const char *const *required, Problems *problems)
{
    size_t earlier = problems_count(problems);
    g_autofree char *name = g_strdup(text_name(reader));
    RowSource source =
        table_is_binary(reader) ? binary_rows(reader, problems) : delimited_rows(reader, 0, required, problems);
    Table *table = table_from_source(source, name, required, problems);
    if (!table && problems_count(problems) == earlier)
        problems_add(problems, name, 1, "the file is empty; it needs a header and rows");
    return table;
}

Table *table_open(const char *path, const char *const *required, Problems *problems)
{
    g_autoptr(GError) error = NULL;
    TextReader *reader = text_open(path, &error);
    if (!reader) {
        problems_add(problems, NULL, 0, "%s", error->message);
        return NULL;
    }
    return table_from_reader(reader, required, problems);
}

Table *table_open_bytes(GBytes *bytes, const char *name, const char *const *required, Problems *problems)
{
    return table_from_reader(text_open_bytes(bytes, name), required, problems);
}

void table_close(Table *table)
{
    if (!table)
        return;
    table->source.free(table->source.state);
    g_ptr_array_unref(table->sample);
    row_free(table->header);
    row_free(table->spare);
    g_free(table->habits);
    g_free(table->path);
    g_free(table);
}

char *table_find(const char *folder, const char *stem)
{
    static const char *const ENDINGS[] = {".csv", ".tsv", ".rds", ".xlsx", ".RData", ".rda", ".xls"};
    g_autoptr(GPtrArray) names = names_in_folder(folder);
    for (size_t i = 0; i < G_N_ELEMENTS(ENDINGS); i++) {
        g_autofree char *name = g_strconcat(stem, ENDINGS[i], NULL);
        if (g_ptr_array_find_with_equal_func(names, name, g_str_equal, NULL))
            return g_build_filename(folder, name, NULL);
        for (guint n = 0; n < names->len; n++) /* Windows ignores case, so its users do */
            if (g_ascii_strcasecmp(names->pdata[n], name) == 0)
                return g_build_filename(folder, names->pdata[n], NULL);
    }
    return NULL;
}

const char *table_path(const Table *table)
{
    return table->path;
}

const char *table_part(const Table *table)
{
    return table->source.part;
}

char table_delimiter(const Table *table)
{
    return table->source.delimiter;
}

int table_width(const Table *table)
{
    return row_width(table->header);
}

const char *table_column_name(const Table *table, int column)
{
    return row_cell(table->header, column);
}

int table_column(const Table *table, const char *name)
{
    int found = TABLE_NO_COLUMN;
    for (int column = 0; column < table_width(table); column++) {
        if (!name_equal(table_column_name(table, column), name))
            continue;
        if (found != TABLE_NO_COLUMN) {
            problems_add(table->problems, table->path, table->header->line,
                         "columns %d and %d are both named '%s'; rename one", found + 1, column + 1, name);
            break;
        }
        found = column;
    }
    return found;
}

int table_column_among(const Table *table, const char *const *names)
{
    for (; *names; names++)
        for (int column = 0; column < table_width(table); column++)
            if (name_alike(table_column_name(table, column), *names))
                return table_column(table, table_column_name(table, column));
    return TABLE_NO_COLUMN;
}

/* As in files that were joined with cat. */
static bool repeats_header(const Table *table, const Row *row)
{
    return table_width(table) > 1 && g_string_equal(row->bytes, table->header->bytes);
}

/* R writes an empty row as NAs, and both R and pandas number it in a column without a name. */
static bool holds_nothing(const Table *table)
{
    for (int column = 0; column < table->named_width; column++)
        if (*table_column_name(table, column) && *table_cell(table, column))
            return false;
    return true;
}

/* Empty cells beyond the last name are harmless when the other rows have them too. In one row alone, they are what is
 * left when a stray delimiter has pushed the cells along. */
static bool fits_header(const Table *table, const Row *row)
{
    int width = row_width(row);
    if (width == table_width(table) || table->source.is_grid)
        return true;
    if (width < table->named_width || (width > table_width(table) && width != table->usual_width))
        return false;
    for (int column = table_width(table); column < width; column++)
        if (*row_cell(row, column))
            return false;
    return true;
}

bool table_next(Table *table)
{
    while (table->row_count <= TABLE_ROW_LIMIT) {
        if (table->sample_given < table->sample->len)
            table->row = sampled(table, table->sample_given++);
        else if (read_row(table, table->spare))
            table->row = table->spare;
        else
            return false;
        if (++table->row_count > TABLE_ROW_LIMIT)
            return table_problem(table, "more rows than the limit of 10 million; split the table, or average it");
        if (!fits_header(table, table->row))
            table_problem(
                table, "this row has %d cells and the header has %d; %s", row_width(table->row), table_width(table),
                row_width(table->row) < table_width(table) ? "add the missing cells, even if they are empty"
                                                           : "put quotes around a cell that holds the separator");
        else if (!repeats_header(table, table->row) && !holds_nothing(table))
            return true;
    }
    return false;
}

size_t table_line(const Table *table)
{
    return table->row->line;
}

const char *table_text(const Table *table, int column)
{
    const char *cell = row_cell(table->row, column);
    return *cell == '\'' && sheet_is_formula(cell + strspn(cell, "'")) ? cell + 1 : cell;
}

const char *table_cell(const Table *table, int column)
{
    const char *cell = table_text(table, column);
    return g_str_equal(cell, "NA") ? "" : cell;
}

/* How to read "1,234" or "1.234" in this column, or 0 if nothing tells. */
static char decimal_mark(const Table *table, int column, bool has_comma)
{
    const NumeralHabits *own = &table->habits[column], *all = &table->all_habits;
    char delimiter = table->source.delimiter;
    if (!delimiter && !has_comma)
        return '.';
    if (own->point && own->comma)
        return 0;
    if (own->point || own->comma)
        return own->point ? '.' : ',';
    if (!has_comma)
        return delimiter != ',' && !all->point && own->hundreds ? 0 : '.';
    if (all->point != all->comma)
        return all->point ? '.' : ',';
    return delimiter == ';' && !own->hundreds ? ',' : 0;
}

bool table_number(const Table *table, int column, double *value)
{
    const char *cell = table_text(table, column);
    Numeral numeral = numeral_read(cell, 0, value);
    if (numeral == NUMERAL_AMBIGUOUS)
        numeral = numeral_read(cell, decimal_mark(table, column, strchr(cell, ',') != NULL), value);
    if (numeral == NUMERAL_AMBIGUOUS)
        return table_problem(table,
                             "'%s' in column '%s' may be a fraction or over a thousand; save the numbers without "
                             "thousands separators, or with more or fewer than three decimals",
                             cell, table_column_name(table, column));
    if (numeral == NUMERAL_NONE)
        return table_problem(table, "'%.60s' in column '%s' is not a number; correct it, or write NA if it is missing",
                             cell, table_column_name(table, column));
    return true;
}

bool table_problem(const Table *table, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return problems_add(table->problems, table->path, table_line(table), "%s", message);
}
