#include "base/typed_names.h"

#include <math.h>
#include <string.h>

/* R writes the number 100000 as 1e+05. Takes the key. */
static char *without_exponent(char *key)
{
    static const double EXACT_LIMIT = 1e15;
    char *end = key;
    double value = g_ascii_isdigit(*key) && strstr(key, "e+") ? g_ascii_strtod(key, &end) : NAN;
    if (*end || !(value < EXACT_LIMIT) || value != floor(value))
        return key;
    g_free(key);
    return g_strdup_printf("%.0f", value);
}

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
    /* pandas writes whole numbers as 3.0 once a column has a gap. */
    char *digits = key + (*key == '-'), *point = digits + strspn(digits, G_CSET_DIGITS);
    if (point > digits && g_str_equal(point, ".0"))
        *point = '\0';
    return without_exponent(key);
}

bool name_equal(const char *first, const char *second)
{
    g_autofree char *first_key = name_key(first);
    g_autofree char *second_key = name_key(second);
    return g_str_equal(first_key, second_key);
}

bool name_alike(const char *first, const char *second)
{
    for (;; first++, second++) {
        while (*first == ' ' || g_ascii_ispunct(*first))
            first++;
        while (*second == ' ' || g_ascii_ispunct(*second))
            second++;
        if (!*first || g_ascii_tolower(*first) != g_ascii_tolower(*second))
            return !*first && !*second;
    }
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

static int compare_names(gconstpointer first, gconstpointer second)
{
    return name_compare(*(char *const *)first, *(char *const *)second);
}

void names_sort(GPtrArray *names)
{
    g_ptr_array_sort(names, compare_names);
}

GPtrArray *names_in_folder(const char *folder)
{
    GPtrArray *names = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    for (const char *name; listing && (name = g_dir_read_name(listing));)
        g_ptr_array_add(names, g_strdup(name));
    names_sort(names);
    return names;
}
