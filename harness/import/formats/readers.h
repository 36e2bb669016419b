/* The readers of each kind of file, and what the readers of tables share. */
#pragma once

#include "import/experiment.h"
#include "tables/rows.h"

typedef enum { KIND_TABLE, KIND_IBEX, KIND_LINGER, KIND_LIST, KIND_SUITE } Kind;

/* A file that can be read more than once, even if it came down a pipe. */
typedef struct {
    const char *path;
    GBytes *bytes; /* NULL for a regular file */
    Kind kind;
} Source;

/* NULL, with a problem, if it cannot be read. */
Table *source_table(const Source *source, Problems *problems);

/* Results files that have no header, as tables (lab_files.c). Those that give rows take the reader. */
bool ibex_is_legend(const char *line);
RowSource ibex_rows(TextReader *reader, Problems *problems);
bool linger_is_result(const char *line);
RowSource linger_rows(TextReader *reader, Problems *problems);

enum { COLUMNS_PER_ROLE = 8 };

/* Keeps or drops the rows that have one of some values in a column. */
typedef struct {
    const char *flag;
    int column;
    char **values;
    bool keeps;
    size_t matches;
} Filter;

/* What a table's columns are (columns.c). */
typedef struct {
    int of[ROLE_COUNT][COLUMNS_PER_ROLE];
    int count[ROLE_COUNT];
    GArray *filters;
    GArray *filler_columns; /* int: where "filler" or "practice" marks a row to leave out */
} Columns;

/* How many roles the header's names suggest. */
int columns_recognised(const Table *table, const ImportOptions *options);
void columns_find(Columns *columns, const Table *table, const Experiment *experiment);
void columns_describe(const Columns *columns, const Table *table, const Experiment *experiment);
bool columns_is_eye_measure(const char *name);
void columns_clear(Columns *columns);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Columns, columns_clear)
/* The role's first column, or TABLE_NO_COLUMN. */
int columns_first(const Columns *columns, Role role);
bool columns_in_use(const Columns *columns, int column);
void columns_add(Columns *columns, Role role, int column);

/* Whether a cell or label marks a filler or a practice item. */
bool columns_names_filler(const char *cell);
typedef enum { ROW_WANTED, ROW_FILTERED, ROW_FILLER, ROW_NAMELESS, ROW_VERDICTS } RowVerdict;
RowVerdict columns_judge_row(Columns *columns, const Table *table, const ImportOptions *options);

/* Adds the columns without which an item and a condition would not name one sentence (factors.c). Uses up `table`. */
void factors_guess(Columns *columns, Table *table, const ImportOptions *options);

void read_trials(Experiment *experiment, const Source *source);
void read_sentence_list(Experiment *experiment, const char *text);
void read_syntaxgym_suite(Experiment *experiment, const char *text);

/* The condition of sentences that name none. */
#define ONLY_CONDITION "all"
