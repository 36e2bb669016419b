#include "support/result_cells.h"

#include "support/support.h"

#include <string.h>

char *result_rows(const char *path, const char *start)
{
    /* Not g_strsplit(): under ASan its strstr() measures the rest of the file for every line. */
    const char *line = file_text(path), *end = line + strlen(line);
    size_t skipped = strlen(start);
    GString *rows = g_string_new(NULL);
    for (const char *stop; (stop = memchr(line, '\n', (size_t)(end - line))); line = stop + 1)
        if (strncmp(line, start, skipped) == 0)
            g_string_append_len(rows, line + skipped, stop + 1 - line - (gssize)skipped);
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
