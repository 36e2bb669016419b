/* One step of the search: from the beam before a token to the beam after it. */
#pragma once

#include "syntax/probabilities/encoder.h"
#include "syntax/probabilities/head_pairs.h"
#include "syntax/probabilities/token_views.h"
#include "syntax/probabilities/transitions.h"
#include "syntax/search/pruning.h"

typedef struct Stepper Stepper;

/* A token, with what is known when it arrives. */
typedef struct {
    const TokenView *view;
    History history;
    Word *words[MAX_WORD_TAGS];    /* one for each of the view's tags */
    double weights[MAX_WORD_TAGS]; /* 1, but for tags that a tagger did not give */
} Arrival;

/* Its items are in the encoder's arena, most probable first, and their masses add up to 1. */
typedef struct {
    const Item *items;
    size_t count;
    double probability; /* of the token that led here */
    double belief;      /* that probability, less what broken rules take away */
    double lexical_bits;
    bool forced; /* no move fitted that token */
} Beam;

/* `head_pairs` is NULL for head lexicalisation, and `transitions` for a grammar that keeps to no rules. */
Stepper *stepper_new(const Encoder *encoder, const HeadPairs *head_pairs, const Transitions *transitions);
void stepper_free(Stepper *stepper);
Beam stepper_start(Stepper *stepper);
Beam stepper_take(Stepper *stepper, Beam before, const Arrival *arrival, const Breadth *breadth);
/* The mass of an analysis once all its phrases have closed, or anything below `least`. */
double stepper_closing(Stepper *stepper, const Item *item, const History *history, double least);
