/* The paper's model and its two less smoothed variants, behind the common interface. */
#include "semantics/estimator.h"
#include "semantics/roles/role_model.h"

#include <math.h>

static void *open_roles(const SynsemModel *model, Estimate estimate, GError **error)
{
    RoleFit fit = {.estimate = estimate};
    fit.role_model = model_part(model, &ROLE_MODEL_PART, error);
    fit.nouns = fit.role_model ? model_part(model, &NOUNS_PART, error) : NULL;
    fit.lemmas = fit.nouns ? model_part(model, &LEMMAS_PART, error) : NULL;
    if (!fit.lemmas || !nouns_match(fit.nouns, fit.role_model->noun_count, fit.role_model->class_count, error))
        return NULL;
    return g_memdup2(&fit, sizeof fit);
}

static uint32_t find_verb(const RoleFit *fit, const char *verb)
{
    return symbols_find(&fit->role_model->verbs, verb);
}

static bool knows_verb(const void *state, const char *verb)
{
    return find_verb(state, verb) != NO_SYMBOL;
}

static double assign(void *state, const char *verb, const FitArgument *arguments, size_t count, FitRole *roles)
{
    if (knows_verb(state, verb))
        return roles_assign(state, find_verb(state, verb), arguments, count, roles);
    for (size_t i = 0; i < count; i++)
        roles[i] = (FitRole){"", 1};
    return 1;
}

static double rate(void *state, const char *verb, const FitArgument *noun, const RoleQuery *query)
{
    return knows_verb(state, verb) ? roles_rate(state, find_verb(state, verb), roles_head(state, noun), query) : NAN;
}

static void visit_roles(void *state, const char *verb, const FitArgument *noun, RoleVisitor visit, void *data)
{
    if (knows_verb(state, verb))
        roles_visit(state, find_verb(state, verb), roles_head(state, noun), visit, data);
}

const Estimator ROLE_ESTIMATOR = {open_roles, g_free, knows_verb, assign, rate, visit_roles, NULL, NULL};
