/* What the subcommands say on the terminal, and their exit statuses.
 *
 * The program never sets a locale, so printf() writes decimal points and UTF-8 passes through unchanged. Print with
 * stdio, not g_print(). main() checks that standard output was written. */
#pragma once

#include <glib.h>

enum { STATUS_OK = 0, STATUS_FAILED = 1, STATUS_WRONG_CALL = 2 };

/* Each prints "synsem: " and a line to standard error. Those that return give the exit status. */
void cli_note(const char *format, ...) G_GNUC_PRINTF(1, 2);
int cli_fail(const char *format, ...) G_GNUC_PRINTF(1, 2);
int cli_fail_with(const GError *error);
int cli_wrong_call(const char *format, ...) G_GNUC_PRINTF(1, 2);
/* The place of a flag's `value` among `choices` (NULL-ended), 0 for NULL, or -1 after saying what is wrong. */
int cli_choose(const char *flag, const char *value, const char *const *choices);
/* The terminal's columns, or COLUMNS, or 120 when standard output is not a terminal. */
size_t cli_terminal_width(void);
