/* The training trees as the parser would build them: words and moves, in a few bytes each. */
#pragma once

#include "syntax/probabilities/features.h"
#include "train/training.h"

/* The tokens that the parser cannot tell apart. */
typedef struct {
    Spelling spelling;
    bool at_start;
    Category tag;
    uint32_t treebank_count, parsed_count;
    WordGrammar grammar;
} WordType;

typedef struct {
    uint32_t first_token, first_move;
    uint32_t token_count;
    bool is_prose;
} DerivedSentence;

typedef struct {
    SymbolSet *tags, *phrases;
    GArray *types;     /* WordType */
    GArray *tokens;    /* uint32_t, a type each */
    GByteArray *moves; /* up to each sentence's last MOVE_ATTACH */
    GArray *sentences; /* DerivedSentence: those of the treebanks, then the parsed ones */
    size_t treebank_sentences;
} Derivations;

Derivations *derivations_read(const Training *training, const WordKnowledge *knowledge, GError **error);
void derivations_free(Derivations *derivations);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Derivations, derivations_free)

static inline const WordType *derivations_type(const Derivations *derivations, uint32_t type)
{
    return &g_array_index(derivations->types, WordType, type);
}

/* A parser's own trees repeat its errors, so they count for less than a treebank's. */
static inline float word_type_count(const WordType *type)
{
    return (float)type->treebank_count + 0.25F * (float)type->parsed_count;
}

/* Goes through a sentence move by move. */
typedef struct {
    /* Makes the word for a token; with `tagged` false, as the following words see it. */
    Word *(*word)(uint32_t type, uint32_t position, bool tagged, void *data);
    /* The top phrase generates a word, or closes: then `type` is NO_SYMBOL and `word` is NULL. */
    void (*predict)(const Frame *top, const History *history, uint32_t type, Word *word, void *data);
    /* Each further move, up to the one that attaches the word. May be NULL. */
    void (*move)(const Frame *top, const History *history, Word *word, Move move, void *data);
} Replay;

void derivations_replay(const Derivations *derivations, size_t sentence, const Categories *categories, Arena *arena,
                        const Replay *replay, void *data);
