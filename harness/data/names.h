/* Names as people type them: of columns, conditions, regions and commands. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* The form in which names are compared: lower case, trimmed, inner blanks as one "_". The caller frees it. */
char *name_key(const char *name);
bool name_equal(const char *first, const char *second);
/* The candidate that is fewest edits away; NULL if there are no candidates. A count of -1 means up to a NULL. */
const char *name_nearest(const char *name, const char *const *candidates, gssize count);
/* Orders "item2" before "item10", in any locale. */
int name_compare(const char *first, const char *second);
