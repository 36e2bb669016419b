/* What a reader believes after each token: the beam's readings, weighted by syntax, thematic fit and concord together.
 * It is worked out once a sentence, for `reader` and for the simple theories that it is made of. */
#pragma once

#include "theories/reader/commitments.h"
#include "theories/reader/word_priors.h"

/* Analyses that have the same commitments and clashes. */
typedef struct {
    double syntax;      /* its share of the beam */
    double fit;         /* the weight that its pairs give it; 1 says nothing */
    double belief;      /* its share once fit and clashes have weighted it */
    size_t old_clashes; /* at earlier tokens */
    Clash clash;        /* at this one */
    Subject waiting;
    Commitments commitments;
    const Derivation *derivation; /* of its most probable analysis */
} Belief;

typedef struct {
    const Belief *readings; /* the most believed first; at least one */
    size_t count;
    double mean_fit;     /* over the readings, by their shares of the beam */
    double clashing;     /* the belief that the readings which this token clashes with had, or would otherwise have */
    Clash clash;         /* with the most believed of them */
    double mean_concord; /* the mean weight that clashes leave the readings, by syntax and fit */
    WordPrior prior;
} BeliefState;

typedef struct Believer Believer;

/* One sentence. Each array has an element a token. */
typedef struct {
    Believer *believer;
    const Search *search;
    const Step *const *steps;
    const BeliefState *states;
} Believed;

/* A Theory's new_state and free_state. */
void *believer_new(const SynsemModel *model, const SynsemParser *parser, GError **error);
void believer_free(void *state);
/* beam_run(), and the beliefs. It also gives each token its readings, if they were asked for. */
bool believer_run(Believer *believer, Run *run, Believed *believed, GError **error);

/* The bits that thematic fit adds to the token's surprisal; fewer than 0 if the token fits well. */
double believed_misfit_bits(const Believed *believed, size_t token);
/* The same for clashes. */
double believed_clash_bits(const Believed *believed, size_t token);
/* Appends a line for each of the most believed readings. */
void believed_explain(const Believed *believed, size_t token, GString *out);
