/* Pairs each condition with its control, and names them X and X_control. The control of "np_s_ambiguous" is the
 * condition that has the control level in the place of "ambiguous". */
#include "import/design/design.h"

#include "base/suggest.h"
#include "import/jargon.h"

#include <string.h>

typedef struct {
    const char *condition, *control;
    const char *shared; /* what both names have, or "" */
} Pair;

static GPtrArray *list_conditions(const Experiment *experiment)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    GPtrArray *conditions = g_ptr_array_new();
    for (guint i = 0; i < experiment->stimuli->len; i++) {
        char *condition = (char *)stimulus_at(experiment, i)->condition;
        if (g_hash_table_add(seen, condition))
            g_ptr_array_add(conditions, condition);
    }
    names_sort(conditions);
    return conditions;
}

/* Where the level stands in the name, between underscores or the name's ends; or NULL. */
static const char *find_level(const char *name, const char *level)
{
    size_t length = strlen(level);
    for (const char *at = name; length && (at = strstr(at, level)); at++)
        if ((at == name || at[-1] == '_') && (at[length] == '\0' || at[length] == '_'))
            return at;
    return NULL;
}

/* "no_comma" has not the level "comma", but its opposite. */
static bool has_level(const char *name, const char *level)
{
    g_autofree char *denied = g_strconcat("no_", level, NULL);
    return find_level(name, level) && !find_level(name, denied);
}

static bool any_has_level(const GPtrArray *conditions, const char *level)
{
    for (guint i = 0; i < conditions->len; i++)
        if (has_level(conditions->pdata[i], level))
            return true;
    return false;
}

/* What surrounds the level in the control's name, if it surrounds something else, or nothing, in the condition's. */
static const char *shared_name(const Experiment *experiment, const char *condition, const char *control,
                               const char *level)
{
    const char *at = find_level(control, level), *after = at + strlen(level);
    int before = (int)(at - control);
    const char *shared = experiment_string(experiment, "%.*s%s", *after || !before ? before : before - 1, control,
                                           after + (*after != '\0'));
    bool surrounds = strncmp(condition, control, (size_t)before) == 0 && g_str_has_suffix(condition + before, after);
    return surrounds || g_str_equal(condition, shared) ? shared : NULL;
}

static void pair_by_level(const Experiment *experiment, const GPtrArray *conditions, const char *level, GArray *pairs)
{
    for (guint i = 0; i < conditions->len; i++) {
        Pair pair = {.condition = conditions->pdata[i]};
        for (guint j = 0; j < conditions->len && !has_level(pair.condition, level); j++) {
            const char *control = conditions->pdata[j];
            const char *shared =
                has_level(control, level) ? shared_name(experiment, pair.condition, control, level) : NULL;
            if (shared && (!pair.control || strlen(shared) > strlen(pair.shared)))
                pair = (Pair){pair.condition, control, shared};
        }
        if (pair.control)
            g_array_append_val(pairs, pair);
    }
}

static void report_unknown(const Experiment *experiment, const GPtrArray *conditions, const char *flag,
                           const char *name)
{
    g_autofree char *advice = suggest_advice(name, (const char *const *)conditions->pdata, conditions->len);
    experiment_problem(experiment, 0, "no condition is or has '%s', which --%s names; %s", name, flag, advice);
}

static const Pair *pair_of(const GArray *pairs, const char *condition)
{
    for (guint i = 0; i < pairs->len; i++)
        if (g_str_equal(g_array_index(pairs, Pair, i).condition, condition))
            return &g_array_index(pairs, Pair, i);
    return NULL;
}

static void pair_as_told(const Experiment *experiment, const GPtrArray *conditions, GArray *pairs)
{
    for (char **flag = experiment->options->pairs; *flag; flag++) {
        g_auto(GStrv) sides = g_strsplit(*flag, "=", 2);
        Pair pair = {experiment_name(experiment, sides[0]), experiment_name(experiment, sides[1]), ""};
        if (names_find(conditions, pair.condition) < 0 || names_find(conditions, pair.control) < 0)
            report_unknown(experiment, conditions, "pair",
                           names_find(conditions, pair.condition) < 0 ? pair.condition : pair.control);
        else if (pair_of(pairs, pair.condition) || g_str_equal(pair.condition, pair.control))
            experiment_problem(experiment, 0, "--pair names '%s' twice; give each condition one control",
                               pair.condition);
        else
            g_array_append_val(pairs, pair);
    }
}

static bool some_item_has_both(const Experiment *experiment, const GArray *pairs)
{
    for (guint i = 0; i < experiment->stimuli->len; i++) {
        const Pair *pair = pair_of(pairs, stimulus_at(experiment, i)->condition);
        if (pair && experiment_find(experiment, stimulus_at(experiment, i)->item, pair->control))
            return true;
    }
    return false;
}

