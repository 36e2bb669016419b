/* The Government-Binding grammar that `licensing` and `constrained-parallel` both assume. This file: what a word
 * projects, and what sort of phrase a projection is. */
#pragma once

#include "xbar/word_feed.h"

/* How much of the grammar is open to a tree. The first is all that a model of version 0.1.0 has. */
typedef enum { REACH_NARROW, REACH_WIDE, REACH_PERIPHERY } Reach;

static inline Reach reach_for(const Dictionary *dictionary, const Cue *cue)
{
    return cue->peripheral ? REACH_PERIPHERY : dictionary_is_wide(dictionary) ? REACH_WIDE : REACH_NARROW;
}

/* The sorts that heads license. */
typedef enum {
    SORT_NOMINAL,
    SORT_CLAUSE,     /* a tensed IP with its subject */
    SORT_PREDICATE,  /* a tensed IP that has no subject */
    SORT_INFINITIVE, /* an IP with "to" */
    SORT_BASE,       /* this and the next two are VPs */
    SORT_PARTICIPLE,
    SORT_GERUND,
    SORT_COMP,
    SORT_PREPOSITIONAL,
    SORT_ADJECTIVAL,
    SORT_ADVERBIAL,
    SORT_PARTICLE,
    SORT_GENITIVE,
    SORT_DETERMINER,
    SORT_NUMERAL,
    SORT_OTHER,
} Sort;

Sort phrase_sort(const Xbar *phrase);
/* NULL if there is none. */
const Xbar *phrase_specifier(const Xbar *phrase);
bool phrase_has_right(const Xbar *phrase, XbarRole role);
/* The word that gives a CP its features: its head, or the wh-word in its specifier. NULL for other phrases. */
const Entry *phrase_opener(const Xbar *phrase);
/* The word that carries an IP's tense, or NULL if it has yet to come. */
const Entry *phrase_tense(const Xbar *clause);
/* A singular count noun without a determiner. */
bool phrase_lacks_determiner(const Xbar *phrase);
/* The phrase must have a word. */
size_t phrase_first_token(const Xbar *phrase);

/* `words` has each word between blanks. False of NULL. */
bool entry_is_one_of(const Entry *entry, const char *words);

/* The maximal projection of an entry. A tensed verb brings an empty Infl with it, and a wh-pronoun an empty Comp. */
const Xbar *phrase_project(Arena *arena, const Entry *entry, size_t token);
/* An NP or IP whose head is still to come, with `first` as its first part. */
const Xbar *phrase_headless(Arena *arena, Category category, const Xbar *first);

typedef enum {
    INPUT_WORD,
    INPUT_CONJUNCTION,
    INPUT_COMMA,     /* also dashes and brackets */
    INPUT_PAUSE,     /* a colon or semicolon, after which a new phrase starts */
    INPUT_FULL_STOP, /* also ? and ! */
    INPUT_SILENT,    /* quotes, interjections, and the first parts of a hyphenated word */
} InputKind;

typedef struct {
    const Xbar *phrase;
    const Entry *entry;
    double probability;
    bool rare; /* the word so seldom has this category that it counts only where no other reading will do */
} Projection;

enum { MAX_PROJECTIONS = 2 * MAX_ENTRIES };

/* A token as the two parsers see it. A word or conjunction has at least one projection, the most frequent first. */
typedef struct {
    InputKind kind;
    size_t count;
    Projection at[MAX_PROJECTIONS];
} Input;

Input input_read(Dictionary *dictionary, Arena *arena, const Run *run, size_t token, bool starts_sentence, Cue *cue);
