/* INI files as people type them. GKeyFile will not do for these: it gives no line numbers, stops at the first fault,
 * and lets a repeated key replace the first in silence. */
#pragma once

#include "base/problems.h"

typedef struct {
    char *section; /* this and the key are as name_key() gives them */
    char *key;
    char *value; /* trimmed, and without enclosing quotes */
    size_t line;
} IniEntry;

/* The entries in the order of the file; NULL if it cannot be read. A faulty line is a problem, and is passed over. */
GPtrArray *ini_read(const char *path, Problems *problems);
/* NULL if there is none, or if its value is empty. */
const IniEntry *ini_find(const GPtrArray *entries, const char *section, const char *key);
/* The value, or "". */
const char *ini_value(const GPtrArray *entries, const char *section, const char *key);
