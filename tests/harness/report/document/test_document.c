/* Templates into Markdown, and Markdown into HTML. */
#include "support/support.h"

#include "report/document/html.h"
#include "report/document/template.h"
#include "report/figures/captions.h"

#include <string.h>

typedef struct {
    const char *text;
    guint row;
} Values;

/* {text} is the test's own, {row} counts, {odd} is filled in odd rows only, and any other slot is empty. */
static const char *fill(char *const *words, void *data)
{
    const Values *values = data;
    static const char *const rows[] = {"one", "two", "three"};
    if (g_str_equal(words[0], "odd"))
        return values->row % 2 ? NULL : "−.25";
    return g_str_equal(words[0], "row") ? rows[values->row] : g_str_equal(words[0], "text") ? values->text : NULL;
}

static bool repeat(guint index, void *data)
{
    ((Values *)data)->row = MIN(index, 2);
    return index < 3;
}

static char *filled(const char *passage, const char *text)
{
    g_autoptr(Document) document = document_new();
    template_write(passage, &(Slots){document, fill, repeat, &(Values){text, 0}});
    return g_strdup(document_markdown(document));
}

static char *as_html(const char *markdown)
{
    g_autoptr(GHashTable) none = g_hash_table_new(g_str_hash, g_str_equal);
    Html *html = html_new(none, none);
    html_add_page(html, "REPORT.md", markdown);
    return html_finish(html, "", "", "");
}

static void a_line_with_an_empty_slot_is_left_out_with_those_under_it(void **state)
{
    (void)state;
    g_autofree char *text = filled("- **{text}**\n  {none} lost\n  kept\n- {none}\n  lost\n\n{none}\n\nEnd", "a");
    assert_string_equal(text, "- **a**\n  kept\n\nEnd\n");
}

static void a_table_loses_its_empty_rows_and_columns(void **state)
{
    (void)state;
    g_autofree char *text = filled("| Name | Gone | ρ |\n| {each row}{row} | {none} | {odd} |\n\n"
                                   "| Name | ρ | Note |\n| a | {none} | {text} |\n| b | 1 | {none} |\n\n"
                                   "| Name | ρ |\n| a | {none} |",
                                   "x|y");
    assert_string_equal(text, "| Name | ρ |\n|---|--:|\n| one | −.25 |\n| three | −.25 |\n\n"
                              "| Name | ρ | Note |\n|---|--:|---|\n| a | – | x\\|y |\n| b | 1 | – |\n");
}

static void html_joins_the_pages_and_holds_their_figures(void **state)
{
    (void)state;
    g_autoptr(GBytes) image = g_bytes_new_static("<svg/>", strlen("<svg/>"));
    g_autoptr(GHashTable) parts = g_hash_table_new(g_str_hash, g_str_equal);
    g_hash_table_insert(parts, "plots/a/b.svg", image);
    g_hash_table_insert(parts, "<!-- widget -->\n", "<hr>");
    Html *html = html_new(parts, parts);
    html_add_page(html, "REPORT.md",
                  "# A title\n\n[on](plots/a/README.md#padós-results)\n\n<!-- widget -->\n\n<b>x</b>\n");
    html_add_page(html, "plots/a/README.md",
                  "# Next\n## Padó's results\n![B](b.svg) [up](../../REPORT.md)\n\n| a |\n|--:|\n| 1 |\n");
    g_autofree char *page = html_finish(html, "", "", "");
    assert_contains(page, "<title>A title</title>");
    assert_contains(page, "<a href=\"#plots-a-readmemd-pad%C3%B3s-results\">on</a>");
    assert_contains(page, "<h2><span id=\"plots-a-readmemd-padós-results\">");
    assert_contains(page, "<img alt=\"B\" src=\"data:image/svg+xml;base64,PHN2Zy8+\"> <a href=\"#reportmd\">");
    assert_contains(page, "<hr>");
    assert_contains(page, "<td align=\"right\">1</td>");
    assert_null(strstr(page, "<b>"));
}

