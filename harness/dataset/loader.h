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

typedef struct {
    Dataset *dataset;
    const DatasetOptions *options;
    Problems *problems;
    char *study_path;
    GPtrArray *entries; /* of study.ini */
    NameList regions, critical, conditions, items;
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
void loader_read_findings(Loader *loader);
void loader_read_formulas(Loader *loader);

/* FOLDER/STEM.csv or the like, opened; NULL if there is none or it cannot be read. */
Table *loader_open_table(const Loader *loader, const char *stem, const char *const *required);
/* A key of [design] without any comment after it, or NULL. The caller frees it. */
char *loader_design_value(const Loader *loader, const char *key, size_t *line);
/* The same, split at blanks and commas, but not around a "+". Never NULL. */
char **loader_design_list(const Loader *loader, const char *key, size_t *line);
