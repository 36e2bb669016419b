#include "cli/results.h"

#include "base/locations.h"
#include "base/staging.h"
#include "cli/score_summary.h"
#include "score/result_tables.h"

#include <stdio.h>

void destination_clear(Destination *destination)
{
    g_free(destination->folder);
    g_free(destination->figures);
}

int results_prepare(Destination *destination)
{
    g_autoptr(GError) error = NULL;
    destination->tables_only = g_strcmp0(destination->figures, "none") == 0;
    if (destination->figures && !destination->tables_only &&
        !figure_format_from_name(destination->figures, &destination->format, &error))
        return cli_wrong_call("--figures: %s", error->message);
    if (!destination->folder)
        return destination->figures ? cli_wrong_call("--figures needs a folder to write in; add --out DIR") : STATUS_OK;
    if (!*destination->folder)
        return cli_wrong_call("--out is empty; name a folder");
    if (locations_is_dataset(destination->folder))
        return cli_wrong_call(
            "%s is a dataset, and the results would replace its findings.csv; give --out another folder",
            destination->folder);
    if (!destination->tables_only && !figures_available(&error))
        return cli_fail_with(error);
    g_autoptr(Staging) trial = staging_new(destination->folder, &error);
    return trial ? STATUS_OK : cli_fail_with(error);
}

/* Gives the names of the tables, or NULL. */
static GPtrArray *write_folder(const Evaluation *evaluation, const Destination *destination, unsigned jobs,
                               GError **error)
{
    g_autoptr(Report) report = NULL;
    if (!destination->tables_only) {
        report = report_new_for(evaluation, destination->folder, destination->format, (int)jobs, error);
        if (!report)
            return NULL;
    }
    g_autoptr(Staging) staging = staging_new(destination->folder, error);
    g_autoptr(GPtrArray) tables = staging ? result_tables_save(evaluation, staging_path(staging), error) : NULL;
    if (!tables || (report && !report_save(report, staging_path(staging), error)) ||
        (!destination->force && !staging_check(staging, error)) || !staging_commit(staging, error))
        return NULL;
    result_tables_remove_stale(destination->folder, tables);
    return g_steal_pointer(&tables);
}

int results_finish(const Evaluation *evaluation, const Destination *destination, unsigned jobs)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GPtrArray) tables = destination->folder ? write_folder(evaluation, destination, jobs, &error) : NULL;
    if (destination->folder && !tables)
        return cli_fail_with(error);
    summary_print(evaluation);
    fflush(stdout);
    if (tables)
        cli_note("wrote %s%u tables in %s", destination->tables_only ? "" : "REPORT.md, report.html, plots/ and ",
                 tables->len, destination->folder);
    else
        cli_note("add --out DIR for figures, a report and tables");
    return STATUS_OK;
}

void results_print_notes(const Evaluation *evaluation)
{
    for (guint i = 0; i < evaluation->notes->len; i++)
        cli_note("%s", (const char *)evaluation->notes->pdata[i]);
}

const char **results_parser_options(Call *call)
{
    const char **options = g_new0(const char *, 2 * SETTING_COUNT + 1), **next = options;
    for (size_t i = 0; i < SETTING_COUNT; i++) {
        if (call->settings.values[i]) {
            *next++ = settings_flag(&call->settings, i).long_name;
            *next++ = call->settings.values[i];
        }
    }
    return options;
}

/* Mostly the trace of a mistyped condition, which would otherwise pass for a new one. */
static void warn_of_lone_controls(const Dataset *dataset)
{
    for (size_t condition = 0; condition < dataset->condition_count; condition++) {
        size_t control = dataset->conditions[condition].control, count = 0;
        const Sentence *first = NULL;
        for (size_t item = 0; control != DATASET_NONE && item < dataset->item_count; item++) {
            size_t sentence = dataset_sentence(dataset, item, control);
            if (sentence != DATASET_NONE && dataset_sentence(dataset, item, condition) == DATASET_NONE && count++ == 0)
                first = &dataset->sentences[sentence];
        }
        if (first)
            cli_note("%s:%zu: warning: item %s has a control but no sentence in '%s' (%zu in all); check the "
                     "spelling of its conditions",
                     dataset->items_path, first->line, dataset->items[first->item], dataset->conditions[condition].name,
                     count);
    }
}

void results_note_dataset(const Dataset *dataset)
{
    warn_of_lone_controls(dataset);
    if (dataset->original_items)
        cli_note("%s: reading %s in place of items.csv", dataset->name, dataset->items_path);
    if (dataset->missing_times > 0)
        cli_note("%s: %zu missing %s left out", dataset->name, dataset->missing_times,
                 dataset->missing_times == 1 ? "time is" : "times are");
}
