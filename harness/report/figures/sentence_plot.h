/* One sentence as a figure: the cost of each word, with a row for each theory. */
#pragma once

#include "report/figures/draw/figure.h"
#include "synsem.h"

/* Says early what would stop the figure: a file that is not named .svg, .png or .pdf. */
bool sentence_plot_format(const char *path, FigureFormat *format, GError **error);
/* `results` has one for each of the theories. */
bool sentence_plot_save(const char *path, const SynsemTheory *const *theories, SynsemResult *const *results,
                        size_t count, GError **error);
