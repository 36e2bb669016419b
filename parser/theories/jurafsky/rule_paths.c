#include "theories/jurafsky/rule_paths.h"

struct RulePaths {
    Constructions *grammar;
    GHashTable *beginnings; /* a beginning's address and one more label -> the longer beginning */
    GPtrArray *by_state;    /* the beginning that each state stands for */
};

/* A category and the labels of its first children. */
typedef struct {
    double probability;
} Beginning;

RulePaths *rule_paths_new(Constructions *grammar)
{
    RulePaths *paths = g_new0(RulePaths, 1);
    paths->grammar = grammar;
    paths->beginnings = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    paths->by_state = g_ptr_array_new();
    return paths;
}

void rule_paths_free(RulePaths *paths)
{
    g_hash_table_unref(paths->beginnings);
    g_ptr_array_unref(paths->by_state);
    g_free(paths);
}

static Beginning *longer_beginning(RulePaths *paths, const Beginning *shorter, uint32_t category)
{
    const Construction *next = construction_at(paths->grammar, category);
    bool is_word = next->name[0] == '\''; /* words in rules all have one label */
    g_autofree char *key = g_strdup_printf("%p %s", (const void *)shorter, is_word ? next->name : next->label);
    Beginning *longer = g_hash_table_lookup(paths->beginnings, key);
    if (!longer) {
        longer = g_new0(Beginning, 1);
        g_hash_table_insert(paths->beginnings, g_steal_pointer(&key), longer);
    }
    return longer;
}

static uint32_t add_state(RulePaths *paths, Beginning *beginning)
{
    g_ptr_array_add(paths->by_state, beginning);
    return constructions_add_state(paths->grammar);
}

static uint32_t follow(RulePaths *paths, uint32_t state, uint32_t category)
{
    GArray *steps = rule_state_at(paths->grammar, state)->steps;
    for (guint i = 0; i < steps->len; i++)
        if (g_array_index(steps, RuleStep, i).category == category)
            return g_array_index(steps, RuleStep, i).state;
    RuleStep step = {category, add_state(paths, longer_beginning(paths, paths->by_state->pdata[state], category)), 0};
    g_array_append_val(steps, step);
    return step.state;
}

uint32_t rule_paths_add(RulePaths *paths, uint32_t parent, const GArray *children, double probability)
{
    Construction *construction = construction_at(paths->grammar, parent);
    if (construction->start == NO_STATE) {
        Beginning *empty = g_new(Beginning, 1);
        empty->probability = 1;
        g_hash_table_insert(paths->beginnings, g_strdup_printf("%u", parent), empty);
        construction->start = add_state(paths, empty);
    }
    uint32_t state = construction->start;
    for (guint i = 0; i < children->len; i++) {
        state = follow(paths, state, g_array_index(children, uint32_t, i));
        ((Beginning *)paths->by_state->pdata[state])->probability += probability;
    }
    rule_state_at(paths->grammar, state)->stop += probability;
    return state;
}

void rule_paths_finish(RulePaths *paths)
{
    for (guint i = 0; i < paths->by_state->len; i++) {
        RuleState *state = rule_state_at(paths->grammar, i);
        double reached = ((Beginning *)paths->by_state->pdata[i])->probability;
        if (reached == 0)
            continue;
        state->stop /= reached;
        for (guint j = 0; j < state->steps->len; j++) {
            RuleStep *step = &g_array_index(state->steps, RuleStep, j);
            step->probability = ((Beginning *)paths->by_state->pdata[step->state])->probability / reached;
        }
    }
}
