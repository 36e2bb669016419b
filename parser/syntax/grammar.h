/* The trained grammar. An analysis generates each word in three steps: its tag and its class given the stack, the word
 * given its class, and the moves that take it in, given the stack and the word. */
#pragma once

#include "syntax/features.h"
#include "syntax/lexicon.h"

/* Which outcomes the treebank has. Row and column are categories or moves. */
typedef struct {
    uint16_t move_outcome[CATEGORY_RANGE][CATEGORY_RANGE]; /* [phrase][move]; 0 if never seen */
    uint8_t takes[MAX_TAGS][CATEGORY_RANGE];               /* [tag][phrase]: TAKES_ bits */
} Rules;

enum { TAKES_AS_CHILD = 1, TAKES_AS_FIRST_WORD = 2 };

/* The network's outcomes are the tags, then the classes of each tag, then the moves of each phrase. */
typedef struct {
    Categories categories;
    const Rules *rules;
    Symbols traits;
    Symbols classed;              /* "TAG word", for the words outside their tag's first class */
    const uint16_t *class_of;     /* their classes, counted within the tag */
    const uint32_t *class_starts; /* by tag, counted from the first class */
    const float *class_shares;    /* the share of its tag's emissions that each class has in the lexicon */
    bool uses_lemmas;
    uint16_t *feature_rows; /* by key; a feature without a row has 0 */
    Network network;
    uint16_t *outcome_numbers; /* 0, 1, 2, ... */
} Grammar;

extern const ModelPart GRAMMAR_PART;

/* Reads the part up to its network, whose weights are all 0. GRAMMAR_PART frees it. */
Grammar *grammar_untrained(BlobReader *plan);

/* The moves that can take in a word with `tag`, and their outcomes. */
size_t grammar_moves(const Grammar *grammar, const Frame *top, Category tag, Move moves[MAX_OUTCOMES],
                     uint16_t outcomes[MAX_OUTCOMES]);
/* The outcomes of a tag's classes. */
const uint16_t *grammar_classes(const Grammar *grammar, Category tag, size_t *count);
/* Counted within the tag. */
size_t grammar_class_of(const Grammar *grammar, Category tag, const char *key);
void grammar_class_key(const char *tag, const char *key, char class_key[TRAIT_SIZE]);
Traits grammar_traits(const Grammar *grammar, const Lemmas *lemmas, const Spelling *spelling, bool at_start,
                      Category tag);
