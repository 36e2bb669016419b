/* Penalties for outcomes that the network expects in a kind of stack, but that the training text hardly ever has there.
 * Gradient descent leaves such an outcome about one chance in a thousand, which is as much as the right reading of a
 * garden path has. */
#pragma once

#include "syntax/probabilities/features.h"

/* The ways of sorting stacks into kinds. Each takes the top phrase's label, the word's tag if there is a word, and: */
typedef enum {
    VIEW_LAST_CHILD, /* the phrase's contents and last child */
    VIEW_HEAD,       /* its contents, head tag and parent */
    VIEW_PARENT,     /* its contents, its parent, and that one's last child */
    VIEW_CLAUSE,     /* its last child, and how the nearest subordinate clause and verb phrase begin */
    VIEW_VERB,       /* in place of the tag, the lemma of a verb that has nothing after it yet */
    /* These need a long memory, and take a word's kind in place of its tag. */
    VIEW_OBJECTS,   /* a verb phrase's objects, those that its verb takes, and whether a filler awaits its gap */
    VIEW_CLAUSES,   /* the same for the clauses that its verb takes */
    VIEW_AGREEMENT, /* the subject of a clause or verb phrase, or a noun phrase's first word and last child */
    VIEW_GAP,       /* the contents and last child of a phrase in which a filler awaits its gap */
    PENALTY_VIEWS,
    VIEW_WORD = PENALTY_VIEWS /* for a tag's classes: the subject of a verb or pronoun, or else a negation */
} PenaltyView;

/* A row has a penalty for each outcome of the choice that its key is about. */
typedef struct {
    uint64_t key;
    const uint8_t *values;
} PenaltyRow;

typedef struct {
    PenaltyRow *rows; /* open addressing, with the key 0 in free places; NULL if there are none */
    size_t mask;
    uint8_t *values; /* of all rows, each padded to whole lanes */
} Penalties;

/* The keys of a stack, one for each view of it. `word` is as for features_of_top(). A view that does not apply is 0.
 * Stored models depend on how the keys are made. */
void penalty_keys(const Categories *categories, const Frame *top, const Word *word, uint64_t keys[PENALTY_VIEWS]);
/* The key for the classes of `tag`, under VIEW_WORD. */
uint64_t penalty_class_key(const Categories *categories, const Frame *top, Category tag);
/* The choice that a key is about. */
Category penalty_choice(uint64_t key);
PenaltyView penalty_view(uint64_t key);
guint penalty_hash(const void *key);

Penalties penalties_read(BlobReader *reader, const Network *network);
void penalties_clear(Penalties *penalties);
/* The row of `key`, or NULL. */
const uint8_t *penalties_row(const Penalties *penalties, uint64_t key);
/* These two need a table with rows. The first starts to fetch the rows of a stack's keys, which are seldom in the
 * cache. */
void penalties_prefetch(const Penalties *penalties, const uint64_t keys[PENALTY_VIEWS]);
/* The highest penalty that any view gives each outcome of a choice of that `width`. False if no view has a row. */
bool penalties_find(const Penalties *penalties, const uint64_t keys[PENALTY_VIEWS], size_t width,
                    uint8_t found[MAX_OUTCOMES]);
