#include "report/document/document.h"

#include <string.h>

enum { MARK_FIRST = 0xF8, MARK_LAST = 0xFA, MARK_END = 0xFF };

static void block_clear(void *data)
{
    Block *block = data;
    if (block->rows)
        g_ptr_array_unref(block->rows);
}

Document *document_new(void)
{
    Document *document = g_new0(Document, 1);
    document->blocks = g_array_new(FALSE, FALSE, sizeof(Block));
    g_array_set_clear_func(document->blocks, block_clear);
    document->texts = g_string_chunk_new(1 << 14);
    return document;
}

void document_free(Document *document)
{
    if (!document)
        return;
    g_array_unref(document->blocks);
    g_string_chunk_free(document->texts);
    g_free(document);
}

/* Declares `text`, formatted from the arguments of the function that it stands in. */
#define FORMAT_TEXT                                                                                                    \
    va_list arguments;                                                                                                 \
    va_start(arguments, format);                                                                                       \
    g_autofree char *formatted = g_strdup_vprintf(format, arguments);                                                  \
    va_end(arguments);                                                                                                 \
    const char *text = g_string_chunk_insert(document->texts, formatted)

static void add(Document *document, Block block)
{
    g_array_append_val(document->blocks, block);
}

static Block *last_block(Document *document)
{
    return &g_array_index(document->blocks, Block, document->blocks->len - 1);
}

const char *document_text(Document *document, const char *format, ...)
{
    FORMAT_TEXT;
    return text;
}

void document_heading(Document *document, int level, const char *format, ...)
{
    FORMAT_TEXT;
    add(document, (Block){.kind = BLOCK_HEADING, .text = text, .level = level});
}

void document_paragraph(Document *document, const char *format, ...)
{
    FORMAT_TEXT;
    add(document, (Block){.kind = BLOCK_PARAGRAPH, .text = text});
}

void document_item(Document *document, const char *format, ...)
{
    FORMAT_TEXT;
    add(document, (Block){.kind = BLOCK_ITEM, .text = text});
}

void document_figure(Document *document, const Figure *figure, const char *format, ...)
{
    FORMAT_TEXT;
    add(document, (Block){.kind = BLOCK_FIGURE, .text = text, .figure = figure});
}

void document_continue(Document *document, const char *format, ...)
{
    FORMAT_TEXT;
    last_block(document)->text = document_text(document, "%s%s", last_block(document)->text, text);
}

void document_widget(Document *document, const char *html)
{
    add(document, (Block){.kind = BLOCK_WIDGET, .text = g_string_chunk_insert(document->texts, html)});
}

void document_table(Document *document)
{
    add(document,
        (Block){.kind = BLOCK_TABLE, .rows = g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref)});
    document_row(document);
}

void document_row(Document *document)
{
    g_ptr_array_add(last_block(document)->rows, g_ptr_array_new());
}

void document_cell(Document *document, const char *format, ...)
{
    FORMAT_TEXT;
    GPtrArray *rows = last_block(document)->rows;
    g_ptr_array_add(rows->pdata[rows->len - 1], (char *)text);
}

void document_add_cells(Document *document, const char *const *cells)
{
    for (; *cells; cells++)
        document_cell(document, "%s", *cells);
}

char *document_next_span(const char **text, SpanKind *kind)
{
    while ((guchar) * *text == MARK_END)
        (*text)++;
    guchar first = (guchar) * *text;
    if (!first)
        return NULL;
    *kind = first >= MARK_FIRST && first <= MARK_LAST ? (SpanKind)(first - MARK_FIRST + 1) : SPAN_PLAIN;
    const char *start = *text + (*kind != SPAN_PLAIN);
    size_t length = strcspn(start, "\xF8\xF9\xFA\xFF");
    *text = start + length;
    char *span = g_utf8_make_valid(start, (gssize)length);
    for (char *at = span; *at; at++)
        if (g_ascii_iscntrl(*at))
            *at = ' ';
    return span;
}

char *document_plain(const char *text)
{
    GString *plain = g_string_new(NULL);
    SpanKind kind;
    for (char *span; (span = document_next_span(&text, &kind)); g_free(span))
        g_string_append(plain, span);
    return g_string_free(plain, FALSE);
}

char *document_anchor(const char *heading)
{
    g_autofree char *plain = document_plain(heading);
    GString *anchor = g_string_new(NULL);
    for (const char *at = plain; *at; at = g_utf8_next_char(at)) {
        gunichar character = g_utf8_get_char(at);
        if (g_unichar_isalnum(character) || character == '_' || character == '-' || character == ' ')
            g_string_append_unichar(anchor, character == ' ' ? '-' : g_unichar_tolower(character));
    }
    return g_string_free(anchor, FALSE);
}

guint document_table_width(const Block *table)
{
    return ((const GPtrArray *)table->rows->pdata[0])->len;
}

const char *document_table_cell(const Block *table, guint row, guint column)
{
    const GPtrArray *cells = table->rows->pdata[row];
    return column < cells->len ? cells->pdata[column] : "";
}

bool document_column_is_numeric(const Block *table, guint column)
{
    guint numbers = 0, others = 0;
    for (guint row = 1; row < table->rows->len; row++) {
        g_autofree char *cell = document_plain(document_table_cell(table, row, column));
        const char *start = cell + strspn(cell, "−+<. \u00a0");
        if (g_ascii_isdigit(*start))
            numbers++;
        else if (g_ascii_isalpha(*cell) && !g_str_has_prefix(cell, "undefined"))
            others++;
    }
    return column > 0 && numbers > 0 && others == 0;
}
