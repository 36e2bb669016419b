/* The grammar's categories as small numbers: first the lexicon's tags, under their own numbers, then the phrases. */
#pragma once

#include "base/symbols.h"
#include "syntax/trees/tree.h"

typedef uint8_t Category;

/* The three numbers above the categories are moves (syntax/probabilities/stack.h). */
enum { NO_CATEGORY = 0, END_TAG = 0, MAX_CATEGORIES = 253, CATEGORY_RANGE = 256 };

/* The kinds of child that a phrase remembers having. */
enum {
    HAS_NOUN = 1,
    HAS_SECOND_NOUN = 2,
    HAS_VERB = 4,
    HAS_CLAUSE = 8,
    HAS_CONJUNCTION = 16,
    HAS_COMMA = 32,
    HAS_MODIFIER = 64,
    HAS_SUBORDINATE = 128,
};

typedef enum { PHRASE_OTHER, PHRASE_CLAUSE, PHRASE_VERB, PHRASE_SUBORDINATE, PHRASE_NOUN } PhraseKind;

/* What a category does in a dependency (dependencies.h) or a rule (well_formed.h). */
typedef enum {
    ROLE_NONE,
    ROLE_FINITE,
    ROLE_PASSIVE,
    ROLE_PARTICIPLE, /* an -ing form, or a participle as an adjective */
    ROLE_PERFECT,
    ROLE_BARE_VERB,
    ROLE_PRONOUN,
    ROLE_SUBORDINATOR,
    ROLE_CONJUNCTION, /* a subordinator that starts an adverbial clause */
    ROLE_DETERMINER,
    ROLE_QUOTE,
    ROLE_ADJECTIVAL,
    ROLE_PARENTHESIS,
    ROLE_QUESTION,
    ROLE_PREPOSITIONAL,
    ROLE_ADVERBIAL,
    ROLE_FILLER,
    ROLE_WH_ADJUNCT,
} CategoryRole;

typedef struct {
    char *name; /* with its refinement or mark */
    char *label;
    TreeMark mark;
    PhraseKind kind;
    CategoryRole role;
    uint8_t content;                /* one HAS_ bit, or none */
    uint8_t claims[CATEGORY_RANGE]; /* head_claim() of each child */
} CategoryFacts;

typedef struct {
    uint32_t tag_count, count;
    CategoryFacts *facts;
    bool short_memory; /* of a first-edition grammar: its frames have no edges and no dependencies */
} Categories;

/* A phrase's name is its label and then its mark as a digit. The first phrase is the root. */
Categories categories_new(const Symbols *tags, const Symbols *phrases);
void categories_clear(Categories *categories);
char *category_phrase_name(const char *label, TreeMark mark);

static inline Category categories_root(const Categories *categories)
{
    return (Category)categories->tag_count;
}
