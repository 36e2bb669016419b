/* What fit.c needs of a family of estimates. Verbs are lemmas. */
#pragma once

#include "semantics/role_labels.h"

typedef struct {
    void *(*open)(const SynsemModel *model, Estimate estimate, GError **error);
    void (*close)(void *state);
    bool (*knows_verb)(const void *state, const char *verb);
    /* As fit_verb(), but there is at least one argument and `roles` is not NULL. */
    double (*assign)(void *state, const char *verb, const FitArgument *arguments, size_t count, FitRole *roles);
    /* NaN if the triple is not covered. */
    double (*rate)(void *state, const char *verb, const FitArgument *noun, const RoleQuery *query);
    void (*visit_roles)(void *state, const char *verb, const FitArgument *noun, RoleVisitor visit, void *data);
    /* As fit_noun(). May be NULL. */
    double (*modify)(void *state, const FitArgument *noun, const FitArgument *modifier);
    /* As fit_senses(). May be NULL. */
    size_t (*senses)(void *state, const char *verb, const FitArgument *argument, FitSense *senses, size_t room);
} Estimator;

extern const Estimator ROLE_ESTIMATOR, SLOT_ESTIMATOR;

const Estimator *fit_estimator(const Fit *fit, void **state);
