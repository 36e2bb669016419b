/* What the subcommands share: reading the command line, --help, messages and exit statuses.
 *
 * The program never sets a locale, so printf() writes decimal points and UTF-8 passes through unchanged. Print with
 * stdio, not g_print(). main() checks that standard output was written. */
#pragma once

#include "base/handles.h"
#include "cli/commands/commands.h"
#include "cli/settings.h"

/* Flags that several subcommands take. */
enum { FLAG_MODEL = 1, FLAG_JOBS = 2, FLAG_THEORY = 4, FLAG_SETTINGS = 8 };
enum { ANY_NUMBER = G_MAXINT };

typedef struct {
    const char *arguments;       /* "DATASET..." */
    const char *summary;         /* one paragraph, which is broken to fit the terminal */
    const char *examples;        /* a command a line */
    const GOptionEntry *options; /* may be NULL; strings arrive as they were typed, whatever the locale */
    unsigned shared_flags;
    const char *default_theories; /* for FLAG_THEORY: "all", or names with commas between */
    size_t fewest_arguments, most_arguments;
    bool takes_datasets; /* its help lists those that are found by name */
} Usage;

typedef struct {
    int status; /* what to return when call_read() gives false */
    char **arguments;
    size_t argument_count;
    char *model_path;              /* NULL for the default */
    unsigned jobs;                 /* at least 1; by default, the number of processors */
    const SynsemTheory **theories; /* in the order given, each once, and NULL-ended */
    size_t theory_count;
    bool theories_given; /* by --theory, not by default */
    Settings settings;   /* already checked */
} Call;

/* False if the subcommand is done: it printed --help, or said what is wrong with the call. Use as
 *     g_auto(Call) call = {0};
 *     if (!call_read(&call, &usage, argc, argv))
 *         return call.status; */
bool call_read(Call *call, const Usage *usage, int argc, char **argv);
void call_clear(Call *call);
SynsemModel *call_open_model(const Call *call, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Call, call_clear)

/* Each prints "synsem: " and a line to standard error. Those that return give the exit status. */
void cli_note(const char *format, ...) G_GNUC_PRINTF(1, 2);
int cli_fail(const char *format, ...) G_GNUC_PRINTF(1, 2);
int cli_fail_with(const GError *error);
int cli_wrong_call(const char *format, ...) G_GNUC_PRINTF(1, 2);
/* The place of a flag's `value` among `choices` (NULL-ended), 0 for NULL, or -1 after saying what is wrong. */
int cli_choose(const char *flag, const char *value, const char *const *choices);
/* The terminal's columns, or COLUMNS, or 120 when standard output is not a terminal. */
size_t cli_terminal_width(void);
