/* The role labels of rating norms. Each is tied to a grammatical function by one rule for all verbs. */
#pragma once

#include "semantics/fit.h"

typedef enum {
    LABEL_AGENT,      /* A0: the subject of a transitive sentence */
    LABEL_PATIENT,    /* A1: the object */
    LABEL_THIRD,      /* A2: whatever function PropBank's examples most often give the verb's ARG2 */
    LABEL_PLACE,      /* AM-LOC: after "in", "at" or "on" */
    LABEL_INSTRUMENT, /* AM-MNR, which norms use for instruments: after "with" */
    LABEL_NAMED,      /* anything else is taken for a FrameNet role */
} Label;

/* A role to be rated for one verb. */
typedef struct {
    Label label;
    const char *name;
    const char *const *functions; /* the names of those that express it, NULL-ended */
    const char *third[2];         /* where `functions` points for LABEL_THIRD */
} RoleQuery;

typedef struct ThirdRoles ThirdRoles;

/* From PropBank: the verbs as symbols, the functions as symbols, and a count of functions for each verb. */
extern const ModelPart THIRD_ROLES_PART;

/* `third_roles` may be NULL, and then every A2 is a recipient. */
void labels_query(const ThirdRoles *third_roles, const char *verb, const char *name, RoleQuery *query);

/* Receives the roles that a verb could give a noun. */
typedef void (*RoleVisitor)(SynsemRole role, void *data);
