/* Fitting UTF-8 text into a terminal's columns. */
#pragma once

#include <glib.h>

size_t layout_width(const char *text);
/* The end of the longest start of `text` that fits in `width` columns. */
const char *layout_end_of_fit(const char *text, size_t width);
/* Appends `line` and a newline, broken at blanks where it is too long. Later parts are indented by `hanging`. */
void layout_wrap(GString *out, const char *line, size_t hanging, size_t width);
