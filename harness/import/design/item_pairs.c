/* An item must have one name in all its conditions. Labs' files often have the condition in the item's name, the item
 * in the condition's, or a number for each sentence. */
#include "import/design/design.h"

#include "import/design/likeness.h"

#include <string.h>

enum { MOST_COMPARED = 3000, FEWEST_PAIRED_BY_TEXT = 4 };
/* Where no name says that two sentences are one item, their words must leave no doubt. */
static const double SURELY_VERSIONS = 0.6;

typedef struct {
    const char *item, *condition;
} Name;

typedef struct {
    Experiment *experiment;
    GPtrArray *stimuli; /* without the fillers */
    GPtrArray *bags;
    guint conditions, items;
} Pairing;

static guint count_distinct(const GPtrArray *stimuli, bool items)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < stimuli->len; i++) {
        const Stimulus *stimulus = stimuli->pdata[i];
        g_hash_table_add(seen, (char *)(items ? stimulus->item : stimulus->condition));
    }
    return g_hash_table_size(seen);
}

static guint count_with_versions(const Pairing *pairing, double least)
{
    g_autoptr(GHashTable) items = likeness_items(pairing->experiment);
    guint count = 0;
    for (guint i = 0; i < pairing->stimuli->len; i++)
        count += likeness_has_version(items, pairing->bags, pairing->stimuli->pdata[i], least);
    return count;
}

static void swap_names(const Pairing *pairing, Name *names)
{
    for (guint i = 0; i < pairing->stimuli->len; i++) {
        Stimulus *stimulus = pairing->stimuli->pdata[i];
        Name old = {stimulus->item, stimulus->condition};
        stimulus->item = names[i].item;
        stimulus->condition = names[i].condition;
        names[i] = old;
    }
}

/* Keeps the names if they tell all the stimuli apart, and give a third of them a version at least so alike. */
static bool try_names(const Pairing *pairing, Name *names, double least, const char *how)
{
    Experiment *experiment = pairing->experiment;
    swap_names(pairing, names);
    experiment_index(experiment);
    if (g_hash_table_size(experiment->stimulus_by_name) < experiment->stimuli->len ||
        3 * count_with_versions(pairing, least) < pairing->stimuli->len) {
        swap_names(pairing, names);
        experiment_index(experiment);
        return false;
    }
    const Stimulus *first = pairing->stimuli->pdata[0];
    experiment_note(experiment, "%s, so that the items pair up: %s in '%s' is item %s in '%s'", how, names[0].item,
                    names[0].condition, first->item, first->condition);
    return true;
}

static const char *without(const Experiment *experiment, const char *name, const char *at, size_t length)
{
    const char *rest =
        experiment_name(experiment, experiment_string(experiment, "%.*s %s", (int)(at - name), name, at + length));
    return *rest ? rest : name;
}

static Name without_condition(const Experiment *experiment, const Stimulus *stimulus)
{
    const char *item = experiment_name(experiment, stimulus->item), *at = g_strrstr(item, stimulus->condition);
    return (Name){at ? without(experiment, item, at, strlen(stimulus->condition)) : item, stimulus->condition};
}

/* The first or last number in a name, and what is left. */
static Name split_at_number(const Experiment *experiment, const char *name, bool last)
{
    const char *at = NULL;
    for (const char *next = name; *(next += strcspn(next, G_CSET_DIGITS)) && (last || !at);
         next += strspn(next, G_CSET_DIGITS))
        at = next;
    if (!at)
        return (Name){name, name};
    size_t length = strspn(at, G_CSET_DIGITS);
    return (Name){experiment_string(experiment, "%.*s", (int)length, at), without(experiment, name, at, length)};
}

/* "npz1_amb" and "npz1a" give "npz1". */
static Name without_ending(const Experiment *experiment, const Stimulus *stimulus)
{
    const char *item = experiment_name(experiment, stimulus->item), *end = item + strlen(item);
    while (end > item && !g_ascii_isdigit(end[-1]))
        end--;
    if (!*end && strrchr(item, '_'))
        end = strrchr(item, '_');
    return (Name){end > item ? experiment_string(experiment, "%.*s", (int)(end - item), item) : item,
                  *end ? experiment_name(experiment, end) : ONLY_CONDITION};
}

typedef enum {
    ITEM_LESS_CONDITION,
    ITEM_LESS_ENDING,
    FIRST_IN_ITEM,
    LAST_IN_ITEM,
    FIRST_IN_CONDITION,
    LAST_IN_CONDITION
} Way;

static Name name_by(const Pairing *pairing, const Stimulus *stimulus, Way way)
{
    const Experiment *experiment = pairing->experiment;
    if (way >= FIRST_IN_CONDITION)
        return split_at_number(experiment, stimulus->condition, way == LAST_IN_CONDITION);
    if (way == ITEM_LESS_CONDITION)
        return without_condition(experiment, stimulus);
    Name name = way == ITEM_LESS_ENDING
                    ? without_ending(experiment, stimulus)
                    : split_at_number(experiment, experiment_name(experiment, stimulus->item), way == LAST_IN_ITEM);
    return (Name){name.item, pairing->conditions > 1 ? stimulus->condition : name.condition};
}

