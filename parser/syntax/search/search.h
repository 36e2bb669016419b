/* The incremental beam parser. After each token it holds fully connected partial trees, and has seen no later token.
 * Where a token fits badly it rereads the last few with a wider beam; the steps that it gave for them stand. */
#pragma once

#include "synsem.h"
#include "syntax/trees/tree.h"

typedef struct Search Search;
typedef struct Derivation Derivation;

/* With head-head lexicalisation a word's probability also depends on the very word that governs it. */
typedef enum { LEXICALISE_HEAD, LEXICALISE_HEAD_HEAD } Lexicalisation;

typedef struct {
    double probability; /* its share of the beam */
    const Derivation *derivation;
} Analysis;

/* What a token made the search undo. Distances are in tokens, back from this one. */
typedef struct {
    size_t reread;              /* how many earlier tokens it parsed again; 0 if it did not go back */
    double first_surprisal;     /* of the token before it went back; otherwise the step's own */
    double regained;            /* the share of the new beam that had been dropped from the last one */
    const Derivation *given_up; /* the best analysis of the last step, unless this step's best extends it; or NULL */
    size_t distance;            /* to the first token that those two take in differently; 0 if nothing is given up */
} Repair;

/* The beam after one token. It stays valid until the next search_start(). */
typedef struct {
    double surprisal;         /* bits */
    bool breakdown;           /* no analysis could take the token; the best one was forced to */
    size_t count;             /* at least 1 */
    const Analysis *analyses; /* most probable first */
    Repair repair;
    double lexical_surprisal; /* the part of the surprisal that the word has given its tag: a mean over the analyses */
} Step;

Search *search_new(const SynsemModel *model, Lexicalisation lexicalisation, GError **error);
void search_free(Search *search);
/* Scales the number of analyses kept; 1 is the default. */
void search_set_width(Search *search, double width);
/* Narrows the search for parsing much text, until the width is set again. */
void search_skim(Search *search);
/* The logarithm of a factor on a complete tree's probability. */
typedef double (*TreeJudge)(const Tree *tree, void *data);
/* Lets `judge` help search_finish(), unless the grammar is of the first edition. It changes no step. */
void search_set_judge(Search *search, TreeJudge judge, void *data);

void search_start(Search *search);
/* `token` is a treebank token, and is copied. Quotes and brackets may come as typed or as the treebank spells them. */
const Step *search_advance(Search *search, const char *token);
/* The same, with the odds moved towards a Penn `tag` that a tagger gave, or NULL. The surprisal then means little. */
const Step *search_advance_tagged(Search *search, const char *token, const char *tag);
/* The best complete analysis of the tokens so far (endings.h). It leaves the beam as it is. */
const Derivation *search_finish(Search *search);
/* One of the best few instead, each as often as it is probable if `draw` is uniform from 0 to 1. */
const Derivation *search_sample(Search *search, double draw);

/* The tree's strings belong to the search. */
Tree *search_tree(const Search *search, const Derivation *derivation, Arena *arena);
/* Whether `later` keeps every node and attachment of `earlier`. */
bool derivation_extends(const Derivation *later, const Derivation *earlier);
/* How many tokens, from the first, the two take in by the same moves. */
size_t derivation_shared_tokens(const Derivation *a, const Derivation *b);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Search, search_free)
