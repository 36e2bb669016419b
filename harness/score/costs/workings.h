/* Why a theory gave a sentence its costs, for the item browser. Compressed text, since a run has tens of thousands of
 * results, and each is some ten times as large.
 *
 * The text has a record for each word and then the final tree, with WORKINGS_SEPARATOR between. A word's record has
 * four sections, with a form feed between; the first three have a line for each entry, with tabs between its fields:
 *   readings      the tree, its verb-argument pairs (a vertical tab between), two scores in thousandths, two ranks
 *   parts         the name and the cost
 *   repairs       what was believed, what instead, and the belief before and after in percent
 *   explanation   the theory's own text */
#pragma once

#include "synsem.h"

#include <glib.h>

#define WORKINGS_SEPARATOR "\x1e"

GBytes *workings_pack(const SynsemResult *result);
/* The caller frees the text. */
char *workings_text(GBytes *packed);
