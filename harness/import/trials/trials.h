/* Reads any format that comes down to a table: a row for each word or region that someone read, a row for each trial,
 * or a row for each sentence.
 *
 * lengthen.c (with wide.c and listed.c) turns a row a trial into a row a word. columns.c gives the columns their roles
 * by name; column_checks.c and factors.c correct that from a sample of the rows. row_kinds.c says which rows count, and
 * trial_rows.c reads them, with their text cleaned by markup.c. Formats that are no tables become one through
 * rewriter.c or records.c. */
#pragma once

#include "import/experiment.h"
#include "import/source.h"

/* What a format knows about its tables. Any field may be left out. */
typedef struct {
    Table *(*open)(const SourceFile *file, void *state, Problems *problems); /* by default, source_table() */
    void *state;
    const char *columns[ROLE_COUNT]; /* in place of flags that were not given */
    const char *screen_column;       /* tells the rows of reading from the others, */
    const char *screen_pattern;      /* by having this */
} TrialFormat;

/* `files` holds SourceFile. */
void trials_read(Experiment *experiment, const GPtrArray *files, const TrialFormat *format);
