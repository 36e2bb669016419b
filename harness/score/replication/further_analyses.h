/* The further analyses of Pado, Crocker & Keller (2009), as expected/analyses.ini sets them up. Their figures are rows
 * of Evaluation.scores, and the published ones rows of `published`, under the same dataset, theory and metric. */
#pragma once

#include "base/problems.h"
#include "score/scores.h"
#include "synsem.h"

#include <stdbool.h>

/* The paper's model: its preferred readings decide what the filter keeps, and its variants fill Tables 5 and 6. */
#define PAPER_THEORY "synsem"

/* Table 3. The rows have `name` as their dataset, an estimate as their theory, and the metrics spearman (n: the ratings
 * covered) and coverage (n: all ratings). */
typedef struct {
    char *name;
    char *title;
    char *note; /* such as that it is development data; may be "" */
    char *path;
    char *items;  /* the dataset whose verbs and nouns choose a subset of the ratings, or "" */
    bool skipped; /* `make data` has not run */
} NormsSet;

/* Tables 5 and 6: `synsem` with one pair of cost functions. */
typedef struct {
    const char *name;  /* its theory in the rows, such as "synsem:fixed/if-worse" */
    const char *title; /* "Fixed / If-Worse" */
    const char *conflict;
    const char *revision;
    bool in_table_6;   /* then it has the rows spearman and spearman_filtered, for POOLED and `reduced_pool` */
    const char *verbs; /* NULL for the default; a setting with another is not in Table 5 */
} CostSetting;

enum { SWEEP_STEPS = 11 }; /* f = 0, 0.1, ... 1 */

/* Table 5, for one setting: Pearson's r on the development conditions. The published rows have the metrics
 * "lowest_f_above_0.95" and "lowest_f_above_0.99", where the paper found such an f; its ranges all end at 1. */
typedef struct {
    const CostSetting *setting;
    double f[SWEEP_STEPS];
    double pearson[SWEEP_STEPS];
    double pearson_filtered[SWEEP_STEPS];
} Sweep;

typedef struct {
    Scores *published;         /* only value and n are set; n is 0 where the source gives none */
    GPtrArray *norms;          /* NormsSet */
    char **estimates;          /* those that each set of norms is scored with; NULL-terminated */
    GPtrArray *settings;       /* CostSetting */
    GPtrArray *sweeps;         /* Sweep, for the settings of Table 5; empty if the dataset is not in the run */
    char *development_dataset; /* swept in Table 5, and left out of `reduced_pool` */
    char *reduced_pool;        /* the dataset of those rows, which every predictor has */
    char **studies;            /* the datasets that the pooled floors were recorded on; empty for all */
    bool has_data;             /* `make data` has run */
} PaperTables;

/* Reads expected/analyses.ini and expected/published.csv. */
PaperTables *paper_tables_read(const SynsemModel *model, Problems *problems);
void paper_tables_free(PaperTables *tables);
