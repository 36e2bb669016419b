/* The network that estimates the grammar's probabilities: rows for the features of a stack are summed, pass through
 * one hidden layer, and score the outcomes. It takes the place of Roark's interpolated counts. */
#pragma once

#include "base/blob.h"

#ifndef HID
#define HID 128
#endif
#ifndef WID
#define WID 32
#endif
#ifdef GATED
enum { INPUT_WIDTH = HID, HIDDEN_WIDTH = HID / 2, WORD_WIDTH = WID };
#else
enum { INPUT_WIDTH = HID, HIDDEN_WIDTH = HID, WORD_WIDTH = WID };
#endif
enum { MAX_OUTCOMES = 256 };

/* The places in which the network sees a word. */
typedef enum {
    SLOT_CURRENT,
    SLOT_PREVIOUS,
    SLOT_HEAD,
    SLOT_LAST_HEAD,
    SLOT_PARENT_HEAD,
    SLOT_PARENT_LAST_HEAD,
    SLOT_GRANDPARENT_HEAD,
    SLOT_VERB_ABOVE,
    SLOT_COUNT
} Slot;

typedef struct {
    float at[INPUT_WIDTH];
} Vector;

typedef struct {
    float at[HIDDEN_WIDTH];
} Hidden;

typedef struct {
    float at[WORD_WIDTH];
} WordVector;

typedef struct {
    size_t feature_count, trait_count, outcome_count;
    Vector *features;
    Vector *projections; /* WORD_WIDTH rows for each slot */
    Hidden *outcomes;
    WordVector *traits;
    float *biases;  /* of the outcomes */
    float *weights; /* all of the above, in one block */
    size_t weight_count;
} Network;

/* All weights start at 0. */
Network network_new(size_t feature_count, size_t trait_count, size_t outcome_count);
void network_clear(Network *network);
void network_write(const Network *network, GByteArray *blob);
/* Damage gives an empty network, and is marked. */
Network network_read(BlobReader *reader, size_t feature_count, size_t trait_count, size_t outcome_count);

void network_embed(const Network *network, const uint32_t *traits, size_t count, WordVector *word);
void network_project(const Network *network, const WordVector *word, Slot slot, Vector *projected);
void vector_sum(const Vector *const *terms, size_t count, Vector *sum);
void network_activate(const Vector *input, Hidden *hidden);
/* The softmax over the given outcomes. */
void network_predict(const Network *network, const Hidden *hidden, const uint16_t *outcomes, size_t count,
                     float probabilities[MAX_OUTCOMES]);
