/* Which child heads a phrase. The choice is made left to right, so it also holds for a phrase that is still open. */
#pragma once

#include "syntax/trees/tree.h"

/* A claim from here up is that of the word that the phrase is named after. */
enum { FULL_HEAD_CLAIM = 6 };

/* In `list`, every label stands between blanks: " NN NNS ". */
bool label_is_listed(const char *label, const char *list);

#define FINITE_TAGS " VBD VBP VBZ MD "

/* A child takes over as head if its claim is higher than the present head's, or equal and odd. */
unsigned head_claim(const char *parent, const char *child);

static inline bool head_yields(unsigned present, unsigned claim)
{
    return claim > present || (claim == present && claim % 2 == 1);
}

/* NULL for a leaf or an empty phrase. An auxiliary heads its VP, and a preposition its PP. */
const Tree *tree_head_child(const Tree *tree);
const Tree *tree_head_leaf(const Tree *tree);
