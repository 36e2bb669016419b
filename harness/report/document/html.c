#include "report/document/html.h"

#include <cmark-gfm-core-extensions.h>
#include <cmark-gfm.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

struct Html {
    GHashTable *images, *widgets;
    GString *body, *contents;
    char *title;
};

Html *html_new(GHashTable *images, GHashTable *widgets)
{
    cmark_gfm_core_extensions_ensure_registered();
    Html *html = g_new(Html, 1);
    *html = (Html){images, widgets, g_string_new(NULL), g_string_new(NULL), NULL};
    return html;
}

/* cmark-gfm leaves out the HTML of a page's text, but writes that of a custom node. */
static cmark_node *verbatim(cmark_node_type type, const char *html)
{
    cmark_node *node = cmark_node_new(type);
    cmark_node_set_on_enter(node, html);
    return node;
}

static char *plain_text(cmark_node *node)
{
    GString *text = g_string_new(NULL);
    for (cmark_node *child = cmark_node_first_child(node); child; child = cmark_node_next(child))
        g_string_append(text, cmark_node_get_literal(child) ? cmark_node_get_literal(child) : "");
    return g_string_free(text, FALSE);
}

/* The path from the top of the report to what a link or an image names, without any "#part". */
static char *target_of(cmark_node *node, const char *page)
{
    const char *url = cmark_node_get_url(node);
    g_autofree char *file = g_strndup(url, strcspn(url, "#"));
    g_autofree char *here = g_strconcat("/", page, NULL);
    g_autofree char *folder = g_path_get_dirname(here);
    g_autofree char *path = g_canonicalize_filename(*file ? file : here, folder);
    return g_strdup(path + 1);
}

/* As GitHub makes it from a heading, after the page's own name. */
static char *anchor_of(const char *page, const char *heading)
{
    g_autofree char *text = g_strconcat(page, *heading ? "-" : "", heading, NULL);
    GString *anchor = g_string_new(NULL);
    for (const char *at = text; *at; at = g_utf8_next_char(at)) {
        gunichar character = g_utf8_get_char(at);
        if (g_unichar_isalnum(character) || strchr("_- /", *at))
            g_string_append_unichar(anchor, strchr(" /", *at) ? '-' : g_unichar_tolower(character));
    }
    return g_string_free(anchor, FALSE);
}

/* A link to another page leads to its place in this file. */
static void redirect_link(cmark_node *link, const char *page)
{
    if (strchr(cmark_node_get_url(link), ':'))
        return;
    const char *part = strchr(cmark_node_get_url(link), '#');
    g_autofree char *target = target_of(link, page);
    g_autofree char *anchor = anchor_of(target, part ? part + 1 : "");
    g_autofree char *url = g_strconcat("#", anchor, NULL);
    cmark_node_set_url(link, url);
}

/* As an image, an SVG can run nothing, and its ids don't clash with another's. */
static void embed_image(const Html *html, cmark_node *image, const char *page)
{
    g_autofree char *target = target_of(image, page);
    GBytes *bytes = g_hash_table_lookup(html->images, target);
    if (!bytes)
        return;
    /* Half of gnuplot's SVG is groups with nothing in them. */
    g_autoptr(GRegex) empty_group = g_regex_new("<g [^>]*>\\s*</g>\\s*", G_REGEX_RAW, 0, NULL);
    g_autofree char *svg = g_regex_replace_literal(empty_group, g_bytes_get_data(bytes, NULL),
                                                   (gssize)g_bytes_get_size(bytes), 0, "", 0, NULL);
    g_autofree char *encoded = g_base64_encode((const guchar *)svg, strlen(svg));
    g_autofree char *title = plain_text(image);
    g_autofree char *tag =
        g_markup_printf_escaped("<img alt=\"%s\" src=\"data:image/svg+xml;base64,%s\">", title, encoded);
    cmark_node_replace(image, verbatim(CMARK_NODE_CUSTOM_INLINE, tag));
    cmark_node_free(image);
}

static void mark_heading(Html *html, cmark_node *heading, const char *page, bool first_page)
{
    int level = cmark_node_get_heading_level(heading);
    g_autofree char *text = plain_text(heading);
    g_autofree char *anchor = anchor_of(page, level == 1 ? "" : text);
    g_autofree char *mark = g_strdup_printf("<span id=\"%s\"></span>", anchor);
    cmark_node_prepend_child(heading, verbatim(CMARK_NODE_CUSTOM_INLINE, mark));
    if (!html->title)
        html->title = g_markup_escape_text(text, -1);
    g_autofree char *entry = g_markup_printf_escaped("<a class=\"level%d\" href=\"#%s\">%s</a>\n", level, anchor, text);
    if (level == 1 || (level == 2 && first_page))
        g_string_append(html->contents, entry);
}

static void place_widget(const Html *html, cmark_node *comment)
{
    const char *widget = g_hash_table_lookup(html->widgets, cmark_node_get_literal(comment));
    if (widget)
        cmark_node_insert_before(comment, verbatim(CMARK_NODE_CUSTOM_BLOCK, widget));
    cmark_node_free(comment);
}

static void adapt(Html *html, cmark_node *parent, const char *page, bool first_page)
{
    for (cmark_node *node = cmark_node_first_child(parent), *next; node; node = next) {
        next = cmark_node_next(node);
        adapt(html, node, page, first_page);
        cmark_node_type type = cmark_node_get_type(node);
        if (type == CMARK_NODE_LINK)
            redirect_link(node, page);
        else if (type == CMARK_NODE_IMAGE)
            embed_image(html, node, page);
        else if (type == CMARK_NODE_HEADING)
            mark_heading(html, node, page, first_page);
        else if (type == CMARK_NODE_HTML_BLOCK)
            place_widget(html, node);
    }
}

void html_add_page(Html *html, const char *path, const char *markdown)
{
    cmark_parser *parser = cmark_parser_new(CMARK_OPT_DEFAULT);
    cmark_parser_attach_syntax_extension(parser, cmark_find_syntax_extension("table"));
    cmark_parser_feed(parser, markdown, strlen(markdown));
    cmark_node *root = cmark_parser_finish(parser);
    adapt(html, root, path, html->body->len == 0);
    char *text = cmark_render_html(root, CMARK_OPT_DEFAULT, cmark_parser_get_syntax_extensions(parser));
    g_string_append(html->body, text);
    free(text);
    cmark_node_free(root);
    cmark_parser_free(parser);
}

char *html_finish(Html *html, const char *comment, const char *style, const char *script)
{
    g_autofree char *head = g_strconcat(
        "<!DOCTYPE html>\n", comment,
        "\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
        "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
        "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; "
        "img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'\">\n<title>",
        html->title ? html->title : "", "</title>\n<style>\n", style, "</style>\n</head>\n<body>\n<main>\n", NULL);
    g_string_prepend(html->body, head);
    g_string_append_printf(
        html->body, "</main>\n<nav aria-label=\"Contents\">\n%s</nav>\n<script>\n%s</script>\n</body>\n</html>\n",
        html->contents->str, script);
    char *text = g_string_free(html->body, FALSE);
    g_string_free(html->contents, TRUE);
    g_free(html->title);
    g_free(html);
    return text;
}
