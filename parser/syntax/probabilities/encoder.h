/* From a stack to the network's input. Sums that several analyses share are made once, and cached in the arena. */
#pragma once

#include "syntax/probabilities/grammar.h"

/* A cached part of the input: a word in a slot, or the context that a frame gives its children. */
struct Term {
    Vector value;
    Vector *gradient; /* in training */
    Word *word;
    Slot slot;
    const Frame *frame;
};

/* What an input is the sum of. */
typedef struct {
    size_t row_count, term_count;
    uint16_t rows[MAX_FEATURES];
    Term *terms[SLOT_COUNT + 1];
} Summands;

typedef struct {
    const Grammar *grammar;
    Arena *arena;
} Encoder;

Word *encoder_word(const Encoder *encoder, const Traits *traits, Category tag, uint32_t position);
/* The input for a move that takes in `word`, or for predicting the next word if that is NULL. */
void encoder_input(const Encoder *encoder, const Frame *top, const History *history, Word *word, Summands *summands,
                   Vector *input);
/* The hidden layer for that input. */
void encoder_hidden(const Encoder *encoder, const Frame *top, const History *history, Word *word, Hidden *hidden);
/* The same, and the probabilities of the `moves` that take in `word`, or if both are NULL, of the next word's tags. */
void encoder_predict(const Encoder *encoder, const Frame *top, const History *history, Word *word, const Moves *moves,
                     Hidden *hidden, float probabilities[MAX_OUTCOMES]);
void encoder_context_summands(const Encoder *encoder, const Frame *parent, Summands *summands);
