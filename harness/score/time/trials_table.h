/* trials.csv: each observation of a participant, with the covariates and every predictor's costs. */
#pragma once

#include "score/evaluation.h"

#include <stdio.h>

#define TRIALS_FIRST_COLUMNS "dataset,participant,item,condition,measure,region,word,words,ms,trimmed"

bool trials_table_has_rows(const Evaluation *evaluation);
/* Writes as it goes, since there may be millions of rows. */
void trials_table_write(const Evaluation *evaluation, FILE *stream);
