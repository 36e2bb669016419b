/* An experiment on its way from a file to a dataset. A reader fills in the stimuli and readings; the steps of
 * design/design.h complete them. */
#pragma once

#include "base/typed_names.h"
#include "dataset/dataset.h"
#include "import/import.h"

/* Stands between the regions of a sentence that came in parts. No text has it, as the decoder drops it. */
#define REGION_BREAK "\x1F"

/* The regions of words to which the file gives none. */
#define BEFORE_PREFIX "before_"
#define REST_OF_SENTENCE "to_the_end"
/* The condition of sentences that name none. */
#define ONLY_CONDITION "all"

typedef struct {
    const char *text;
    const char *label; /* of its marked region; "" in a sentence without marks */
} Word;

/* What one row gives a time for: a word or a region. */
typedef struct Unit {
    const char *text;  /* "" until it is known */
    const char *label; /* its region's name; "" until it has one */
    double position;   /* NAN if the file has none */
    size_t line;
    guint region; /* into Experiment.regions */
    guint rank;   /* among all units, in the order of the stimuli */
    guint times_read;
    struct Stimulus *stimulus; /* of a unit that has readings */
    bool dropped;
    /* Rows may spell one unit in several ways. Each way is a Unit until the spellings are settled. */
    const char *logged;
    guint rows;
    struct Unit *first_spelling, *next_spelling;
} Unit;

typedef enum {
    FILLER_NO,
    FILLER_BY_CONDITION, /* by its name alone, which a study of fillers and gaps may give to a real condition */
    FILLER_YES,
} Filler;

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
    Unit *whole;            /* the spellings of `sentence`; NULL if the rows have none */
    GPtrArray *respellings; /* owns the Units that are not in `units` */
    Filler filler;
    bool dropped;
    guint index; /* for a step's own use */
} Stimulus;

static inline Unit *unit_at(const Stimulus *stimulus, guint index)
{
    return stimulus->units->pdata[index];
}

enum { PARTICIPANT_BITS = 24, MEASURE_BITS = 8 };

/* Kept small, as there may be millions. */
typedef struct {
    Unit *unit;
    guint32 participant : PARTICIPANT_BITS, measure : MEASURE_BITS; /* into the experiment's lists */
    guint32 line;
    double ms; /* NAN if missing */
} Reading;

/* Names that are numbered as they are met. */
typedef struct {
    GPtrArray *names;
    GHashTable *numbers;
} Numbering;

/* Lines are numbered through all the files, so that one number says where a row is. */
typedef struct {
    const char *path;
    size_t lines_before;
} FileStart;

typedef struct Experiment {
    const ImportOptions *options;
    GPtrArray *notes;
    Problems *problems;
    const char *path; /* or, for several files, how many they are */
    GArray *files;    /* FileStart */
    GStringChunk *strings;

    GPtrArray *stimuli;
    GHashTable *stimulus_by_name;
    GHashTable *item_counts; /* by condition, for a file that does not number its items */
    GHashTable *spellings;   /* what the file calls each condition and region */
    GArray *readings;
    Numbering participants, measures;
    bool has_region_column, has_position_column, has_participants;
    const char *method;           /* if the format tells */
    bool may_be_seconds;          /* the format is one that often has them */
    bool may_be_cumulative;       /* likewise */
    double milliseconds_per_unit; /* 0 until it is known */
    GPtrArray *marked_regions;    /* the names of the sentences' marked parts */
    GPtrArray *formulas;
    const char *title;

    GHashTable *dataset_names; /* a condition's GPtrArray of names in the dataset: several for a shared control */
    GPtrArray *regions;
    GArray *homes; /* guint for each region: itself, or the earlier one that it is in another order of words */
    GPtrArray *critical;
    GArray *word_readings; /* NULL unless `readings` are sums over the words of regions */

    bool is_text;               /* running text, without conditions or regions */
    bool lenient;               /* a stimulus with a fault is dropped, since nobody asked for it */
    struct Experiment *fillers; /* NULL if there are none */
} Experiment;

static inline Stimulus *stimulus_at(const Experiment *experiment, guint index)
{
    return experiment->stimuli->pdata[index];
}

static inline Reading *reading_at(const Experiment *experiment, guint index)
{
    return &g_array_index(experiment->readings, Reading, index);
}

Experiment *experiment_new(const char *path, const ImportOptions *options, GPtrArray *notes, Problems *problems);
void experiment_free(Experiment *experiment);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Experiment, experiment_free)

void experiment_note(const Experiment *experiment, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* Returns false. */
bool experiment_problem(const Experiment *experiment, size_t line, const char *format, ...) G_GNUC_PRINTF(3, 4);
/* "line 3", with the file if there are several. */
const char *experiment_where(const Experiment *experiment, size_t line);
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
/* After stimuli have been renamed or moved. */
void experiment_index(Experiment *experiment);
/* Frees the stimuli and units that are marked as dropped, with their readings. Returns how many readings those were. */
guint experiment_sweep(Experiment *experiment);
Unit *stimulus_add_unit(Stimulus *stimulus, const char *text, const char *label, double position, size_t line);
guint unit_word_count(const Unit *unit);
Unit *unit_new(const char *text, const char *label, double position, size_t line);
Numbering numbering_new(void);
void numbering_clear(Numbering *numbering);
guint numbering_add(Numbering *numbering, const char *name);
/* The place of a name in a list of names, or -1. */
int names_find(const GPtrArray *names, const char *name);
