/* A token under one tag, as the network sees it. */
#pragma once

#include "syntax/probabilities/network.h"
#include "syntax/probabilities/stack.h"
#include "syntax/probabilities/word_grammar.h"

enum { MAX_TRAITS = 12, TRAIT_SIZE = 2 * KEY_SIZE };

/* A word's vector is the sum of its traits': the word itself comes first, then its lemma, ending, tag and so on. */
typedef struct {
    uint32_t rows[MAX_TRAITS];
    uint8_t count;
    uint8_t own_count; /* of the first rows, which name the word or its lemma */
    WordGrammar grammar;
} Traits;

struct Word {
    const char *text;
    uint32_t position;
    uint32_t entry; /* in the lexicon, or NO_SYMBOL */
    Category tag;   /* NO_CATEGORY for the token as the words after it see it */
    Traits traits;
    WordVector vector;
    Term *in_slot[SLOT_COUNT]; /* a cache */
    WordVector *gradient;      /* in training */
};

static inline Category tag_of(const Word *word)
{
    return word ? word->tag : NO_CATEGORY;
}

/* Gives a trait's row, or NO_SYMBOL to leave it out. */
typedef uint32_t (*TraitRow)(const char *name, const void *data);

/* `tag` is "" for no tag. `capital` is false at the start of a sentence. */
Traits word_traits(const Spelling *spelling, bool capital, const char *tag, const WordKnowledge *knowledge,
                   TraitRow row_of, const void *data);
