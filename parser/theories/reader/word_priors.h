/* What the lexicon says of a token out of context. */
#pragma once

#include "syntax/probabilities/lexicon.h"
#include "theories/reader/concord.h"

typedef struct {
    double bits;                 /* its surprisal */
    double bits_given_tag;       /* the same, given its likeliest part of speech */
    double finite[NUMBER_KINDS]; /* the probability that it is a finite verb for each kind of subject */
} WordPrior;

/* A cache, as tokens repeat. */
typedef struct WordPriors WordPriors;

WordPriors *word_priors_new(const Lexicon *lexicon);
void word_priors_free(WordPriors *priors);
WordPrior word_priors_get(WordPriors *priors, const char *token);
