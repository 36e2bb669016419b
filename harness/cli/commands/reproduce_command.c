/* `synsem reproduce`: the project's own report. */
#include "cli/results.h"
#include "score/project.h"

static int reproduce(Call *call, Destination *destination)
{
    destination->force = call->force;
    int status = results_prepare(destination);
    if (status != STATUS_OK)
        return status;
    g_autoptr(GError) error = NULL;
    g_autoptr(SynsemModel) model = call_open_model(call, &error);
    RunOptions options = {.jobs = call->jobs, .with_workings = destination->folder != NULL};
    g_autoptr(Evaluation) evaluation = model ? project_evaluate(model, PROJECT_FOR_REPORT, &options, &error) : NULL;
    if (!evaluation)
        return cli_fail_with(error);
    for (guint i = 0; i < evaluation->datasets->len; i++)
        results_note_dataset(((const DatasetResult *)evaluation->datasets->pdata[i])->dataset);
    if (!evaluation->paper->has_data)
        cli_note("skipped what needs downloads; 'synsem data' fetches them");
    return results_finish(evaluation, destination, call->jobs);
}

int command_reproduce(int argc, char **argv)
{
    g_auto(Destination) destination = {0};
    const GOptionEntry options[] = {
        {"out", 'o', 0, G_OPTION_ARG_STRING, &destination.folder, "write figures, reports and tables here", "DIR"},
        FIGURES_FLAG(destination),
        {0},
    };
    const Usage usage = {
        .summary = "Runs every theory on the built-in and downloaded datasets, and repeats the further "
                   "analyses of Pado, Crocker & Keller (2009).",
        .examples = "synsem reproduce --out results",
        .options = options,
        .shared_flags = FLAG_MODEL | FLAG_JOBS | FLAG_FORCE,
    };
    g_auto(Call) call = {0};
    return call_read(&call, &usage, argc, argv) ? reproduce(&call, &destination) : call.status;
}
