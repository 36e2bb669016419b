#include "report/document/markdown.h"

#include <string.h>

/* Escapes no more than could be markup, so that the file also reads well as it is. */
static void append_escaped(GString *out, const char *text)
{
    for (const char *at = text; *at; at++) {
        bool inside_word = at > text && g_ascii_isalnum(at[-1]) && g_ascii_isalnum(at[1]);
        if (*at == '<' && at[1] != ' ') {
            g_string_append(out, "&lt;");
            continue;
        }
        if (strchr("\\`*[]|~#$", *at) || (*at == '_' && !inside_word) || (*at == '&' && at[1] != ' '))
            g_string_append_c(out, '\\');
        g_string_append_c(out, *at);
    }
}

static void append_span(GString *out, char *span, SpanKind kind)
{
    if (kind == SPAN_CODE && *span && !strpbrk(span, "`|<")) {
        g_string_append_printf(out, "`%s`", span);
    } else if (kind == SPAN_STRONG && *g_strstrip(span)) {
        g_string_append(out, "**");
        append_escaped(out, span);
        g_string_append(out, "**");
    } else if (kind == SPAN_SECTION_LINK) {
        g_autofree char *anchor = document_anchor(span);
        g_string_append_c(out, '[');
        append_escaped(out, span);
        g_string_append_printf(out, "](#%s)", anchor);
    } else {
        append_escaped(out, span);
    }
}

static void append_inline(GString *out, const char *text)
{
    SpanKind kind;
    for (char *span; (span = document_next_span(&text, &kind)); g_free(span))
        append_span(out, span, kind);
}

/* At the start of a line, "1. ", "- " and "> " would open a list or a quotation, and blanks a block of code. */
static void append_line(GString *out, const char *text)
{
    text += strspn(text, " \t\r\n");
    size_t start = out->len, digits = strspn(text, "0123456789");
    append_inline(out, text);
    bool numbered = digits && text[digits] && strchr(".)", text[digits]) && !g_ascii_isdigit(text[digits + 1]);
    if (numbered || (*text && strchr("-+>=", *text)))
        g_string_insert_c(out, (gssize)(start + digits), '\\');
    g_string_append_c(out, '\n');
}

static void append_table(GString *out, const Block *table)
{
    guint width = document_table_width(table);
    for (guint row = 0; row < table->rows->len; row++) {
        for (guint column = 0; column < width; column++) {
            g_string_append(out, column ? " | " : "| ");
            append_inline(out, document_table_cell(table, row, column));
        }
        g_string_append(out, " |\n");
        for (guint column = 0; row == 0 && column < width; column++)
            g_string_append(out, document_column_is_numeric(table, column) ? "|--:" : "|---");
        if (row == 0)
            g_string_append(out, "|\n");
    }
}

static void append_figure(GString *out, const Block *block, const char *folder)
{
    const Figure *figure = block->figure;
    g_string_append(out, "![");
    append_inline(out, figure->title);
    g_string_append_printf(out, "](%s/%s.svg)\n\n", folder, figure->name);
    append_line(out, block->text);
}

char *markdown_render(const Document *document, const char *figure_folder)
{
    GString *out = g_string_new(NULL);
    BlockKind previous = BLOCK_HEADING;
    for (guint i = 0; i < document->blocks->len; i++) {
        const Block *block = &g_array_index(document->blocks, Block, i);
        if (block->kind == BLOCK_WIDGET)
            continue;
        if (out->len && (block->kind != BLOCK_ITEM || previous != BLOCK_ITEM))
            g_string_append_c(out, '\n');
        previous = block->kind;
        if (block->kind == BLOCK_HEADING)
            g_string_append_printf(out, "%.*s ", block->level, "######");
        if (block->kind == BLOCK_ITEM)
            g_string_append(out, "- ");

        if (block->kind == BLOCK_TABLE)
            append_table(out, block);
        else if (block->kind == BLOCK_FIGURE)
            append_figure(out, block, figure_folder);
        else
            append_line(out, block->text);
    }
    return g_string_free(out, FALSE);
}
