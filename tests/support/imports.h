/* Runs `synsem import` on a text, into a new scratch folder. */
#pragma once

#include "support/support.h"

/* The files are "" if they were not written. */
typedef struct {
    int status;
    const char *err, *folder, *study, *items, *observed;
} Imported;

/* The first argument is the text of the file, which is called in.txt; any others are flags. */
#define import_text(...) import_arguments((const char *const[]){__VA_ARGS__, NULL})
Imported import_arguments(const char *const *arguments);

/* Exit status 1, with this in the message, and no folder. */
#define assert_refused(imported, part) check_refused((imported), (part), __FILE__, __LINE__)
void check_refused(Imported imported, const char *part, const char *file, int line);
