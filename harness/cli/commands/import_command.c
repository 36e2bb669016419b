/* `synsem import`: an experimenter's file in, a dataset folder out. */
#include "cli/call.h"
#include "import/import.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

typedef struct {
    ImportOptions options;
    char *out, *trim, *trim_sd, *unit;
    gboolean quiet;
} ImportCall;

static void clear_call(ImportCall *call)
{
    ImportOptions *options = &call->options;
    for (Role role = 0; role < ROLE_COUNT; role++)
        g_free(options->columns[role]);
    char *strings[] = {options->sentences, options->sheet, options->control, options->regions, options->critical,
                       call->out,          call->trim,     call->trim_sd,    call->unit};
    for (size_t i = 0; i < G_N_ELEMENTS(strings); i++)
        g_free(strings[i]);
    char **lists[] = {options->pairs, options->keep, options->drop, options->about};
    for (size_t i = 0; i < G_N_ELEMENTS(lists); i++)
        g_strfreev(lists[i]);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(ImportCall, clear_call)

/* An empty text leaves the value as it is. */
static bool read_number(const char *text, double *value)
{
    char *end = NULL;
    if (*text)
        *value = g_ascii_strtod(text, &end);
    return !*text || (!*end && isfinite(*value));
}

static bool read_range(const char *text, ImportOptions *options)
{
    g_auto(GStrv) ends = g_strsplit_set(text, ":,", -1);
    return g_strv_length(ends) == 2 && read_number(ends[0], &options->shortest) &&
           read_number(ends[1], &options->longest) && options->shortest < options->longest;
}

static const char *first_without_equals(char *const *values)
{
    for (; values && *values; values++)
        if (**values == '=' || !strchr(*values, '='))
            return *values;
    return NULL;
}

static int check_call(ImportCall *call)
{
    static const char *const UNITS[] = {"ms", "s", NULL};
    ImportOptions *options = &call->options;
    if (!options->dry_run && (!call->out || !*call->out))
        return cli_wrong_call("import needs --out DATASET, the folder to make");
    if (call->trim && !read_range(call->trim, options))
        return cli_wrong_call("--trim cannot be '%s'; give the milliseconds to keep, as in 100:3000 or :3000",
                              call->trim);
    if (call->trim_sd && (!read_number(call->trim_sd, &options->deviations) || options->deviations <= 0))
        return cli_wrong_call("--trim-sd cannot be '%s'; give a positive number, such as 2.5", call->trim_sd);
    char **assignments[] = {options->pairs, options->keep, options->drop, options->about};
    for (size_t i = 0; i < G_N_ELEMENTS(assignments); i++)
        if (first_without_equals(assignments[i]))
            return cli_wrong_call("'%s' is not of the form NAME=VALUE; see 'synsem import --help'",
                                  first_without_equals(assignments[i]));
    if (options->pairs && options->control)
        return cli_wrong_call("give either --control or --pair");
    int unit = cli_choose("--unit", call->unit, UNITS);
    options->milliseconds_per_unit = !call->unit ? 0 : unit == 1 ? 1000 : 1;
    return unit < 0 ? STATUS_WRONG_CALL : STATUS_OK;
}

static int run_import(const char *const *paths, const ImportCall *call)
{
    g_autoptr(GPtrArray) notes = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(Problems) problems = problems_new();
    g_autoptr(GError) error = NULL;
    import_dataset(paths, call->out, &call->options, notes, problems);
    for (guint i = 0; i < notes->len; i++) {
        if (call->quiet && !g_str_has_prefix(notes->pdata[i], "warning:"))
            continue;
        if (call->options.dry_run)
            puts(notes->pdata[i]);
        else
            cli_note("%s", (const char *)notes->pdata[i]);
    }
    fflush(stdout);
    return problems_check(problems, &error) ? STATUS_OK : cli_fail_with(error);
}

#define TEXT_FLAG(name, target, help, value)                                                                           \
    {                                                                                                                  \
        name, 0, 0, G_OPTION_ARG_STRING, target, help, value                                                           \
    }
#define LIST_FLAG(name, target, help, value)                                                                           \
    {                                                                                                                  \
        name, 0, 0, G_OPTION_ARG_STRING_ARRAY, target, help, value                                                     \
    }
#define COLUMN_FLAG(role, help, value) TEXT_FLAG(import_role_flag(role), &options->columns[role], help, value)

int command_import(int argc, char **argv)
{
    g_auto(ImportCall) import = {.options = {.shortest = -INFINITY, .longest = INFINITY}};
    ImportOptions *options = &import.options;
    const GOptionEntry flags[] = {
        {"out", 'o', 0, G_OPTION_ARG_FILENAME, &import.out, "the folder to make", "DATASET"},
        {"force", 0, 0, G_OPTION_ARG_NONE, &options->force, "replace the dataset in a folder that exists", NULL},
        {"dry-run", 'n', 0, G_OPTION_ARG_NONE, &options->dry_run, "write nothing, and show how the file is read", NULL},
        TEXT_FLAG("sheet", &options->sheet, "the sheet of a workbook, or the data frame of a workspace", "NAME"),
        COLUMN_FLAG(ROLE_ITEM, "the column of items; 'none' undoes the guess of any column", "COLUMNS"),
        COLUMN_FLAG(ROLE_CONDITION, "the columns that make up the condition; for a list, its names", "COLUMNS"),
        COLUMN_FLAG(ROLE_PARTICIPANT, "the column of participants", "COLUMNS"),
        COLUMN_FLAG(ROLE_REGION, "the column of region names or numbers", "COLUMN"),
        COLUMN_FLAG(ROLE_POSITION, "the column of word positions", "COLUMN"),
        COLUMN_FLAG(ROLE_WORD, "the column with the text of the word or region", "COLUMN"),
        COLUMN_FLAG(ROLE_SENTENCE, "the column of whole sentences", "COLUMN"),
        COLUMN_FLAG(ROLE_ANCHOR, "the column with the position of the critical word", "COLUMN"),
        COLUMN_FLAG(ROLE_TIME, "the column of reading times, or one for each measure", "COLUMNS"),
        COLUMN_FLAG(ROLE_MEASURE, "the column that names each row's measure", "COLUMN"),
        TEXT_FLAG("sentences", &options->sentences, "take the sentences and their regions from this file", "FILE"),
        TEXT_FLAG("control", &options->control, "the level that marks the controls, or 'none'", "LEVEL"),
        LIST_FLAG("pair", &options->pairs, "a condition and its control; may be repeated", "CONDITION=CONTROL"),
        TEXT_FLAG("regions", &options->regions, "the regions' names, in order", "A,B,..."),
        TEXT_FLAG("critical", &options->critical, "the regions to score; A+B joins two", "A,B,..."),
        LIST_FLAG("keep", &options->keep, "read only such rows; may be repeated", "COLUMN=A,B"),
        LIST_FLAG("drop", &options->drop, "leave out such rows; may be repeated", "COLUMN=A,B"),
        TEXT_FLAG("trim", &import.trim, "keep only times in this range of milliseconds", "MIN:MAX"),
        TEXT_FLAG("trim-sd", &import.trim_sd, "keep only times within N SD of their condition and region", "N"),
        TEXT_FLAG("unit", &import.unit, "of the times (default: ms)", "ms|s"),
        {"zero-based", 0, 0, G_OPTION_ARG_NONE, &options->zero_based, "positions count from 0", NULL},
        {"cumulative", 0, 0, G_OPTION_ARG_NONE, &options->cumulative, "times count from the start of their trial",
         NULL},
        {"keep-ids", 0, 0, G_OPTION_ARG_NONE, &options->keep_ids,
         "keep the participants' names, which are otherwise numbered", NULL},
        LIST_FLAG("about", &options->about, "a key of study.ini, such as title or method; may be repeated",
                  "KEY=VALUE"),
        {"quiet", 'q', 0, G_OPTION_ARG_NONE, &import.quiet, "print only problems and warnings", NULL},
        {0},
    };
    const Usage usage = {
        .arguments = "FILE... --out DATASET",
        .summary =
            "Builds a dataset folder from reading times (a table, or the files of Ibex, PCIbex, jsPsych, Gorilla, "
            "Linger, E-Prime or EyeLink), from a list of sentences with regions marked by |, / or ^, or from a "
            "SyntaxGym suite. It says what it guessed.",
        .examples = "synsem import results.csv --dry-run\n"
                    "synsem import data/*.csv --out my_study\n"
                    "synsem import trials.rds --out my_study --condition Type,Amb --control no\n"
                    "synsem import sentences.txt --out planned --regions start,verb,critical,end",
        .options = flags,
        .fewest_arguments = 1,
        .most_arguments = G_MAXINT,
    };
    g_auto(Call) call = {0};
    if (!call_read(&call, &usage, argc, argv))
        return call.status;
    int status = check_call(&import);
    return status == STATUS_OK ? run_import((const char *const *)call.arguments, &import) : status;
}
