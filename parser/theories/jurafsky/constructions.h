/* A stochastic context-free grammar in the form that the parser reads, whether a user wrote it or a treebank gave it.
 * The rules of a category are paths through states, so rules that begin alike are one hypothesis until they part. */
#pragma once

#include <glib.h>
#include <stdbool.h>
#include <stdint.h>

#define NO_STATE UINT32_MAX

typedef struct {
    uint32_t category;
    uint32_t state; /* where the rule stands after this step */
    double probability;
} RuleStep;

/* A place within the rules of a category. */
typedef struct {
    GArray *steps; /* RuleStep: the next child */
    double stop;   /* the probability that the rule ends here */
} RuleState;

typedef struct {
    char *name;
    char *label;       /* in trees */
    char *kind;        /* analyses whose categories are of the same kinds are one interpretation */
    uint64_t kind_key; /* a hash of `kind` */
    uint32_t start;    /* NO_STATE if it expands only to words */
    GArray *parents;   /* RuleStep: the categories that can begin with this one */
    double recursion;  /* how often it is expected on its own left edge, itself included */
} Construction;

typedef struct {
    GArray *categories; /* Construction */
    GArray *states;     /* RuleState */
    uint32_t root;
    /* Interpretations differ only in the kinds of their words and of the phrases that those begin, and not in how
     * phrases are closed and joined. A category's `kind_key` may then be 0, for no kind. */
    bool by_choices;
    float *left_expansion;
} Constructions;

/* A category that a word can have. */
typedef struct {
    uint32_t category;
    double likelihood; /* of the word given the category, times its valence probability */
    const char *frame; /* NULL without a valence */
    double valence;
} LexicalEntry;

Constructions *constructions_new(void);
void constructions_free(Constructions *grammar);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Constructions, constructions_free)

/* Each returns the new number. The strings are copied. */
uint32_t constructions_add_category(Constructions *grammar, const char *name, const char *label, const char *kind);
uint32_t constructions_add_state(Constructions *grammar);
/* Works out every left-expansion probability, once all rules are in. It fails if the grammar is too large, or if some
 * category expands leftwards for ever; `culprit` is then that category, or else the root. */
bool constructions_solve(Constructions *grammar, uint32_t *culprit, GError **error);

static inline Construction *construction_at(const Constructions *grammar, uint32_t category)
{
    return &g_array_index(grammar->categories, Construction, category);
}

static inline RuleState *rule_state_at(const Constructions *grammar, uint32_t state)
{
    return &g_array_index(grammar->states, RuleState, state);
}

/* Equation 9: the probability that `from` left-expands to `to`, by any number of rules. 1 if they are the same. */
static inline double left_expansion(const Constructions *grammar, uint32_t from, uint32_t to)
{
    return grammar->left_expansion[(size_t)from * grammar->categories->len + to];
}
