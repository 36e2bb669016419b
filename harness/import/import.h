/* Builds a dataset folder from an experimenter's file; docs/importing.md says what is read and guessed. */
#pragma once

#include "base/problems.h"

/* What a table's column can be. */
typedef enum {
    ROLE_ITEM,
    ROLE_CONDITION,
    ROLE_PARTICIPANT,
    ROLE_REGION,
    ROLE_POSITION,
    ROLE_WORD,
    ROLE_SENTENCE,
    ROLE_ANCHOR,
    ROLE_MEASURE,
    ROLE_TIME,
    ROLE_COUNT
} Role;

/* The flags of `synsem import`. Whatever is NULL is guessed, or not done. A list has commas between its names. */
typedef struct {
    char *columns[ROLE_COUNT]; /* a list of columns, or "none" */
    char *sentences;           /* a file */
    char *sheet;               /* of a workbook, or a data frame of a workspace */
    char *control;
    char **pairs; /* CONDITION=CONTROL */
    char **keep;  /* COLUMN=LIST */
    char **drop;
    char *regions;
    char *critical;
    char **about; /* KEY=VALUE, for [study] */
    gboolean zero_based;
    gboolean cumulative; /* each time counts from the start of its trial */
    gboolean keep_ids;
    gboolean force;
    gboolean dry_run;
    double milliseconds_per_unit; /* 0 if the user did not say */
    double shortest, longest;     /* the times that are kept */
    double deviations;            /* the same, about the mean of a condition and region; 0 keeps all */
} ImportOptions;

/* The flag that names a role's column, without its dashes. */
const char *import_role_flag(Role role);

/* Adds a line to `notes` for each thing that it guessed, left out or wrote. With any problem, nothing is written.
 * `paths` ends with NULL; a folder among them stands for its files. */
bool import_dataset(const char *const *paths, const char *folder, const ImportOptions *options, GPtrArray *notes,
                    Problems *problems);
