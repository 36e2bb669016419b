/* The trained grammar. Each open phrase either closes or generates the next word: its tag and its class given the
 * stack, the word given its class, and the moves that take it in, given the stack and the word. */
#pragma once

#include "syntax/probabilities/features.h"
#include "syntax/probabilities/lexicon.h"
#include "syntax/probabilities/penalties.h"

typedef struct {
    Move move;
    uint8_t outcome;
} ListedMove;

/* Moves, and their places among the outcomes of their phrase's choice. */
typedef struct {
    size_t count;
    Move moves[MAX_OUTCOMES];
    uint8_t outcomes[MAX_OUTCOMES];
} Moves;

/* The first edition, that of synsem 0.1.0, has a narrower network and a short memory, and is searched as it was then.
 */
typedef enum { FIRST_EDITION, SECOND_EDITION } Edition;

/* The bits of a stored number. */
enum { USES_LEMMAS = 1, IS_SECOND_EDITION = 2, IS_STRICT = 4, ALL_SETTINGS = 7 };

typedef struct {
    Edition edition;
    Categories categories;
    Symbols traits;
    Symbols classed;              /* "TAG word", for the words outside their tag's first class */
    const uint8_t *class_of;      /* their classes */
    const uint32_t *class_starts; /* by tag */
    const float *class_shares;    /* the share of its tag's emissions that each class has in the lexicon */
    bool uses_lemmas;
    bool strict;                 /* it is for edited prose, and so keeps to the rules of well_formed.h */
    const uint32_t *move_starts; /* by phrase and tag */
    const ListedMove *moves;     /* those that the treebank has */
    uint16_t *feature_rows;      /* by key; a feature without a row has 0 */
    /* It has a choice for each category: of a tag's classes, or of a phrase's moves. END_TAG's is that of the tags. */
    Network network;
    Penalties penalties;
} Grammar;

extern const ModelPart GRAMMAR_PART;

/* Reads the part up to its network, whose weights are all 0. GRAMMAR_PART frees it. */
Grammar *grammar_untrained(BlobReader *plan);

/* The moves that can take in a word with `tag`. */
void grammar_moves(const Grammar *grammar, const Frame *top, Category tag, Moves *moves);
/* The probability of a class, given its tag. */
float grammar_class_share(const Grammar *grammar, const Frame *top, const Hidden *hidden, Category tag, uint8_t class);
uint8_t grammar_class_of(const Grammar *grammar, Category tag, const char *key);
void grammar_class_key(const char *tag, const char *key, char class_key[TRAIT_SIZE]);
Traits grammar_traits(const Grammar *grammar, const WordKnowledge *knowledge, const Spelling *spelling, bool at_start,
                      Category tag);
