/* Polaroid Words (McRoy & Hirst 1990, 5.4): a word starts with all its readings, and its context removes them. */
#pragma once

#include "theories/race/build.h"

/* A reading with this handicap is retrieved only for a phrase that requires it. */
enum { REMOTE_READING = 8 };

typedef struct {
    Word word;
    double rating; /* the probability of the reading's category, given the word */
    int handicap;
} Meaning;

typedef struct {
    Meaning at[MAX_ENTRIES + 1];
    size_t count; /* at least 1; the most frequent comes first */
} PolaroidWord;

/* The last part of a `hyphenated` word stands for the whole, which can also be an adjective. */
PolaroidWord race_polaroid_word(Arena *arena, const Knowledge *knowledge, Entries entries, size_t token,
                                bool hyphenated);
/* Leaves only this one of its readings. */
void race_polaroid_settle(PolaroidWord *word, const Entry *reading);
