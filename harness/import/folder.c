/* Writes the dataset: first in a hidden folder, where the loader checks it, and then in its place. */
#include "import/formats/readers.h"

#include "base/output.h"
#include "base/staging.h"
#include "base/typed_names.h"
#include "dataset/dataset.h"

#include <errno.h>
#include <glib/gstdio.h>
#include <string.h>

bool import_may_write(const char *folder, const ImportOptions *options, Problems *problems)
{
    if (!g_file_test(folder, G_FILE_TEST_EXISTS))
        return true;
    g_autoptr(GDir) contents = g_dir_open(folder, 0, NULL);
    if (!contents)
        return problems_add(problems, folder, 0, "this is not a folder that can be read; choose another --out");
    return options->force || !g_dir_read_name(contents) ||
           problems_add(problems, folder, 0,
                        "this folder exists; choose another --out, or give --force to replace its dataset");
}

static const GPtrArray *names_of(const Experiment *experiment, const Stimulus *stimulus)
{
    return g_hash_table_lookup(experiment->dataset_names, stimulus->condition);
}

/* The caller frees the texts, one for each region. */
static char **region_texts(const Experiment *experiment, const Stimulus *stimulus)
{
    char **texts = g_new0(char *, experiment->regions->len + 1);
    for (guint region = 0, i = 0; region < experiment->regions->len; region++) {
        GString *text = g_string_new(NULL);
        for (; i < stimulus->units->len && ((Unit *)stimulus->units->pdata[i])->region <= region; i++) {
            const Unit *unit = stimulus->units->pdata[i];
            g_string_append_printf(text, "%s%s", text->len && *unit->text ? " " : "", unit->text);
        }
        texts[region] = g_string_free(text, FALSE);
    }
    return texts;
}

static Sheet *items_sheet(const Experiment *experiment, size_t *count)
{
    Sheet *sheet = sheet_new(NULL);
    sheet_text(sheet, "item");
    sheet_text(sheet, "condition");
    for (guint i = 0; i < experiment->regions->len; i++)
        sheet_text(sheet, experiment->regions->pdata[i]);
    sheet_end_row(sheet);
    for (guint s = 0; s < experiment->stimuli->len; s++) {
        const Stimulus *stimulus = experiment->stimuli->pdata[s];
        g_auto(GStrv) texts = region_texts(experiment, stimulus);
        for (guint name = 0; name < names_of(experiment, stimulus)->len; name++, ++*count) {
            sheet_text(sheet, stimulus->item);
            sheet_text(sheet, names_of(experiment, stimulus)->pdata[name]);
            for (char **text = texts; *text; text++)
                sheet_text(sheet, *text);
            sheet_end_row(sheet);
        }
    }
    return sheet;
}

static bool has_measures(const Experiment *experiment)
{
    const GPtrArray *names = experiment->measures.names;
    return names->len > 1 || (names->len == 1 && columns_is_eye_measure(names->pdata[0]));
}

static Sheet *observed_sheet(const Experiment *experiment)
{
    bool measures = has_measures(experiment);
    Sheet *sheet =
        sheet_new(measures ? "participant,item,condition,region,measure,ms" : "participant,item,condition,region,ms");
    for (guint i = 0; i < experiment->readings->len; i++) {
        const Reading *reading = &g_array_index(experiment->readings, Reading, i);
        const Stimulus *stimulus = experiment->stimuli->pdata[reading->stimulus];
        const GPtrArray *conditions = names_of(experiment, stimulus);
        for (guint name = 0; name < conditions->len; name++) {
            sheet_text(sheet, experiment->participants.names->pdata[reading->participant]);
            sheet_text(sheet, stimulus->item);
            sheet_text(sheet, conditions->pdata[name]);
            sheet_text(sheet, experiment->regions->pdata[reading->unit->region]);
            if (measures)
                sheet_text(sheet, experiment->measures.names->pdata[reading->measure]);
            sheet_number(sheet, reading->ms);
            sheet_end_row(sheet);
        }
    }
    return sheet;
}

static Sheet *formulas_sheet(const Experiment *experiment)
{
    Sheet *sheet = sheet_new("formula");
    for (guint i = 0; i < experiment->formulas->len; i++) {
        sheet_text(sheet, experiment->formulas->pdata[i]);
        sheet_end_row(sheet);
    }
    return sheet;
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
        if (g_strv_contains(design_keys, key) == design)
            add_key(ini, key, sides[1]);
    }
}

