/* `synsem eval`: theories and outside models against the reading times of datasets. */
#include "cli/inputs.h"
#include "cli/results.h"

typedef struct {
    char *link;
    gboolean spillover, subtract_controls;
} Flags;

static bool uses_a_link(const Evaluation *evaluation)
{
    for (guint i = 0; i < evaluation->datasets->len; i++) {
        const GPtrArray *predictions = ((const DatasetResult *)evaluation->datasets->pdata[i])->predictions;
        for (guint k = 0; k < predictions->len; k++) {
            const Prediction *prediction = predictions->pdata[k];
            for (size_t measure = 0; measure < prediction->dataset->measure_count; measure++)
                if (prediction->measures[measure].link)
                    return true;
        }
    }
    return false;
}

static int evaluate(Call *call, Inputs *inputs, const Flags *flags, Destination *destination)
{
    destination->force = call->force;
    int status = inputs_check(inputs);
    if (status != STATUS_OK || (status = results_prepare(destination)) != STATUS_OK)
        return status;
    g_autoptr(GError) error = NULL;
    g_autoptr(SynsemModel) model = call_open_model(call, &error);
    if (!model)
        return cli_fail_with(error);
    call_pass_over_theories(call, model);
    g_autofree const char **parser_options = results_parser_options(call);
    RunOptions options = {.parser_options = parser_options,
                          .jobs = call->jobs,
                          .with_workings = destination->folder && !destination->tables_only,
                          .spillover = flags->spillover,
                          .subtract_controls = flags->subtract_controls,
                          .link_path = flags->link,
                          .trim = inputs_trim(inputs)};
    g_autoptr(Evaluation) evaluation = evaluation_new(model, call->theories);
    if (!inputs_load(inputs, call->arguments, evaluation, &error) || !evaluation_run(evaluation, &options, &error))
        return cli_fail_with(error);
    results_print_notes(evaluation);
    if (flags->link && !uses_a_link(evaluation))
        return cli_fail("%s: no link here is for a predictor of this run and its study's method; calibrate those, or "
                        "leave out --link",
                        flags->link);
    if (!flags->link && (call->model_path || *parser_options) && uses_a_link(evaluation))
        cli_note("the built-in links were fitted with the built-in model and default options; for predicted_ms with "
                 "these, run 'synsem calibrate'");
    return results_finish(evaluation, destination, call->jobs);
}

int command_eval(int argc, char **argv)
{
    Flags flags = {0};
    g_auto(Inputs) inputs = {0};
    g_auto(Destination) destination = {0};
    const GOptionEntry options[] = {
        {"out", 'o', 0, G_OPTION_ARG_STRING, &destination.folder, "write figures, reports and tables here", "DIR"},
        FIGURES_FLAG(destination),
        INPUT_FLAGS(inputs),
        {"link", 0, 0, G_OPTION_ARG_STRING, &flags.link,
         "turn costs into ms by these links (default: the built-in ones)", "FILE"},
        {"spillover", 0, 0, G_OPTION_ARG_NONE, &flags.spillover,
         "in self-paced reading, spread all costs over three words, unless they are in ms", NULL},
        {"subtract-controls", 0, 0, G_OPTION_ARG_NONE, &flags.subtract_controls,
         "from every predictor, even one that counts rare events", NULL},
        {0},
    };
    const Usage usage = {
        .arguments = "DATASET...",
        .summary = "Scores theories against the reading times and findings of datasets. A dataset is "
                   "a folder, or the name of a built-in one.",
        .examples = "synsem eval my-study --out results\n"
                    "synsem eval my-study --theory synsem,surprisal --predictions gpt2=gpt2.csv\n"
                    "synsem eval my-study --lm openai-community/gpt2 --link my-link.csv",
        .options = options,
        .shared_flags = FLAG_MODEL | FLAG_JOBS | FLAG_THEORY | FLAG_SETTINGS | FLAG_FORCE,
        .fewest_arguments = 1,
        .most_arguments = ANY_NUMBER,
        .takes_datasets = true,
    };
    g_auto(Call) call = {0};
    int status = call_read(&call, &usage, argc, argv) ? evaluate(&call, &inputs, &flags, &destination) : call.status;
    g_free(flags.link);
    return status;
}
