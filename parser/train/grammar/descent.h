/* Stochastic gradient descent on the network, one sentence at a time. */
#pragma once

#include "syntax/probabilities/encoder.h"

#include <gsl/gsl_rng.h>

typedef struct Descent Descent;

/* One of the network's choices, and the outcome that the tree has. */
typedef struct {
    size_t choice;
    const uint8_t *allowed; /* as for network_predict() */
    size_t count, right;
} Lesson;

/* Gives the weights of `network`, which is the encoder's, their random start. */
Descent *descent_new(const Encoder *encoder, Network *network, gsl_rng *random);
void descent_free(Descent *descent);
/* The rate of learning falls as `progress` goes from 0 to 1. */
void descent_set_progress(Descent *descent, double progress);
/* Learns the choices made at one stack. `word` is as for encoder_input(). */
void descent_learn(Descent *descent, const Frame *top, const History *history, Word *word, const Lesson *lessons,
                   size_t count);
/* Passes the sentence's gradients on to what its stacks shared. Call it before the arena is cleared. */
void descent_end_sentence(Descent *descent);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Descent, descent_free)
