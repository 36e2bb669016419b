/* The slots that show a score, as {rho pooled synsem spearman} does. */
#pragma once

#include "report/document/document.h"
#include "score/evaluation.h"

enum { SLOT_MOST_ARGUMENTS = 4 };

/* The score in the named form; NULL if it is NULL or has no such form. */
const char *slot_score(Document *document, const char *form, const Score *score);
/* A paired test, as "difference" (its figures), "standing" (a word) or "versus" (a clause). `arguments` are a dataset,
 * a predictor, a metric and the other predictor. NULL if the two were not compared. */
const char *slot_comparison(Document *document, const char *form, const Evaluation *evaluation,
                            const char *const *arguments);
