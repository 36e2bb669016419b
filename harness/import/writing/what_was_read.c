/* What the dataset holds, in enough detail for the user to see a misreading. No participant is named. */
#include "import/writing/writing.h"

#include <math.h>

const GPtrArray *writing_conditions_of(const Experiment *experiment, const Stimulus *stimulus)
{
    return g_hash_table_lookup(experiment->dataset_names, stimulus->condition);
}

char **writing_region_texts(const Experiment *experiment, const Stimulus *stimulus)
{
    guint count = MAX(experiment->regions->len, 1);
    char **texts = g_new0(char *, count + 1);
    for (guint region = 0, i = 0; region < count; region++) {
        GString *text = g_string_new(NULL);
        for (; i < stimulus->units->len && unit_at(stimulus, i)->region <= region; i++) {
            const Unit *unit = unit_at(stimulus, i);
            g_string_append_printf(text, "%s%s", text->len && *unit->text ? " " : "", unit->text);
        }
        texts[region] = g_string_free(text, FALSE);
    }
    return texts;
}

guint writing_count_participants(const Experiment *experiment)
{
    g_autofree bool *seen = g_new0(bool, experiment->participants.names->len + 1);
    guint count = 0;
    for (guint i = 0; i < experiment->readings->len; i++) {
        count += !seen[reading_at(experiment, i)->participant];
        seen[reading_at(experiment, i)->participant] = true;
    }
    return count;
}

void writing_describe_fillers(const Experiment *experiment, guint found, guint times)
{
    const Experiment *fillers = experiment->fillers;
    if (fillers->readings->len == 0) {
        experiment_note(experiment, "left out %u fillers, with %u times; only those timed word by word can be kept",
                        found, times);
        return;
    }
    experiment_note(experiment, "set aside %u fillers, with %u of their %u times, in fillers/ for `synsem calibrate`",
                    fillers->stimuli->len, fillers->readings->len, times);
    if (fillers->stimuli->len < found)
        experiment_note(experiment, "left out %u fillers whose rows do not make one sentence",
                        found - fillers->stimuli->len);
}

static void describe_design(const Experiment *experiment)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) sizes = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GPtrArray) items = g_ptr_array_new();
    g_autoptr(GPtrArray) conditions = g_ptr_array_new();
    for (guint s = 0; s < experiment->stimuli->len; s++) {
        const Stimulus *stimulus = stimulus_at(experiment, s);
        guint size = GPOINTER_TO_UINT(g_hash_table_lookup(sizes, stimulus->condition));
        if (g_hash_table_add(seen, (char *)stimulus->item))
            g_ptr_array_add(items, (char *)stimulus->item);
        if (g_hash_table_insert(sizes, (char *)stimulus->condition, GUINT_TO_POINTER(size + 1)))
            g_ptr_array_add(conditions, (char *)stimulus->condition);
    }
    names_sort(conditions);
    experiment_note(experiment, "found %u participants, %u items and %u conditions",
                    writing_count_participants(experiment), items->len, experiment->is_text ? 0 : conditions->len);
    if (!experiment->options->dry_run)
        return;
    for (guint i = 0; i < conditions->len; i++)
        conditions->pdata[i] =
            (char *)experiment_string(experiment, "%s (%u items)", (char *)conditions->pdata[i],
                                      GPOINTER_TO_UINT(g_hash_table_lookup(sizes, conditions->pdata[i])));
    experiment_note(experiment, "  %-12s %s", "items", experiment_listed(experiment, items));
    if (!experiment->is_text)
        experiment_note(experiment, "  %-12s %s", "conditions", experiment_listed(experiment, conditions));
}

/* Of the first stimulus, whose readings come first, in the first measure: of a region or, in running text, a word. */
static const char *mean_time(const Experiment *experiment, guint part)
{
    const Stimulus *first = stimulus_at(experiment, 0);
    double sum = 0, count = 0;
    for (guint i = 0; i < experiment->readings->len && reading_at(experiment, i)->unit->stimulus == first; i++) {
        const Reading *reading = reading_at(experiment, i);
        bool here = (experiment->is_text ? reading->unit->rank : reading->unit->region) == part;
        if (here && reading->measure == 0 && !isnan(reading->ms)) {
            sum += reading->ms;
            count++;
        }
    }
    return count > 0 ? experiment_string(experiment, "%.0f", sum / count) : "-";
}

static void describe_example(const Experiment *experiment)
{
    const Stimulus *first = stimulus_at(experiment, 0);
    g_auto(GStrv) texts = writing_region_texts(experiment, first);
    g_autoptr(GString) sentence = g_string_new(NULL);
    g_autoptr(GString) means = g_string_new(NULL);
    for (guint i = 0; i < (experiment->is_text ? first->units->len : experiment->regions->len); i++) {
        const char *text = experiment->is_text ? unit_at(first, i)->text : texts[i];
        if (!*text)
            continue;
        if (experiment->is_text)
            g_string_append_printf(sentence, " %s", text);
        else
            g_string_append_printf(sentence, " [%s: %s]", (char *)experiment->regions->pdata[i], text);
        if (experiment->options->dry_run)
            g_string_append_printf(means, "\n  %8s  %s", mean_time(experiment, i), text);
        else
            g_string_append_printf(means, " %s", mean_time(experiment, i));
    }
    const GPtrArray *conditions = writing_conditions_of(experiment, first);
    experiment_note(experiment, "item %s%s%s:%s", first->item, conditions ? ", " : "",
                    conditions ? (char *)conditions->pdata[0] : "", sentence->str);
    if (experiment->readings->len)
        experiment_note(experiment, "its mean times in ms:%s", means->str);
}

void writing_describe(const Experiment *experiment)
{
    describe_design(experiment);
    describe_example(experiment);
}
