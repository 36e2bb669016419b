/* The semantic model of Pado et al. 2009 (section 2): P(verb, sense, function, role, argument) from FrameNet. */
#pragma once

#include "semantics/nouns.h"
#include "semantics/role_labels.h"
#include "semantics/roles/katz.h"

/* The paper's number, which it chose on its development ratings. */
enum { VERB_CLUSTERS = 13 };

/* The tables of the part, in their stored order. A sense is a FrameNet frame. */
typedef enum {
    TABLE_VERBS,        /* P(verb) */
    TABLE_SENSES,       /* P(sense | verb) */
    TABLE_FUNCTIONS,    /* P(function | verb, sense) */
    TABLE_ROLES,        /* P(role | verb, sense, function) */
    TABLE_HEADS,        /* P(head | verb, sense, function, role) */
    TABLE_ROLE_CLASSES, /* P(class | cluster, role) */
    TABLE_CLASSES,      /* P(class | cluster, function, role) */
    TABLE_MEMBERSHIPS,  /* P(cluster | verb) */
    TABLE_SENSE_ROLES,  /* the roles of a verb's sense */
    TABLE_ROLE_SETS,    /* the roles that came together in a sentence, as bits for the places in TABLE_SENSE_ROLES */
    TABLE_AGENTS,       /* the roles of a verb's subjects in sentences with an object */
    ROLE_TABLES
} RoleTable;

/* The last number of the part. Version 0.1.0 wrote none, and its models are still read as it read them. */
enum { ROLE_MODEL_EDITION = 2 };

/* A head is a noun, or else a word of `others` (a clause's verb, or a noun that WordNet lacks), numbered after the
 * nouns. Such a word is a class of its own, numbered after the synsets. */
typedef struct {
    Symbols verbs, senses, functions, roles, others;
    size_t noun_count, class_count; /* of the NOUNS_PART that it was made with */
    Katz tables[ROLE_TABLES];
    bool first_edition;
} RoleModel;

extern const ModelPart ROLE_MODEL_PART;

/* The variables that a table is conditioned on; those that it is not are 0. A cluster takes the verb's place. */
typedef struct {
    uint32_t verb, sense, function, role;
} RoleEvent;

enum { ROLE_SYMBOL_LIMIT = 1 << 16, ROLE_SET_BITS = 32 };

static inline uint64_t roles_context(uint32_t verb, uint32_t sense, uint32_t function, uint32_t role)
{
    return (uint64_t)verb << 48 | (uint64_t)sense << 32 | (uint64_t)function << 16 | role;
}

static inline RoleEvent roles_event(uint64_t context)
{
    return (RoleEvent){(uint16_t)(context >> 48), (uint16_t)(context >> 32), (uint16_t)(context >> 16),
                       (uint16_t)context};
}

static inline CountRow roles_row(const RoleModel *role_model, RoleTable table, uint32_t verb, uint32_t sense,
                                 uint32_t function)
{
    return counts_row(&role_model->tables[table].counts, roles_context(verb, sense, function, 0));
}

/* The model, read with one kind of smoothing. */
typedef struct {
    const RoleModel *role_model;
    const Nouns *nouns;
    const Lemmas *lemmas;
    Estimate estimate;
} RoleFit;

/* The name in `others` of a head that is no noun. The caller frees it. */
char *roles_other_name(const Lemmas *lemmas, const FitArgument *argument);
/* NO_SYMBOL for a word that the model has not seen. */
uint32_t roles_head(const RoleFit *fit, const FitArgument *argument);
/* Equations 3, 6 and 7. It is 0 for a role that was not seen with this verb, sense and function. */
double roles_probability(const RoleFit *fit, RoleEvent event, uint32_t head);
/* What an argument gets that has no role: less than any that has one is likely to. */
double roles_unseen(const RoleFit *fit, uint32_t verb, uint32_t sense);
/* Equations 4 and 5, as fit_verb() describes them. */
double roles_assign(const RoleFit *fit, uint32_t verb, const FitArgument *arguments, size_t count, FitRole *roles);
/* The probability of a head in a role, under the best sense and function (equation 2), or NaN. */
double roles_rate(const RoleFit *fit, uint32_t verb, uint32_t head, const RoleQuery *query);
/* Visits every sense, function and role that was seen with the verb, but for clauses. */
void roles_visit(const RoleFit *fit, uint32_t verb, uint32_t head, RoleVisitor visit, void *data);

typedef struct {
    const char *verb;
    double membership;
    double frequency;
} ClusterMember;

/* An array of ClusterMember, most typical first. */
GArray *roles_cluster(const RoleModel *role_model, size_t cluster);
