/* The dataset's regions, in the one order that all the sentences agree with. */
#include "import/design/design.h"

#include <string.h>

enum { REGION_LIMIT = 1000 };

static GPtrArray *list_labels(const Experiment *experiment)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    GPtrArray *labels = g_ptr_array_new();
    for (guint s = 0; s < experiment->stimuli->len; s++) {
        const Stimulus *stimulus = experiment->stimuli->pdata[s];
        for (guint i = 0; i < stimulus->units->len; i++)
            if (g_hash_table_add(seen, (char *)unit_at(stimulus, i)->label))
                g_ptr_array_add(labels, (char *)unit_at(stimulus, i)->label);
    }
    names_sort(labels);
    return labels;
}

/* An empty unit between marked regions has no label, and stays with the unit before it. */
static void number_regions(const Experiment *experiment, const GPtrArray *labels)
{
    for (guint s = 0; s < experiment->stimuli->len; s++) {
        const Stimulus *stimulus = experiment->stimuli->pdata[s];
        for (guint i = 0, region = 0; i < stimulus->units->len; i++) {
            int found = names_find(labels, unit_at(stimulus, i)->label);
            region = found < 0 ? region : (guint)found;
            unit_at(stimulus, i)->region = region;
        }
    }
}

/* For each pair of labels, whether the first comes directly before the second in some sentence. */
static bool *find_precedence(const Experiment *experiment, guint count)
{
    bool *precedes = g_new0(bool, (size_t)count *count);
    for (guint s = 0; s < experiment->stimuli->len; s++) {
        const Stimulus *stimulus = stimulus_at(experiment, s);
        for (guint i = 1; i < stimulus->units->len; i++)
            if (unit_at(stimulus, i - 1)->region != unit_at(stimulus, i)->region)
                precedes[(size_t)unit_at(stimulus, i - 1)->region * count + unit_at(stimulus, i)->region] = true;
    }
    return precedes;
}

/* False if there is no one order. */
static bool sort_regions(Experiment *experiment, const GPtrArray *labels)
{
    guint count = labels->len;
    g_autofree bool *precedes = find_precedence(experiment, count);
    g_autofree int *waiting = g_new0(int, count); /* for how many earlier regions; -1 once listed */
    for (size_t cell = 0; cell < (size_t)count * count; cell++)
        waiting[cell % count] += precedes[cell];
    while (experiment->regions->len < count) {
        guint next = 0;
        while (next < count && waiting[next] != 0)
            next++;
        if (next == count)
            return false;
        g_ptr_array_add(experiment->regions, labels->pdata[next]);
        waiting[next] = -1;
        for (guint later = 0; later < count; later++)
            waiting[later] -= precedes[(size_t)next * count + later];
    }
    return true;
}

/* Gives each unit the first region of its label that keeps the order. False if they run out. */
static bool fit_into(const GPtrArray *regions, const Stimulus *stimulus)
{
    for (guint i = 0, region = 0; i < stimulus->units->len; i++) {
        while (region < regions->len && !g_str_equal(regions->pdata[region], unit_at(stimulus, i)->label))
            region++;
        if (region == regions->len)
            return false;
        unit_at(stimulus, i)->region = region;
    }
    return true;
}

/* Adds the fewest regions with which the stimulus fits, by the longest run of labels that both have in order. Returns
 * the unit of one that was there already, or NULL. */
static const Unit *make_room(GPtrArray *regions, const Stimulus *stimulus)
{
    g_autoptr(GPtrArray) starts = g_ptr_array_new();
    for (guint i = 0; i < stimulus->units->len; i++)
        if (i == 0 || !g_str_equal(unit_at(stimulus, i)->label, unit_at(stimulus, i - 1)->label))
            g_ptr_array_add(starts, unit_at(stimulus, i));
    size_t width = regions->len + 1;
    g_autofree guint *shared = g_new0(guint, (starts->len + 1) * width); /* by the first i starts and j regions */
    for (size_t i = 1; i <= starts->len; i++)
        for (size_t j = 1; j < width; j++)
            shared[i * width + j] = g_str_equal(((Unit *)starts->pdata[i - 1])->label, regions->pdata[j - 1])
                                        ? shared[(i - 1) * width + j - 1] + 1
                                        : MAX(shared[(i - 1) * width + j], shared[i * width + j - 1]);
    const Unit *moved = NULL;
    for (size_t i = starts->len, j = width - 1; i > 0;) {
        const Unit *unit = starts->pdata[i - 1];
        if (j && g_str_equal(unit->label, regions->pdata[j - 1])) {
            i--;
            j--;
        } else if (j && shared[i * width + j - 1] > shared[(i - 1) * width + j]) {
            j--;
        } else {
            moved = names_find(regions, unit->label) >= 0 ? unit : moved;
            g_ptr_array_insert(regions, (int)j, (char *)unit->label);
            i--;
        }
    }
    return moved;
}

