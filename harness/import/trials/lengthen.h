/* Turns a table with a row a trial into one with a row a word or region. */
#pragma once

#include "import/trials/columns.h"

/* What the first rows have in a column. */
typedef struct {
    const char *name;
    guint filled, numbers, number_lists, text_lists, words;
    double sum;
} Profile;

/* One time of a trial, and what it is the time of. */
typedef struct {
    int time, text; /* columns, or TABLE_NO_COLUMN */
    guint position;
    const char *region, *measure; /* or NULL */
} Slot;

typedef struct {
    GArray *slots;            /* of a wide table; empty for lists in cells */
    int time_list, text_list; /* columns, or TABLE_NO_COLUMN */
    bool has_text, has_regions, has_measures;
} TrialLayout;

typedef struct {
    const Profile *columns;
    int width;
    const Table *table;
    const char *told_time, *told_word; /* or NULL */
    bool has_sentences;
    const Experiment *experiment;
    bool speaks; /* whether to say what was guessed */
} Survey;

/* Whether the header leaves room for a layout. */
bool lengthen_may_apply(const Table *table, const ImportOptions *options);
/* Uses up the table. NULL if it has no such layout. */
TrialLayout *lengthen_find_layout(Table *table, const Experiment *experiment, bool speaks);
/* Takes both. The new table has the trial's own columns, and those that lengthen_tell_roles() names. */
Table *lengthen_table(Table *table, TrialLayout *layout, Problems *problems);
void lengthen_tell_roles(const TrialLayout *layout, Columns *columns);

/* A column for each region's time (wide.c). */
bool wide_find_slots(const Survey *survey, TrialLayout *layout);
/* All of a trial's times in one cell (listed.c). */
bool listed_find_columns(const Survey *survey, TrialLayout *layout);
void listed_profile(Profile *profile, const char *cell);
/* The current row's times and texts, of which the caller frees both; `texts` is NULL if there are none. */
bool listed_read(const Table *table, const TrialLayout *layout, GPtrArray **times, GPtrArray **texts);
