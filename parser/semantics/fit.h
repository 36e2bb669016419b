/* Thematic fit: the roles that a verb gives its arguments, and how plausible each is in its role. */
#pragma once

#include "base/model_file.h"

typedef enum {
    /* Probabilities, P(verb, sense, function, role, argument). */
    ESTIMATE_PAPER,       /* Pado et al. 2009, equations 3-7: the `synsem` theory */
    ESTIMATE_GOOD_TURING, /* the same without classes */
    ESTIMATE_UNSMOOTHED,
    /* Likelihood ratios: 1 says nothing, more is plausible and less is implausible. */
    ESTIMATE_PLUS,       /* the `synsem-plus` theory */
    ESTIMATE_VERB_BLIND, /* its control, which knows the function alone */
} Estimate;

/* The subject of a passive or of a reduced relative is an object. */
typedef enum {
    FUNCTION_SUBJECT,
    FUNCTION_OBJECT,
    FUNCTION_AGENT,
    FUNCTION_CLAUSE,
    FUNCTION_PP,
    FUNCTION_RECIPIENT, /* the first of two objects */
} Function;

typedef struct {
    /* The head token and its Penn tag, as in the tree: lemmas, names, pronouns and numbers are dealt with here.
     * A clause's head is its main verb. */
    const char *word;
    const char *tag;
    Function function;
    const char *preposition; /* of FUNCTION_PP */
} FitArgument;

typedef struct {
    const char *role; /* belongs to the model; "" if the estimate has none for this argument */
    double plausibility;
} FitRole;

/* One estimate with its caches. It belongs to one thread at a time. */
typedef struct Fit Fit;

Fit *fit_new(const SynsemModel *model, Estimate estimate, GError **error);
void fit_free(Fit *fit);

/* Verbs are given as lower-case lemmas. */
bool fit_knows_verb(const Fit *fit, const char *verb);

/* Finds the best joint assignment of roles to the arguments of one verb, each role at most once, and returns its
 * plausibility. `roles` has room for `count` results, or is NULL.
 *
 * Probabilities: the geometric mean over the arguments, weighted by how well the set of roles suits the verb. An
 * argument for which the verb has no role gets the probability of an unseen event. An unknown verb gives 1 whatever
 * its arguments, so leave it out of any mean over verbs.
 * Ratios: the product over the arguments. An unknown verb is judged by the functions alone.
 * No arguments give 1. Only ESTIMATE_UNSMOOTHED can give 0. */
double fit_verb(Fit *fit, const char *verb, const FitArgument *arguments, size_t count, FitRole *roles);

/* The likelihood ratio of a PP's head as a modifier of the token `noun`, on the scale of fit_verb(), so that the two
 * attachments of a PP can be compared. The paper's estimates do not score nouns, and give 1. */
double fit_noun(Fit *fit, const char *noun, const char *tag, const FitArgument *modifier);

typedef struct {
    const char *name; /* of its lexicographer file: "person", "artifact", ... */
    unsigned file;    /* as in Lemma */
    double share;     /* of the noun's uses */
    double plausibility;
} FitSense;

/* The commonest senses of the argument's noun, commonest first, each with its likelihood ratio as that argument of
 * `verb`, or with 1 if `verb` is NULL. Returns how many were stored; the paper's estimates store none. */
size_t fit_senses(Fit *fit, const char *verb, const FitArgument *argument, FitSense *senses, size_t room);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Fit, fit_free)
