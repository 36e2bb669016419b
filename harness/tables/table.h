/* Tables as people save them, read a row at a time: CSV with commas, semicolons, tabs or blanks, in any encoding that
 * text.h reads, an .xlsx workbook, or an R data frame in an .rds or .RData file. Titles above the header, empty rows
 * and repeated headers are passed over. A row that cannot be read (ragged, an unclosed quote) becomes a problem and is
 * passed over too.
 *
 *     g_autoptr(Table) table = table_open(path, TABLE_COLUMNS("item", "ms"), problems);
 *     if (!table)
 *         return;
 *     int ms = table_column(table, "ms");
 *     while (table_next(table))
 *         if (table_number(table, ms, &value) && !isnan(value)) ...
 */
#pragma once

#include "base/problems.h"

enum { TABLE_FIELD_LIMIT = 64 * 1024, TABLE_ROW_LIMIT = 10 * 1000 * 1000, TABLE_NO_COLUMN = -1 };
enum { TABLE_COLUMN_LIMIT = 16384 }; /* Excel's */

typedef struct Table Table;

#define TABLE_COLUMNS(...) ((const char *const[]){__VA_ARGS__, NULL})

/* NULL, with a problem, if the file cannot be read or lacks one of the `required` columns, which also help to find the
 * header. `required` may be NULL. `problems` must outlive the table. The path "-" is standard input. */
Table *table_open(const char *path, const char *const *required, Problems *problems);
Table *table_open_bytes(GBytes *bytes, const char *name, const char *const *required, Problems *problems);
void table_close(Table *table);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Table, table_close)

/* The path of FOLDER/STEM.csv or else of STEM.tsv, STEM.rds, STEM.xlsx and so on, or NULL if there is none. An old .xls
 * workbook is found too, so that table_open() can say what to do with it. The caller frees the path. */
char *table_find(const char *folder, const char *stem);

const char *table_path(const Table *table);
/* The name of the sheet or data frame that was taken, if the file has several; otherwise NULL. */
const char *table_part(const Table *table);
int table_width(const Table *table);
/* As written, but trimmed; "" for an unnamed column. */
const char *table_column_name(const Table *table, int column);
/* Compares as name_equal() does. TABLE_NO_COLUMN if there is none; a problem if there are two. */
int table_column(const Table *table, const char *name);
/* The column with the first of these names that the table has. Only letters and digits are compared, so that "word_pos"
 * finds "Word.Pos" and "wordPos". */
int table_column_among(const Table *table, const char *const *names);

/* Moves to the next row; false at the end. */
bool table_next(Table *table);
/* The line on which the row starts (before the first row, the header's); in an .rds file, the row's number. */
size_t table_line(const Table *table);
/* The cell, trimmed, valid until the next row. "" for TABLE_NO_COLUMN and for R's NA. */
const char *table_cell(const Table *table, int column);
/* The same, but "NA" stays: for columns that are never missing, where it may be a word or a condition's name. */
const char *table_text(const Table *table, int column);
/* Reads decimal points and commas. A missing value (empty, NA, NaN, ...) gives true and NAN. Anything else that is not
 * a finite number, or could be two (1,234), gives false, NAN and a problem. */
bool table_number(const Table *table, int column, double *value);
/* Adds a problem at the current row, and returns false. */
bool table_problem(const Table *table, const char *format, ...) G_GNUC_PRINTF(2, 3);
