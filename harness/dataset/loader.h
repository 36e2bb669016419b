/* What the readers of a dataset's files share. Each reads on after a fault, in its own file or in an earlier one, and
 * checks whatever can still be checked. */
#pragma once

#include "dataset/dataset.h"
#include "tables/ini.h"
#include "tables/table.h"

/* The names of one kind of thing, such as the conditions. */
typedef struct {
    const char *kind;  /* "condition" */
    const char *owner; /* where they are declared, for messages */
    GPtrArray *names;
    GHashTable *indices; /* name_list_key() or a spelling met before -> index + 1 */
} NameList;

/* The rows of a file of times; all NULL if there is none. */
typedef struct {
    char *path;
    GArray *rows;     /* Trial */
    GHashTable *bars; /* of observed.csv: a line -> its low and high */
} TimeFile;

typedef struct {
    int measure, condition, item, participant, time;
} TrialColumns;

/* The name of a text dataset's column, and of its one region and one condition. */
#define TEXT_COLUMN "text"

typedef struct {
    Dataset *dataset;
    const DatasetOptions *options;
    Problems *problems;
    char *study_path;
    GPtrArray *entries; /* of study.ini */
    NameList regions, critical, conditions, items, measures, participants;
    TimeFile observed, words;
} Loader;

/* As name_key(), but "verb + by" is "verb+by", and "12.0", as pandas may write a whole number, is "12". */
char *name_list_key(const char *name);
void name_list_init(NameList *list, const char *kind, const char *owner);
void name_list_clear(NameList *list);
void name_list_add(NameList *list, const char *name);
/* The index, or DATASET_NONE. */
size_t name_list_find(NameList *list, const char *name);
/* The same, with a problem that suggests the nearest name. An empty list could not be read, so it reports nothing. */
size_t name_list_require(NameList *list, const char *name, Problems *problems, const char *path, size_t line);
size_t name_list_require_cell(NameList *list, const Table *table, int column, Problems *problems);
/* A NULL-terminated copy. */
char **name_list_copy(const NameList *list);

/* In the order in which they are called. */
void loader_read_study(Loader *loader);
void loader_read_items(Loader *loader);
void loader_read_contrasts(Loader *loader);
void loader_read_observations(Loader *loader);
void loader_read_word_times(Loader *loader);
void loader_list_measures(Loader *loader);
void loader_read_findings(Loader *loader);
void loader_read_formulas(Loader *loader);

/* FOLDER/STEM.csv or the like, opened; NULL if there is none or it cannot be read. */
static inline Table *loader_open_table(const Loader *loader, const char *stem, const char *const *required)
{
    g_autofree char *path = table_find(loader->dataset->folder, stem);
    return path ? table_open(path, required, loader->problems) : NULL;
}

TrialColumns trial_columns(const Table *table, int time);
/* The row's measure, participant, line and time. */
Trial loader_read_trial(Loader *loader, const Table *table, const TrialColumns *columns);
/* The row's item; DATASET_NONE, with a problem, if it has no sentence in the condition. */
size_t loader_read_timed_item(Loader *loader, const Table *table, const TrialColumns *columns, size_t condition);

/* A key of [design] without any comment after it, or NULL. The caller frees it. */
char *loader_design_value(const Loader *loader, const char *key, size_t *line);
/* The same, split at blanks and commas, but not around a "+". Never NULL. */
char **loader_design_list(const Loader *loader, const char *key, size_t *line);
