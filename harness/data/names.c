#include "data/names.h"

#include <string.h>

/* Comparing more than this many bytes of two names would not change a suggestion. */
enum { COMPARED_BYTES = 200 };

char *name_key(const char *name)
{
    char *key = g_str_is_ascii(name) || !g_utf8_validate(name, -1, NULL) ? g_ascii_strdown(name, -1)
                                                                         : g_utf8_casefold(name, -1);
    char *out = key;
    bool after_blank = false;
    for (const char *in = g_strstrip(key); *in; in++) {
        bool blank = g_ascii_isspace(*in);
        if (!blank)
            *out++ = *in;
        else if (!after_blank)
            *out++ = '_';
        after_blank = blank;
    }
    *out = '\0';
    return key;
}

bool name_equal(const char *first, const char *second)
{
    g_autofree char *first_key = name_key(first);
    g_autofree char *second_key = name_key(second);
    return g_str_equal(first_key, second_key);
}

/* Insertions, deletions, substitutions and swaps of neighbours. */
static size_t edit_distance(const char *first, const char *second)
{
    size_t height = strnlen(first, COMPARED_BYTES), width = strnlen(second, COMPARED_BYTES);
    size_t rows[3][COMPARED_BYTES + 1] = {{0}};
    for (size_t j = 0; j <= width; j++)
        rows[0][j] = j;
    for (size_t i = 1; i <= height; i++) {
        size_t *row = rows[i % 3], *above = rows[(i + 2) % 3], *two_above = rows[(i + 1) % 3];
        row[0] = i;
        for (size_t j = 1; j <= width; j++) {
            size_t gap = MIN(above[j], row[j - 1]) + 1;
            row[j] = MIN(gap, above[j - 1] + (first[i - 1] != second[j - 1]));
            if (i > 1 && j > 1 && first[i - 1] == second[j - 2] && first[i - 2] == second[j - 1])
                row[j] = MIN(row[j], two_above[j - 2] + 1);
        }
    }
    return rows[height % 3][width];
}

const char *name_nearest(const char *name, const char *const *candidates, gssize count)
{
    g_autofree char *key = name_key(name);
    const char *nearest = NULL;
    size_t least = G_MAXSIZE;
    for (gssize i = 0; count < 0 ? candidates[i] != NULL : i < count; i++) {
        g_autofree char *candidate = name_key(candidates[i]);
        size_t distance = edit_distance(key, candidate);
        if (distance < least) {
            least = distance;
            nearest = candidates[i];
        }
    }
    return nearest;
}

/* Compares the runs of digits that both names start with, and steps past them. */
static int compare_digits(const char **first, const char **second)
{
    const char *left = *first + strspn(*first, "0"), *right = *second + strspn(*second, "0");
    size_t left_length = strspn(left, G_CSET_DIGITS), right_length = strspn(right, G_CSET_DIGITS);
    *first = left + left_length;
    *second = right + right_length;
    if (left_length != right_length)
        return left_length < right_length ? -1 : 1;
    return strncmp(left, right, left_length);
}

int name_compare(const char *first, const char *second)
{
    const char *left = first, *right = second;
    while (*left || *right) {
        bool digits = g_ascii_isdigit(*left) && g_ascii_isdigit(*right);
        int order = digits ? compare_digits(&left, &right) : (guchar)*left++ - (guchar)*right++;
        if (order)
            return order;
    }
    return strcmp(first, second);
}
