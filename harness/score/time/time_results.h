/* What reading times word by word give: their means, and their regression on a predictor. */
#pragma once

#include "dataset/dataset.h"
#include "score/statistics/statistics.h"

/* The word itself, and the two before it. */
enum { LAGS = 3 };

/* TERM_COST + 1 is the cost of the word before, and so on. */
typedef enum {
    TERM_COST = 0,
    TERM_LENGTH = TERM_COST + LAGS,
    TERM_FREQUENCY = TERM_LENGTH + LAGS,
    TERM_POSITION = TERM_FREQUENCY + LAGS,
    TERM_COUNT
} Term;

/* "cost", "cost_1", ... */
const char *term_name(size_t term);

/* A single trial's time outside these ms is left out. */
typedef struct {
    double shortest, longest;
} Trim;

/* Words of about the same cost. */
typedef struct {
    double cost; /* their mean */
    Estimate ms; /* their mean time, adjusted for the participants and for every term but the word's own cost */
    size_t count;
} CostBin;

enum { COST_BINS = 10 };

typedef struct {
    Estimate terms[TERM_COUNT]; /* NaN for a term that was dropped, as constant or collinear */
    Estimate total;             /* the sum of the cost terms: ms for a unit of cost */
    Estimate gain;              /* as METRIC_GAIN */
    double *gain_draws;         /* for paired tests; NULL in a calibration */
    size_t rows;
    CostBin bins[COST_BINS]; /* fewer if many costs are equal */
    size_t bin_count;
    double *fitted; /* ms for each word, as WordTimes.means */
} Regression;

void regression_free(Regression *regression);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Regression, regression_free)

/* One measure's times, word by word. */
typedef struct {
    size_t *first_word; /* as Dataset.sentences: where its words start in `means` */
    Estimate *means;    /* after trimming; NaN for an untimed word, and no interval without participants */
    Trim trim;
    size_t kept, trimmed;
} WordTimes;

void word_times_free(WordTimes *times);

/* A contrast's effect at a word, which is counted from the start of the first critical region. */
typedef struct {
    size_t contrast;
    int offset;       /* from -2 */
    const char *word; /* of the first item that has one there */
    Estimate observed;
    double predicted_ms; /* by MeasureResult.link, or the predictor's own ms; otherwise NaN */
} WordEffect;

typedef GArray WordEffects; /* of WordEffect, by contrast and then by offset */
