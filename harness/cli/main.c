/* The `synsem` command: finds the subcommand, and checks that its output was written. */
#include "base/suggest.h"
#include "base/temporary.h"
#include "cli/call.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

typedef struct {
    const char *name;
    const char *summary;
    int (*run)(int argc, char **argv);
} Command;

static int command_help(int argc, char **argv);

static const Command COMMANDS[] = {
    {"parse", "give each word of a sentence a cost, under one theory or several", command_parse},
    {"fit", "rate a noun in the roles of a verb, or correlate with human ratings", command_fit},
    {"eval", "score theories against the reading times of datasets", command_eval},
    {"calibrate", "fit the milliseconds that a unit of cost is worth", command_calibrate},
    {"import", "build a dataset from reading times, sentences or a SyntaxGym suite", command_import},
    {"validate", "list the problems in a dataset's files", command_validate},
    {"data", "download the published ratings and benchmarks", command_data},
    {"reproduce", "run every theory on every built-in dataset", command_reproduce},
    {"check", "compare those results with their floors", command_check},
    {"train", "estimate a model from corpora", command_train},
    {"help", "print this help, or that of a command", command_help},
};

static void print_overview(FILE *out)
{
    fputs("Usage: synsem COMMAND [OPTION...]\n\n"
          "Runs theories of human parsing over sentences, and compares their costs with\nreading times.\n\n"
          "Commands:\n",
          out);
    for (size_t i = 0; i < G_N_ELEMENTS(COMMANDS); i++)
        fprintf(out, "  %-11s%s\n", COMMANDS[i].name, COMMANDS[i].summary);
    fputs("\n'synsem COMMAND --help' gives a command's options and examples.\n'synsem --version' gives the version.\n\n"
          "Example:\n"
          "  synsem parse -s \"The victim terrorized by his captors was freed.\" --explain\n",
          out);
}

static int run_command(int argc, char **argv)
{
    const char *names[G_N_ELEMENTS(COMMANDS)];
    for (size_t i = 0; i < G_N_ELEMENTS(COMMANDS); i++) {
        if (strcmp(argv[0], COMMANDS[i].name) == 0)
            return COMMANDS[i].run(argc, argv);
        names[i] = COMMANDS[i].name;
    }
    if (argv[0][0] == '-')
        return cli_wrong_call("the command comes first, before %s; see 'synsem --help'", argv[0]);
    g_autofree char *advice = suggest_advice(argv[0], names, G_N_ELEMENTS(names));
    return cli_wrong_call("there is no command '%s'; %s", argv[0], advice);
}

static int command_help(int argc, char **argv)
{
    if (argc > 1 && argv[1][0] != '-')
        return run_command(2, (char *[]){argv[1], "--help", NULL});
    print_overview(stdout);
    return STATUS_OK;
}

static int run(int argc, char **argv)
{
    if (argc < 1) {
        print_overview(stderr);
        return STATUS_WRONG_CALL;
    }
    if (strcmp(argv[0], "--help") == 0 || strcmp(argv[0], "-h") == 0)
        return command_help(argc, argv);
    if (strcmp(argv[0], "--version") == 0) {
        printf("synsem %s\n", synsem_version());
        return STATUS_OK;
    }
    return run_command(argc, argv);
}

int main(int argc, char **argv)
{
    temporary_guard_process();
    int status = run(argc - 1, argv + 1);
    if (fflush(stdout) != 0)
        return cli_fail("cannot write to standard output: %s", g_strerror(errno));
    if (ferror(stdout))
        return cli_fail("cannot write to standard output; the output is incomplete");
    return status;
}
