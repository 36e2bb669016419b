/* The first wanted rows of a table, as hashes, so that columns can be crossed and their values counted. */
#pragma once

#include "import/trials/columns.h"

/* A value for each row of the sample. */
typedef GArray Hashes;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Hashes, g_array_unref)

typedef struct {
    char *name;
    Hashes *cells;
    guint filled, numbers, phrases, lower_case; /* how many cells are such */
    double sum;
    bool has_control_level;
} SampleColumn;

typedef struct {
    SampleColumn *columns; /* those of the first file */
    int width;
    guint rows;
    Hashes *files;
    guint file_count;
} RowSample;

RowSample *row_sample_new(const Table *table);
void row_sample_free(RowSample *sample);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(RowSample, row_sample_free)
/* Reads the table's rows. False once the sample is full. */
bool row_sample_add(RowSample *sample, Table *table, RowJudge *judge);

/* The same for every row if the role has no column. */
Hashes *row_sample_role(const RowSample *sample, const Columns *columns, Role role);
/* Who read each row: the participant, or else the file. */
Hashes *row_sample_readers(const RowSample *sample, const Columns *columns);
Hashes *hashes_cross(const Hashes *first, const Hashes *second);
guint hashes_distinct(const Hashes *hashes);
guint hashes_distinct_pairs(const Hashes *first, const Hashes *second);

/* Corrects the roles that names suggested but the cells belie (column_checks.c). */
void columns_check_guesses(Columns *columns, const RowSample *sample, const Table *table, const Experiment *experiment);
/* Adds the columns without which an item and a condition would not name one sentence (factors.c). */
void columns_guess_factors(Columns *columns, const RowSample *sample, const Table *table, const Experiment *experiment);
