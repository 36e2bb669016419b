/* `synsem eval`: theories and outside models against the reading times of datasets. */
#include "base/locations.h"
#include "cli/results.h"
#include "score/costs/outside.h"

#include <string.h>

typedef struct {
    char **predictions; /* NAME=FILE */
    char *measure;
    gboolean stand_ins;
} Flags;

static int check_predictions(char *const *predictions)
{
    for (; predictions && *predictions; predictions++) {
        const char *sign = strchr(*predictions, '=');
        if (!sign || sign == *predictions || !sign[1] || !g_utf8_validate(*predictions, sign - *predictions, NULL))
            return cli_wrong_call("--predictions cannot be '%s'; write NAME=FILE, as in gpt2=surprisals.csv",
                                  *predictions);
        g_autofree char *name = g_strndup(*predictions, (gsize)(sign - *predictions));
        if (!outside_name_is_free(name))
            return cli_wrong_call("'%s' is the name of a built-in theory; give --predictions another", name);
    }
    return STATUS_OK;
}

static void add_datasets(Evaluation *evaluation, const Call *call, const Flags *flags, Problems *problems)
{
    DatasetOptions options = {flags->measure, flags->stand_ins};
    bool any_measures = false;
    for (size_t i = 0; i < call->argument_count; i++) {
        g_autoptr(GError) error = NULL;
        g_autofree char *folder = locations_find_dataset(call->arguments[i], &error);
        const DatasetResult *result = folder ? evaluation_add_dataset(evaluation, folder, &options, problems) : NULL;
        if (error)
            problems_add(problems, NULL, 0, "%s", error->message);
        if (result) {
            results_note_dataset(result->dataset);
            any_measures |= *result->dataset->measure != '\0';
        }
    }
    if (flags->measure && !any_measures && problems_count(problems) == 0)
        problems_add(problems, NULL, 0, "no observed.csv has a column 'measure'; leave out --measure");
}

static bool load(Evaluation *evaluation, const Call *call, const Flags *flags, GError **error)
{
    g_autoptr(Problems) problems = problems_new();
    add_datasets(evaluation, call, flags, problems);
    if (!problems_check(problems, error))
        return false;
    g_autoptr(GPtrArray) notes = g_ptr_array_new_with_free_func(g_free);
    for (char **given = flags->predictions; given && *given; given++) {
        g_auto(GStrv) parts = g_strsplit(*given, "=", 2);
        outside_add_file(evaluation, parts[0], parts[1], notes, problems);
    }
    outside_add_bundled(evaluation, problems);
    for (guint i = 0; i < notes->len; i++)
        cli_note("%s", (const char *)notes->pdata[i]);
    return problems_check(problems, error);
}

static int evaluate(Call *call, const Flags *flags, Destination *destination)
{
    int status = check_predictions(flags->predictions);
    if (status != STATUS_OK || (status = results_prepare(destination)) != STATUS_OK)
        return status;
    g_autoptr(GError) error = NULL;
    g_autoptr(SynsemModel) model = call_open_model(call, &error);
    if (!model)
        return cli_fail_with(error);
    g_autofree const char **parser_options = results_parser_options(call);
    RunOptions options = {
        .parser_options = parser_options, .jobs = call->jobs, .with_workings = destination->folder != NULL};
    g_autoptr(Evaluation) evaluation = evaluation_new(model, call->theories);
    if (!load(evaluation, call, flags, &error) || !evaluation_run(evaluation, &options, &error))
        return cli_fail_with(error);
    return results_finish(evaluation, destination, call->jobs);
}

int command_eval(int argc, char **argv)
{
    Flags flags = {0};
    g_auto(Destination) destination = {0};
    const GOptionEntry options[] = {
        {"out", 'o', 0, G_OPTION_ARG_STRING, &destination.folder, "write figures, reports and tables here", "DIR"},
        FIGURES_FLAG(destination),
        {"predictions", 0, 0, G_OPTION_ARG_STRING_ARRAY, &flags.predictions,
         "score an outside model's word costs too; may be repeated", "NAME=FILE"},
        {"measure", 0, 0, G_OPTION_ARG_STRING, &flags.measure, "of observed.csv (default: that of study.ini)", "NAME"},
        {"no-originals", 0, 0, G_OPTION_ARG_NONE, &flags.stand_ins, "read items.csv even beside items.original.csv",
         NULL},
        {0},
    };
    const Usage usage = {
        .arguments = "DATASET...",
        .summary = "Scores theories against the reading times and findings of datasets. A dataset is "
                   "a folder, or the name of a built-in one.",
        .examples = "synsem eval my-study --out results\n"
                    "synsem eval my-study --theory synsem,surprisal --predictions gpt2=gpt2.csv",
        .options = options,
        .shared_flags = FLAG_MODEL | FLAG_JOBS | FLAG_THEORY | FLAG_SETTINGS,
        .fewest_arguments = 1,
        .most_arguments = ANY_NUMBER,
        .takes_datasets = true,
    };
    g_auto(Call) call = {0};
    int status = call_read(&call, &usage, argc, argv) ? evaluate(&call, &flags, &destination) : call.status;
    g_strfreev(flags.predictions);
    g_free(flags.measure);
    return status;
}