static void describe_study(const Experiment *experiment, const char *folder, GString *ini)
{
    g_autofree char *folder_name = g_path_get_basename(folder);
    g_autofree char *file = g_path_get_basename(experiment->path);
    add_default(experiment, ini, "title", experiment->title && *experiment->title ? experiment->title : folder_name);
    add_default(experiment, ini, "stimuli", "original");
    add_default(experiment, ini, "stimuli_note", experiment_string(experiment, "Imported from %s.", file));
    if (experiment->readings->len) {
        const char *method = has_measures(experiment) ? "eye-tracking" : "self-paced";
        size_t before = ini->len;
        add_default(experiment, ini, "method", method);
        if (ini->len > before)
            experiment_note(experiment, "guessed the method: --about method=%s", method);
        g_autoptr(GString) note = g_string_new(NULL);
        g_string_printf(note, "Times of %u participants, imported from %s", experiment->participants.names->len, file);
        for (guint i = 0; i < experiment->notes->len; i++)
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

static char *study_text(const Experiment *experiment, const char *folder)
{
    GString *ini = g_string_new("[study]\n");
    describe_study(experiment, folder, ini);
    g_string_append(ini, "\n[design]\n");
    add_list(ini, "regions", experiment->regions);
    add_list(ini, "critical", experiment->critical);
    add_about(experiment, ini, true);
    add_difference(experiment, ini);
    if (has_measures(experiment)) {
        add_default(experiment, ini, "measure", experiment->measures.names->pdata[0]);
        experiment_note(experiment, "measures: %s; the first is scored (`measure` in study.ini)",
                        experiment_listed(experiment, experiment->measures.names));
    }
    add_labels(experiment, ini);
    return g_string_free(ini, FALSE);
}

/* Takes the sheet. */
static bool save(Sheet *sheet, const char *folder, const char *name, GError **error)
{
    g_autoptr(Sheet) owned = sheet;
    return sheet_save_in(owned, folder, name, error);
}

/* The times are left out of the check, as they have had a closer one and may be millions. */
static bool write_files(const Experiment *experiment, const char *folder, const char *draft, size_t *sentences,
                        GError **error)
{
    g_autofree char *study = study_text(experiment, folder);
    g_autofree char *study_path = g_build_filename(draft, "study.ini", NULL);
    if (!output_file(study_path, study, -1, error) ||
        !save(items_sheet(experiment, sentences), draft, "items.csv", error) ||
        (experiment->formulas->len && !save(formulas_sheet(experiment), draft, "formulas.csv", error)))
        return false;
    g_autoptr(Dataset) dataset = dataset_load(draft, NULL, experiment->problems);
    return dataset &&
           (experiment->readings->len == 0 || save(observed_sheet(experiment), draft, "observed.csv", error));
}

/* What an earlier import wrote and this one has not would be read as part of the new dataset. */
static bool remove_stale(const char *folder, const char *name, bool written, GError **error)
{
    g_autofree char *path = g_build_filename(folder, name, NULL);
    return written || g_remove(path) == 0 || errno == ENOENT ||
           problem_fail(error, path, 0, "cannot remove: %s", g_strerror(errno));
}

static void report(const Experiment *experiment, const char *folder, size_t sentences)
{
    const Stimulus *first = experiment->stimuli->pdata[0];
    g_auto(GStrv) texts = region_texts(experiment, first);
    g_autoptr(GString) example = g_string_new(NULL);
    for (guint i = 0; texts[i]; i++)
        if (*texts[i])
            g_string_append_printf(example, " [%s: %s]", (char *)experiment->regions->pdata[i], texts[i]);
    experiment_note(experiment, "item %s, %s:%s", first->item, (char *)names_of(experiment, first)->pdata[0],
                    example->str);
    const char *times = experiment->readings->len
                            ? experiment_string(experiment, "%u times of %u participants", experiment->readings->len,
                                                experiment->participants.names->len)
                            : "no reading times";
    experiment_note(experiment, "wrote %s: %zu sentences, %u regions, %s", folder, sentences, experiment->regions->len,
                    times);
    g_autofree char *originals = table_find(folder, "items.original");
    if (originals)
        experiment_note(experiment, "warning: %s is still there, and takes the place of the new items", originals);
}

void import_write(const Experiment *experiment, const char *folder)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *whole_path = g_canonicalize_filename(folder, NULL);
    g_autoptr(Staging) staging = staging_new(folder, &error);
    size_t sentences = 0;
    if (staging && write_files(experiment, whole_path, staging_path(staging), &sentences, &error) &&
        staging_commit(staging, &error) &&
        remove_stale(folder, "observed.csv", experiment->readings->len > 0, &error) &&
        remove_stale(folder, "formulas.csv", experiment->formulas->len > 0, &error))
        report(experiment, folder, sentences);
    if (error)
        problems_add(experiment->problems, NULL, 0, "%s", error->message);
}
