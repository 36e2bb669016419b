/* The text of study.ini. */
#include "import/writing/writing.h"

#include "dataset/eye_measures.h"
#include "tables/table.h"
#include "tables/text.h"

#include <string.h>

bool writing_has_measures(const Experiment *experiment)
{
    const GPtrArray *names = experiment->measures.names;
    return names->len > 1 || (names->len == 1 && eye_measure_rank(names->pdata[0]) >= 0);
}

static void add_key(GString *ini, const char *key, const char *value)
{
    g_autofree char *clean = text_clean(value);
    g_string_append_printf(ini, "%s = %s\n", key, g_strstrip(g_strdelimit(clean, "\n", ' ')));
}

static void add_list(GString *ini, const char *key, const GPtrArray *names)
{
    g_string_append_printf(ini, "%s =", key);
    for (guint i = 0; i < names->len; i++)
        g_string_append_printf(ini, " %s", (const char *)names->pdata[i]);
    g_string_append_c(ini, '\n');
}

/* Unless --about gives the key. */
static void add_default(const Experiment *experiment, GString *ini, const char *key, const char *value)
{
    for (char **about = experiment->options->about; about && *about; about++) {
        g_autofree char *given = g_strndup(*about, strcspn(*about, "="));
        if (name_equal(given, key))
            return;
    }
    add_key(ini, key, value);
}

static void add_about(const Experiment *experiment, GString *ini, bool design)
{
    const char *const *design_keys =
        TABLE_COLUMNS("ambiguity", "verb", "argument", "disambiguation", "difference", "development", "measure");
    for (char **about = experiment->options->about; about && *about; about++) {
        g_auto(GStrv) sides = g_strsplit(*about, "=", 2);
        const char *key = experiment_name(experiment, sides[0]);
        bool fits = !experiment->is_text || !design || g_str_equal(key, "measure");
        if (g_strv_contains(design_keys, key) == design && fits)
            add_key(ini, key, sides[1]);
    }
}

static void describe_study(const Experiment *experiment, const char *folder, GString *ini)
{
    g_autofree char *folder_name = g_path_get_basename(folder);
    /* One participant's file may bear their name. */
    g_autofree char *file =
        writing_count_participants(experiment) == 1 ? g_strdup("one file") : g_path_get_basename(experiment->path);
    add_default(experiment, ini, "title", experiment->title && *experiment->title ? experiment->title : folder_name);
    add_default(experiment, ini, "stimuli", "original");
    add_default(experiment, ini, "stimuli_note", experiment_string(experiment, "Imported from %s.", file));
    if (experiment->readings->len) {
        const char *method = experiment->method                 ? experiment->method
                             : writing_has_measures(experiment) ? "eye-tracking"
                                                                : "self-paced";
        size_t before = ini->len;
        add_default(experiment, ini, "method", method);
        if (ini->len > before && !experiment->lenient)
            experiment_note(experiment, "guessed the method: --about method=%s", method);
        g_autoptr(GString) note = g_string_new(NULL);
        g_string_printf(note, "Times of %u participants, imported from %s", writing_count_participants(experiment),
                        file);
        for (guint i = 0; i < experiment->notes->len && !experiment->lenient; i++)
            if (g_str_has_prefix(experiment->notes->pdata[i], "trimmed"))
                g_string_append_printf(note, "; %s", (const char *)experiment->notes->pdata[i]);
        add_default(experiment, ini, "times_note", g_string_append_c(note, '.')->str);
    }
    add_about(experiment, ini, false);
}

static GPtrArray *condition_names(const Experiment *experiment)
{
    GPtrArray *names = g_ptr_array_new();
    g_autoptr(GList) lists = g_hash_table_get_values(experiment->dataset_names);
    for (const GList *list = lists; list; list = list->next)
        g_ptr_array_extend(names, list->data, NULL, NULL);
    names_sort(names);
    return names;
}

/* Two conditions without a control can only be compared with each other. */
static void add_difference(const Experiment *experiment, GString *ini)
{
    if (g_hash_table_size(experiment->dataset_names) != 2 || experiment->formulas->len)
        return;
    g_autoptr(GPtrArray) names = condition_names(experiment);
    if (names->len != 2 || g_str_has_suffix(names->pdata[1], CONTROL_SUFFIX))
        return;
    const char *difference = experiment_string(experiment, "%s - %s", (char *)names->pdata[0], (char *)names->pdata[1]);
    size_t before = ini->len;
    add_default(experiment, ini, "difference", difference);
    if (ini->len > before)
        experiment_note(experiment, "the effect is taken to be %s (`difference` in study.ini)", difference);
}

/* Figures get back the punctuation that a name has lost, as in NP/S. */
static void add_labels(const Experiment *experiment, GString *ini)
{
    g_autoptr(GPtrArray) names = condition_names(experiment);
    g_ptr_array_extend(names, experiment->regions, NULL, NULL);
    g_ptr_array_extend(names, experiment->critical, NULL, NULL);
    const char *heading = "\n[labels]\n";
    for (guint i = 0; i < names->len; i++) {
        const char *name = names->pdata[i], *spelling = g_hash_table_lookup(experiment->spellings, name);
        if (!spelling || name_equal(spelling, name) || names_find(names, name) != (int)i)
            continue;
        g_string_append(ini, heading);
        add_key(ini, name, spelling);
        heading = "";
    }
}

char *writing_study_text(const Experiment *experiment, const char *folder)
{
    GString *ini = g_string_new("[study]\n");
    describe_study(experiment, folder, ini);
    g_string_append(ini, "\n[design]\n");
    if (experiment->is_text) {
        add_key(ini, "kind", "text");
    } else {
        add_list(ini, "regions", experiment->regions);
        add_list(ini, "critical", experiment->critical);
    }
    add_about(experiment, ini, true);
    add_difference(experiment, ini);
    if (writing_has_measures(experiment)) {
        add_default(experiment, ini, "measure", experiment->measures.names->pdata[0]);
        if (!experiment->lenient)
            experiment_note(experiment, "measures: %s; the first is scored (`measure` in study.ini)",
                            experiment_listed(experiment, experiment->measures.names));
    }
    add_labels(experiment, ini);
    return g_string_free(ini, FALSE);
}
