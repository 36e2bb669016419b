#include "report/document/document.h"

#include <string.h>

struct Document {
    GString *markdown;
    GPtrArray *rows; /* of the open table: arrays of cells, the header first */
    GStringChunk *texts;
};

Document *document_new(void)
{
    Document *document = g_new(Document, 1);
    *document = (Document){g_string_new(NULL), g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref),
                           g_string_chunk_new(1 << 14)};
    return document;
}

void document_free(Document *document)
{
    if (!document)
        return;
    g_string_free(document->markdown, TRUE);
    g_ptr_array_unref(document->rows);
    g_string_chunk_free(document->texts);
    g_free(document);
}

const char *document_text(Document *document, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return g_string_chunk_insert(document->texts, text);
}

const char *document_code(Document *document, const char *text)
{
    bool fits = *text && !strpbrk(text, "`|<\r\n") && g_utf8_validate(text, -1, NULL);
    return document_text(document, fits ? MARKDOWN("`%s`") : "%s", text);
}

/* Escapes no more than could be markup, so that the file also reads well as it is. */
static void append_escaped(GString *out, const char *text)
{
    for (const char *at = text; *at; at++) {
        bool inside_word = at > text && g_ascii_isalnum(at[-1]) && g_ascii_isalnum(at[1]);
        if (*at == '<' && at[1] != ' ' && !g_str_has_prefix(at + 1, "\u00a0")) {
            g_string_append(out, "&lt;");
            continue;
        }
        if (strchr("\\`*[]|~#$", *at) || (*at == '_' && !inside_word) || (*at == '&' && at[1] != ' '))
            g_string_append_c(out, '\\');
        g_string_append_c(out, g_ascii_iscntrl(*at) ? ' ' : *at);
    }
}

/* Where a block could start: on a new line, after its indent or its list marker. */
static bool starts_block(const GString *out)
{
    size_t at = out->len;
    while (at && strchr(" -", out->str[at - 1]))
        at--;
    return at == 0 || out->str[at - 1] == '\n';
}

/* At the start of a block, "1. ", "- " and "> " would open a list or a quotation, and blanks a block of code. */
static void append_plain(GString *out, const char *bytes, size_t length)
{
    g_autofree char *valid = g_utf8_make_valid(bytes, (gssize)length);
    bool first = starts_block(out);
    const char *text = first ? g_strchug(valid) : valid;
    size_t start = out->len, digits = strspn(text, G_CSET_DIGITS);
    append_escaped(out, text);
    bool numbered = digits && text[digits] && strchr(".)", text[digits]) && !g_ascii_isdigit(text[digits + 1]);
    if (first && (numbered || (*text && strchr("-+>=", *text))))
        g_string_insert_c(out, (gssize)(start + digits), '\\');
}

static void append_text(GString *out, const char *text)
{
    for (const char *start, *end; (start = strstr(text, MARKDOWN_START)) && (end = strstr(start, MARKDOWN_END));) {
        append_plain(out, text, (size_t)(start - text));
        start += strlen(MARKDOWN_START);
        g_string_append_len(out, start, end - start);
        text = end + strlen(MARKDOWN_END);
    }
    append_plain(out, text, strlen(text));
}

static void end_block(GString *out)
{
    if (out->len && !g_str_has_suffix(out->str, "\n\n"))
        g_string_append_c(out, '\n');
}

static const char *cell_at(const GPtrArray *rows, guint row, guint column)
{
    const GPtrArray *cells = rows->pdata[row];
    return column < cells->len ? cells->pdata[column] : NULL;
}

/* The delimiter of a column, with numbers flush right; NULL if the column is empty. */
static const char *column_rule(const GPtrArray *rows, guint column)
{
    guint cells = 0, numbers = 0, words = 0;
    for (guint row = 1; row < rows->len; row++) {
        const char *cell = cell_at(rows, row, column);
        if (!cell)
            continue;
        cells++;
        cell += strspn(cell, MARKDOWN("*"));
        numbers += g_ascii_isdigit(cell[strspn(cell, "−+<. \u00a0")]);
        words += g_ascii_isalpha(*cell) && !g_str_has_prefix(cell, "undefined");
    }
    return !cells ? NULL : column && numbers && !words ? "|--:" : "|---";
}

static void drop_empty_rows(GPtrArray *rows)
{
    for (guint row = rows->len; row-- > 1;) {
        bool filled = false;
        for (guint column = 1; column < ((const GPtrArray *)rows->pdata[row])->len; column++)
            filled = filled || cell_at(rows, row, column);
        if (!filled)
            g_ptr_array_remove_index(rows, row);
    }
}

static void close_table(Document *document)
{
    GPtrArray *rows = document->rows;
    GString *out = document->markdown;
    drop_empty_rows(rows);
    guint width = rows->len > 1 ? ((const GPtrArray *)rows->pdata[0])->len : 0;
    g_autofree const char **rules = g_new(const char *, width + 1);
    for (guint column = 0; column < width; column++)
        rules[column] = column_rule(rows, column);
    for (guint row = 0; width && row < rows->len; row++) {
        if (row == 0)
            end_block(out);
        for (guint column = 0; column < width; column++) {
            const char *cell = cell_at(rows, row, column);
            if (!rules[column])
                continue;
            append_text(g_string_append(out, "| "), cell ? cell : LABEL_NONE);
            g_string_append_c(out, ' ');
        }
        g_string_append(out, "|\n");
        for (guint column = 0; row == 0 && column <= width; column++)
            g_string_append(out, column == width ? "|\n" : rules[column] ? rules[column] : "");
    }
    if (width)
        end_block(out);
    g_ptr_array_set_size(rows, 0);
}

void document_line(Document *document, const char *text)
{
    close_table(document);
    if (!*text) {
        end_block(document->markdown);
        return;
    }
    append_text(document->markdown, text);
    g_string_append_c(document->markdown, '\n');
}

void document_row(Document *document)
{
    g_ptr_array_add(document->rows, g_ptr_array_new());
}

void document_cell(Document *document, const char *text)
{
    g_ptr_array_add(document->rows->pdata[document->rows->len - 1],
                    text ? g_string_chunk_insert(document->texts, text) : NULL);
}

const char *document_markdown(Document *document)
{
    close_table(document);
    if (g_str_has_suffix(document->markdown->str, "\n\n"))
        g_string_truncate(document->markdown, document->markdown->len - 1);
    return document->markdown->str;
}
