/* The knowledge base (McRoy & Hirst 1990, 5.6): WordNet's classes, and the descriptions met so far, which prime. */
#pragma once

#include "semantics/fit.h"
#include "xbar/lexicon/entries.h"

typedef struct {
    const Frames *frames;
    const Lemmas *lemmas; /* NULL for a model without WordNet */
    Fit *fit;             /* NULL for a model without thematic fit */
    GHashTable *instances;
    GPtrArray *history; /* the same, in the order in which they came */
    bool wide;          /* as dictionary_is_wide() */
    bool peripheral;    /* the periphery of the grammar is open to the word in hand */
} Knowledge;

/* The senses of a noun that are looked at, the commonest first. */
enum { MAX_SENSES = 6 };

/* The classes of action that the paper's argument processor knows. A verb can be in several. */
typedef enum { ACTION_TRANSFER = 1, ACTION_MOVEMENT = 2, ACTION_PHYSICAL = 4, ACTION_PERCEPTION = 8 } Action;

Knowledge race_knowledge_new(const SynsemModel *model, const Dictionary *dictionary);
void race_knowledge_clear(Knowledge *knowledge);

/* Forgets all instances but the first `kept`; call it before the arena that holds them goes. */
void race_forget(Knowledge *knowledge, guint kept);
/* Notes that `head` had a modifier that began with `modifier`: "a letter to someone". */
void race_remember(Knowledge *knowledge, Arena *arena, const Entry *head, const Entry *modifier);
bool race_is_primed(const Knowledge *knowledge, const Entry *head, const Entry *modifier);

/* Whether WordNet has the word as a noun, verb or adjective, whichever this reading is. */
bool race_is_listed(const Knowledge *knowledge, const Entry *entry);
unsigned race_actions(const Knowledge *knowledge, const Entry *verb);
/* Whether a common sense of the noun meets the selectional restriction on a beneficiary. */
bool race_is_animate(const Knowledge *knowledge, const Entry *noun);
/* Whether a thing could be described by a PP with this preposition. */
bool race_might_exist(const Knowledge *knowledge, const Entry *preposition);
