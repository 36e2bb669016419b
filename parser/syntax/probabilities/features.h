/* What the network is told about a stack: categories, heads and contents of the nearest open phrases. */
#pragma once

#include "syntax/probabilities/tagged_word.h"

enum { MAX_FEATURES = 32, FEATURE_KINDS = 56 };

/* A feature is its kind and two bytes. Stored models depend on the kinds' numbers, which come from their order. */
typedef uint32_t FeatureKey;
enum { FEATURE_KEY_RANGE = FEATURE_KINDS << 16 };

typedef struct {
    size_t count;
    FeatureKey keys[MAX_FEATURES];
    Word *words[SLOT_COUNT]; /* NULL in slots that are empty, or that the other set fills */
} Features;

/* What all analyses agree on when a token arrives. */
typedef struct {
    Word *previous, *before_previous; /* without their tags */
    uint32_t position;
    bool in_quotes;
    bool at_start; /* a capital says nothing here */
} History;

History history_start(void);
void history_advance(History *history, const Spelling *spelling, Word *untagged);

/* The features of the top phrase, for a move that takes in `word`, or for predicting the next word if that is NULL. */
void features_of_top(const Frame *top, const History *history, Word *word, Features *features);
/* The features that all children of `parent` share. */
void features_of_context(const Categories *categories, const Frame *parent, Features *features);
