/* An experiment on its way from a file to a dataset. A reader fills in the stimuli and readings; each later step,
 * in the order of this header, completes them. */
#pragma once

#include "base/typed_names.h"
#include "dataset/dataset.h"
#include "import/import.h"

/* Stands between the regions of a sentence that came in parts. No text has it, as the decoder drops it. */
#define REGION_BREAK "\x1F"

/* The regions of words to which the file gives none. */
#define BEFORE_PREFIX "before_"
#define REST_OF_SENTENCE "to_the_end"

typedef struct {
    const char *text;
    const char *label; /* of its marked region; "" in a sentence without marks */
} Word;

/* What one row gives a time for: a word or a region. */
typedef struct {
    const char *text;  /* "" until it is known */
    const char *label; /* its region's name; "" until it has one */
    double position;   /* NAN if the file has none */
    size_t line;
    guint region; /* into Experiment.regions */
    guint rank;   /* among all units, in the order of the stimuli */
    guint times_read;
} Unit;

/* An item in a condition. */
typedef struct Stimulus {
    const char *item;
    const char *condition;
    const char *sentence; /* with any marks; "" if the file has none */
    double anchor;        /* the critical word's position, or NAN */
    size_t line;
    GArray *words; /* Word, from `sentence` */
    GPtrArray *units;
    const struct Stimulus *control;
} Stimulus;

static inline Unit *unit_at(const Stimulus *stimulus, guint index)
{
    return stimulus->units->pdata[index];
}

typedef struct {
    Unit *unit;
    guint32 participant, measure; /* into the experiment's lists */
    guint32 stimulus;             /* set when the times are summed */
    guint32 line;
    double ms; /* NAN if missing */
} Reading;

/* Names that are numbered as they are met. */
typedef struct {
    GPtrArray *names;
    GHashTable *numbers;
} Numbering;

typedef struct {
    const ImportOptions *options;
    GPtrArray *notes;
    Problems *problems;
    const char *path;
    GStringChunk *strings;

    GPtrArray *stimuli;
    GHashTable *stimulus_by_name;
    GHashTable *item_counts; /* by condition, for a file that does not number its items */
    GHashTable *spellings;   /* what the file calls each condition and region */
    GArray *readings;
    Numbering participants, measures;
    bool has_region_column, has_position_column;
    GPtrArray *marked_regions; /* the names of the sentences' marked parts */
    GPtrArray *formulas;
    const char *title;

    GHashTable *dataset_names; /* a condition's GPtrArray of names in the dataset: several for a shared control */
    GPtrArray *regions;
    GPtrArray *critical;
} Experiment;

Experiment *experiment_new(const char *path, const ImportOptions *options, GPtrArray *notes, Problems *problems);
void experiment_free(Experiment *experiment);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Experiment, experiment_free)

void experiment_note(const Experiment *experiment, const char *format, ...) G_GNUC_PRINTF(2, 3);
#define experiment_problem(experiment, line, ...)                                                                      \
    problems_add((experiment)->problems, (experiment)->path, line, __VA_ARGS__)
/* A copy that lives as long as the experiment. */
const char *experiment_string(const Experiment *experiment, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* A name that study.ini can hold: "NP/S" gives "np_s". */
const char *experiment_name(const Experiment *experiment, const char *text);
/* The same for a condition or region, with a problem if two that the file tells apart would get one name. */
const char *experiment_distinct_name(const Experiment *experiment, const char *text, size_t line);
/* The names of a flag's list; none for NULL. */
GPtrArray *experiment_name_list(const Experiment *experiment, const char *list);
/* "a, b, c", cut short after a dozen. */
const char *experiment_listed(const Experiment *experiment, const GPtrArray *names);

Stimulus *experiment_find(const Experiment *experiment, const char *item, const char *condition);
/* With a problem, and NULL, if it is there already. */
Stimulus *experiment_add(Experiment *experiment, const char *item, const char *condition, const char *sentence,
                         size_t line);
/* 1, 2, 3, ... for each condition. */
const char *experiment_next_item(Experiment *experiment, const char *condition);
void experiment_sort(Experiment *experiment);
Unit *unit_new(const char *text, const char *label, double position, size_t line);
guint numbering_add(Numbering *numbering, const char *name);
/* The place of a name in a list of names, or -1. */
int names_find(const GPtrArray *names, const char *name);

/* Reads the file, whatever its kind (source.c), and cuts its sentences into words at their marks (marks.c). */
void import_read(Experiment *experiment);
void import_split_sentences(Experiment *experiment);
/* Takes the sentences and their regions from another file (marks.c). */
void import_borrow_sentences(Experiment *experiment, const Experiment *list);
/* Puts each stimulus's units in order, and makes them cover its sentence (units.c). */
void import_complete_units(Experiment *experiment);
/* Pairs conditions with their controls (controls.c). */
void import_pair_controls(Experiment *experiment);
bool import_is_control_level(const char *level);
/* Gives each unit a label (labels.c), then lists the regions in order and picks the critical ones (regions.c). */
void import_label_units(Experiment *experiment);
void import_list_regions(Experiment *experiment);
/* Trims, and leaves one reading for each participant and region, in order (times.c). */
void import_sum_times(Experiment *experiment);
/* Writes the dataset (folder.c). */
bool import_may_write(const char *folder, const ImportOptions *options, Problems *problems);
void import_write(const Experiment *experiment, const char *folder);
