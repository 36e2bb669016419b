/* `synsem check`: the project's results against their floors. */
#include "base/locations.h"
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
}

static void note_datasets_without_floors(const GPtrArray *thresholds, const Evaluation *evaluation)
{
    g_autoptr(GHashTable) floored = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < thresholds->len; i++)
        g_hash_table_add(floored, ((Threshold *)thresholds->pdata[i])->dataset);
    for (guint i = 0; i < evaluation->datasets->len; i++) {
        const char *name = ((const DatasetResult *)evaluation->datasets->pdata[i])->dataset->name;
        if (!g_hash_table_contains(floored, name))
            cli_note("%s has no floors; 'synsem check --record' adds them", name);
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
    note_datasets_without_floors(thresholds, evaluation);
    return failed > 0 ? STATUS_FAILED : STATUS_OK;
}

static bool record_floors(GPtrArray *thresholds, const Evaluation *evaluation, const char *path, GError **error)
{
    size_t added, raised;
    thresholds_record(thresholds, evaluation, &added, &raised);
    if (added + raised > 0 && !thresholds_write(thresholds, path, error))
        return false;
    printf("Recorded in %s: %zu new, %zu raised.\n", path, added, raised);
    return true;
}

static int check(Call *call, bool record)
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
    RunOptions options = {.parser_options = parser_options, .jobs = call->jobs};
    g_autoptr(Evaluation) evaluation = model ? project_evaluate(model, PROJECT_FOR_FLOORS, &options, &error) : NULL;
    if (!evaluation || (record && !record_floors(thresholds, evaluation, path, &error)))
        return cli_fail_with(error);
    return judge(thresholds, evaluation);
}

int command_check(int argc, char **argv)
{
    gboolean record = FALSE;
    const GOptionEntry options[] = {
        {"record", 0, 0, G_OPTION_ARG_NONE, &record, "first add and raise floors to the results; lowers none", NULL},
        {0},
    };
    const Usage usage = {
        .summary = "Fails if a result of 'synsem reproduce' is below its floor in expected/thresholds.csv, "
                   "or is missing or undefined.",
        .examples = "synsem check\nsynsem check --record",
        .options = options,
        .shared_flags = FLAG_MODEL | FLAG_JOBS | FLAG_SETTINGS,
    };
    g_auto(Call) call = {0};
    return call_read(&call, &usage, argc, argv) ? check(&call, record) : call.status;
}
