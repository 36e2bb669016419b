/* Questions to the paper's model about one noun, and about its clusters. */
#include "semantics/framenet/role_model.h"
#include "semantics/functions.h"

#include <math.h>

/* The rows of PAPER_ROLES that belong to one verb. */
typedef struct {
    const Counts *counts;
    size_t first, end;
} VerbRows;

static VerbRows verb_rows(const Paper *paper, uint32_t verb)
{
    VerbRows rows = {.counts = &paper->tables[PAPER_ROLES].counts};
    rows.first = rows.end = counts_seek(rows.counts, paper_context(verb, 0, 0, 0));
    while (rows.end < rows.counts->row_count && paper_event(rows.counts->contexts[rows.end]).verb == verb)
        rows.end++;
    return rows;
}

static bool is_among(const Paper *paper, uint32_t function, const char *const *names)
{
    const char *name = symbols_name(&paper->functions, function);
    for (; *names; names++)
        if (strcmp(name, strcmp(*names, RECIPIENT_NAME) == 0 ? OBJECT_NAME : *names) == 0)
            return true;
    return false;
}

/* No noun has this function. */
static bool is_clause(const Paper *paper, uint32_t function)
{
    return strcmp(symbols_name(&paper->functions, function), CLAUSE_NAME) == 0;
}

/* The verb's commonest role in any of the functions, other than `except`. */
static uint32_t commonest_role(const Paper *paper, uint32_t verb, const char *const *functions, uint32_t except)
{
    g_autofree double *totals = g_new0(double, paper->roles.count + 1);
    uint32_t best = NO_SYMBOL;
    VerbRows rows = verb_rows(paper, verb);
    for (size_t i = rows.first; i < rows.end; i++) {
        if (!is_among(paper, paper_event(rows.counts->contexts[i]).function, functions))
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

static uint32_t named_role(const Paper *paper, uint32_t verb, const char *name)
{
    VerbRows rows = verb_rows(paper, verb);
    for (size_t i = rows.first; i < rows.end; i++) {
        CountRow row = counts_row_at(rows.counts, i);
        for (size_t j = 0; j < row.length; j++)
            if (g_ascii_strcasecmp(symbols_name(&paper->roles, row.items[j]), name) == 0)
                return row.items[j];
    }
    return NO_SYMBOL;
}

static uint32_t agent_role(const Paper *paper, uint32_t verb)
{
    CountRow agents = paper_row(paper, PAPER_AGENTS, verb, 0, 0);
    if (agents.length > 0)
        return agents.items[count_row_commonest(&agents)];
    return commonest_role(paper, verb, (const char *const[]){SUBJECT_NAME, NULL}, NO_SYMBOL);
}

static uint32_t find_role(const Paper *paper, uint32_t verb, const RoleQuery *query)
{
    if (query->label == LABEL_NAMED)
        return named_role(paper, verb, query->name);
    if (query->label == LABEL_AGENT)
        return agent_role(paper, verb);
    uint32_t role = NO_SYMBOL;
    if (query->label == LABEL_PLACE || query->label == LABEL_INSTRUMENT)
        role = named_role(paper, verb, query->label == LABEL_PLACE ? "Place" : "Instrument");
    return role != NO_SYMBOL ? role : commonest_role(paper, verb, query->functions, agent_role(paper, verb));
}

double paper_rate(const PaperFit *fit, uint32_t verb, uint32_t head, const RoleQuery *query)
{
    uint32_t role = find_role(fit->paper, verb, query);
    double best = 0;
    VerbRows rows = verb_rows(fit->paper, verb);
    for (size_t i = rows.first; role != NO_SYMBOL && i < rows.end; i++) {
        PaperEvent event = paper_event(rows.counts->contexts[i]);
        if (!fit->paper->first_edition && is_clause(fit->paper, event.function))
            continue;
        event.role = role;
        double probability = paper_probability(fit, event, head);
        best = MAX(best, probability);
    }
    return best > 0 ? best : NAN;
}

void paper_visit_roles(const PaperFit *fit, uint32_t verb, uint32_t head, RoleVisitor visit, void *data)
{
    const Paper *paper = fit->paper;
    VerbRows rows = verb_rows(paper, verb);
    for (size_t i = rows.first; i < rows.end; i++) {
        PaperEvent event = paper_event(rows.counts->contexts[i]);
        const char *function = symbols_name(&paper->functions, event.function);
        CountRow row = counts_row_at(rows.counts, i);
        for (size_t j = 0; j < row.length && !is_clause(paper, event.function); j++) {
            event.role = row.items[j];
            visit((SynsemRole){symbols_name(&paper->roles, event.role), symbols_name(&paper->senses, event.sense),
                               function, paper_probability(fit, event, head)},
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

GArray *paper_cluster(const Paper *paper, size_t cluster)
{
    GArray *members = g_array_new(FALSE, FALSE, sizeof(ClusterMember));
    CountRow verbs = paper_row(paper, PAPER_VERBS, 0, 0, 0);
    for (size_t i = 0; i < verbs.length && cluster < PAPER_CLUSTERS; i++) {
        CountRow clusters = paper_row(paper, PAPER_MEMBERSHIPS, verbs.items[i], 0, 0);
        ClusterMember member = {symbols_name(&paper->verbs, verbs.items[i]),
                                count_row_get(&clusters, (uint32_t)cluster), verbs.counts[i]};
        if (member.membership > 0)
            g_array_append_val(members, member);
    }
    g_array_sort(members, compare_members);
    return members;
}
