#include "base/terminal_text.h"

#include <string.h>

static size_t character_width(const char *at)
{
    gunichar character = g_utf8_get_char(at);
    return g_unichar_iszerowidth(character) ? 0 : g_unichar_iswide(character) ? 2 : 1;
}

size_t layout_width(const char *text)
{
    size_t width = 0;
    for (; *text; text = g_utf8_next_char(text))
        width += character_width(text);
    return width;
}

const char *layout_end_of_fit(const char *text, size_t width)
{
    for (size_t used = 0; *text && (used += character_width(text)) <= width;)
        text = g_utf8_next_char(text);
    return text;
}

void layout_wrap(GString *out, const char *line, size_t hanging, size_t width)
{
    size_t indent = 0;
    do {
        const char *end = layout_end_of_fit(line, width - indent);
        const char *blank = *end ? g_strrstr_len(line, end - line + 1, " ") : NULL;
        if (blank && blank > line + strspn(line, " "))
            end = blank;
        g_string_append_printf(out, "%*s%.*s\n", (int)indent, "", (int)(end - line), line);
        line = end + strspn(end, " ");
        indent = MIN(hanging, width / 2);
    } while (*line);
}
