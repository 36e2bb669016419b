/* The parallel left-corner parser: it carries a set of analyses over one more word. An analysis has built what its
 * words demand and no more. Between its last word and the goal above it lies a left edge that is still to be chosen,
 * and that counts with its left-expansion probability. */
#pragma once

#include "base/arena.h"
#include "theories/jurafsky/constructions.h"

/* A word, or a phrase as far as it has been read. Analyses share these, and never change them. */
typedef struct Constituent Constituent;
struct Constituent {
    const Constituent *last;    /* its last child; NULL in a word */
    const Constituent *earlier; /* the same phrase before that child, or NULL */
    uint32_t category;
    uint32_t token; /* of a word */
};

/* A category that an unfinished rule waits for. */
typedef struct Goal Goal;
struct Goal {
    uint32_t category;
    uint32_t state;             /* of the waiting rule, once it has this child */
    const Constituent *waiting; /* NULL at the root */
    const Goal *outer;          /* what the waiting phrase is to begin */
    uint64_t future;            /* a hash of all that the goals from here outwards still expect */
};

typedef struct {
    const Goal *goal;
    const Constituent *newest; /* the last word; the root in a complete analysis; NULL before the first word */
    double probability;
    uint64_t shape;   /* a hash of its derivation by kinds: the analyses of one interpretation share it */
    bool pruned;      /* kept only to tell, later, whether it was needed */
    size_t pruned_at; /* the token */
    double pruned_by; /* the ratio */
} Hypothesis;

typedef struct Extender Extender;

Extender *extender_new(const Constructions *grammar);
void extender_free(Extender *extender);

/* The one analysis of no words. */
Hypothesis extender_origin(const Extender *extender);
/* Appends to `next` the ways in which the analyses of `current` can take a word with these entries. Without entries,
 * the ways in which they can end. Ways far less probable than the best are left out. */
void extender_extend(Extender *extender, const GArray *current, const GArray *entries, size_t token, Arena *arena,
                     GArray *next);
/* By category, how strongly the unpruned analyses expected it to begin at the word of the last call. The caller
 * frees the array. */
double *extender_expectations(const Extender *extender);
/* Equal for analyses that will treat all later words alike. */
uint64_t hypothesis_future(const Hypothesis *hypothesis);
