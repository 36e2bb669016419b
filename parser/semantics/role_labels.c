#include "semantics/role_labels.h"

#include "base/symbols.h"
#include "semantics/counts.h"
#include "semantics/functions.h"

struct ThirdRoles {
    Symbols verbs, functions;
    Counts counts;
};

static const struct {
    const char *names[4]; /* both lists end in NULL */
    const char *functions[4];
} LABELS[] = {
    [LABEL_AGENT] = {{"A0", "ARG0", "agent"}, {AGENT_NAME}},
    [LABEL_PATIENT] = {{"A1", "ARG1", "patient"}, {OBJECT_NAME}},
    [LABEL_THIRD] = {{"A2", "ARG2"}, {RECIPIENT_NAME}},
    [LABEL_PLACE] = {{"AM-LOC", "ARGM-LOC", "Place"}, {PP_PREFIX "in", PP_PREFIX "at", PP_PREFIX "on"}},
    [LABEL_INSTRUMENT] = {{"AM-MNR", "ARGM-MNR", "Instrument"}, {PP_PREFIX "with"}},
    [LABEL_NAMED] = {{NULL}, {NULL}},
};

static void *load_third_roles(BlobReader *reader)
{
    ThirdRoles roles = {.verbs = symbols_read(reader)};
    roles.functions = symbols_read(reader);
    roles.counts = counts_read(reader, roles.functions.count);
    return reader->damaged ? NULL : g_memdup2(&roles, sizeof roles);
}

const ModelPart THIRD_ROLES_PART = {"third-roles", "--propbank", load_third_roles, g_free};

static Label find_label(const char *name)
{
    for (Label label = 0; label < LABEL_NAMED; label++)
        for (const char *const *known = LABELS[label].names; *known; known++)
            if (g_ascii_strcasecmp(name, *known) == 0)
                return label;
    return LABEL_NAMED;
}

void labels_query(const ThirdRoles *third_roles, const char *verb, const char *name, RoleQuery *query)
{
    Label label = find_label(name);
    *query = (RoleQuery){label, name, LABELS[label].functions, {NULL}};
    if (label != LABEL_THIRD || !third_roles)
        return;
    CountRow row = counts_row(&third_roles->counts, symbols_find(&third_roles->verbs, verb));
    if (row.length > 0) {
        query->third[0] = symbols_name(&third_roles->functions, row.items[count_row_commonest(&row)]);
        query->functions = query->third;
    }
}
