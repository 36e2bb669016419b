/* Errors inside the library, and their way out through the public header. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* Sets `error` and returns false, so that a caller can `return fail(...)`. */
bool fail(GError **error, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* Hands the message of `error` to a caller of the public API, and returns false. `error` stays the caller's. */
bool error_export(const GError *error, char **message);
