/* `synsem calibrate`: links from predictors' costs to milliseconds, fitted to reading times. */
#include "base/authorship.h"
#include "base/locations.h"
#include "base/output.h"
#include "cli/inputs.h"
#include "cli/results.h"
#include "score/time/calibration.h"

#include <stdio.h>

/* A link is to predict an experiment, so it is fitted to the fillers where there are any. */
static char **choose_folders(const Call *call)
{
    char **folders = g_strdupv(call->arguments);
    for (char **folder = folders; *folder; folder++) {
        g_autofree char *found = locations_find_dataset(*folder, NULL);
        g_autofree char *fillers = found ? g_build_filename(found, FILLERS_FOLDER, NULL) : NULL;
        if (!fillers || !locations_is_dataset(fillers))
            continue;
        cli_note("%s: fitting to its fillers", *folder);
        g_free(*folder);
        *folder = g_steal_pointer(&fillers);
    }
    return folders;
}

static bool check_datasets(const Evaluation *evaluation, GError **error)
{
    for (guint i = 0; i < evaluation->datasets->len; i++) {
        const Dataset *dataset = ((const DatasetResult *)evaluation->datasets->pdata[i])->dataset;
        if (!dataset->word_rows || dataset->measures[0].word_times.count == 0)
            return problem_fail(error, dataset->folder, 0,
                                "there are no times word by word; import running text, or an experiment's fillers");
        if (!dataset->is_text)
            cli_note("%s: warning: it has no fillers, so the link is fitted to the experiment's own sentences, and "
                     "cannot be tested on them",
                     dataset->name);
        if (dataset->measures[0].method == METHOD_UNKNOWN)
            cli_note("%s: warning: its study.ini names no known method, so the link serves only such datasets",
                     dataset->name);
    }
    return true;
}

/* A theory that is in ms already gets a link only when it is asked for by name. */
static void drop_theories_in_ms(Call *call)
{
    size_t kept = 0;
    for (size_t i = 0; i < call->theory_count; i++)
        if (!call->theories[i]->costs_in_ms)
            call->theories[kept++] = call->theories[i];
    call->theories[call->theory_count = kept] = NULL;
}

/* The first predictor that was asked for and has no link, or NULL. */
static const char *find_unlinked(const Evaluation *evaluation, const Links *links, bool theories_named)
{
    for (guint i = 0; i < evaluation->predictors->len; i++) {
        const Predictor *predictor = evaluation->predictors->pdata[i];
        bool linked = false;
        for (guint k = 0; k < links->len; k++)
            linked |= g_str_equal(((const Link *)links->pdata[k])->theory, predictor->name);
        if (!linked && (theories_named || predictor->kind == PREDICTOR_OUTSIDE || links->len == 0))
            return predictor->name;
    }
    return NULL;
}

static void print_links(const Links *links)
{
    printf("%-21s  %-12s  %-15s  %9s  %s\n", "predictor", "method", "measure", "ms a unit", "95% interval");
    for (guint i = 0; i < links->len; i++) {
        const Link *link = links->pdata[i];
        printf("%-21s  %-12s  %-15s  %9.2f  [%.2f, %.2f]\n", link->theory,
               link->method ? dataset_method_name(link->method) : "-", *link->measure ? link->measure : "-",
               link->total.value, link->total.low, link->total.high);
    }
    fflush(stdout);
}

static int fit_links(Call *call, Inputs *inputs, const char *out)
{
    if (!out || !*out)
        return cli_wrong_call("name the file to write, as in --out link.csv");
    int status = inputs_check(inputs);
    if (status != STATUS_OK)
        return status;
    g_autoptr(GError) error = NULL;
    g_autoptr(SynsemModel) model =
        call->force || authorship_check(out, LINK_COLUMNS "\n", &error) ? call_open_model(call, &error) : NULL;
    if (!model)
        return cli_fail_with(error);
    call_pass_over_theories(call, model);
    if (!call->theories_given)
        drop_theories_in_ms(call);
    g_autofree const char **parser_options = results_parser_options(call);
    RunOptions options = {.parser_options = parser_options, .jobs = call->jobs};
    g_auto(GStrv) folders = choose_folders(call);
    g_autoptr(Evaluation) evaluation = evaluation_new_without_controls(model, call->theories);
    if (!inputs_load(inputs, folders, evaluation, &error) || !check_datasets(evaluation, &error) ||
        !evaluation_run_theories(evaluation, &options, &error))
        return cli_fail_with(error);
    g_autoptr(GPtrArray) links = calibrate(evaluation, inputs_trim(inputs));
    results_print_notes(evaluation);
    const char *unlinked = find_unlinked(evaluation, links, call->theories_given);
    if (unlinked)
        return cli_fail("no link could be fitted for %s, so %s is not written", unlinked, out);
    g_autofree char *text = links_text(links);
    if (!output_file(out, text, -1, &error))
        return cli_fail_with(error);
    print_links(links);
    cli_note("wrote %s; use it with 'synsem eval DATASET --link %s'", out, out);
    return STATUS_OK;
}

int command_calibrate(int argc, char **argv)
{
    g_autofree char *out = NULL;
    g_auto(Inputs) inputs = {0};
    const GOptionEntry options[] = {
        {"out", 'o', 0, G_OPTION_ARG_STRING, &out, "write the links here", "FILE"},
        INPUT_FLAGS(inputs),
        {0},
    };
    const Usage usage = {
        .arguments = "DATASET...",
        .summary = "Fits how many milliseconds a unit of each predictor's cost is worth, on running text or on an "
                   "experiment's fillers.",
        .examples = "synsem calibrate my-study --theory surprisal,dlt --out link.csv\n"
                    "synsem calibrate my-corpus --theory surprisal --predictions gpt2=gpt2.csv --out link.csv",
        .options = options,
        .shared_flags = FLAG_MODEL | FLAG_JOBS | FLAG_THEORY | FLAG_SETTINGS | FLAG_FORCE,
        .fewest_arguments = 1,
        .most_arguments = ANY_NUMBER,
        .takes_datasets = true,
    };
    g_auto(Call) call = {0};
    return call_read(&call, &usage, argc, argv) ? fit_links(&call, &inputs, out) : call.status;
}
