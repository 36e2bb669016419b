/* `synsem check`: the project's results against their floors. */
#include "base/authorship.h"
#include "base/locations.h"
#include "base/output.h"
#include "cli/results.h"
#include "score/floors/thresholds.h"
#include "score/project.h"

#include <stdio.h>

static void print_verdict(const Threshold *threshold, ThresholdVerdict verdict, double value)
{
    if (verdict == THRESHOLD_HELD)
        return;
    printf("%-7s %s %s %s", verdict == THRESHOLD_SKIPPED ? "skipped" : "FAILED", threshold->dataset, threshold->theory,
           threshold->metric);
    if (verdict == THRESHOLD_MISSED)
        printf(": %.4g is below its floor of %g\n", value, threshold->floor);
    else if (verdict == THRESHOLD_SKIPPED)
        printf(": its floor of %g needs 'make data'\n", threshold->floor);
    else
        printf(": %s, and its floor is %g\n", verdict == THRESHOLD_ABSENT ? "missing" : "undefined", threshold->floor);
    if (verdict != THRESHOLD_SKIPPED && *threshold->claim)
        printf("        It guards the claim: %s\n", threshold->claim);
}

/* Such a floor would hold for a theory that had lost what the claim is about. */
static void note_if_weak(const Threshold *threshold, const Evaluation *evaluation)
{
    const Score *control = threshold_reached_by(threshold, evaluation);
    if (control || threshold->floor <= 0)
        cli_note("the floor of %s %s %s guards little: %g is not above %s (%.4g)", threshold->dataset,
                 threshold->theory, threshold->metric, threshold->floor, control ? control->theory : "zero",
                 control ? control->value : 0);
}

/* The studies that come with the project are guarded by the pooled floors, and downloads need none. */
static void note_datasets_without_floors(const GPtrArray *thresholds, const Evaluation *evaluation)
{
    g_autoptr(GHashTable) floored = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < thresholds->len; i++)
        g_hash_table_add(floored, ((Threshold *)thresholds->pdata[i])->dataset);
    for (guint i = 0; i < evaluation->datasets->len; i++) {
        const DatasetResult *result = evaluation->datasets->pdata[i];
        if (!result->pooled && !result->downloaded && !g_hash_table_contains(floored, result->dataset->name))
            cli_note("%s has no floors; 'synsem check --record' adds them", result->dataset->name);
    }
}

static int judge(const GPtrArray *thresholds, const Evaluation *evaluation)
{
    size_t held = 0, skipped = 0;
    for (guint i = 0; i < thresholds->len; i++) {
        double value;
        ThresholdVerdict verdict = threshold_judge(thresholds->pdata[i], evaluation, &value);
        print_verdict(thresholds->pdata[i], verdict, value);
        held += verdict == THRESHOLD_HELD;
        skipped += verdict == THRESHOLD_SKIPPED;
    }
    size_t failed = thresholds->len - held - skipped;
    printf("Floors: %zu held, %zu failed, %zu skipped.\n", held, failed, skipped);
    fflush(stdout);
    for (guint i = 0; i < thresholds->len; i++)
        note_if_weak(thresholds->pdata[i], evaluation);
    note_datasets_without_floors(thresholds, evaluation);
    return failed > 0 ? STATUS_FAILED : STATUS_OK;
}

static bool record_floors(GPtrArray *thresholds, const Evaluation *evaluation, const char *path, GError **error)
{
    g_autoptr(GPtrArray) spreads = thresholds_read_spreads(error);
    if (!spreads)
        return false;
    size_t added, raised;
    thresholds_record(thresholds, evaluation, spreads, &added, &raised);
    if (added + raised > 0 && !thresholds_write(thresholds, path, error))
        return false;
    printf("Recorded in %s: %zu new, %zu raised.\n", path, added, raised);
    return true;
}

static bool save_values(const GPtrArray *thresholds, const Evaluation *evaluation, const char *path, bool force,
                        GError **error)
{
    g_autoptr(Sheet) sheet = sheet_new("dataset,theory,metric,value,floor");
    for (guint i = 0; i < thresholds->len; i++) {
        const Threshold *threshold = thresholds->pdata[i];
        double value;
        threshold_judge(threshold, evaluation, &value);
        sheet_text(sheet, threshold->dataset);
        sheet_text(sheet, threshold->theory);
        sheet_text(sheet, threshold->metric);
        sheet_number(sheet, value);
        sheet_number(sheet, threshold->floor);
        sheet_end_row(sheet);
    }
    return (force || authorship_check(path, sheet_contents(sheet), error)) && sheet_save(sheet, path, error);
}

/* The caller frees the array alone. */
static const char **theories_with_floors(const GPtrArray *thresholds)
{
    const char **theories = g_new0(const char *, thresholds->len + 1);
    for (guint i = 0; i < thresholds->len; i++)
        theories[i] = ((const Threshold *)thresholds->pdata[i])->theory;
    return theories;
}

static int check(Call *call, bool record, const char *values)
{
    g_autofree const char **parser_options = results_parser_options(call);
    if (record && *parser_options)
        return cli_wrong_call("floors are recorded with the default settings; leave out --%s", *parser_options);
    g_autoptr(GError) error = NULL;
    g_autofree char *path = locations_path("expected/thresholds.csv");
    g_autoptr(GPtrArray) thresholds = thresholds_read(path, &error);
    if (thresholds && thresholds->len == 0 && !record)
        return cli_fail("%s has no floors; 'synsem check --record' adds them", path);
    g_autoptr(SynsemModel) model = thresholds ? call_open_model(call, &error) : NULL;
    g_autofree const char **theories = model && !record ? theories_with_floors(thresholds) : NULL;
    RunOptions options = {.parser_options = parser_options, .jobs = call->jobs, .theories = theories};
    g_autoptr(Evaluation) evaluation = model ? project_evaluate(model, PROJECT_FOR_FLOORS, &options, &error) : NULL;
    if (!evaluation || (record && !record_floors(thresholds, evaluation, path, &error)) ||
        (values && !save_values(thresholds, evaluation, values, call->force, &error)))
        return cli_fail_with(error);
    return judge(thresholds, evaluation);
}

int command_check(int argc, char **argv)
{
    gboolean record = FALSE;
    g_autofree char *values = NULL;
    const GOptionEntry options[] = {
        {"record", 0, 0, G_OPTION_ARG_NONE, &record, "first add and raise floors to the results; lowers none", NULL},
        {"values", 0, 0, G_OPTION_ARG_STRING, &values, "also write each floor and its result to this table", "FILE"},
        {0},
    };
    const Usage usage = {
        .summary = "Fails if a result of 'synsem reproduce' is below its floor in expected/thresholds.csv, "
                   "or is missing or undefined.",
        .examples = "synsem check\nsynsem check --record",
        .options = options,
        .shared_flags = FLAG_MODEL | FLAG_JOBS | FLAG_SETTINGS | FLAG_FORCE,
    };
    g_auto(Call) call = {0};
    return call_read(&call, &usage, argc, argv) ? check(&call, record, values) : call.status;
}
