/* Where a table's rows come from. Each file format is a source; table.c finds the header and checks the rows. */
#pragma once

#include "tables/table.h"
#include "tables/text.h"

typedef struct {
    GString *bytes; /* the cells, each ending in NUL */
    GArray *starts; /* of guint */
    size_t line;
} Row;

Row *row_new(void);
void row_free(Row *row);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Row, row_free)
void row_clear(Row *row);
/* Trims the cell, and turns line breaks in it into blanks. A length of -1 means up to the NUL. */
void row_add(Row *row, const char *cell, gssize length);
int row_width(const Row *row);
/* "" outside the row. */
const char *row_cell(const Row *row, int column);
int row_filled_count(const Row *row);
/* How many of the NULL-terminated names, which may be NULL, are among the cells. */
int row_name_count(const Row *row, const char *const *names);

typedef struct {
    /* Fills the cleared row; false at the end. Reports its own problems. */
    bool (*next)(void *state, Row *row);
    void (*free)(void *state);
    void *state;    /* NULL if the source could not be opened */
    char delimiter; /* 0 for a format whose numbers have decimal points and, but in a grid, whose header comes first */
    bool is_grid;   /* each cell knows its column, so rows may end early */
    const char *part; /* which of a file's several tables this is, or NULL */
} RowSource;

/* Takes the source. */
Table *table_from_source(RowSource source, const char *name, const char *const *required, Problems *problems);
/* Takes the reader, and picks the source by the file's first bytes. */
Table *table_from_reader(TextReader *reader, const char *const *required, Problems *problems);

char table_delimiter(const Table *table);

/* Delimited text. Takes the reader. A delimiter of 0 is guessed, with the help of `required`. */
RowSource delimited_rows(TextReader *reader, char delimiter, const char *const *required, Problems *problems);

/* Whether the file is a workbook or one of R's, and so has no lines. */
bool table_is_binary(TextReader *reader);

/* An R data frame, from saveRDS() or save(), and a sheet of an .xlsx workbook. Each takes the reader of the bytes. */
bool r_frame_detect(TextReader *reader);
RowSource r_frame_rows(TextReader *reader, GBytes *bytes, Problems *problems);
bool workbook_detect(TextReader *reader);
RowSource workbook_rows(TextReader *reader, GBytes *bytes, Problems *problems);

/* One of the tables in a file. */
typedef struct {
    const char *name;
    const void *place;
    size_t cells;
} TablePart;

/* The one that text_choose_part() named, or else the one that dwarfs the rest. NULL, with a problem, if there is none.
 */
const TablePart *table_part_choose(const GArray *parts, const TextReader *reader, const char *kind, Problems *problems);
