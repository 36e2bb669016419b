/* `synsem parse`: sentences in, and word costs or trees out, each as soon as it is ready. */
#include "base/output.h"
#include "base/progress.h"
#include "base/workers.h"
#include "cli/call.h"
#include "cli/word_json.h"
#include "cli/word_table.h"
#include "report/figures/sentence_plot.h"
#include "report/report.h"
#include "tables/text.h"

#include <unistd.h>

typedef enum { FORMAT_TABLE, FORMAT_CSV, FORMAT_TREES, FORMAT_JSON } Format;
static const char *const FORMATS[] = {"table", "csv", "trees", "json", NULL};
static const char READINGS_IN_JSON[] = "3";

typedef struct {
    char **sentences;
    char *format, *plot, *readings;
    gboolean explain, tokenized, spillover;
} Flags;

typedef struct {
    const Call *call;
    const Flags *flags;
    const SynsemModel *model;
    Format format;
    size_t width;
    size_t sentences_read;
    /* Touched in delivery alone, until the workers finish. */
    Progress *progress;
    bool printed, failed;
    gint output_lost;
} Batch;

typedef struct {
    size_t number;
    char *place; /* "file:line" */
    char *text;  /* NULL if the line could not be read */
    GString *output;
    GError *error;
} Job;

static void clear_flags(Flags *flags)
{
    g_strfreev(flags->sentences);
    g_free(flags->format);
    g_free(flags->plot);
    g_free(flags->readings);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Flags, clear_flags)

static void *new_parser(void *data)
{
    const Batch *batch = data;
    SynsemParser *parser = synsem_parser_new(batch->model);
    settings_apply(&batch->call->settings, parser, NULL);
    synsem_parser_set(parser, "explain", batch->flags->explain ? "true" : NULL, NULL);
    synsem_parser_set(parser, "tokenized", batch->flags->tokenized ? "true" : NULL, NULL);
    synsem_parser_set(parser, "spillover", batch->flags->spillover ? "true" : NULL, NULL);
    if (batch->format == FORMAT_JSON)
        synsem_parser_set(parser, "readings", batch->flags->readings ? batch->flags->readings : READINGS_IN_JSON, NULL);
    return parser;
}

static void free_parser(void *parser)
{
    synsem_parser_free(parser);
}

static void free_result(void *result)
{
    synsem_result_free(result);
}

static void print_csv(const Comparison *comparison, size_t sentence, GString *out)
{
    g_autoptr(Sheet) sheet = sheet_new(NULL);
    for (size_t theory = 0; theory < comparison->count; theory++) {
        const SynsemWord *word;
        for (size_t i = 0; (word = synsem_result_word(comparison->results[theory], i)); i++) {
            sheet_count(sheet, sentence);
            sheet_count(sheet, i + 1);
            sheet_text(sheet, word->text);
            sheet_text(sheet, comparison->theories[theory]->name);
            sheet_number(sheet, word->cost);
            sheet_text(sheet, word->event);
            sheet_end_row(sheet);
        }
    }
    g_string_append(out, sheet_contents(sheet));
}

static void print_comparison(const Batch *batch, const Comparison *comparison, Job *job)
{
    if (batch->format == FORMAT_CSV) {
        print_csv(comparison, job->number, job->output);
    } else if (batch->format == FORMAT_JSON) {
        word_json_print(comparison, job->number, batch->flags->explain, job->output);
    } else if (batch->format == FORMAT_TREES) {
        for (size_t i = 0; i < comparison->count; i++)
            g_string_append_c(g_string_append(job->output, synsem_result_tree(comparison->results[i])), '\n');
    } else {
        if (batch->flags->explain)
            word_table_explain(comparison, batch->width, job->output);
        word_table_print(comparison, batch->width, job->output);
    }
}

