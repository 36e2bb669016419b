/* Questions to the paper's model about one noun, and about its clusters. */
#include "semantics/functions.h"
#include "semantics/roles/role_model.h"

#include <math.h>

/* The rows of TABLE_ROLES that belong to one verb. */
typedef struct {
    const Counts *counts;
    size_t first, end;
} VerbRows;

static VerbRows verb_rows(const RoleModel *role_model, uint32_t verb)
{
    VerbRows rows = {.counts = &role_model->tables[TABLE_ROLES].counts};
    rows.first = rows.end = counts_seek(rows.counts, roles_context(verb, 0, 0, 0));
    while (rows.end < rows.counts->row_count && roles_event(rows.counts->contexts[rows.end]).verb == verb)
        rows.end++;
    return rows;
}

static bool is_among(const RoleModel *role_model, uint32_t function, const char *const *names)
{
    const char *name = symbols_name(&role_model->functions, function);
    for (; *names; names++)
        if (strcmp(name, strcmp(*names, RECIPIENT_NAME) == 0 ? OBJECT_NAME : *names) == 0)
            return true;
    return false;
}

/* No noun has this function. */
static bool is_clause(const RoleModel *role_model, uint32_t function)
{
    return strcmp(symbols_name(&role_model->functions, function), CLAUSE_NAME) == 0;
}

/* The verb's commonest role in any of the functions, other than `except`. */
static uint32_t commonest_role(const RoleModel *role_model, uint32_t verb, const char *const *functions,
                               uint32_t except)
{
    g_autofree double *totals = g_new0(double, role_model->roles.count + 1);
    uint32_t best = NO_SYMBOL;
    VerbRows rows = verb_rows(role_model, verb);
    for (size_t i = rows.first; i < rows.end; i++) {
        if (!is_among(role_model, roles_event(rows.counts->contexts[i]).function, functions))
            continue;
        CountRow row = counts_row_at(rows.counts, i);
        for (size_t j = 0; j < row.length; j++) {
            uint32_t role = row.items[j];
            totals[role] += row.counts[j];
            if (role != except && (best == NO_SYMBOL || totals[role] > totals[best]))
                best = role;
        }
    }
    return best;
}

static uint32_t named_role(const RoleModel *role_model, uint32_t verb, const char *name)
{
    VerbRows rows = verb_rows(role_model, verb);
    for (size_t i = rows.first; i < rows.end; i++) {
        CountRow row = counts_row_at(rows.counts, i);
        for (size_t j = 0; j < row.length; j++)
            if (g_ascii_strcasecmp(symbols_name(&role_model->roles, row.items[j]), name) == 0)
                return row.items[j];
    }
    return NO_SYMBOL;
}

static uint32_t agent_role(const RoleModel *role_model, uint32_t verb)
{
    CountRow agents = roles_row(role_model, TABLE_AGENTS, verb, 0, 0);
    if (agents.length > 0)
        return agents.items[count_row_commonest(&agents)];
    return commonest_role(role_model, verb, (const char *const[]){SUBJECT_NAME, NULL}, NO_SYMBOL);
}

static uint32_t find_role(const RoleModel *role_model, uint32_t verb, const RoleQuery *query)
{
    if (query->label == LABEL_NAMED)
        return named_role(role_model, verb, query->name);
    if (query->label == LABEL_AGENT)
        return agent_role(role_model, verb);
    uint32_t role = NO_SYMBOL;
    if (query->label == LABEL_PLACE || query->label == LABEL_INSTRUMENT)
        role = named_role(role_model, verb, query->label == LABEL_PLACE ? "Place" : "Instrument");
    return role != NO_SYMBOL ? role : commonest_role(role_model, verb, query->functions, agent_role(role_model, verb));
}

double roles_rate(const RoleFit *fit, uint32_t verb, uint32_t head, const RoleQuery *query)
{
    uint32_t role = find_role(fit->role_model, verb, query);
    double best = 0;
    VerbRows rows = verb_rows(fit->role_model, verb);
    for (size_t i = rows.first; role != NO_SYMBOL && i < rows.end; i++) {
        RoleEvent event = roles_event(rows.counts->contexts[i]);
        if (!fit->role_model->first_edition && is_clause(fit->role_model, event.function))
            continue;
        event.role = role;
        double probability = roles_probability(fit, event, head);
        best = MAX(best, probability);
    }
    return best > 0 ? best : NAN;
}

void roles_visit(const RoleFit *fit, uint32_t verb, uint32_t head, RoleVisitor visit, void *data)
{
    const RoleModel *role_model = fit->role_model;
    VerbRows rows = verb_rows(role_model, verb);
    for (size_t i = rows.first; i < rows.end; i++) {
        RoleEvent event = roles_event(rows.counts->contexts[i]);
        const char *function = symbols_name(&role_model->functions, event.function);
        CountRow row = counts_row_at(rows.counts, i);
        for (size_t j = 0; j < row.length && !is_clause(role_model, event.function); j++) {
            event.role = row.items[j];
            visit((SynsemRole){symbols_name(&role_model->roles, event.role),
                               symbols_name(&role_model->senses, event.sense), function,
                               roles_probability(fit, event, head)},
                  data);
        }
    }
}

/* Many verbs belong wholly to one cluster, and among those the commonest are the most telling. */
static int compare_members(const void *a, const void *b)
{
    const ClusterMember *first = a, *second = b;
    if (first->membership != second->membership)
        return first->membership > second->membership ? -1 : 1;
    return (first->frequency < second->frequency) - (first->frequency > second->frequency);
}

GArray *roles_cluster(const RoleModel *role_model, size_t cluster)
{
    GArray *members = g_array_new(FALSE, FALSE, sizeof(ClusterMember));
    CountRow verbs = roles_row(role_model, TABLE_VERBS, 0, 0, 0);
    for (size_t i = 0; i < verbs.length && cluster < VERB_CLUSTERS; i++) {
        CountRow clusters = roles_row(role_model, TABLE_MEMBERSHIPS, verbs.items[i], 0, 0);
        ClusterMember member = {symbols_name(&role_model->verbs, verbs.items[i]),
                                count_row_get(&clusters, (uint32_t)cluster), verbs.counts[i]};
        if (member.membership > 0)
            g_array_append_val(members, member);
    }
    g_array_sort(members, compare_members);
    return members;
}
