#include "report/document/html.h"

#include <string.h>

static void append_escaped(GString *out, const char *text)
{
    g_autofree char *plain = document_plain(text);
    g_autofree char *escaped = g_markup_escape_text(plain, -1);
    g_string_append(out, escaped);
}

static void append_link(GString *out, const char *heading)
{
    g_autofree char *anchor = document_anchor(heading);
    g_string_append_printf(out, "<a href=\"#%s\">", anchor);
    append_escaped(out, heading);
    g_string_append(out, "</a>");
}

static void append_inline(GString *out, const char *text)
{
    SpanKind kind;
    for (char *span; (span = document_next_span(&text, &kind)); g_free(span)) {
        const char *tag = kind == SPAN_STRONG ? "strong" : kind == SPAN_CODE ? "code" : NULL;
        if (tag)
            g_string_append_printf(out, "<%s>", tag);
        if (kind == SPAN_SECTION_LINK)
            append_link(out, span);
        else
            append_escaped(out, span);
        if (tag)
            g_string_append_printf(out, "</%s>", tag);
    }
}

static void append_element(GString *out, const char *tag, const char *attributes, const char *text)
{
    g_string_append_printf(out, "<%s%s>", tag, attributes);
    append_inline(out, text);
    g_string_append_printf(out, "</%s>\n", tag);
}

static void append_table(GString *out, const Block *table)
{
    guint width = document_table_width(table);
    g_autofree bool *numeric = g_new(bool, width);
    for (guint column = 0; column < width; column++)
        numeric[column] = document_column_is_numeric(table, column);
    g_string_append(out, "<div class=\"table\"><table>\n");
    for (guint row = 0; row < table->rows->len; row++) {
        g_string_append(out, "<tr>");
        for (guint column = 0; column < width; column++)
            append_element(out, row ? "td" : "th", numeric[column] ? " class=\"number\"" : "",
                           document_table_cell(table, row, column));
        g_string_append(out, "</tr>\n");
    }
    g_string_append(out, "</table></div>\n");
}

/* As an image, an SVG can run nothing, and its ids don't clash with another's. */
static void append_figure(GString *out, const Block *block)
{
    gsize length = 0;
    const char *image = g_bytes_get_data(block->figure->images[FIGURE_SVG], &length);
    /* Half of gnuplot's SVG is groups with nothing in them. */
    g_autoptr(GRegex) empty_group = g_regex_new("<g [^>]*>\\s*</g>\\s*", G_REGEX_RAW, 0, NULL);
    g_autofree char *svg = g_regex_replace_literal(empty_group, image, (gssize)length, 0, "", 0, NULL);
    g_autofree char *encoded = g_base64_encode((const guchar *)svg, strlen(svg));
    g_string_append(out, "<figure><img alt=\"");
    append_escaped(out, block->figure->title);
    g_string_append_printf(out, "\" src=\"data:image/svg+xml;base64,%s\">\n", encoded);
    append_element(out, "figcaption", "", block->text);
    g_string_append(out, "</figure>\n");
}

/* A repeated heading gets a number, as on GitHub. Its entry goes into `contents`. */
static void append_heading(GString *out, GString *contents, GHashTable *anchors, const Block *block)
{
    char *anchor = document_anchor(block->text);
    guint uses = GPOINTER_TO_UINT(g_hash_table_lookup(anchors, anchor));
    g_autofree char *id = uses ? g_strdup_printf("%s-%u", anchor, uses) : g_strdup(anchor);
    g_hash_table_insert(anchors, anchor, GUINT_TO_POINTER(uses + 1));
    g_autofree char *tag = g_strdup_printf("h%d", block->level);
    g_autofree char *attributes = g_strdup_printf(" id=\"%s\"", id);
    append_element(out, tag, attributes, block->text);
    if (block->level == 1)
        return;
    g_string_append_printf(contents, "<a class=\"level%d\" href=\"#%s\">", block->level, id);
    append_escaped(contents, block->text);
    g_string_append(contents, "</a>\n");
}

static bool is_item(const Document *document, guint index)
{
    return index < document->blocks->len && g_array_index(document->blocks, Block, index).kind == BLOCK_ITEM;
}

static void append_blocks(GString *out, GString *contents, const Document *document)
{
    g_autoptr(GHashTable) anchors = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0; i < document->blocks->len; i++) {
        const Block *block = &g_array_index(document->blocks, Block, i);
        switch (block->kind) {
        case BLOCK_HEADING:
            append_heading(out, contents, anchors, block);
            break;
        case BLOCK_PARAGRAPH:
            append_element(out, "p", "", block->text);
            break;
        case BLOCK_ITEM:
            g_string_append(out, is_item(document, i - 1) ? "" : "<ul>\n");
            append_element(out, "li", "", block->text);
            g_string_append(out, is_item(document, i + 1) ? "" : "</ul>\n");
            break;
        case BLOCK_TABLE:
            append_table(out, block);
            break;
        case BLOCK_FIGURE:
            append_figure(out, block);
            break;
        case BLOCK_WIDGET:
            g_string_append(out, block->text);
            break;
        }
    }
}

char *html_render(const Document *document, const char *style, const char *script)
{
    GString *out = g_string_new("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                                "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                                "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; "
                                "img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'\">\n<title>");
    append_escaped(out, g_array_index(document->blocks, Block, 0).text);
    g_string_append_printf(out, "</title>\n<style>\n%s</style>\n</head>\n<body>\n<main>\n", style);
    g_autoptr(GString) contents = g_string_new(NULL);
    append_blocks(out, contents, document);
    g_string_append_printf(
        out, "</main>\n<nav aria-label=\"Contents\">\n%s</nav>\n<script>\n%s</script>\n</body>\n</html>\n",
        contents->str, script);
    return g_string_free(out, FALSE);
}
