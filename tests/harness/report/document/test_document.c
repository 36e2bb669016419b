/* One document, rendered as Markdown and as HTML. */
#include "support/support.h"

#include "report/document/html.h"
#include "report/document/markdown.h"
#include "report/figures/captions.h"

static Document *sample(void)
{
    Document *document = document_new();
    document_heading(document, 1, "A title");
    document_paragraph(document, STRONG("%s") " is " CODE("%s"), "One", "two");
    document_continue(document, "; see " SECTION_LINK("Padó's results, again") ".");
    document_item(document, "first");
    document_item(document, "second");
    document_widget(document, "<hr>");
    document_heading(document, 2, "Padó's results, again");
    document_table(document);
    document_cells(document, "Theory", "ρ", "Note");
    document_row(document);
    document_cells(document, "a", "−.25", "odd");
    document_row(document);
    document_cells(document, "b", "undefined");
    return document;
}

static void markdown_has_every_block_but_widgets(void **state)
{
    (void)state;
    g_autoptr(Document) document = sample();
    g_autofree char *text = markdown_render(document, "plots");
    assert_string_equal(text, "# A title\n\n"
                              "**One** is `two`; see [Padó's results, again](#padós-results-again).\n\n"
                              "- first\n- second\n\n"
                              "## Padó's results, again\n\n"
                              "| Theory | ρ | Note |\n|---|--:|---|\n| a | −.25 | odd |\n| b | undefined |  |\n");
}

static void html_has_the_same_blocks(void **state)
{
    (void)state;
    g_autoptr(Document) document = sample();
    g_autofree char *page = html_render(document, "STYLE", "SCRIPT");
    assert_contains(page, "<title>A title</title>");
    assert_contains(page, "<p><strong>One</strong> is <code>two</code>; see <a href=\"#padós-results-again\">");
    assert_contains(page, "<ul>\n<li>first</li>\n<li>second</li>\n</ul>\n<hr><h2 id=\"padós-results-again\">");
    assert_contains(page, "<td class=\"number\">−.25</td>");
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
        g_autoptr(Document) document = document_new();
        document_paragraph(document, "%s", cases[i][0]);
        g_autofree char *text = markdown_render(document, "plots");
        assert_string_equal(g_strchomp(text), cases[i][1]);
    }
    g_autoptr(Document) document = document_new();
    document_heading(document, 1, "%s", "</title><b x=\"y\">");
    document_paragraph(document, CODE("%s"), "`<i>`");
    g_autofree char *page = html_render(document, "", "");
    assert_contains(page, "<title>&lt;/title&gt;&lt;b x=&quot;y&quot;&gt;</title>");
    assert_contains(page, "<h1 id=\"titleb-xy\">");
    g_autofree char *text = markdown_render(document, "plots");
    assert_contains(text, "\\`&lt;i>\\`");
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
        cmocka_unit_test(markdown_has_every_block_but_widgets),
        cmocka_unit_test(html_has_the_same_blocks),
        cmocka_unit_test(users_text_is_never_markup),
        cmocka_unit_test(numbers_are_written_as_in_a_journal),
        cmocka_unit_test(names_become_words),
        cmocka_unit_test(studies_get_short_labels_that_differ),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
