/* Short lists of function words, matched in any letter case. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* `words` are in lower case, and end with NULL. */
static inline bool word_is_among(const char *word, const char *const *words)
{
    char initial = g_ascii_tolower(*word);
    for (; *words; words++)
        if (initial == **words && g_ascii_strcasecmp(word, *words) == 0)
            return true;
    return false;
}
