/* Hands the words of a sentence to a rule-based parser. The papers' lexicons hold a few words and their grammars a few
 * constructions, so they leave open what to do when a word's category or a rare construction shows only later. Before
 * a word is let break down, the feed has the parser try the last few words in their other categories, and then the
 * periphery of its grammar. It never turns a tensed verb into a modifier, which is what the papers' garden paths need.
 * A model of version 0.1.0 gets none of this. */
#pragma once

#include "xbar/xbar.h"

/* How a token is to be read. */
typedef struct {
    bool within_idiom; /* it waits for the idiom's last word */
    Entries idiom;     /* of the idiom that it ends, or none */
    const Entry *only; /* if not NULL, the one reading to take */
    bool peripheral;   /* the grammar's last resorts are open */
    /* Set by the parser, for a word. */
    Entries offered;
    const Entry *taken;
    bool demotes; /* to take it, the parser itself made a modifier of a tensed verb */
} Cue;

typedef struct {
    Run *run;
    Dictionary *dictionary;
    Arena *arena;
    GPtrArray *pieces; /* the parser only appends to it */
    /* All else that the parser carries from token to token. The feed goes back by copying these bytes. */
    void *state;
    size_t state_size;
    void (*take)(void *state, size_t token, Cue *cue);
    size_t open_words; /* how many earlier words can still change their category */
    size_t open_verbs; /* and how many can still become a tensed verb */
    /* Charges the token at which earlier words were read again. May be NULL. */
    void (*charge)(Token *token, double their_cost, bool changes_clause);
} WordFeed;

void word_feed_run(const WordFeed *feed);
