/* Readings: the analyses of the beam, grouped by their verb-argument pairs and scored by both models. */
#pragma once

#include "semantics/fit.h"
#include "syntax/trees/pairs.h"
#include "theories/theory.h"

/* A pair, by the places of its words. Keys of one pair differ in `argument` while its head moves. */
typedef struct {
    uint16_t head, start, link, argument;
    float plausibility; /* NAN if it was not scored */
} PairKey;

/* Equal for the same pair at any word. */
static inline uint64_t pair_identity(const PairKey *key)
{
    return (uint64_t)key->head << 32 | (uint64_t)key->start << 16 | key->link;
}

typedef struct {
    double syntax;           /* the share of its analyses among those considered */
    double log_plausibility; /* NAN if the semantic model can say nothing of it */
    const PairKey *pairs;    /* sorted */
    size_t pair_count;
    const Derivation *derivation; /* of its most probable analysis */
} Reading;

/* The readings after one token, the syntactically best first. There is at least one. */
typedef struct {
    const Reading *readings;
    size_t count;
} ReadingSet;

/* Makes readings under one estimate of thematic fit. */
typedef struct Interpreter Interpreter;

/* The parser gives the options "semantics", "verbs" and "noun-attachments". */
Interpreter *interpreter_new(const SynsemModel *model, const SynsemParser *parser, Estimate estimate, GError **error);
void interpreter_free(Interpreter *interpreter);
ReadingSet interpret_step(Interpreter *interpreter, const Search *search, const Step *step, Arena *arena);

/* A pair with what the semantic model makes of it. */
typedef struct {
    TreePair pair;
    const char *lemma; /* of its head */
    FitRole fit;
} ScoredPair;

/* The pairs of a tree, valid until the interpreter's next call. */
const ScoredPair *interpret_tree(Interpreter *interpreter, const Tree *tree, size_t *count);
/* Lexical association (Hindle & Rooth 1993): how much more often the heads of the last tree take their prepositions
 * than verbs or nouns at large do. It is 1 without noun attachments. */
double interpreter_association(const Interpreter *interpreter);
