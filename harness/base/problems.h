/* A list of what is wrong with the input, so that a reader can go on and the user hears of everything at once. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct Problems Problems;

Problems *problems_new(void);
void problems_free(Problems *problems);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Problems, problems_free)

/* Adds "path:line: message", without the line if it is 0 and without the path if it is NULL. Word the message as
 * "what is wrong; what to do". Returns false, so that a caller can `return problems_add(...)`. */
bool problems_add(Problems *problems, const char *path, size_t line, const char *format, ...) G_GNUC_PRINTF(4, 5);
size_t problems_count(const Problems *problems);
/* True if there are none. Otherwise sets `error` to the problems, one a line; past a thousand they are only counted. */
bool problems_check(const Problems *problems, GError **error);

/* One problem, worded in the same way, straight into `error`. Returns false. */
bool problem_fail(GError **error, const char *path, size_t line, const char *format, ...) G_GNUC_PRINTF(4, 5);
