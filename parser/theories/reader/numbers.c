#include "theories/reader/numbers.h"

#include "base/error.h"

#include <math.h>

static const char *const NAMES[NUMBER_COUNT] = {
    "self_paced",     "self_paced_1", "self_paced_2", "eye_tracking", "eye_tracking_1",
    "eye_tracking_2", "maze",         "repair",       "clash",
};

static bool read_row(Fits *fits, const char *line)
{
    g_auto(GStrv) cells = g_strsplit(line, ",", -1);
    if (g_strv_length(cells) < 3)
        return false;
    size_t number = 0;
    while (number < NUMBER_COUNT && !g_str_equal(NAMES[number], cells[1]))
        number++;
    char *end = NULL;
    double value = g_ascii_strtod(cells[2], &end);
    if (number == NUMBER_COUNT || end == cells[2] || *end || !isfinite(value) || value < 0)
        return false;
    double *numbers = g_hash_table_lookup(fits, cells[0]);
    if (!numbers) {
        numbers = g_new(double, NUMBER_COUNT);
        for (size_t i = 0; i < NUMBER_COUNT; i++)
            numbers[i] = NAN;
        g_hash_table_insert(fits, g_strdup(cells[0]), numbers);
    }
    numbers[number] = value;
    return true;
}

static gboolean is_partial(G_GNUC_UNUSED void *materials, void *numbers, G_GNUC_UNUSED void *data)
{
    for (size_t i = 0; i < NUMBER_COUNT; i++)
        if (isnan(((const double *)numbers)[i]))
            return TRUE;
    return FALSE;
}

Fits *fits_read(const char *path, GError **error)
{
    g_autofree char *text = NULL;
    if (!g_file_get_contents(path, &text, NULL, error)) {
        g_prefix_error(error, "reader needs its fitted numbers: ");
        return NULL;
    }
    g_autoptr(GHashTable) fits = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    for (size_t i = 1; lines[0] && lines[i]; i++) {
        if (*g_strchomp(lines[i]) && !read_row(fits, lines[i])) {
            fail(error, "%s:%zu: expected the materials left out, the name of a number, and a value from 0", path,
                 i + 1);
            return NULL;
        }
    }
    if (!g_hash_table_contains(fits, "") || g_hash_table_find(fits, is_partial, NULL)) {
        fail(error, "%s: some numbers are missing; write the file again with 'make reader'", path);
        return NULL;
    }
    return g_steal_pointer(&fits);
}

const double *fits_without(Fits *fits, const char *materials)
{
    const double *numbers = materials ? g_hash_table_lookup(fits, materials) : NULL;
    return numbers ? numbers : g_hash_table_lookup(fits, "");
}