static bool try_way(const Pairing *pairing, Way way)
{
    g_autofree Name *names = g_new0(Name, pairing->stimuli->len);
    for (guint i = 0; i < pairing->stimuli->len; i++)
        names[i] = name_by(pairing, pairing->stimuli->pdata[i], way);
    return try_names(pairing, names, way == ITEM_LESS_CONDITION ? 0 : LIKE_VERSIONS,
                     way >= FIRST_IN_CONDITION ? "took the item's number out of the condition's name"
                                               : "took the condition out of the item's name");
}

/* The likest stimulus in each other condition, if none there is as like. `best` is by condition. */
static void find_likest(const Pairing *pairing, const Stimulus *stimulus, GHashTable *best)
{
    g_autoptr(GHashTable) tied = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < pairing->stimuli->len; i++) {
        Stimulus *other = pairing->stimuli->pdata[i];
        double share =
            g_str_equal(other->condition, stimulus->condition) ? 0 : likeness(pairing->bags, stimulus, other);
        const Stimulus *leader = share >= SURELY_VERSIONS ? g_hash_table_lookup(best, other->condition) : NULL;
        double to_beat = leader ? likeness(pairing->bags, stimulus, leader) : 0;
        if (share >= SURELY_VERSIONS && share > to_beat) {
            g_hash_table_insert(best, (char *)other->condition, other);
            g_hash_table_remove(tied, other->condition);
        } else if (leader && share == to_beat) {
            g_hash_table_add(tied, (char *)other->condition);
        }
    }
    g_autoptr(GList) conditions = g_hash_table_get_keys(tied);
    for (const GList *condition = conditions; condition; condition = condition->next)
        g_hash_table_remove(best, condition->data);
}

static void pair_by_text(const Pairing *pairing)
{
    const Experiment *experiment = pairing->experiment;
    g_autofree const char **items = g_new0(const char *, experiment->stimuli->len);
    g_autofree Name *names = g_new0(Name, pairing->stimuli->len);
    bool keeps_names = pairing->items == pairing->stimuli->len;
    for (guint i = 0, count = 0; i < pairing->stimuli->len; i++) {
        const Stimulus *stimulus = pairing->stimuli->pdata[i];
        if (!items[stimulus->index]) {
            items[stimulus->index] = keeps_names ? stimulus->item : experiment_string(experiment, "%u", ++count);
            g_autoptr(GHashTable) best = g_hash_table_new(g_str_hash, g_str_equal);
            find_likest(pairing, stimulus, best);
            g_autoptr(GList) versions = g_hash_table_get_values(best);
            for (const GList *link = versions; link; link = link->next)
                if (!items[((const Stimulus *)link->data)->index])
                    items[((const Stimulus *)link->data)->index] = items[stimulus->index];
        }
        names[i] = (Name){items[stimulus->index], stimulus->condition};
    }
    try_names(pairing, names, SURELY_VERSIONS, "matched the sentences by their words");
}

void design_pair_items(Experiment *experiment)
{
    const ImportOptions *options = experiment->options;
    if (options->sentences || experiment->formulas->len || experiment->files->len == 0)
        return;
    experiment_sort(experiment);
    g_autoptr(GPtrArray) stimuli = g_ptr_array_new();
    for (guint s = 0; s < experiment->stimuli->len; s++)
        if (!stimulus_at(experiment, s)->filler)
            g_ptr_array_add(stimuli, stimulus_at(experiment, s));
    g_autoptr(GPtrArray) bags = likeness_word_bags(experiment);
    Pairing pairing = {experiment, stimuli, bags, count_distinct(stimuli, false), count_distinct(stimuli, true)};
    if (stimuli->len < 2 || 5 * count_with_versions(&pairing, LIKE_VERSIONS) > stimuli->len ||
        (pairing.conditions == 1 && options->columns[ROLE_CONDITION]))
        return;
    if (2 * pairing.conditions > stimuli->len && pairing.items > 1 && stimuli->len > 2 &&
        (try_way(&pairing, FIRST_IN_CONDITION) || try_way(&pairing, LAST_IN_CONDITION)))
        return;
    for (Way way = ITEM_LESS_CONDITION; way <= LAST_IN_ITEM && pairing.items == stimuli->len; way++)
        if (try_way(&pairing, way))
            return;
    if (pairing.conditions > 1 && experiment->readings->len && stimuli->len >= FEWEST_PAIRED_BY_TEXT &&
        stimuli->len <= MOST_COMPARED && !options->columns[ROLE_ITEM])
        pair_by_text(&pairing);
}
