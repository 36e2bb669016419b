/* The kinds of file that can be imported. Each is one file here, and one row of the table in formats.c.
 * ibex_lines.c serves ibex.c. */
#pragma once

#include "import/trials/trials.h"

/* The start of a file, by which its format is known. */
typedef struct {
    const char *const *lines; /* without the blank ones, and then NULL; none for a workbook or one of R's files */
    Table *table;             /* the file as a table, or NULL if it cannot be one; only TABLE_FORMAT reads its rows */
    const Problems *faults;   /* what was wrong with that table */
    const ImportOptions *options;
} Opening;

typedef struct {
    const char *name;
    bool (*recognise)(const Opening *opening);
    void (*read)(Experiment *experiment, const GPtrArray *files); /* of SourceFile */
} Format;

/* In the order that they are tried; NULL after the last. */
const Format *format_at(size_t index);
void formats_read(Experiment *experiment, const char *const *paths);

/* For the formats themselves, in opening.c. */
bool opening_has_column(const Opening *opening, const char *name);
/* How many of the first `count` lines match. */
guint opening_count_lines(const Opening *opening, guint count, const char *pattern);
/* The text of the only file, which the caller frees. NULL, with a problem, if there are several. */
char *format_only_text(const Experiment *experiment, const GPtrArray *files);
