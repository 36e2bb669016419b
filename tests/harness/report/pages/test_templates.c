/* A mistyped slot would drop its line from the report in silence, so the templates are checked against the code. */
#include "support/support.h"

#include "report/document/template.h"
#include "report/figures/draw/layout.h"

#include <string.h>

static const char *output_of(const char *command)
{
    return run_program(NULL, (const char *const[]){"sh", "-c", command, NULL}).out;
}

/* The first group of each match. There must be some. */
static GPtrArray *matches(const char *pattern, const char *text)
{
    GPtrArray *found = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GRegex) regex = g_regex_new(pattern, G_REGEX_MULTILINE, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    for (g_regex_match(regex, text, 0, &match); g_match_info_matches(match); g_match_info_next(match, NULL))
        g_ptr_array_add(found, g_match_info_fetch(match, 1));
    assert_true(found->len > 0);
    return found;
}

static void assert_all_in_code(const char *pattern)
{
    const char *code = output_of("cat harness/report/*.c harness/report/pages/*.c");
    g_autoptr(GPtrArray) names = matches(pattern, (const char *)TEMPLATES);
    for (guint i = 0; i < names->len; i++) {
        g_autofree char *literal = g_strdup_printf("\"%s\"", (char *)names->pdata[i]);
        if (!strstr(code, literal) && !g_str_equal(literal, "\"each\""))
            fail_msg("the templates have %s, which the code does not know", literal);
    }
}

static void the_code_knows_every_passage_slot_and_form(void **state)
{
    (void)state;
    assert_all_in_code("^<!-- (.+) -->$");
    assert_all_in_code("\\{([\\w-]+)\\}");
    assert_all_in_code(" \\$(\\w+)");
    assert_all_in_code("\\{(?!versus|standing)([\\w-]+) ");
}

static void every_passage_that_the_code_names_is_there(void **state)
{
    (void)state;
    g_autoptr(GPtrArray) names = matches("page_(?:write|phrase)\\(\\s*page,\\s*\"([^\"]+)\"",
                                         output_of("cat harness/report/*.c harness/report/pages/*.c"));
    for (guint i = 0; i < names->len; i++) {
        g_autofree char *passage = template_passage(names->pdata[i]);
        assert_true(*passage);
    }
}

static void the_committed_report_is_short_and_its_figures_fit_a_column(void **state)
{
    (void)state;
    assert_true(strlen(file_text("REPORT.md")) <= 12000);
    g_autoptr(GPtrArray) widths = matches("^width = (\\d+)", output_of("find plots -name '*.gp' -exec cat {} +"));
    for (guint i = 0; i < widths->len; i++)
        assert_in_range(g_ascii_strtoull(widths->pdata[i], NULL, 10), 1, LAYOUT_COLUMN_WIDTH);
}

static void every_link_of_the_committed_pages_leads_to_a_file(void **state)
{
    (void)state;
    g_autoptr(GPtrArray) pages = matches("^(.+)$", output_of("find REPORT.md plots -name '*.md'"));
    for (guint p = 0; p < pages->len; p++) {
        g_autofree char *folder = g_path_get_dirname(pages->pdata[p]);
        /* A link to the page's own folder, so that there is one. */
        g_autofree char *text = g_strconcat(file_text(pages->pdata[p]), "](.)", NULL);
        g_autoptr(GPtrArray) links = matches("\\]\\(([^)#:]+)\\)", text);
        for (guint i = 0; i < links->len; i++) {
            g_autofree char *path = g_build_filename(folder, links->pdata[i], NULL);
            if (!g_file_test(path, G_FILE_TEST_EXISTS))
                fail_msg("%s links to %s", (char *)pages->pdata[p], path);
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_code_knows_every_passage_slot_and_form),
        cmocka_unit_test(every_passage_that_the_code_names_is_there),
        cmocka_unit_test(the_committed_report_is_short_and_its_figures_fit_a_column),
        cmocka_unit_test(every_link_of_the_committed_pages_leads_to_a_file),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
