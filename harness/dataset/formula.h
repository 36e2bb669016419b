/* SyntaxGym's prediction formulas, such as "[(5;%reduced%) > (5;%unreduced%)] & [(*;%a%) = (*;%b%)]".
 * A dataset keeps them in the column `formula` of formulas.csv. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct Formula Formula;

enum { FORMULA_WHOLE_SENTENCE = -1 };

/* A region's summed cost in one condition of an item. */
typedef struct {
    int region; /* from 0 in the dataset's `regions`, though formulas count from 1; or FORMULA_WHOLE_SENTENCE */
    const char *condition; /* as name_key() gives it */
} FormulaTerm;

/* The message of an error has no file or line; the caller adds them. */
Formula *formula_parse(const char *text, GError **error);
void formula_free(Formula *formula);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Formula, formula_free)

/* The terms in the order written. The caller checks that the dataset has their regions and conditions. */
size_t formula_term_count(const Formula *formula);
const FormulaTerm *formula_term(const Formula *formula, size_t index);
/* Whether the prediction holds, given a cost for each term. */
bool formula_holds(const Formula *formula, const double *costs);