static void parse_job(void *task, void *parser, void *data)
{
    Job *job = task;
    const Batch *batch = data;
    const Call *call = batch->call;
    g_autoptr(GPtrArray) results = g_ptr_array_new_with_free_func(free_result);
    for (size_t i = 0; i < call->theory_count && !job->error; i++) {
        char *message = NULL;
        g_ptr_array_add(results, synsem_parse(parser, call->theories[i]->name, job->text, &message));
        if (message) {
            library_failed(message, &job->error);
            g_prefix_error(&job->error, "%s: ", job->place);
        }
    }
    if (job->error || synsem_result_length(results->pdata[0]) == 0)
        return;
    Comparison comparison = {call->theories, (SynsemResult **)results->pdata, results->len};
    print_comparison(batch, &comparison, job);
    if (batch->flags->plot && job->number == 1)
        sentence_plot_save(batch->flags->plot, comparison.theories, comparison.results, comparison.count, &job->error);
}

static void deliver_job(void *task, void *data)
{
    Job *job = task;
    Batch *batch = data;
    if (job->error) {
        progress_hide(batch->progress);
        cli_fail_with(job->error);
        batch->failed = true;
    } else {
        if (batch->format == FORMAT_TABLE && batch->printed)
            putchar('\n');
        batch->printed = true;
        if (fputs(job->output->str, stdout) == EOF || fflush(stdout) != 0)
            g_atomic_int_set(&batch->output_lost, true);
    }
    progress_advance(batch->progress, 1);
    g_clear_error(&job->error);
    g_string_free(job->output, TRUE);
    g_free(job->text);
    g_free(job->place);
    g_free(job);
}

/* Takes the strings and the error. A blank line is no sentence. */
static void add_job(Batch *batch, Workers *workers, Job job)
{
    if (job.text && !*g_strstrip(job.text)) {
        g_free(job.text);
        g_free(job.place);
        return;
    }
    job.number = ++batch->sentences_read;
    job.output = g_string_new(NULL);
    workers_add(workers, g_memdup2(&job, sizeof job));
}

static void add_lines(Batch *batch, Workers *workers, TextReader *reader)
{
    while (!g_atomic_int_get(&batch->output_lost)) {
        Job job = {0};
        job.text = g_strdup(text_next_line(reader, &job.error));
        if (!job.text && !job.error)
            break;
        job.place = g_strdup_printf("%s:%zu", text_name(reader), text_line_number(reader));
        add_job(batch, workers, job);
    }
}

static int run_batch(Batch *batch, TextReader *reader)
{
    if (batch->format == FORMAT_CSV) {
        puts("sentence,position,word,theory,cost,event");
        fflush(stdout);
    }
    g_autoptr(Progress) progress = isatty(STDOUT_FILENO) ? NULL : progress_new("sentences", 0);
    batch->progress = progress;
    Workers *workers = workers_new(batch->call->jobs, &(Work){new_parser, free_parser, parse_job, deliver_job}, batch);
    if (reader)
        add_lines(batch, workers, reader);
    for (size_t i = 0; !reader && batch->flags->sentences[i]; i++)
        add_job(batch, workers,
                (Job){.place = g_strdup_printf("sentence %zu", i + 1), .text = text_clean(batch->flags->sentences[i])});
    workers_finish(workers);
    if (batch->flags->plot && !batch->failed && batch->sentences_read != 1)
        return batch->sentences_read ? cli_fail("--plot draws one sentence; %s shows only the first of these %zu",
                                                batch->flags->plot, batch->sentences_read)
                                     : cli_fail("--plot found no sentence to draw; give one with -s");
    return batch->failed ? STATUS_FAILED : STATUS_OK;
}

/* A theory that cannot run on this model or grammar is reported once, and not for each line. */
static bool theories_can_run(Batch *batch, GError **error)
{
    g_autoptr(SynsemParser) parser = new_parser(batch);
    for (size_t i = 0; i < batch->call->theory_count; i++) {
        char *message = NULL;
        g_autoptr(SynsemResult) result = synsem_parse(parser, batch->call->theories[i]->name, "", &message);
        if (!result)
            return library_failed(message, error);
    }
    return true;
}

static bool check_readings(const char *readings, GError **error)
{
    g_autoptr(SynsemParser) parser = synsem_parser_new(NULL);
    char *message = NULL;
    return synsem_parser_set(parser, "readings", readings, &message) || library_failed(message, error);
}

