/* Running gnuplot so that users' text stays text and the same script gives the same bytes. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* False, with advice, if gnuplot is not on the PATH. */
bool gnuplot_present(GError **error);

/* As %q below, for the label of a tic, which gnuplot also reads as a printf format. */
void gnuplot_quote_tic(GString *script, const char *text);
/* As g_string_append_printf(), with a decimal point in any locale. Knows %d, %g, %s (gnuplot code), %% and, for
 * text that gnuplot must show as it is, %q. There only a line feed keeps a meaning: it starts a line of text. */
void gnuplot_printf(GString *script, const char *format, ...);

/* Runs a script in a folder of its own, with `data` as NAME.csv and its variable `format` set, and returns the
 * NAME.FORMAT that it writes. */
GBytes *gnuplot_run(const char *name, const char *script, const char *data, const char *format, GError **error);
