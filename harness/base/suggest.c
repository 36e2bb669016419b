#include "base/suggest.h"

#include <glib.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

enum {
    LONGEST_COMPARED = 64, /* bytes; keeps the table of distances small whatever is typed */
    MOST_LISTED = 12,      /* names; more would bury the message */
    LETTERS_PER_SLIP = 3,
};

/* Insertions, deletions, substitutions and swaps of neighbours. */
static size_t edit_distance(const char *a, const char *b)
{
    size_t rows = strnlen(a, LONGEST_COMPARED);
    size_t columns = strnlen(b, LONGEST_COMPARED);
    size_t distance[LONGEST_COMPARED + 1][LONGEST_COMPARED + 1];
    for (size_t i = 0; i <= rows; i++) {
        for (size_t j = 0; j <= columns; j++) {
            if (i == 0 || j == 0) {
                distance[i][j] = i + j;
                continue;
            }
            size_t best = MIN(distance[i - 1][j], distance[i][j - 1]) + 1;
            best = MIN(best, distance[i - 1][j - 1] + (a[i - 1] != b[j - 1]));
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                best = MIN(best, distance[i - 2][j - 2] + 1);
            distance[i][j] = best;
        }
    }
    return distance[rows][columns];
}

const char *suggest_nearest(const char *typed, const char *const *names, size_t count)
{
    g_autofree char *wanted = g_ascii_strdown(typed, -1);
    size_t allowed = MAX(strnlen(wanted, LONGEST_COMPARED) / LETTERS_PER_SLIP, 1);
    const char *nearest = NULL;
    size_t least = SIZE_MAX;
    for (size_t i = 0; i < count; i++) {
        g_autofree char *name = g_ascii_strdown(names[i], -1);
        size_t distance = edit_distance(wanted, name);
        bool is_abbreviation = strlen(wanted) >= LETTERS_PER_SLIP && g_str_has_prefix(name, wanted);
        if ((distance <= allowed || is_abbreviation) && distance < least) {
            least = distance;
            nearest = names[i];
        }
    }
    return nearest;
}

char *suggest_advice(const char *typed, const char *const *names, size_t count)
{
    const char *nearest = suggest_nearest(typed, names, count);
    if (nearest)
        return g_strdup_printf("did you mean '%s'?", nearest);
    if (count == 0)
        return g_strdup("there is none to choose from");
    GString *advice = g_string_new("choose from ");
    for (size_t i = 0; i < MIN(count, MOST_LISTED); i++)
        g_string_append_printf(advice, "%s%s", i ? ", " : "", names[i]);
    if (count > MOST_LISTED)
        g_string_append_printf(advice, " and %zu more", count - MOST_LISTED);
    return g_string_free(advice, FALSE);
}
