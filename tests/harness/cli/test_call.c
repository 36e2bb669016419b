/* What every subcommand shares: help, wrong calls, suggestions and failed writes. */
#include "base/suggest.h"
#include "support/support.h"

#include <stdbool.h>

#include <string.h>

#define assert_wrong_call(message, ...) check_refused(run_synsem(NULL, __VA_ARGS__), 2, (message))

static void check_refused(Outcome outcome, int status, const char *message)
{
    assert_contains(outcome.err, message);
    assert_int_equal(outcome.status, status);
    assert_string_equal(outcome.out, "");
}

static void every_command_has_help_with_an_example(G_GNUC_UNUSED void **state)
{
    Outcome overview = run_synsem(NULL, "--help");
    assert_int_equal(overview.status, 0);
    g_auto(GStrv) lines = g_strsplit(strstr(overview.out, "Commands:\n"), "\n", -1);
    size_t count = 0;
    for (char **line = lines + 1; **line; line++, count++) {
        g_autofree char *name = g_strndup(*line + 2, strcspn(*line + 2, " "));
        g_autofree char *example = g_strconcat("\n  synsem ", strcmp(name, "help") ? name : "parse", NULL);
        Outcome help = run_synsem(NULL, name, "--help");
        assert_int_equal(help.status, 0);
        assert_contains(strstr(help.out, "\nExample"), example);
        assert_string_equal(run_synsem(NULL, "help", name).out, help.out);
    }
    assert_true(count > 1);
    assert_string_equal(run_synsem(NULL, "--version").out, "synsem " SYNSEM_VERSION "\n");
}

static void descriptions_of_options_line_up_and_fit(G_GNUC_UNUSED void **state)
{
    Outcome help = run_program(NULL, (const char *const[]){"env", "COLUMNS=80", SYNSEM_BINARY, "eval", "--help", NULL});
    g_auto(GStrv) lines = g_strsplit(strstr(help.out, "Options:\n"), "\n", -1);
    size_t column = (size_t)(strstr(lines[1], "write figures") - lines[1]);
    for (char **line = lines + 1; **line; line++) {
        assert_in_range(strlen(*line), column + 1, 80);
        bool long_name_alone = strstr(*line, "      --") == *line && !strstr(*line + strlen("      --"), "  ");
        assert_true(long_name_alone || (g_str_has_prefix(*line + column - 2, "  ") && (*line)[column] != ' '));
    }
}

static void suggests_what_was_meant(G_GNUC_UNUSED void **state)
{
    assert_wrong_call("did you mean 'parse'?", "prase");
    assert_wrong_call("did you mean --explain?", "parse", "--tokenized", "--explian");
    assert_wrong_call("did you mean 'surprisal'?", "parse", "--theory", "synsem,Surprizal");
    assert_wrong_call("did you mean 'trees'?", "parse", "--format=tree");
    assert_wrong_call("choose from table, csv, trees", "parse", "--format", "xml");
    const char *const names[] = {"verb", "disambiguation"};
    assert_string_equal(suggest_nearest("disamb", names, 2), "disambiguation");
    assert_null(suggest_nearest("noun", names, 2));
}

static void refuses_wrong_calls(G_GNUC_UNUSED void **state)
{
    check_refused(run_program(NULL, (const char *const[]){SYNSEM_BINARY, NULL}), 2, "Usage:");
    assert_wrong_call("the command comes first", "--jobs", "2", "parse");
    assert_wrong_call("--jobs cannot be '0'", "parse", "--jobs", "0");
    assert_wrong_call("--model", "parse", "--model");
    assert_wrong_call("there is no theory ''", "parse", "--theory", "");
    assert_wrong_call("'b' is one argument too many", "parse", "a", "b");
    assert_wrong_call("--f cannot be '1.5'; give a number from 0 to 1", "parse", "--f", "1.5");
    assert_wrong_call("--f cannot be 'nan'", "parse", "--f", "nan");
    assert_wrong_call("choose from fixed, rank, ratio", "parse", "--conflict", "big");
    assert_wrong_call("--explain goes with the table format", "parse", "--explain", "--format", "csv");
    assert_wrong_call("each in quotes", "parse", "-s", "Dogs", "bark.");
}

static void fails_on_missing_files(G_GNUC_UNUSED void **state)
{
    const char *missing = scratch_path("missing");
    check_refused(run_synsem(NULL, "parse", missing), 1, missing);
    check_refused(run_synsem(NULL, "parse", "-s", "Dogs bark.", "--model", missing), 1, missing);
}

static void fails_when_output_is_lost(G_GNUC_UNUSED void **state)
{
    const char *const scripts[] = {"\"$0\" --help >/dev/full", "yes Dogs bark. 2>&- | \"$0\" parse >/dev/full"};
    for (size_t i = 0; i < G_N_ELEMENTS(scripts); i++)
        check_refused(run_program(NULL, (const char *const[]){"sh", "-c", scripts[i], SYNSEM_BINARY, NULL}), 1,
                      "cannot write to standard output");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_command_has_help_with_an_example),
        cmocka_unit_test(descriptions_of_options_line_up_and_fit),
        cmocka_unit_test(suggests_what_was_meant),
        cmocka_unit_test(refuses_wrong_calls),
        cmocka_unit_test(fails_on_missing_files),
        cmocka_unit_test(fails_when_output_is_lost),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
