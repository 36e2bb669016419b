#include "report/document/template.h"

#include <string.h>

#define EACH "{each "

char *template_passage(const char *name)
{
    g_autofree char *heading = g_strdup_printf("<!-- %s -->\n", name);
    const char *start = strstr((const char *)TEMPLATES, heading);
    g_assert(start != NULL);
    start += strlen(heading);
    const char *end = strstr(start, "\n<!-- ");
    return g_strchomp(end ? g_strndup(start, (gsize)(end - start)) : g_strdup(start));
}

static void append_source(GString *text, const char *source, size_t length)
{
    if (length)
        g_string_append_printf(text, MARKDOWN("%.*s"), (int)length, source);
}

const char *template_fill(const char *line, const Slots *slots)
{
    g_autoptr(GString) text = g_string_new(NULL);
    for (const char *open, *close; (open = strchr(line, '{')) && (close = strchr(open, '}')); line = close + 1) {
        g_autofree char *slot = g_strndup(open + 1, (gsize)(close - open - 1));
        g_auto(GStrv) words = g_strsplit(slot, " ", -1);
        const char *value = g_str_has_prefix(open, EACH) ? "" : slots->fill(words, slots->data);
        if (!value)
            return NULL;
        append_source(text, line, (size_t)(open - line));
        g_string_append(text, value);
    }
    append_source(text, line, strlen(line));
    return document_text(slots->document, "%s", text->str);
}

static bool write_line(const char *line, const Slots *slots)
{
    if (*line != '|') {
        const char *text = template_fill(line, slots);
        if (text)
            document_line(slots->document, text);
        return text != NULL;
    }
    /* The document aligns the columns by what they hold. */
    if (g_str_has_prefix(line, "|--"))
        return true;
    g_auto(GStrv) cells = g_strsplit(line + 1, "|", -1);
    document_row(slots->document);
    for (guint i = 0; cells[i] && cells[i + 1]; i++)
        document_cell(slots->document, template_fill(g_strstrip(cells[i]), slots));
    return true;
}

static bool write_repeated(const char *line, const Slots *slots)
{
    bool written = false;
    for (guint i = 0; slots->repeat(i, slots->data); i++)
        written = write_line(line, slots) || written;
    return written;
}

void template_write(const char *passage, const Slots *slots)
{
    g_auto(GStrv) lines = g_strsplit(passage, "\n", -1);
    bool has_head = true;
    for (guint i = 0; lines[i]; i++) {
        bool indented = *lines[i] == ' ';
        if (indented && !has_head)
            continue;
        bool written = strstr(lines[i], EACH) ? write_repeated(lines[i], slots) : write_line(lines[i], slots);
        has_head = indented || written;
    }
}
