/* The heads of a noun phrase as an argument, chosen so that they change as little as possible while it grows. */
#pragma once

#include "syntax/trees/tree.h"

typedef struct {
    const Tree *leaf;
    size_t start;     /* the first token of the conjunct that it heads */
    bool provisional; /* a later word may take over */
} Nominal;

/* Further conjuncts are passed over. */
enum { MOST_CONJUNCTS = 4 };

/* One head for each conjunct. An open phrase that has only determiners and adjectives so far has none. */
size_t nominal_heads(const Tree *phrase, Nominal heads[MOST_CONJUNCTS]);
/* An NP that can be an argument; one of time cannot. */
bool is_nominal(const Tree *tree);
/* NULL if the phrase has no word yet. */
const Tree *first_leaf(const Tree *tree);

/* strcmp() that the compiler can unroll: labels are compared very often, and mostly differ in their first letter. */
static inline bool labelled(const Tree *tree, const char *label)
{
    return tree && tree->label[0] == label[0] && strcmp(tree->label, label) == 0;
}

static inline bool label_starts(const Tree *tree, const char *two_letters)
{
    return tree && tree->label[0] == two_letters[0] && tree->label[1] == two_letters[1];
}