static int parse(Call *call, const Flags *flags)
{
    int format = cli_choose("--format", flags->format, FORMATS);
    if (format < 0)
        return STATUS_WRONG_CALL;
    if (flags->explain && format != FORMAT_TABLE && format != FORMAT_JSON)
        return cli_wrong_call("--explain goes with the table format or with json; leave out --format %s",
                              flags->format);
    if (flags->readings && format != FORMAT_JSON)
        return cli_wrong_call("--readings goes with --format json");
    if (flags->sentences && call->argument_count > 0)
        return cli_wrong_call("'%s' comes beside -s; give a file or sentences, each in quotes", call->arguments[0]);
    FigureFormat plot_format;
    g_autoptr(GError) error = NULL;
    if (!check_readings(flags->readings, &error))
        return cli_wrong_call("--%s", error->message);
    if (flags->plot && !sentence_plot_format(flags->plot, &plot_format, &error))
        return cli_wrong_call("--plot: %s", error->message);
    if (flags->plot && flags->sentences && flags->sentences[1])
        return cli_wrong_call("--plot draws one sentence; give -s once");
    if (flags->plot && !figures_available(&error))
        return cli_fail_with(error);
    /* The beam parser's trees need no semantic model. */
    if (format == FORMAT_TREES && !call->theories_given)
        call->theories[0] = synsem_theory_find("surprisal");

    g_autoptr(TextReader) reader =
        flags->sentences ? NULL : text_open(call->argument_count ? call->arguments[0] : "-", &error);
    g_autoptr(SynsemModel) model = error ? NULL : call_open_model(call, &error);
    if (model)
        call_pass_over_theories(call, model);
    Batch batch = {.call = call, .flags = flags, .model = model, .format = format, .width = cli_terminal_width()};
    if (!model || !theories_can_run(&batch, &error))
        return cli_fail_with(error);
    if (reader && call->argument_count == 0 && isatty(STDIN_FILENO))
        cli_note("type a sentence on each line, and Ctrl-D to end");
    return run_batch(&batch, reader);
}

int command_parse(int argc, char **argv)
{
    g_auto(Flags) flags = {0};
    const GOptionEntry options[] = {
        {"sentence", 's', 0, G_OPTION_ARG_STRING_ARRAY, &flags.sentences, "parse this sentence; may be repeated",
         "TEXT"},
        {"format", 0, 0, G_OPTION_ARG_STRING, &flags.format, "what to print (default: table)", "table|csv|trees|json"},
        {"readings", 0, 0, G_OPTION_ARG_STRING, &flags.readings,
         "how many readings of each word json gives (default: 3)", "N"},
        {"explain", 0, 0, G_OPTION_ARG_NONE, &flags.explain, "show each theory's workings, word by word", NULL},
        {"plot", 0, 0, G_OPTION_ARG_STRING, &flags.plot, "draw the costs of one sentence in a .svg, .png or .pdf file",
         "FILE"},
        {"tokenized", 0, 0, G_OPTION_ARG_NONE, &flags.tokenized, "take blank-separated treebank tokens as they are",
         NULL},
        {"spillover", 0, 0, G_OPTION_ARG_NONE, &flags.spillover, "spread synsem-plus's costs as in self-paced reading",
         NULL},
        G_OPTION_ENTRY_NULL,
    };
    const Usage usage = {
        .arguments = "[FILE]",
        .summary = "Gives each word of a sentence a cost. Reads a sentence a line from FILE, or from standard input.",
        .examples = "synsem parse -s \"The victim terrorized by his captors was freed.\" --explain\n"
                    "synsem parse -s \"While the man hunted the deer ran away.\" -t all --plot deer.svg\n"
                    "synsem parse -s \"The horse raced past the barn fell.\" -t reader --method maze --format json\n"
                    "synsem parse stimuli.txt --theory synsem,surprisal --format csv > costs.csv",
        .options = options,
        .shared_flags = FLAG_MODEL | FLAG_JOBS | FLAG_THEORY | FLAG_SETTINGS,
        .default_theories = "synsem",
        .most_arguments = 1,
    };
    g_auto(Call) call = {0};
    return call_read(&call, &usage, argc, argv) ? parse(&call, &flags) : call.status;
}
