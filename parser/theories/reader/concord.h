/* Words that do not agree with what an analysis ties them to: a verb with its subject in number, a reflexive with its
 * antecedent in number and gender, and an adverbial of time with its clause's tense. Only clear cases count. */
#pragma once

#include "semantics/genders.h"
#include "semantics/nouns.h"
#include "syntax/trees/pairs.h"

/* Each may be NULL, and then what it would tell is taken to agree. */
typedef struct {
    const Lemmas *lemmas;
    const Genders *genders;
} Concord;

typedef struct {
    const char *feature; /* "number", "gender" or "tense"; NULL if the word agrees */
    size_t token;        /* the earlier word that it clashes with */
} Clash;

typedef enum { EITHER_NUMBER, SINGULAR, PLURAL, NUMBER_KINDS } Number;

/* The head of a subject. Without one, the number is EITHER_NUMBER. */
typedef struct {
    Number number;
    size_t token;
} Subject;

Concord concord_of(const SynsemModel *model);
/* Marks the noun phrase of such an adverbial, which the parser may have taken for an object. */
void concord_mark_time(const Tree *leaf);
/* `pairs` are those of the leaf's tree. */
Clash concord_check(const Concord *concord, const Tree *leaf, const GArray *pairs);
/* The subject that waits for its verb after the last leaf of a partial tree. A parser that knows of agreement drops
 * the analysis that a verb clashes with, so that clash must be seen coming. */
Subject concord_waiting_subject(const Concord *concord, const Tree *leaf);
/* That of the subject which a verb needs. */
Number concord_number_of_verb(const Tree *verb);
