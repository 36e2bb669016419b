#include "support/result_cells.h"

#include "support/support.h"

#include <string.h>

char *result_rows(const char *path, const char *start)
{
    g_auto(GStrv) lines = g_strsplit(file_text(path), "\n", -1);
    GString *rows = g_string_new(NULL);
    for (char **line = lines; *line; line++)
        if (g_str_has_prefix(*line, start))
            g_string_append_printf(rows, "%s\n", *line + strlen(start));
    return g_string_free(rows, FALSE);
}

double result_number(const char *path, const char *start, const char *column)
{
    g_autofree char *rest = result_rows(path, start);
    if (!*rest || strchr(rest, '\n')[1])
        fail_msg("%s has not one row that starts with %s, but:\n%s", path, start, rest);
    g_autofree char *row = g_strconcat(start, g_strchomp(rest), NULL);
    const char *text = file_text(path);
    g_autofree char *header = g_strndup(text, strcspn(text, "\n"));
    g_auto(GStrv) names = g_strsplit(header, ",", -1);
    g_auto(GStrv) cells = g_strsplit(row, ",", -1);
    for (size_t i = 0; names[i] && cells[i]; i++)
        if (g_str_equal(names[i], column))
            return *cells[i] ? g_ascii_strtod(cells[i], NULL) : NAN;
    fail_msg("%s has no column %s", path, column);
}
