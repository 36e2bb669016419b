/* Names as people type them: of columns, conditions, regions and commands. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* The form in which names are compared: lower case, trimmed, inner blanks as one "_", and 3.0 or 3e+00 as 3. The caller
 * frees it. */
char *name_key(const char *name);
bool name_equal(const char *first, const char *second);
/* Equal but for case, blanks and punctuation. */
bool name_alike(const char *first, const char *second);
/* Orders "item2" before "item10", in any locale. */
int name_compare(const char *first, const char *second);
/* Sorts an array of strings in that order. */
void names_sort(GPtrArray *names);
/* The names in a folder, sorted; none if it cannot be read. */
GPtrArray *names_in_folder(const char *folder);