static void guess_pairs(const Experiment *experiment, const GPtrArray *conditions, GArray *pairs)
{
    const char *const *level = jargon_control_levels();
    for (; *level && !pairs->len; level++)
        pair_by_level(experiment, conditions, *level, pairs);
    if (pairs->len && some_item_has_both(experiment, pairs)) {
        experiment_note(experiment, "guessed the control level: --control %s", level[-1]);
    } else if (pairs->len) {
        experiment_note(experiment,
                        "warning: no item is in both a condition and its control '%s', as with one participant or a "
                        "wrong --item; the conditions are compared across items",
                        level[-1]);
        g_array_set_size(pairs, 0);
    }
}

static void find_pairs(const Experiment *experiment, const GPtrArray *conditions, GArray *pairs)
{
    const char *told = experiment->options->control;
    if (experiment->formulas->len && (experiment->options->pairs || (told && !g_str_equal(told, "none")))) {
        experiment_problem(experiment, 0, "a suite's formulas say what is compared; leave out --control and --pair");
    } else if (experiment->options->pairs) {
        pair_as_told(experiment, conditions, pairs);
    } else if (told && !g_str_equal(told, "none")) {
        pair_by_level(experiment, conditions, experiment_name(experiment, told), pairs);
        if (!any_has_level(conditions, experiment_name(experiment, told)))
            report_unknown(experiment, conditions, "control", experiment_name(experiment, told));
        else if (pairs->len == 0)
            experiment_problem(experiment, 0,
                               "no two conditions differ in '%s' alone; pair them with --pair CONDITION=CONTROL", told);
    }
    if (!told && !experiment->options->pairs && !experiment->formulas->len)
        guess_pairs(experiment, conditions, pairs);
}

static void add_name(const Experiment *experiment, GHashTable *taken, const char *condition, const char *name)
{
    if (!g_hash_table_add(taken, (char *)name))
        experiment_problem(experiment, 0, "two conditions would be called '%s'; rename one", name);
    if (!g_hash_table_contains(experiment->dataset_names, condition))
        g_hash_table_insert(experiment->dataset_names, (char *)condition, g_ptr_array_new());
    g_ptr_array_add(g_hash_table_lookup(experiment->dataset_names, condition), (char *)name);
}

/* The shorter name will do unless two conditions share a control, and so would share the name. */
static const char *pair_name(const GArray *pairs, const Pair *pair)
{
    guint sharing = 0;
    for (guint i = 0; i < pairs->len; i++)
        sharing += g_str_equal(g_array_index(pairs, Pair, i).shared, pair->shared);
    return *pair->shared && sharing == 1 ? pair->shared : pair->condition;
}

static void name_conditions(const Experiment *experiment, const GPtrArray *conditions, const GArray *pairs)
{
    g_autoptr(GHashTable) taken = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < pairs->len; i++) {
        const Pair *pair = &g_array_index(pairs, Pair, i);
        const char *name = pair_name(pairs, pair);
        add_name(experiment, taken, pair->condition, name);
        add_name(experiment, taken, pair->control, experiment_string(experiment, "%s" CONTROL_SUFFIX, name));
        experiment_note(experiment, "condition %s: %s, against the control %s", name, pair->condition, pair->control);
    }
    g_autoptr(GPtrArray) unpaired = g_ptr_array_new();
    for (guint i = 0; i < conditions->len; i++) {
        const char *name = conditions->pdata[i];
        if (g_hash_table_contains(experiment->dataset_names, name))
            continue;
        g_ptr_array_add(unpaired, (char *)name);
        /* In a dataset the suffix would make it a control after all. */
        bool misleads = g_str_has_suffix(name, CONTROL_SUFFIX) && !experiment->formulas->len;
        add_name(experiment, taken, name, misleads ? experiment_string(experiment, "%s_condition", name) : name);
    }
    if (unpaired->len && conditions->len > 1 && !experiment->formulas->len)
        experiment_note(experiment, "conditions without a control: %s (--control or --pair gives them one)",
                        experiment_listed(experiment, unpaired));
}

void design_pair_controls(Experiment *experiment)
{
    enum { MOST_CONDITIONS = 256 };
    g_autoptr(GPtrArray) conditions = list_conditions(experiment);
    if (conditions->len > MOST_CONDITIONS) {
        experiment_problem(experiment, 0, "there are %u conditions (%s); check --condition", conditions->len,
                           experiment_listed(experiment, conditions));
        return;
    }
    g_autoptr(GArray) pairs = g_array_new(FALSE, FALSE, sizeof(Pair));
    find_pairs(experiment, conditions, pairs);
    name_conditions(experiment, conditions, pairs);
    for (guint i = 0; i < experiment->stimuli->len; i++) {
        Stimulus *stimulus = experiment->stimuli->pdata[i];
        const Pair *pair = pair_of(pairs, stimulus->condition);
        stimulus->control = pair ? experiment_find(experiment, stimulus->item, pair->control) : NULL;
        if (pair && !stimulus->control)
            experiment_problem(experiment, stimulus->line,
                               "item %s is in the condition '%s' but not in its control '%s'; add it, leave the item "
                               "out with --drop, or give --control none",
                               stimulus->item, pair->condition, pair->control);
    }
}
