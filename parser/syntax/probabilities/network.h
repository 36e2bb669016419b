/* The network that estimates the grammar's probabilities: rows for the features of a stack are summed, pass through
 * one rectified layer, and score the outcomes. It takes the place of Roark's interpolated counts. */
#pragma once

#include "base/blob.h"

enum { HIDDEN_WIDTH = 192, WORD_WIDTH = 32, MAX_OUTCOMES = 256 };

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
    SLOT_BEFORE_PREVIOUS,
    SLOT_OPENER,
    SLOT_SUBJECT,
    SLOT_COUNT
} Slot;

typedef struct {
    float at[HIDDEN_WIDTH];
} Vector;

/* A vector as it is stored, in whole steps. Sums of these are exact, and quicker to make than those of floats. */
typedef struct {
    uint16_t at[HIDDEN_WIDTH];
} StoredVector;

typedef struct {
    float at[WORD_WIDTH];
} WordVector;

/* The hidden layer, and a list of the units that are on. The last of them is the bias, number HIDDEN_WIDTH. */
typedef struct {
    union {
        Vector input;
        float values[HIDDEN_WIDTH + 1];
    };
    size_t count;
    uint8_t units[HIDDEN_WIDTH + 1];
} Hidden;

/* Outcomes that compete. Its weights are a row for each hidden unit, of `width` floats: `count` and some padding. */
typedef struct {
    float *weights;
    size_t count, width;
} Choice;

typedef struct {
    size_t feature_count, trait_count, choice_count, weight_count;
    Vector *features;              /* in training; otherwise NULL, */
    StoredVector *stored_features; /* and these take their place */
    Vector *projections;           /* WORD_WIDTH rows for each slot */
    WordVector *traits;
    Choice *choices;
    float *weights; /* of all the above, in one block */
} Network;

typedef struct {
    size_t feature_count, trait_count, choice_count;
    const uint16_t *outcome_counts; /* of each choice, at most MAX_OUTCOMES */
} NetworkShape;

/* A stored network may be narrower than this one. The weights that it lacks are 0, which changes no sum. */
typedef struct {
    size_t hidden, word, slots;
} NetworkWidths;

/* All weights start at 0. */
Network network_new(const NetworkShape *shape);
void network_clear(Network *network);
void network_write(const Network *network, GByteArray *blob);
/* The stored weights can be read only once. Damage gives an empty network, and is marked. */
Network network_read(BlobReader *reader, const NetworkShape *shape, NetworkWidths widths);

void network_embed(const Network *network, const uint32_t *traits, size_t count, WordVector *word);
void network_project(const Network *network, const WordVector *word, Slot slot, Vector *projected);
/* Adds up the features' rows, and then the terms. */
void network_sum(const Network *network, const uint16_t *rows, size_t row_count, const Vector *const *terms,
                 size_t count, Vector *sum);
/* Lists the units whose input is positive. */
void network_activate(Hidden *hidden);
/* The softmax over the `count` outcomes that `allowed` lists, in that order, or over all if it is NULL. `penalties`, if
 * not NULL, are taken from the scores of the choice's outcomes, in eighths of a nat. */
void network_predict(const Choice *choice, const Hidden *hidden, const uint8_t *allowed, size_t count,
                     const uint8_t *penalties, float probabilities[MAX_OUTCOMES]);
