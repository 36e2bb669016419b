/* Fillers are no part of the effects, but they are ordinary text by the same readers, on which a lab can calibrate. */
#include "import/design/design.h"

#include "import/design/likeness.h"
#include "import/jargon.h"

#include <string.h>

static bool is_asked_for(const Experiment *experiment, const char *condition)
{
    const ImportOptions *options = experiment->options;
    char *const *lists[] = {options->keep, options->pairs};
    for (size_t i = 0; i < G_N_ELEMENTS(lists); i++)
        for (char *const *flag = lists[i]; flag && *flag; flag++) {
            g_auto(GStrv) names = g_strsplit_set(*flag, "=,", -1);
            for (char **name = names; *name; name++)
                if (g_str_equal(experiment_name(experiment, *name), condition))
                    return true;
        }
    return g_strv_contains(jargon_control_levels(), condition) ||
           (options->control && g_str_equal(experiment_name(experiment, options->control), condition));
}

/* The conditions in which some item has a version that is at least so like it. */
static GHashTable *crossed_conditions(const Experiment *experiment, const GPtrArray *bags, double least)
{
    g_autoptr(GHashTable) items = likeness_items(experiment);
    GHashTable *crossed = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) balance = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint s = 0; s < experiment->stimuli->len; s++) {
        const Stimulus *stimulus = stimulus_at(experiment, s);
        char *condition = (char *)stimulus->condition;
        /* One in four will do, as few readers leave gaps; one in forty may be chance. */
        int votes = GPOINTER_TO_INT(g_hash_table_lookup(balance, condition)) +
                    (stimulus->filler != FILLER_YES && likeness_has_version(items, bags, stimulus, least) ? 3 : -1);
        g_hash_table_insert(balance, condition, GINT_TO_POINTER(votes));
        if (votes >= 0)
            g_hash_table_add(crossed, condition);
        else
            g_hash_table_remove(crossed, condition);
    }
    return crossed;
}

/* Where the items come in several conditions, a condition whose items come in no other is one of fillers. */
static void judge_conditions(const Experiment *experiment)
{
    g_autoptr(GPtrArray) bags = likeness_word_bags(experiment);
    g_autoptr(GHashTable) alike = crossed_conditions(experiment, bags, LIKE_VERSIONS);
    g_autoptr(GHashTable) crossed =
        g_hash_table_size(alike) ? g_hash_table_ref(alike) : crossed_conditions(experiment, bags, 0);
    g_autoptr(GPtrArray) found = g_ptr_array_new();
    g_autoptr(GHashTable) named = g_hash_table_new(g_str_hash, g_str_equal);
    guint crossed_items = 0;
    for (guint s = 0; s < experiment->stimuli->len; s++)
        crossed_items += !stimulus_at(experiment, s)->filler &&
                         g_hash_table_contains(crossed, stimulus_at(experiment, s)->condition);
    for (guint s = 0; s < experiment->stimuli->len; s++) {
        Stimulus *stimulus = stimulus_at(experiment, s);
        if (stimulus->filler == FILLER_BY_CONDITION && g_hash_table_contains(alike, stimulus->condition))
            stimulus->filler = FILLER_NO;
        if (stimulus->filler || crossed_items < 2 || g_hash_table_contains(crossed, stimulus->condition) ||
            is_asked_for(experiment, stimulus->condition))
            continue;
        stimulus->filler = FILLER_YES;
        if (g_hash_table_add(named, (char *)stimulus->condition))
            g_ptr_array_add(found, (char *)stimulus->condition);
    }
    if (found->len)
        experiment_note(experiment,
                        "took for fillers, as their items are in no other condition: %s (--keep keeps them)",
                        experiment_listed(experiment, found));
}

/* Running text has no conditions, so they become part of the items' names where those would clash. */
static void make_running_text(Experiment *experiment)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint s = 0; s < experiment->stimuli->len; s++)
        g_hash_table_add(seen, (char *)stimulus_at(experiment, s)->item);
    bool clash = g_hash_table_size(seen) < experiment->stimuli->len;
    for (guint s = 0; s < experiment->stimuli->len; s++) {
        Stimulus *stimulus = stimulus_at(experiment, s);
        if (clash)
            stimulus->item = experiment_string(experiment, "%s.%s", stimulus->condition, stimulus->item);
        stimulus->condition = ONLY_CONDITION;
    }
    experiment->is_text = true;
    experiment_index(experiment);
}

static void copy_names(const Numbering *from, Numbering *to)
{
    for (guint i = 0; i < from->names->len; i++)
        numbering_add(to, from->names->pdata[i]);
}

static Experiment *take_fillers(Experiment *experiment)
{
    Experiment *fillers =
        experiment_new(experiment->path, experiment->options, experiment->notes, experiment->problems);
    fillers->lenient = true;
    fillers->has_region_column = experiment->has_region_column;
    fillers->has_position_column = experiment->has_position_column;
    fillers->has_participants = experiment->has_participants;
    fillers->method = experiment->method;
    fillers->may_be_cumulative = experiment->may_be_cumulative;
    copy_names(&experiment->participants, &fillers->participants);
    copy_names(&experiment->measures, &fillers->measures);
    guint kept = 0;
    for (guint i = 0; i < experiment->readings->len; i++) {
        Reading reading = *reading_at(experiment, i);
        if (reading.unit->stimulus->filler)
            g_array_append_val(fillers->readings, reading);
        else
            *reading_at(experiment, kept++) = reading;
    }
    g_array_set_size(experiment->readings, kept);
    kept = 0;
    for (guint s = 0; s < experiment->stimuli->len; s++) {
        Stimulus *stimulus = g_steal_pointer(&experiment->stimuli->pdata[s]);
        if (stimulus->filler)
            g_ptr_array_add(fillers->stimuli, stimulus);
        else
            experiment->stimuli->pdata[kept++] = stimulus;
    }
    g_ptr_array_set_size(experiment->stimuli, (int)kept);
    experiment_index(experiment);
    return fillers;
}

void design_set_fillers_aside(Experiment *experiment)
{
    if (experiment->readings->len == 0)
        return;
    judge_conditions(experiment);
    guint count = 0;
    for (guint s = 0; s < experiment->stimuli->len; s++)
        count += stimulus_at(experiment, s)->filler != FILLER_NO;
    if (count == experiment->stimuli->len) {
        experiment_note(experiment, "all the sentences are fillers, and are taken for running text");
        make_running_text(experiment);
    } else if (count) {
        experiment->fillers = take_fillers(experiment);
        make_running_text(experiment->fillers);
    }
}
