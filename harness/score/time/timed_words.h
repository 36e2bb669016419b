/* The rows of a regression, but for the predictor: each word's covariates, and the times that trimming leaves. */
#pragma once

#include "score/statistics/influences.h"
#include "score/time/time_results.h"
#include "synsem.h"

typedef struct {
    double terms[TERM_COUNT];   /* the costs are 0 */
    double count, sum, squares; /* of its times */
} TimedWord;

typedef struct {
    guint32 word, participant;
    double ms;
} TimedRow;

typedef struct {
    size_t item; /* numbered through all the datasets */
    size_t first_row, end_row, first_word, end_word;
} TimedItem;

typedef struct {
    GArray *words; /* TimedWord: every word of every sentence, in order */
    GArray *rows;  /* TimedRow, by item and then by participant */
    GArray *items; /* TimedItem: those that have rows */
    size_t item_count;
    size_t participant_count; /* each has an intercept; a dataset of means counts as one */
    bool by_participant;
    bool in_seconds;
    size_t trimmed;
} TimedWords;

TimedWords *timed_words_new(void);
/* Adds a measure's word times. `trim` may be NULL. */
void timed_words_add(TimedWords *timed, const SynsemModel *model, const Dataset *dataset, const Measure *measure,
                     const Trim *trim);
void timed_words_free(TimedWords *timed);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(TimedWords, timed_words_free)

/* The participant that a row's noise belongs to. Datasets of means have intercepts, but are no sample of readers. */
static inline size_t timed_cluster(const TimedWords *timed, size_t row)
{
    return timed->by_participant ? g_array_index(timed->rows, TimedRow, row).participant : 0;
}

static inline Influences *timed_influences(const TimedWords *timed, size_t width)
{
    return influences_new(width, timed->item_count, timed->by_participant ? timed->participant_count : 1);
}

/* The mean time of each word, where `timed` holds this measure alone. */
WordTimes *timed_words_means(const TimedWords *timed, const Dataset *dataset, const Measure *measure, const Trim *trim);

/* `given`, or else the default: the method's limits for single trials, and none for means. */
Trim trim_for(const Dataset *dataset, const Measure *measure, const Trim *given);
static inline bool trim_keeps(Trim trim, double ms)
{
    return ms >= trim.shortest && ms <= trim.longest;
}

/* Fills in the terms of each of the sentence's words, but for the costs. A word before the first has 0 for each. */
void sentence_covariates(const SynsemModel *model, const Sentence *sentence, TimedWord *words);
