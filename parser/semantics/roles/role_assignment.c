/* The best joint assignment of roles to one verb's arguments (Pado et al. 2009, equations 4 and 5). */
#include "semantics/functions.h"
#include "semantics/roles/role_model.h"

#include <math.h>

/* The search is complete up to these sizes. Further arguments get no role; few of FrameNet's verbs have so many. */
enum { MAX_ARGUMENTS = 6, MAX_CHOICES = ROLE_SET_BITS };

typedef struct {
    uint32_t role; /* NO_SYMBOL for none */
    uint32_t bit;  /* in TABLE_ROLE_SETS */
    double probability;
} Choice;

typedef struct {
    size_t count;  /* of arguments in the search */
    size_t spare;  /* of arguments beyond it */
    double unseen; /* in the present sense, as are the next three */
    Choice choices[MAX_ARGUMENTS][MAX_CHOICES];
    size_t choice_counts[MAX_ARGUMENTS];
    CountRow role_sets;
    Choice chosen[MAX_ARGUMENTS];
    Choice best[MAX_ARGUMENTS];
    double best_unseen;
    size_t best_filled;
    double plausibility;
} Assignment;

static double sentences_with(const CountRow *role_sets, uint32_t roles)
{
    double count = 0;
    for (size_t i = 0; i < role_sets->length; i++)
        if ((role_sets->items[i] & roles) == roles)
            count += role_sets->counts[i];
    return count;
}

/* How often the rarest of the roles came with all the others. A sentence may be unfinished, so a missing role costs
 * nothing; nor does the size of the set, which the geometric mean is there to discount. */
static double role_set_weight(const CountRow *role_sets, uint32_t roles)
{
    double together = sentences_with(role_sets, roles), rarest = sentences_with(role_sets, 0);
    for (uint32_t left = roles; left; left &= left - 1) {
        double alone = sentences_with(role_sets, left & -left);
        rarest = MIN(rarest, alone);
    }
    return (together + 1) / (rarest + 1);
}

/* An argument goes without a role only if no assignment can give it one. */
static void consider(Assignment *assignment, uint32_t roles)
{
    size_t filled = 0;
    double sum = assignment->spare > 0 ? (double)assignment->spare * log(assignment->unseen) : 0;
    for (size_t i = 0; i < assignment->count; i++) {
        filled += assignment->chosen[i].role != NO_SYMBOL;
        sum += log(assignment->chosen[i].probability);
    }
    double plausibility = exp(sum / (double)(assignment->count + assignment->spare));
    double to_beat = filled > assignment->best_filled ? -1 : assignment->plausibility;
    if (filled < assignment->best_filled || plausibility <= to_beat)
        return;
    plausibility *= role_set_weight(&assignment->role_sets, roles);
    if (plausibility <= to_beat)
        return;
    memcpy(assignment->best, assignment->chosen, sizeof assignment->best);
    assignment->best_unseen = assignment->unseen;
    assignment->best_filled = filled;
    assignment->plausibility = plausibility;
}

static void search(Assignment *assignment, size_t argument, uint32_t roles, size_t filled)
{
    if (filled + assignment->count - argument < assignment->best_filled)
        return;
    if (argument == assignment->count) {
        consider(assignment, roles);
        return;
    }
    for (size_t i = 0; i < assignment->choice_counts[argument]; i++) {
        const Choice *choice = &assignment->choices[argument][i];
        if (roles & choice->bit)
            continue;
        assignment->chosen[argument] = *choice;
        search(assignment, argument + 1, roles | choice->bit, filled + 1);
    }
    assignment->chosen[argument] = (Choice){NO_SYMBOL, 0, assignment->unseen};
    search(assignment, argument + 1, roles, filled);
}

static size_t list_choices(const RoleFit *fit, RoleEvent event, uint32_t head, Choice choices[MAX_CHOICES])
{
    if (event.function == NO_SYMBOL)
        return 0;
    CountRow all = roles_row(fit->role_model, TABLE_SENSE_ROLES, event.verb, event.sense, 0);
    CountRow roles = roles_row(fit->role_model, TABLE_ROLES, event.verb, event.sense, event.function);
    size_t count = 0;
    for (size_t i = 0; i < roles.length && count < MAX_CHOICES; i++) {
        event.role = roles.items[i];
        size_t place = count_row_seek(&all, event.role);
        if (place < ROLE_SET_BITS)
            choices[count++] = (Choice){event.role, (uint32_t)1 << place, roles_probability(fit, event, head)};
    }
    return count;
}

double roles_assign(const RoleFit *fit, uint32_t verb, const FitArgument *arguments, size_t count, FitRole *roles)
{
    Assignment assignment = {.count = MIN(count, MAX_ARGUMENTS), .plausibility = -1};
    assignment.spare = count - assignment.count;
    uint32_t heads[MAX_ARGUMENTS] = {0}, functions[MAX_ARGUMENTS] = {0};
    for (size_t i = 0; i < assignment.count; i++) {
        heads[i] = roles_head(fit, &arguments[i]);
        FunctionName name = function_deep_name(arguments[i].function, arguments[i].preposition);
        functions[i] = symbols_find(&fit->role_model->functions, name.text);
        assignment.best[i].role = NO_SYMBOL;
    }
    CountRow senses = roles_row(fit->role_model, TABLE_SENSES, verb, 0, 0);
    for (size_t i = 0; i < senses.length; i++) {
        uint32_t sense = senses.items[i];
        assignment.unseen = roles_unseen(fit, verb, sense);
        assignment.role_sets = roles_row(fit->role_model, TABLE_ROLE_SETS, verb, sense, 0);
        for (size_t j = 0; j < assignment.count; j++)
            assignment.choice_counts[j] =
                list_choices(fit, (RoleEvent){verb, sense, functions[j], 0}, heads[j], assignment.choices[j]);
        search(&assignment, 0, 0, 0);
    }
    for (size_t i = 0; i < count; i++) {
        roles[i] = (FitRole){"", assignment.best_unseen};
        if (i < assignment.count && assignment.best[i].role != NO_SYMBOL)
            roles[i] = (FitRole){symbols_name(&fit->role_model->roles, assignment.best[i].role),
                                 assignment.best[i].probability};
    }
    return MAX(assignment.plausibility, 0);
}
