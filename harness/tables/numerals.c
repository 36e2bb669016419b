#include "tables/numerals.h"

#include <glib.h>
#include <math.h>
#include <string.h>

enum { LONGEST_NUMERAL = 64 };

static bool is_missing(const char *text)
{
    static const char *const MISSING[] = {"", "NA", "N/A", "#N/A", "<NA>", "NaN", "NULL", "None", ".", "-", "–", "—"};
    for (size_t i = 0; !g_ascii_isdigit(*text) && i < G_N_ELEMENTS(MISSING); i++)
        if (g_ascii_strcasecmp(text, MISSING[i]) == 0)
            return true;
    return false;
}

/* The length of "12,345,678" at the start of the text, with any one mark but `decimal_mark`; or 0. */
static size_t grouped_length(const char *text, char decimal_mark)
{
    size_t lead = strspn(text, G_CSET_DIGITS), length = lead;
    char mark = text[lead];
    if (lead < 1 || lead > 3 || *text == '0' || !mark || mark == decimal_mark || !strchr(",. '", mark))
        return 0;
    while (text[length] == mark && strspn(text + length + 1, G_CSET_DIGITS) == 3)
        length += 4;
    return length > lead ? length : 0;
}

/* NAN unless the text is a number with this decimal mark. */
static double read_with_mark(const char *text, char decimal_mark)
{
    char plain[LONGEST_NUMERAL + 1];
    size_t length = 0;
    if (strnlen(text, sizeof plain) > LONGEST_NUMERAL)
        return NAN;
    if (*text == '-' || *text == '+' || g_str_has_prefix(text, "−") || g_str_has_prefix(text, "–")) {
        plain[length++] = *text == '+' ? '+' : '-';
        text = g_utf8_next_char(text);
    }
    for (const char *end = text + grouped_length(text, decimal_mark); text < end; text++)
        if (g_ascii_isdigit(*text))
            plain[length++] = *text;
    for (; *text; text++) {
        if (*text != decimal_mark && !strchr("0123456789eE+-", *text))
            return NAN;
        plain[length++] = (char)(*text == decimal_mark ? '.' : *text);
    }
    plain[length] = '\0';
    char *end = NULL;
    double value = g_ascii_strtod(plain, &end);
    return length && !*end && isfinite(value) ? value : NAN;
}

Numeral numeral_read(const char *text, char decimal_mark, double *value)
{
    enum { EXACT_DIGITS = 15 };
    size_t digits = 0;
    for (*value = 0; digits < EXACT_DIGITS && g_ascii_isdigit(text[digits]); digits++)
        *value = *value * 10 + (text[digits] - '0');
    if (digits && !text[digits])
        return NUMERAL_VALUE;
    *value = NAN;
    if (is_missing(text))
        return NUMERAL_MISSING;
    double with_point = read_with_mark(text, '.');
    double with_comma = strpbrk(text, ".,") ? read_with_mark(text, ',') : NAN;
    if (isnan(with_point) && isnan(with_comma))
        return NUMERAL_NONE;
    if (!isnan(with_point) && !isnan(with_comma) && !decimal_mark)
        return NUMERAL_AMBIGUOUS;
    *value = isnan(with_point) || (decimal_mark == ',' && !isnan(with_comma)) ? with_comma : with_point;
    return NUMERAL_VALUE;
}

void numeral_observe(NumeralHabits *habits, const char *text)
{
    bool with_point = !isnan(read_with_mark(text, '.')), with_comma = !isnan(read_with_mark(text, ','));
    habits->point |= with_point && !with_comma;
    habits->comma |= with_comma && !with_point;
    habits->hundreds |= strspn(text, G_CSET_DIGITS) == 3 && !text[3];
}
