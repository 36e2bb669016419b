/* The verb-argument pairs of a tree, whole or partial (Pado et al. 2009, 3.1), and its noun-PP attachments.
 * Trees have no traces: gaps are found from the shape of relative clauses, passives and control. */
#pragma once

#include "syntax/trees/tree.h"

/* Functions are deep: the surface subject of a passive or reduced relative is an object. */
typedef enum {
    LINK_SUBJECT,
    LINK_OBJECT,
    LINK_RECIPIENT, /* the first of two objects */
    LINK_AGENT,     /* the object of a passive's "by" */
    LINK_PP,
    LINK_CLAUSE,  /* the argument is the clause's main verb, or its first word until it has one */
    LINK_NOUN_PP, /* the head is a noun, not a verb */
} Link;

/* All three are leaves of the tree. */
typedef struct {
    const Tree *head; /* the main verb; never an auxiliary or a copula. A passive may be tagged JJ */
    const Tree *argument;
    const Tree *preposition; /* for LINK_AGENT, LINK_PP and LINK_NOUN_PP; otherwise NULL */
    Link link;
    bool passive;
    bool provisional; /* a later noun may take over as the head of an open phrase, or a clause has no verb yet */
    size_t start;     /* the first token of the argument's phrase, which identifies it while its head moves */
} TreePair;

/* Replaces the contents of `pairs`, an array of TreePair. A head's pairs are adjacent. */
void pairs_of_tree(const Tree *tree, GArray *pairs);
