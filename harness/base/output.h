/* Writing: files that appear whole or not at all, numbers that ignore the locale, and CSV. */
#pragma once

#include <glib.h>
#include <stdbool.h>
#include <stdio.h>

/* Writes a temporary file and renames it, making any folders above it. A length of -1 means up to the NUL. */
bool output_file(const char *path, const char *contents, gssize length, GError **error);

/* Appends up to ten significant digits, without trailing zeros; nothing if the value is not finite. */
void output_number(GString *out, double value);

/* A CSV table in memory. Add a row's cells in order, then end it. */
typedef struct Sheet Sheet;

/* `header` is the first line, such as "item,ms"; with NULL, add the header as a row. */
Sheet *sheet_new(const char *header);
void sheet_free(Sheet *sheet);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Sheet, sheet_free)

/* Text that a spreadsheet would run as a formula gets a leading apostrophe, which table.h takes off again. */
void sheet_text(Sheet *sheet, const char *text);
/* NAN gives an empty cell. */
void sheet_number(Sheet *sheet, double value);
void sheet_count(Sheet *sheet, size_t count);
void sheet_end_row(Sheet *sheet);

const char *sheet_contents(const Sheet *sheet);
bool sheet_save(const Sheet *sheet, const char *path, GError **error);
bool sheet_save_in(const Sheet *sheet, const char *folder, const char *name, GError **error);
/* Prints what has been added and forgets it. */
void sheet_flush(Sheet *sheet, FILE *stream);

/* Whether a spreadsheet would take the text for a formula. */
bool sheet_is_formula(const char *text);
