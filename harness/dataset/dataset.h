/* A dataset folder in memory; docs/dataset-format.md describes the files. Regions and conditions are named as
 * name_key() gives them, and items, conditions and findings are sorted, so that the order and case of a file's rows
 * change nothing. The parts refer to each other by index; DATASET_NONE stands for none. */
#pragma once

#include "base/problems.h"
#include "dataset/formula.h"

#include <glib.h>
#include <stdbool.h>

#define DATASET_NONE G_MAXSIZE
/* The condition X_control is the control of X. */
#define CONTROL_SUFFIX "_control"
/* The text dataset inside an experiment's folder. */
#define FILLERS_FOLDER "fillers"
enum { WORD_LIMIT = 500 };

typedef enum { AMBIGUITY_NONE, AMBIGUITY_MCRR, AMBIGUITY_NPS, AMBIGUITY_NP0, AMBIGUITY_PP } Ambiguity;

typedef enum { METHOD_UNKNOWN, METHOD_SELF_PACED, METHOD_EYE_TRACKING, METHOD_MAZE, METHOD_COUNT } Method;

/* The [study] section. What study.ini leaves out is "", but the title and the materials fall back on the dataset's
 * name. */
typedef struct {
    char *title;
    char *citation;
    char *method;
    char *stimuli; /* "stand-in", "original", ...; describes items.csv, whichever file was read */
    char *stimuli_note;
    char *times_note;
    char *findings_note;
    char *materials; /* studies with the same are resampled together */
    bool names_materials;
} Study;

/* A scored region: one column of items.csv, or several, as in "verb+by". */
typedef struct {
    char *name;
    size_t *parts; /* into Dataset.regions */
    size_t part_count;
} CriticalRegion;

typedef struct {
    char *name;
    size_t control; /* the condition NAME_control */
    bool is_control;
    bool development;
} Condition;

/* One item in one condition. */
typedef struct {
    size_t item;
    size_t condition;
    size_t line;  /* in Dataset.items_path */
    char *text;   /* the words, joined by single blanks */
    char **words; /* NULL-terminated */
    size_t *word_regions;
    size_t word_count;
} Sentence;

/* What is scaled as a unit and drawn as one line: a condition, or in a `difference` design a pair of them. */
typedef struct {
    char *name;
    size_t condition;
    size_t versus; /* the second of a pair */
    bool development;
} Contrast;

/* The rows of observed.csv for one measure, condition, region and item. */
typedef struct {
    size_t condition;
    size_t region; /* into Dataset.regions; or region_count + a critical region, for one that joins several */
    size_t item;   /* DATASET_NONE if the file has no items */
    double sum;
    size_t count;
    double low, high; /* the interval that a lone row gives, or NaN */
} Observation;

/* One row of observed.csv or word_times.csv, kept small as there may be millions. */
typedef struct {
    guint32 measure, item, participant, condition;
    guint32 place; /* as Observation.region, or a word's index in its sentence */
    guint32 line;
    double ms;
} Trial;

/* Sorted by the fields of Trial, in their order. Missing times are left out. */
typedef struct {
    const Trial *rows;
    size_t count;
} Trials;

/* One way of timing the reading, such as first-pass time. */
typedef struct {
    char *name; /* "" if the files name none */
    Method method;
    Observation *observations; /* by item, then by condition */
    size_t observation_count;
    Trials region_times; /* from observed.csv */
    Trials word_times;   /* from word_times.csv, or else from observed.csv if each of its regions is one word */
} Measure;

typedef enum { RELATION_HARDER, RELATION_EASIER, RELATION_SAME } Relation;

typedef struct {
    size_t critical;
    size_t condition;
    Relation relation;
    size_t versus;
    char *strength;
    bool scored; /* false for `same` and for development conditions */
} Finding;

typedef struct {
    char *name; /* of the folder */
    char *folder;
    char *items_path;
    bool original_items; /* items.original.csv took the place of items.csv */
    Study study;
    GHashTable *labels; /* [labels]: the name of a region or condition -> what reports call it */
    char **regions;     /* NULL-terminated */
    size_t region_count;
    CriticalRegion *critical;
    size_t critical_count;
    Ambiguity ambiguity;
    size_t verb_region;
    size_t argument_region;
    size_t disambiguation_region;
    bool difference_design;
    bool is_text; /* running text: one condition, one region, and no critical regions or contrasts */

    char **items; /* NULL-terminated */
    size_t item_count;
    Condition *conditions;
    size_t condition_count;
    Sentence *sentences; /* by item, then by condition */
    size_t sentence_count;
    size_t *sentence_grid; /* item * condition_count + condition -> sentence */
    Contrast *contrasts;
    size_t contrast_count;

    Measure *measures; /* the default one, then the others by name; there is one even without any times */
    size_t measure_count;
    const char *measure;      /* the default one's name */
    size_t observation_count; /* the default one's; 0 without observed.csv */
    bool observed_effects;    /* observed.csv gives effect_ms, not plain ms */
    bool observed_by_item;
    bool observed_by_participant;
    bool words_by_participant; /* the same, of the word times */
    char **participants;       /* NULL-terminated; a file without participants has one, "" */
    size_t participant_count;
    Trial *region_rows, *word_rows; /* own the measures' Trials */
    size_t missing_times;
    Finding *findings;
    size_t finding_count;
    GPtrArray *formulas; /* Formula, from formulas.csv; may be empty */
} Dataset;

typedef struct {
    const char *measure;   /* NULL for that of study.ini */
    bool ignore_originals; /* read items.csv even beside items.original.csv */
} DatasetOptions;

/* Adds all that is wrong to `problems`, and then returns NULL. `options` may be NULL. */
Dataset *dataset_load(const char *folder, const DatasetOptions *options, Problems *problems);
void dataset_free(Dataset *dataset);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Dataset, dataset_free)

/* The index of the sentence, or DATASET_NONE. */
size_t dataset_sentence(const Dataset *dataset, size_t item, size_t condition);
/* Whether a contrast's points enter pooled correlations. Development data don't, and nor does a lone critical region,
 * whose share is 1 whatever is observed or predicted. */
bool dataset_pools_contrast(const Dataset *dataset, size_t contrast);
/* The condition that the contrast's is measured against, or DATASET_NONE. */
size_t dataset_baseline(const Dataset *dataset, const Contrast *contrast);
const char *dataset_relation_name(Relation relation);
/* "self-paced", "eye-tracking", "maze", or "" for METHOD_UNKNOWN. */
const char *dataset_method_name(Method method);
/* The method that free text, such as "moving window", speaks of. */
Method dataset_method_in(const char *text);
/* Whether the times are too small to be milliseconds. */
bool trials_look_like_seconds(Trials trials);
