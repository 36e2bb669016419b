/* What a word asks of the words around it: agreement, negation, and a verb's complements. */
#pragma once

#include "base/symbols.h"
#include "syntax/probabilities/spelling.h"
#include "text/lemmas.h"

/* Person, number and gender, as far as verbs, reflexives and determiners tell them apart. Models store these numbers.
 */
typedef enum {
    AGREES_FREELY,
    AGREES_I,
    AGREES_YOU,
    AGREES_WE,
    AGREES_HE,
    AGREES_SHE,
    AGREES_IT,
    AGREES_PERSON,
    AGREES_NAME,
    AGREES_SINGULAR,
    AGREES_PLURAL,
    AGREES_THERE,
    AGREES_CLAUSE,
    AGREES_CONJOINED,
    AGREES_COUNTED, /* a numeral */
    AGREES_WH,
} Agreement;

/* A verb's complements. The lowest bits say how often it has an object, from 1 (never) to 5 (nearly always); 0 is a
 * verb that the model knows nothing about. Models store these numbers. */
enum {
    OBJECT_LEVELS = 7,
    TAKES_TWO_OBJECTS = 8,
    TAKES_CLAUSE = 16,
    TAKES_OBJECT_AND_CLAUSE = 32,
    TAKES_SMALL_CLAUSE = 64, /* saw it fall, wanted him to go */
    /* These stand in place of the above. */
    AUXILIARY = 128,
    AUXILIARY_IS_BE,
    AUXILIARY_IS_HAVE,
    AUXILIARY_IS_DO,
    TAKES_INFINITIVE = 256, /* or an -ing form; the network is not told */
};

static inline unsigned room_for_objects(unsigned complements)
{
    return complements & TAKES_TWO_OBJECTS ? 2 : (complements & OBJECT_LEVELS) == 1 ? 0 : 1;
}

typedef struct {
    uint8_t agreement; /* of a noun or pronoun, or what a determiner or a verb asks for */
    uint8_t complements;
    bool takes_infinitive;
    bool negates;   /* it licenses "any" and "ever" */
    bool conjoins;  /* it makes two singulars a plural */
    bool adverbial; /* its relative clause needs no gap: "the day we met" */
} WordGrammar;

/* The complements of each verb lemma. */
typedef struct {
    Symbols verbs;
    const uint16_t *of_verb;
} Complements;

extern const ModelPart COMPLEMENTS_PART;

/* What a model knows of words besides their tags. Either may be NULL. */
typedef struct {
    const Lemmas *lemmas;
    const Complements *complements;
} WordKnowledge;

/* Takes the parts that the model has. */
bool word_knowledge_open(WordKnowledge *knowledge, const SynsemModel *model, GError **error);
/* The lemma of a verb or common noun under a refined tag, or NULL. */
const char *word_lemma(const Lemmas *lemmas, const Spelling *spelling, const char *tag);
WordGrammar word_grammar(const WordKnowledge *knowledge, const Spelling *spelling, const char *tag);
