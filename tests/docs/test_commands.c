/* Runs the commands of the README and the tutorial, and checks what the tutorial says that they give. */
#include "support/support.h"

#define TUTORIAL "docs/tutorial.md"

/* The commands run in a scratch folder that looks like the project's. These tests are themselves a part of `make test`,
 * so there `make` only checks that it knows its targets. */
static const char PREAMBLE[] =
    "set -e; project=$PWD; mkdir -p \"$1/build\"; cd \"$1\"\n"
    "ln -s \"$project/docs\" docs; ln -s \"$2\" build/synsem\n"
    "make() { for goal; do grep -q \"^$goal:\" \"$project/Makefile\" \"$project\"/mk/*.mk; done; }\n";

/* The first group of each match in the page. */
static GStrv find_all(const char *page, const char *pattern)
{
    g_autoptr(GRegex) regex = g_regex_new(pattern, G_REGEX_DOTALL, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    g_autoptr(GStrvBuilder) found = g_strv_builder_new();
    for (g_regex_match(regex, file_text(page), 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL)) {
        g_autofree char *text = g_match_info_fetch(match, 1);
        g_strv_builder_add(found, text);
    }
    GStrv texts = g_strv_builder_end(found);
    assert_non_null(texts[0]);
    return texts;
}

static void assert_lines_in(const char *text, const char *pattern)
{
    g_auto(GStrv) blocks = find_all(TUTORIAL, pattern);
    for (char **block = blocks; *block; block++) {
        g_auto(GStrv) lines = g_strsplit(*block, "\n", -1);
        for (char **line = lines; *line; line++)
            assert_contains(text, *line);
    }
}

static Outcome run_commands(const char *page, const char *folder)
{
    g_auto(GStrv) blocks = find_all(page, "```sh\n(.*?)```");
    g_autofree char *commands = g_strjoinv("", blocks);
    g_autofree char *script = g_strconcat(PREAMBLE, commands, NULL);
    Outcome outcome =
        run_program(NULL, (const char *const[]){"sh", "-c", script, "sh", scratch_path(folder), SYNSEM_BINARY, NULL});
    if (outcome.status != 0)
        fail_msg("%s", outcome.err);
    return outcome;
}

static void test_the_readme(void **state G_GNUC_UNUSED)
{
    assert_contains(run_commands("README.md", "readme").out, "terrorized");
    assert_contains(file_text(scratch_path("readme/my-result/report.html")), "my-study");
}

static void test_the_tutorial(void **state G_GNUC_UNUSED)
{
    assert_lines_in(run_commands(TUTORIAL, "").err, "```text\n(.*?)```");
    g_auto(GStrv) results = find_all(TUTORIAL, "`(\\w+_results/[\\w./-]+)`");
    for (char **result = results; *result; result++)
        assert_contains(file_text(scratch_path(*result)), g_str_has_suffix(*result, ".svg") ? "</svg>" : "my_study");
}

static void test_the_excerpts_are_from_the_example(void **state G_GNUC_UNUSED)
{
    g_autofree char *files =
        g_strconcat(file_text("docs/example/made-up-trials.csv"), file_text("docs/example/sentences.txt"), NULL);
    assert_lines_in(files, "```csv\n(.*?)```");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_the_readme),
        cmocka_unit_test(test_the_tutorial),
        cmocka_unit_test(test_the_excerpts_are_from_the_example),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
