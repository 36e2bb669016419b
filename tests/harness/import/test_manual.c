/* Runs the commands of docs/adding-an-experiment.md, and checks what the page says that they give. */
#include "support/support.h"

#define PAGE "docs/adding-an-experiment.md"

/* The first group of each match in the page. */
static GStrv find_all(const char *pattern)
{
    g_autoptr(GRegex) regex = g_regex_new(pattern, G_REGEX_DOTALL, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    g_autoptr(GStrvBuilder) found = g_strv_builder_new();
    for (g_regex_match(regex, file_text(PAGE), 0, &match); g_match_info_matches(match);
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
    g_auto(GStrv) blocks = find_all(pattern);
    for (char **block = blocks; *block; block++) {
        g_auto(GStrv) lines = g_strsplit(*block, "\n", -1);
        for (char **line = lines; *line; line++)
            assert_contains(text, *line);
    }
}

static void test_the_commands_do_what_the_page_says(void **state G_GNUC_UNUSED)
{
    g_auto(GStrv) blocks = find_all("```sh\n(.*?)```");
    g_autofree char *commands = g_strjoinv("", blocks);
    g_autofree char *script =
        g_strconcat("set -e; ln -s \"$PWD/docs\" \"$1\"; PATH=$(dirname \"$2\"):$PATH; cd \"$1\"\n", commands, NULL);
    Outcome outcome =
        run_program(NULL, (const char *const[]){"sh", "-c", script, "sh", scratch_path(""), SYNSEM_BINARY, NULL});
    if (outcome.status != 0)
        fail_msg("%s", outcome.err);
    assert_lines_in(outcome.err, "```text\n(.*?)```");
    g_auto(GStrv) results = find_all("`(\\w+_results/[\\w./]+)`");
    for (char **result = results; *result; result++)
        assert_contains(file_text(scratch_path(*result)), g_str_has_suffix(*result, ".svg") ? "</svg>" : "my_study");
    assert_contains(file_text(scratch_path("planned_results/regions.csv")), "planned,outside,ambiguous,critical,,");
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
        cmocka_unit_test(test_the_commands_do_what_the_page_says),
        cmocka_unit_test(test_the_excerpts_are_from_the_example),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
