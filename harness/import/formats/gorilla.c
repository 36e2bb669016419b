/* A task's data from Gorilla: a row for each event on each screen, and a last line that is no row. */
#include "import/formats/formats.h"

#include "import/jargon.h"

#define READING "reading"

enum { SEARCHED_ROWS = 5000 };

static bool recognise(const Opening *opening)
{
    return (opening_has_column(opening, "Participant Private ID") ||
            opening_has_column(opening, "Participant Public ID")) &&
           opening_has_column(opening, "Reaction Time");
}

static bool next_row(void *state, Row *row)
{
    const RowSource *lines = state;
    for (; lines->next(lines->state, row); row_clear(row))
        if (!name_alike(row_cell(row, 0), "END OF FILE"))
            return true;
    return false;
}

static void free_lines(void *state)
{
    RowSource *lines = state;
    lines->free(lines->state);
    g_free(lines);
}

static Table *open_file(const SourceFile *file, void *state G_GNUC_UNUSED, Problems *problems)
{
    TextReader *reader = source_reader(file, problems);
    if (!reader || table_is_binary(reader))
        return reader ? table_from_reader(reader, NULL, problems) : NULL;
    RowSource *lines = g_new(RowSource, 1);
    *lines = delimited_rows(reader, 0, NULL, problems);
    RowSource rows = {.next = next_row, .free = free_lines, .state = lines, .delimiter = lines->delimiter};
    return table_from_source(rows, file->path, NULL, problems);
}

/* The column that shows a Reading zone or, in Task Builder 2, a Reading component. NULL if the task has none. */
static const char *find_reading_column(Table *table)
{
    static const char *const NAMES[] = {"Zone Type", "Component Name"};
    int columns[] = {table_column_among(table, TABLE_COLUMNS(NAMES[0])),
                     table_column_among(table, TABLE_COLUMNS(NAMES[1]))};
    for (int row = 0; row < SEARCHED_ROWS && table_next(table); row++)
        for (size_t i = 0; i < G_N_ELEMENTS(NAMES); i++)
            if (jargon_matches(READING, table_text(table, columns[i])))
                return NAMES[i];
    return NULL;
}

static void read_files(Experiment *experiment, const GPtrArray *files)
{
    g_autoptr(Problems) ignored = problems_new();
    g_autoptr(Table) table = open_file(files->pdata[0], NULL, ignored);
    TrialFormat format = {.open = open_file, .screen_pattern = READING};
    if (table) {
        format.screen_column = find_reading_column(table);
        if (format.screen_column && table_column_among(table, TABLE_COLUMNS("Response")) != TABLE_NO_COLUMN &&
            table_column_among(table, TABLE_COLUMNS("word", "chunk")) == TABLE_NO_COLUMN)
            format.columns[ROLE_WORD] = "Response";
    }
    /* Gorilla's clock starts with the screen. */
    experiment->may_be_cumulative = true;
    trials_read(experiment, files, &format);
}

const Format GORILLA_FORMAT = {"a Gorilla export", recognise, read_files};