static void users_text_is_never_markup(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"<script>a</script>", "&lt;script>a&lt;/script>"},
        {"*a* _b_ `c` ~~d~~ $e$ snake_case", "\\*a\\* \\_b\\_ \\`c\\` \\~\\~d\\~\\~ \\$e\\$ snake_case"},
        {"![a](b) | c", "!\\[a\\](b) \\| c"},
        {"A & B &lt; \\", "A & B \\&lt; \\\\"},
        {"one\n# two", "one \\# two"},
        {"1. one", "1\\. one"},
        {"1.5 ms", "1.5 ms"},
        {"    - one", "\\- one"},
        {"> one", "\\> one"},
        {"caf\xE9", "caf\uFFFD"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *text = filled("{text}", cases[i][0]);
        assert_string_equal(g_strchomp(text), cases[i][1]);
    }
    /* cmark-gfm must read back what went in, wherever it stands. */
    const char *awkward = "1. </title>*a* `b` [c](d) | &lt; {text} \\";
    g_autofree char *markdown = filled("# {text}\n\n- {text}\n\n| a | b |\n| c | {text} |", awkward);
    g_autofree char *page = as_html(markdown);
    g_autofree char *escaped = g_markup_escape_text(awkward, -1);
    g_auto(GStrv) around = g_strsplit(page, escaped, -1);
    /* The title, the heading, the item, the cell and the list of contents. */
    assert_int_equal(g_strv_length(around), 5 + 1);
}

static void numbers_are_written_as_in_a_journal(void **state)
{
    (void)state;
    g_autoptr(Document) document = document_new();
    assert_string_equal(label_fraction(document, -0.2464, 3), "−.246");
    assert_string_equal(label_fraction(document, -0.0004, 3), ".000");
    assert_string_equal(label_fraction(document, 0.625, 2), ".63");
    assert_string_equal(label_fraction(document, 1, 2), "1.00");
    assert_string_equal(label_fraction(document, NAN, 2), "undefined");
    assert_string_equal(label_p(document, 0.0004), "<\u00a0.001");
    assert_string_equal(label_percent(document, &(Score){.value = 0.998}), "99%");
    /* A difference that decides a finding never looks like zero. */
    assert_string_equal(label_cost(document, -0.0002), "−2e-04");
    assert_string_equal(label_cost(document, 0.003), "0.003");
    assert_string_equal(label_cost(document, 12.34), "12.3");
    assert_string_equal(label_count(document, 1044, "rating"), "1,044 ratings");
}

static void names_become_words(void **state)
{
    (void)state;
    g_autoptr(GHashTable) labels = g_hash_table_new(g_str_hash, g_str_equal);
    g_hash_table_insert(labels, "do_good", "DO verb, good_object");
    g_hash_table_insert(labels, "a+b", "both");
    static const char *const cases[][2] = {{"pp_noun+next1", "PP noun + next 1"},
                                           {"np0_control", "NP/0 (control)"},
                                           {"r2", "r2"},
                                           {"do_good_control", "DO verb, good_object (control)"},
                                           {"a+b", "both"}};
    g_autoptr(Document) document = document_new();
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        assert_string_equal(label_name(document, &(Dataset){.labels = labels}, cases[i][0]), cases[i][1]);
}

static void studies_get_short_labels_that_differ(void **state)
{
    (void)state;
    Dataset *datasets[] = {
        &(Dataset){.name = "a", .study = {.title = "A", .citation = "One, Two & Three (2001), Experiment 2"}},
        &(Dataset){.name = "b", .study = {.title = "B", .citation = "One & Two (1998)"}, .ambiguity = AMBIGUITY_NPS},
        &(Dataset){.name = "c", .study = {.title = "C", .citation = "One & Two (1998)"}, .ambiguity = AMBIGUITY_NP0},
        &(Dataset){.name = "d", .study = {.title = "Pilot", .citation = ""}},
        &(Dataset){.name = "e", .study = {.title = "Pilot", .citation = "One, A. B. (2020). A title."}},
    };
    const char *const expected[] = {"One et al. (2001)", "One & Two (1998), NP/S", "One & Two (1998), NP/0", "Pilot, d",
                                    "Pilot, e"};
    DatasetResult results[G_N_ELEMENTS(datasets)];
    g_autoptr(GPtrArray) list = g_ptr_array_new();
    for (size_t i = 0; i < G_N_ELEMENTS(datasets); i++) {
        results[i] = (DatasetResult){.dataset = datasets[i]};
        g_ptr_array_add(list, &results[i]);
    }
    g_autoptr(Document) document = document_new();
    for (size_t i = 0; i < G_N_ELEMENTS(datasets); i++)
        assert_string_equal(label_study(document, &(Evaluation){.datasets = list}, datasets[i]), expected[i]);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_line_with_an_empty_slot_is_left_out_with_those_under_it),
        cmocka_unit_test(a_table_loses_its_empty_rows_and_columns),
        cmocka_unit_test(html_joins_the_pages_and_holds_their_figures),
        cmocka_unit_test(users_text_is_never_markup),
        cmocka_unit_test(numbers_are_written_as_in_a_journal),
        cmocka_unit_test(names_become_words),
        cmocka_unit_test(studies_get_short_labels_that_differ),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
