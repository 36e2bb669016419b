/* The paper's model and its two less smoothed variants, behind the common interface. */
#include "semantics/estimator.h"
#include "semantics/framenet/role_model.h"

#include <math.h>

static void *open_paper(const SynsemModel *model, Estimate estimate, GError **error)
{
    PaperFit fit = {.estimate = estimate};
    fit.paper = model_part(model, &PAPER_FIT_PART, error);
    fit.nouns = fit.paper ? model_part(model, &NOUNS_PART, error) : NULL;
    fit.lemmas = fit.nouns ? model_part(model, &LEMMAS_PART, error) : NULL;
    if (!fit.lemmas || !nouns_match(fit.nouns, fit.paper->noun_count, fit.paper->class_count, error))
        return NULL;
    return g_memdup2(&fit, sizeof fit);
}

static uint32_t find_verb(const PaperFit *fit, const char *verb)
{
    return symbols_find(&fit->paper->verbs, verb);
}

static bool knows_verb(const void *state, const char *verb)
{
    return find_verb(state, verb) != NO_SYMBOL;
}

static double assign(void *state, const char *verb, const FitArgument *arguments, size_t count, FitRole *roles)
{
    if (knows_verb(state, verb))
        return paper_assign(state, find_verb(state, verb), arguments, count, roles);
    for (size_t i = 0; i < count; i++)
        roles[i] = (FitRole){"", 1};
    return 1;
}

static double rate(void *state, const char *verb, const FitArgument *noun, const RoleQuery *query)
{
    return knows_verb(state, verb) ? paper_rate(state, find_verb(state, verb), paper_head(state, noun), query) : NAN;
}

static void visit_roles(void *state, const char *verb, const FitArgument *noun, RoleVisitor visit, void *data)
{
    if (knows_verb(state, verb))
        paper_visit_roles(state, find_verb(state, verb), paper_head(state, noun), visit, data);
}

const Estimator PAPER_ESTIMATOR = {open_paper, g_free, knows_verb, assign, rate, visit_roles, NULL, NULL};
