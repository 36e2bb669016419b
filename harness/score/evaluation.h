/* The results of a run, in memory. Tables, figures and reports only format what is here. docs/method.md defines each
 * figure. A number that is absent or undefined is NaN. */
#pragma once

#include "dataset/dataset.h"
#include "score/replication/further_analyses.h"
#include "score/scores.h"
#include "score/statistics/paired_tests.h"
#include "score/time/link.h"
#include "score/time/time_results.h"
#include "synsem.h"

#define POSITION_ONLY "position-only"
#define SYNTAX_ONLY "syntax-only"
/* No Predictor: it has only the rows METRIC_BY_ITEM, and their comparisons. */
#define CONDITION_ONLY "condition-only"

typedef enum {
    PREDICTOR_THEORY,
    PREDICTOR_POSITION, /* knows only a region's position, and has no word costs */
    PREDICTOR_OUTSIDE,  /* word costs from a file */
} PredictorKind;

typedef struct {
    char *name;
    PredictorKind kind;
    const char *summary;
    bool control; /* syntax-only and position-only, which are in every run */
    bool bundled; /* its costs came with a dataset */
    bool in_ms;   /* its costs are milliseconds, and need no link */
} Predictor;

/* One predictor on one sentence. The arrays have an entry for each of the sentence's words. */
typedef struct {
    double *costs;
    double *unspread; /* the costs before --spillover; NULL without it */
    const char **events;
    SynsemResult
        *result;      /* only the paper's model's, for its filter and Table 3, and not of controls; otherwise NULL */
    bool recovered;   /* its final parse is the intended one */
    GBytes *workings; /* as workings.h packs them; NULL unless asked for */
} SentenceCosts;

/* One contrast in one critical region. */
typedef struct {
    double observed; /* ms */
    double predicted;
    double observed_scaled;
    double predicted_scaled;
    double low; /* the interval of predicted_scaled */
    double high;
    double observed_low, observed_high; /* 95% error bars, in ms; NaN if the data has none */
    double observed_scaled_low, observed_scaled_high;
    double predicted_ms; /* net of the control; NaN without a link */
} RegionResult;

typedef struct {
    double difference;
    double low;
    double high;
    bool matched; /* neither says anything unless the Finding is scored */
    bool tied;
} FindingResult;

/* One item in one contrast, summed over the critical regions. */
typedef struct {
    size_t item;
    size_t contrast;
    double observed;
    double predicted;
} ItemEffect;

/* One predictor on one of a dataset's measures. */
typedef struct {
    RegionResult *regions;  /* as Prediction.regions */
    const Link *link;       /* what gave predicted_ms; NULL if there is none; a predictor in ms needs none */
    Regression *regression; /* NULL without word times, or if there is no fit */
    const char *why_unfit;
    WordEffects *words; /* NULL unless the dataset has contrasts, and this measure word times */
} MeasureResult;

/* One predictor on one dataset. */
typedef struct {
    const Dataset *dataset;
    const Predictor *predictor;
    SentenceCosts *sentences; /* as Dataset.sentences; NULL for position-only */
    RegionResult *regions;    /* contrast * critical_count + critical region */
    FindingResult *findings;  /* as Dataset.findings */
    ItemEffect *item_effects; /* if the dataset is observed by item */
    size_t item_effect_count;
    bool subtracts_control;
    MeasureResult *measures; /* as Dataset.measures; `regions` above is that of the first */
    /* For a theory in ms, and with --spillover: the costs under each other method that one of the measures has. */
    SentenceCosts *by_method[METHOD_COUNT];
} Prediction;

typedef struct {
    Dataset *dataset;
    bool pooled;            /* false for downloaded datasets in the project's own report */
    bool downloaded;        /* it is in data/, in the project's own report */
    bool *passes_filter;    /* as Dataset.sentences: the paper's filter keeps it; NULL if no ambiguity is named */
    GPtrArray *predictions; /* Prediction, in the order of the predictors; an outside predictor may lack one */
    WordTimes **word_times; /* as Dataset.measures; NULL for one without word times */
} DatasetResult;

typedef struct {
    const SynsemModel *model;
    GPtrArray *predictors; /* Predictor: the theories, position-only, then outside ones */
    GPtrArray *datasets;   /* DatasetResult */
    Scores *scores;        /* the rows of scores.csv */
    PaperTables *paper;    /* NULL but in the project's own report */
    char **parser_options; /* those of the run, as in RunOptions */
    PairedTests *comparisons;
    GPtrArray *left_out; /* the names of the materials that have a pool POOLED_WITHOUT them */
    Links *links;        /* the built-in ones, or those of --link */
    GPtrArray *notes;    /* lines for the user: trimmed times, fits that failed and why, unknown words */
    bool spillover;      /* as in RunOptions */
} Evaluation;

/* An evaluation without datasets. `theories` ends in NULL; the controls are added to them. */
Evaluation *evaluation_new(const SynsemModel *model, const SynsemTheory *const *theories);
Evaluation *evaluation_new_without_controls(const SynsemModel *model, const SynsemTheory *const *theories);
/* NULL, with problems, if the dataset cannot be loaded. */
DatasetResult *evaluation_add_dataset(Evaluation *evaluation, const char *folder, const DatasetOptions *options,
                                      Problems *problems);
/* Both give the one that is there already, if any. A new prediction has room for its sentences' costs. */
const Predictor *evaluation_add_outside_predictor(Evaluation *evaluation, const char *name);
Prediction *evaluation_add_prediction(DatasetResult *result, const Predictor *predictor);

typedef struct {
    const char *const *parser_options; /* names and values by turns, ending in NULL; may be NULL */
    unsigned jobs;
    bool with_workings;          /* keep the readings and explanations that report.html shows */
    bool spillover;              /* spread every predictor's costs over three words, unless they are in ms */
    bool subtract_controls;      /* from every predictor, even one that charges only for rare events */
    const char *link_path;       /* NULL for the built-in links */
    const Trim *trim;            /* NULL for each method's default */
    const char *const *theories; /* for project_evaluate(): the names of those to run, ending in NULL; NULL for all */
} RunOptions;

/* Runs the theories on every sentence, and scores every predictor. */
bool evaluation_run(Evaluation *evaluation, const RunOptions *options, GError **error);

/* The first of its steps alone: the theories' word costs. */
bool evaluation_run_theories(Evaluation *evaluation, const RunOptions *options, GError **error);

/* The costs before --spillover. A regression and a link have their own terms for the words before. */
static inline const double *sentence_own_costs(const SentenceCosts *sentence)
{
    return sentence->unspread ? sentence->unspread : sentence->costs;
}
/* Prediction.sentences, unless the theory has others for this method. */
const SentenceCosts *prediction_sentences(const Prediction *prediction, Method method);
/* Appends their own costs, word by word, to an array of doubles. */
void prediction_append_costs(const Prediction *prediction, Method method, GArray *costs);

/* NULL if there is none. */
const Prediction *evaluation_prediction(const DatasetResult *result, const char *predictor);
const DatasetResult *evaluation_dataset(const Evaluation *evaluation, const char *name);

void evaluation_free(Evaluation *evaluation);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Evaluation, evaluation_free)

/* The elements of `sentences`, and the array. */
void sentence_costs_free(SentenceCosts *sentences, size_t count);
