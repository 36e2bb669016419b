#include "report/figures/draw/style.h"

#include <string.h>

static const double LINE_WIDTH = 1.6;
static const double OBSERVED_LINE_WIDTH = 2.6;

Pen style_pen(guint index)
{
    static const char *const colours[] = {STYLE_BLUE,   STYLE_VERMILION, STYLE_GREEN,
                                          STYLE_PURPLE, STYLE_ORANGE,    STYLE_SKY};
    static const int points[] = {POINT_SQUARE, POINT_TRIANGLE, POINT_DIAMOND, POINT_WEDGE, POINT_CIRCLE};
    bool second_round = index / G_N_ELEMENTS(colours) % 2 == 1;
    return (Pen){colours[index % G_N_ELEMENTS(colours)],
                 points[index % G_N_ELEMENTS(points)] + (second_round ? 0 : POINT_FILLED), second_round, LINE_WIDTH};
}

Pen style_observed_pen(void)
{
    return (Pen){STYLE_INK, POINT_CIRCLE + POINT_FILLED, false, OBSERVED_LINE_WIDTH};
}

Pen style_baseline_pen(void)
{
    return (Pen){STYLE_GREY, POINT_CIRCLE, true, LINE_WIDTH};
}

/* In ems. */
static double character_width(gunichar character)
{
    if (character >= 0x80)
        return g_unichar_iswide(character) ? 1.0 : 0.65;
    if (strchr(" .,:;!'|()[]/-fijlrtI", (int)character))
        return 0.33;
    if (strchr("mwMW%@", (int)character))
        return 0.9;
    return g_unichar_isupper(character) ? 0.73 : 0.58;
}

double style_text_width(const char *text, double size)
{
    double widest = 0, width = 0;
    for (const char *at = text; *at; at = g_utf8_next_char(at)) {
        width = *at == '\n' ? 0 : width + size * character_width(g_utf8_get_char(at));
        widest = MAX(widest, width);
    }
    return widest;
}

guint style_line_count(const char *text)
{
    guint count = 1;
    for (const char *at = text; *at; at++)
        count += *at == '\n';
    return count;
}

/* Where a line that starts at `text` ends: at a line feed, else after the last blank or hyphen that fits, else after
 * the last character that does. */
static const char *line_end(const char *text, double size, double width)
{
    const char *at = text, *last_break = NULL;
    for (double used = 0; *at && *at != '\n'; at = g_utf8_next_char(at)) {
        if (at > text && (*at == ' ' || at[-1] == '-'))
            last_break = at;
        used += size * character_width(g_utf8_get_char(at));
        if (used > width + 1e-6 && at > text)
            return last_break ? last_break : at;
    }
    return at;
}

static void append_last_line(GString *out, const char *text, double size, double width)
{
    g_autofree char *line = g_strdelimit(g_strdup(text), "\n", ' ');
    if (style_text_width(line, size) <= width + 1e-6) {
        g_string_append(out, line);
        return;
    }
    const char *head = line, *tail = line + strlen(line);
    for (double used = size;;) {
        const char *before = g_utf8_prev_char(tail);
        used += size * (character_width(g_utf8_get_char(head)) + character_width(g_utf8_get_char(before)));
        if (used > width || head >= before)
            break;
        head = g_utf8_next_char(head);
        tail = before;
    }
    g_string_append_printf(out, "%.*s…%s", (int)(head - line), line, tail);
}

char *style_wrap(const char *text, double size, double width, guint lines)
{
    GString *out = g_string_new(NULL);
    for (; lines > 1; lines--) {
        const char *end = line_end(text, size, width);
        if (!*end)
            break;
        g_string_append_printf(out, "%.*s\n", (int)(end - text), text);
        text = end + (*end == ' ' || *end == '\n');
    }
    append_last_line(out, text, size, width);
    return g_string_free(out, FALSE);
}
