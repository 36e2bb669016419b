/* Whether synsem wrote a file, and so may replace it. The file's contents tell, so results can be moved or copied. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* True if nothing is at `path`, or something of the same kind as `fresh`, the new contents or their start:
 * a table with the same first columns, a model, a page or script that says "Written by synsem", or an image beside such
 * a script. Otherwise the error tells the user to move the file or give --force. */
bool authorship_check(const char *path, const char *fresh, GError **error);
bool authorship_check_file(const char *path, const char *fresh_path, GError **error);
bool authorship_check_model(const char *path, GError **error);