static void name_second_places(Experiment *experiment)
{
    GPtrArray *regions = experiment->regions;
    g_autoptr(GPtrArray) moved = g_ptr_array_new();
    for (guint i = 0; i < regions->len; i++) {
        const char *label = regions->pdata[i], *name = label;
        guint home = (guint)names_find(regions, label);
        g_array_append_val(experiment->homes, home);
        for (guint copy = 2; home != i && names_find(regions, name) >= 0; copy++)
            name = experiment_string(experiment, "%s_%u", label, copy);
        regions->pdata[i] = (char *)name;
        if (home != i)
            g_ptr_array_add(moved, (char *)name);
    }
    experiment_note(experiment, "the regions change order, and are compared by name; their second places are %s",
                    experiment_listed(experiment, moved));
}

/* As a verb and its object do in subject and object relatives. A region gets a column for each place that it takes.
 * Without positions, disorder within a condition shows that the rows are not in reading order. */
static void merge_orders(Experiment *experiment)
{
    g_autoptr(GHashTable) conditions = g_hash_table_new(g_str_hash, g_str_equal);
    g_ptr_array_set_size(experiment->regions, 0);
    for (guint s = 0; s < experiment->stimuli->len; s++) {
        const Stimulus *stimulus = stimulus_at(experiment, s);
        const Unit *moved = fit_into(experiment->regions, stimulus) ? NULL : make_room(experiment->regions, stimulus);
        bool sure = g_hash_table_add(conditions, (char *)stimulus->condition) || experiment->has_position_column ||
                    stimulus->words->len;
        if ((moved && !sure) || experiment->regions->len > REGION_LIMIT) {
            experiment_problem(experiment, moved ? moved->line : stimulus->line,
                               "the regions do not come in one order in the sentences of a condition; %s",
                               experiment->has_position_column
                                   ? "give --region none to go by position"
                                   : "list them in order with --regions, or give --position");
            return;
        }
    }
    for (guint s = 0; s < experiment->stimuli->len; s++)
        fit_into(experiment->regions, stimulus_at(experiment, s));
    name_second_places(experiment);
}

/* --regions may have given only the order of names that the file has. */
static void rename_regions(Experiment *experiment)
{
    g_autoptr(GPtrArray) names = experiment_name_list(experiment, experiment->options->regions);
    GPtrArray *regions = experiment->regions;
    bool known = true;
    for (guint i = 0; i < names->len; i++)
        known &= names_find(regions, names->pdata[i]) >= 0;
    if (!known && names->len != regions->len)
        experiment_problem(experiment, 0, "there are %u regions (%s) and --regions names %u; name each", regions->len,
                           experiment_listed(experiment, regions), names->len);
    for (guint i = 0; i < regions->len; i++) {
        if (!known && names->len == regions->len) {
            int critical = names_find(experiment->critical, regions->pdata[i]);
            regions->pdata[i] = names->pdata[i];
            if (critical >= 0)
                experiment->critical->pdata[critical] = names->pdata[i];
        }
        if (g_str_equal(regions->pdata[i], "item") || g_str_equal(regions->pdata[i], "condition"))
            regions->pdata[i] = (char *)experiment_string(experiment, "%s_region", (char *)regions->pdata[i]);
        if (names_find(regions, regions->pdata[i]) != (int)i)
            experiment_problem(experiment, 0, "two regions are called '%s'; rename one", (char *)regions->pdata[i]);
    }
}

/* A region that no row has is missing from its sentence, which is an error only if the design has no gap there. */
static void warn_of_holes(const Experiment *experiment)
{
    guint holed = 0;
    const Stimulus *example = NULL;
    g_autoptr(GHashTable) fullest = g_hash_table_new(g_str_hash, g_str_equal);
    for (int pass = 0; pass < 2; pass++) {
        for (guint s = 0; s < experiment->stimuli->len; s++) {
            const Stimulus *stimulus = experiment->stimuli->pdata[s];
            guint most = GPOINTER_TO_UINT(g_hash_table_lookup(fullest, stimulus->condition));
            g_hash_table_insert(fullest, (char *)stimulus->condition,
                                GUINT_TO_POINTER(MAX(most, stimulus->units->len)));
            if (pass == 1 && stimulus->units->len < most && stimulus->words->len == 0 && holed++ == 0)
                example = stimulus;
        }
    }
    if (example)
        experiment_note(experiment,
                        "warning: %u sentences have fewer regions than others in their condition, such as item %s in "
                        "'%s'; if rows are missing, give the whole text with --sentence or --sentences",
                        holed, example->item, example->condition);
}

void design_list_regions(Experiment *experiment)
{
    size_t earlier = problems_count(experiment->problems);
    g_autoptr(GPtrArray) labels = list_labels(experiment);
    if (labels->len > REGION_LIMIT) {
        experiment_problem(experiment, 0, "there are %u regions (%s); check --region", labels->len,
                           experiment_listed(experiment, labels));
        return;
    }
    if (experiment->marked_regions->len) {
        g_ptr_array_extend(experiment->regions, experiment->marked_regions, NULL, NULL);
    } else {
        number_regions(experiment, labels);
        if (!sort_regions(experiment, labels))
            merge_orders(experiment);
    }
    if (problems_count(experiment->problems) > earlier)
        return;
    if (experiment->homes->len == 0)
        number_regions(experiment, experiment->regions);
    for (guint i = experiment->homes->len; i < experiment->regions->len; i++)
        g_array_append_val(experiment->homes, i);
    rename_regions(experiment);
    if (experiment->has_region_column && !experiment->has_position_column)
        warn_of_holes(experiment);
}
