/* Writes the dataset: first in a hidden folder, where the loader checks it, and then in its place. */
#include "import/writing/writing.h"

#include "base/output.h"
#include "base/staging.h"
#include "tables/table.h"

#include <errno.h>
#include <glib/gstdio.h>

#define FILLERS "fillers"

enum { ROWS_PER_WRITE = 4096 };

bool writing_may_write(const char *folder, const ImportOptions *options, Problems *problems)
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

static Sheet *items_sheet(const Experiment *experiment)
{
    Sheet *sheet = sheet_new(NULL);
    sheet_text(sheet, "item");
    sheet_text(sheet, experiment->is_text ? "text" : "condition");
    for (guint i = 0; i < experiment->regions->len; i++)
        sheet_text(sheet, experiment->regions->pdata[i]);
    sheet_end_row(sheet);
    for (guint s = 0; s < experiment->stimuli->len; s++) {
        const Stimulus *stimulus = stimulus_at(experiment, s);
        const GPtrArray *conditions = writing_conditions_of(experiment, stimulus);
        g_auto(GStrv) texts = writing_region_texts(experiment, stimulus);
        for (guint name = 0; name < (conditions ? conditions->len : 1); name++) {
            sheet_text(sheet, stimulus->item);
            if (conditions)
                sheet_text(sheet, conditions->pdata[name]);
            for (char **text = texts; *text; text++)
                sheet_text(sheet, *text);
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

/* Takes the sheet. */
static bool save(Sheet *sheet, const char *folder, const char *name, GError **error)
{
    g_autoptr(Sheet) owned = sheet;
    return sheet_save_in(owned, folder, name, error);
}

/* What observed.csv or word_times.csv has in a row. */
typedef struct {
    const Experiment *experiment;
    bool participants, measures;
    const guint *positions; /* of the words, by the rank of their units; NULL for regions */
} TimeColumns;

static void add_time(Sheet *sheet, const TimeColumns *columns, const Reading *reading, const char *condition)
{
    const Experiment *experiment = columns->experiment;
    if (columns->participants)
        sheet_text(sheet, experiment->participants.names->pdata[reading->participant]);
    sheet_text(sheet, reading->unit->stimulus->item);
    if (condition)
        sheet_text(sheet, condition);
    if (columns->positions)
        sheet_number(sheet, columns->positions[reading->unit->rank]);
    sheet_text(sheet, columns->positions ? reading->unit->text : experiment->regions->pdata[reading->unit->region]);
    if (columns->measures)
        sheet_text(sheet, experiment->measures.names->pdata[reading->measure]);
    sheet_number(sheet, reading->ms);
    sheet_end_row(sheet);
}

/* A part at a time, as there may be millions. */
static bool save_times(const TimeColumns *columns, const GArray *readings, const char *draft, GError **error)
{
    g_autofree char *path = g_build_filename(draft, columns->positions ? "word_times.csv" : "observed.csv", NULL);
    FILE *file = g_fopen(path, "wb");
    if (!file)
        return problem_fail(error, path, 0, "cannot write: %s", g_strerror(errno));
    g_autofree char *header = g_strconcat(
        columns->participants ? "participant," : "", columns->experiment->is_text ? "item," : "item,condition,",
        columns->positions ? "position,word," : "region,", columns->measures ? "measure,ms" : "ms", NULL);
    g_autoptr(Sheet) sheet = sheet_new(header);
    const GPtrArray *conditions = NULL;
    for (guint i = 0; i < readings->len && !ferror(file); i++) {
        const Reading *reading = &g_array_index(readings, Reading, i);
        if (i == 0 || reading->unit->stimulus != reading[-1].unit->stimulus)
            conditions = writing_conditions_of(columns->experiment, reading->unit->stimulus);
        for (guint name = 0; name < (conditions ? conditions->len : 1); name++)
            add_time(sheet, columns, reading, conditions ? conditions->pdata[name] : NULL);
        if (i % ROWS_PER_WRITE == 0)
            sheet_flush(sheet, file);
    }
    sheet_flush(sheet, file);
    int cause = ferror(file) ? errno : 0;
    cause = fclose(file) != 0 ? errno : cause;
    return !cause || problem_fail(error, path, 0, "cannot write: %s", g_strerror(cause));
}

static GArray *word_positions(const Experiment *experiment)
{
    GArray *positions = g_array_new(FALSE, FALSE, sizeof(guint));
    for (guint s = 0; s < experiment->stimuli->len; s++)
        for (guint i = 0, position = 1; i < stimulus_at(experiment, s)->units->len; i++) {
            g_array_append_val(positions, position);
            position += unit_word_count(unit_at(stimulus_at(experiment, s), i));
        }
    return positions;
}

static bool write_times(const Experiment *experiment, const char *draft, GError **error)
{
    TimeColumns columns = {experiment, true, writing_has_measures(experiment), NULL};
    if (!experiment->is_text && !save_times(&columns, experiment->readings, draft, error))
        return false;
    const GArray *words = experiment->is_text ? experiment->readings : experiment->word_readings;
    g_autoptr(GArray) positions = word_positions(experiment);
    columns.positions = (const guint *)positions->data;
    columns.participants = experiment->has_participants || experiment->participants.names->len > 1;
    return !words || save_times(&columns, words, draft, error);
}

/* The times are left out of the check, as they have had a closer one and may be millions. */
static bool write_files(const Experiment *experiment, const char *folder, const char *draft, GError **error)
{
    g_autofree char *study = writing_study_text(experiment, folder);
    g_autofree char *study_path = g_build_filename(draft, "study.ini", NULL);
    if (!output_file(study_path, study, -1, error) || !save(items_sheet(experiment), draft, "items.csv", error) ||
        (experiment->formulas->len && !save(formulas_sheet(experiment), draft, "formulas.csv", error)))
        return false;
    g_autoptr(Dataset) dataset = dataset_load(draft, NULL, experiment->problems);
    return dataset && (experiment->readings->len == 0 || write_times(experiment, draft, error));
}

/* What an earlier import wrote and this one has not would be read as part of the new dataset. */
static GPtrArray *find_stale(const char *folder, const char *draft)
{
    static const char *const NAMES[] = {"observed.csv",       "formulas.csv",       "word_times.csv",
                                        FILLERS "/study.ini", FILLERS "/items.csv", FILLERS "/word_times.csv"};
    GPtrArray *stale = g_ptr_array_new_with_free_func(g_free);
    for (size_t i = 0; i < G_N_ELEMENTS(NAMES); i++) {
        g_autofree char *fresh = g_build_filename(draft, NAMES[i], NULL);
        if (!g_file_test(fresh, G_FILE_TEST_EXISTS))
            g_ptr_array_add(stale, g_build_filename(folder, NAMES[i], NULL));
    }
    return stale;
}

static bool write_dataset(const Experiment *experiment, const char *folder, GError **error)
{
    g_autofree char *whole_path = g_canonicalize_filename(folder, NULL);
    g_autoptr(Staging) staging = staging_new(folder, error);
    if (!staging || !write_files(experiment, whole_path, staging_path(staging), error))
        return false;
    g_autofree char *fillers = g_build_filename(staging_path(staging), FILLERS, NULL);
    g_autofree char *fillers_title = g_strconcat(whole_path, ": " FILLERS, NULL);
    if (experiment->fillers && !write_files(experiment->fillers, fillers_title, fillers, error))
        return false;
    g_autoptr(GPtrArray) stale = find_stale(folder, staging_path(staging));
    if (!staging_commit(staging, error))
        return false;
    for (guint i = 0; i < stale->len; i++)
        if (g_remove(stale->pdata[i]) != 0 && errno != ENOENT && errno != ENOTDIR)
            return problem_fail(error, stale->pdata[i], 0, "cannot remove: %s", g_strerror(errno));
    g_autofree char *old_fillers = g_build_filename(folder, FILLERS, NULL);
    g_rmdir(old_fillers); /* fails unless it is empty */
    return true;
}

static const char *totals(const Experiment *experiment)
{
    guint sentences = 0;
    for (guint s = 0; s < experiment->stimuli->len; s++)
        sentences += experiment->is_text ? 1 : writing_conditions_of(experiment, stimulus_at(experiment, s))->len;
    const char *times = experiment->readings->len
                            ? experiment_string(experiment, "%u times of %u participants", experiment->readings->len,
                                                writing_count_participants(experiment))
                            : "no reading times";
    if (experiment->is_text)
        return experiment_string(experiment, "%u sentences of running text, %s", sentences, times);
    return experiment_string(experiment, "%u sentences, %u regions, %s", sentences, experiment->regions->len, times);
}

bool writing_dataset(const Experiment *experiment, const char *folder)
{
    if (experiment->options->dry_run) {
        g_free(writing_study_text(experiment, "study")); /* for its guesses */
        writing_describe(experiment);
        experiment_note(experiment, "would write %s", totals(experiment));
        return true;
    }
    g_autoptr(GError) error = NULL;
    if (!write_dataset(experiment, folder, &error))
        return error && problems_add(experiment->problems, NULL, 0, "%s", error->message);
    writing_describe(experiment);
    experiment_note(experiment, "wrote %s: %s", folder, totals(experiment));
    g_autofree char *originals = table_find(folder, "items.original");
    if (originals)
        experiment_note(experiment, "warning: %s is still there, and takes the place of the new items", originals);
    return true;
}
