/* The semantic model of Pado et al. 2009 (section 2): P(verb, sense, function, role, argument) from FrameNet. */
#pragma once

#include "semantics/framenet/katz.h"
#include "semantics/nouns.h"
#include "semantics/role_labels.h"

/* The paper's number, which it chose on its development ratings. */
enum { PAPER_CLUSTERS = 13 };

/* The tables of the part, in their stored order. A sense is a FrameNet frame. */
typedef enum {
    PAPER_VERBS,        /* P(verb) */
    PAPER_SENSES,       /* P(sense | verb) */
    PAPER_FUNCTIONS,    /* P(function | verb, sense) */
    PAPER_ROLES,        /* P(role | verb, sense, function) */
    PAPER_HEADS,        /* P(head | verb, sense, function, role) */
    PAPER_ROLE_CLASSES, /* P(class | cluster, role) */
    PAPER_CLASSES,      /* P(class | cluster, function, role) */
    PAPER_MEMBERSHIPS,  /* P(cluster | verb) */
    PAPER_SENSE_ROLES,  /* the roles of a verb's sense */
    PAPER_ROLE_SETS,    /* the roles that came together in a sentence, as bits for the places in PAPER_SENSE_ROLES */
    PAPER_AGENTS,       /* the roles of a verb's subjects in sentences with an object */
    PAPER_TABLES
} PaperTable;

/* The last number of the part. Version 0.1.0 wrote none, and its models are still read as it read them. */
enum { PAPER_EDITION = 2 };

/* A head is a noun, or else a word of `others` (a clause's verb, or a noun that WordNet lacks), numbered after the
 * nouns. Such a word is a class of its own, numbered after the synsets. */
typedef struct {
    Symbols verbs, senses, functions, roles, others;
    size_t noun_count, class_count; /* of the NOUNS_PART that it was made with */
    Katz tables[PAPER_TABLES];
    bool first_edition;
} Paper;

extern const ModelPart PAPER_FIT_PART;

/* The variables that a table is conditioned on; those that it is not are 0. A cluster takes the verb's place. */
typedef struct {
    uint32_t verb, sense, function, role;
} PaperEvent;

enum { PAPER_SYMBOL_LIMIT = 1 << 16, PAPER_ROLE_SET_BITS = 32 };

static inline uint64_t paper_context(uint32_t verb, uint32_t sense, uint32_t function, uint32_t role)
{
    return (uint64_t)verb << 48 | (uint64_t)sense << 32 | (uint64_t)function << 16 | role;
}

static inline PaperEvent paper_event(uint64_t context)
{
    return (PaperEvent){(uint16_t)(context >> 48), (uint16_t)(context >> 32), (uint16_t)(context >> 16),
                        (uint16_t)context};
}

static inline CountRow paper_row(const Paper *paper, PaperTable table, uint32_t verb, uint32_t sense, uint32_t function)
{
    return counts_row(&paper->tables[table].counts, paper_context(verb, sense, function, 0));
}

/* The model, read with one kind of smoothing. */
typedef struct {
    const Paper *paper;
    const Nouns *nouns;
    const Lemmas *lemmas;
    Estimate estimate;
} PaperFit;

/* The name in `others` of a head that is no noun. The caller frees it. */
char *paper_other_name(const Lemmas *lemmas, const FitArgument *argument);
/* NO_SYMBOL for a word that the model has not seen. */
uint32_t paper_head(const PaperFit *fit, const FitArgument *argument);
/* Equations 3, 6 and 7. It is 0 for a role that was not seen with this verb, sense and function. */
double paper_probability(const PaperFit *fit, PaperEvent event, uint32_t head);
/* What an argument gets that has no role: less than any that has one is likely to. */
double paper_unseen(const PaperFit *fit, uint32_t verb, uint32_t sense);
/* Equations 4 and 5, as fit_verb() describes them. */
double paper_assign(const PaperFit *fit, uint32_t verb, const FitArgument *arguments, size_t count, FitRole *roles);
/* The probability of a head in a role, under the best sense and function (equation 2), or NaN. */
double paper_rate(const PaperFit *fit, uint32_t verb, uint32_t head, const RoleQuery *query);
/* Visits every sense, function and role that was seen with the verb, but for clauses. */
void paper_visit_roles(const PaperFit *fit, uint32_t verb, uint32_t head, RoleVisitor visit, void *data);

typedef struct {
    const char *verb;
    double membership;
    double frequency;
} ClusterMember;

/* An array of ClusterMember, most typical first. */
GArray *paper_cluster(const Paper *paper, size_t cluster);
