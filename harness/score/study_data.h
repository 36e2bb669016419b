/* All that follows from a dataset's reading times alone. It is worked out once, and shared by the predictors. */
#pragma once

#include "score/evaluation.h"
#include "score/statistics/reliability.h"
#include "score/time/timed_words.h"

typedef struct {
    Observed *observed;
    Reliability reliability;
    TimedWords *timed;    /* NULL without word times */
    const char *obstacle; /* why no predictor can be fitted to them, or NULL; interned */
    WordEffects *words;   /* may be NULL */
} MeasureData;

typedef struct {
    const DatasetResult *result;
    Weights *weights;
    MeasureData *measures; /* as Dataset.measures */
    Observed *filtered;    /* the default measure, on what the paper's filter keeps; may be NULL */
} StudyData;

/* Fills in the result's word_times too. */
StudyData *study_data_new(const SynsemModel *model, DatasetResult *result, const Trim *trim);
void study_data_free(StudyData *study);
