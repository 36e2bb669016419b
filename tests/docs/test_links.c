/* Every link in the project's Markdown leads to a file, and to a heading if it names one. */
#include "support/support.h"

#include "base/typed_names.h"

#include <cmark-gfm.h>
#include <string.h>

typedef void (*Visit)(cmark_node *node, void *data);

static void visit_page(const char *path, Visit visit, void *data)
{
    const char *text = file_text(path);
    cmark_node *page = cmark_parse_document(text, strlen(text), CMARK_OPT_DEFAULT);
    cmark_iter *walk = cmark_iter_new(page);
    for (cmark_event_type event; (event = cmark_iter_next(walk)) != CMARK_EVENT_DONE;)
        if (event == CMARK_EVENT_ENTER)
            visit(cmark_iter_get_node(walk), data);
    cmark_iter_free(walk);
    cmark_node_free(page);
}

/* As GitHub makes them: lower case, hyphens for blanks, and no other punctuation. */
static void add_anchor(cmark_node *node, void *anchors)
{
    if (cmark_node_get_type(node) != CMARK_NODE_HEADING)
        return;
    char *heading = cmark_render_plaintext(node, CMARK_OPT_DEFAULT, 0);
    g_string_append_c(anchors, '#');
    for (const char *at = g_strstrip(heading); *at; at = g_utf8_next_char(at))
        if (g_unichar_isalnum(g_utf8_get_char(at)) || strchr(" -_", *at))
            g_string_append_unichar(anchors, *at == ' ' ? '-' : g_unichar_tolower(g_utf8_get_char(at)));
    g_string_append_c(anchors, '\n');
    free(heading);
}

typedef struct {
    const char *page;
    GString *broken;
    size_t count;
} Links;

static bool leads_somewhere(const char *page, const char *link)
{
    g_autofree char *folder = g_path_get_dirname(page);
    g_autofree char *file = g_uri_unescape_segment(link, link + strcspn(link, "#"), NULL);
    g_autofree char *target = *file ? g_build_filename(folder, file, NULL) : g_strdup(page);
    if (!g_file_test(target, G_FILE_TEST_EXISTS) || !strchr(link, '#'))
        return g_file_test(target, G_FILE_TEST_EXISTS);
    g_autoptr(GString) anchors = g_string_new(NULL);
    g_autofree char *wanted = g_strconcat(strchr(link, '#'), "\n", NULL);
    visit_page(target, add_anchor, anchors);
    return strstr(anchors->str, wanted) != NULL;
}

static void check_link(cmark_node *node, void *data)
{
    Links *links = data;
    const char *link = cmark_node_get_url(node);
    if (!link || g_uri_peek_scheme(link))
        return;
    links->count++;
    if (!leads_somewhere(links->page, link))
        g_string_append_printf(links->broken, "%s:%d: %s\n", links->page, cmark_node_get_start_line(node), link);
}

static void check_path(const char *path, Links *links)
{
    links->page = path;
    if (g_str_has_suffix(path, ".md"))
        visit_page(path, check_link, links);
    g_autoptr(GPtrArray) names = names_in_folder(path);
    for (guint i = 0; i < names->len; i++) {
        g_autofree char *child = g_build_filename(path, names->pdata[i], NULL);
        check_path(child, links);
    }
}

static void test_the_manual_and_the_report(void **state G_GNUC_UNUSED)
{
    static const char *const PLACES[] = {"README.md", "REPORT.md", "docs", "plots", "datasets", "parser"};
    g_autoptr(GString) broken = g_string_new(NULL);
    Links links = {.broken = broken};
    for (size_t i = 0; i < G_N_ELEMENTS(PLACES); i++)
        check_path(PLACES[i], &links);
    assert_true(links.count > 0);
    assert_string_equal(broken->str, "");
}

static void test_broken_links_are_found(void **state G_GNUC_UNUSED)
{
    g_autoptr(GString) broken = g_string_new(NULL);
    Links links = {.broken = broken};
    const char *page =
        scratch_file("a.md", "# The `fit`'s use\n\n[x](#the-fits-use) [y](a.md#other)\n\n![z](b.svg)\n", -1);
    check_path(page, &links);
    g_autofree char *expected = g_strdup_printf("%s:3: a.md#other\n%s:5: b.svg\n", page, page);
    assert_string_equal(broken->str, expected);
}

static void test_the_table_of_includes_is_enforced(void **state G_GNUC_UNUSED)
{
    scratch_file("tree/docs/architecture.md", file_text("docs/architecture.md"), -1);
    scratch_file("tree/parser/text/a.c", "#include \"base/b.h\"\n#include \"syntax/c.h\"\n", -1);
    scratch_file("tree/harness/extra/d.c", "\n", -1);
    Outcome outcome =
        run_program(NULL, (const char *const[]){"sh", "-c", "cd \"$0\" && \"$OLDPWD/tools/check-includes.sh\"",
                                                scratch_path("tree"), NULL});
    assert_int_not_equal(outcome.status, 0);
    assert_string_equal(outcome.err,
                        "harness/extra/d.c:1: harness/extra/ has no row in docs/architecture.md\n"
                        "parser/text/a.c:2: parser/text/ may not include syntax/c.h; see docs/architecture.md\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_the_manual_and_the_report),
        cmocka_unit_test(test_broken_links_are_found),
        cmocka_unit_test(test_the_table_of_includes_is_enforced),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
