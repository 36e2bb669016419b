/* An evaluation as figures, REPORT.md and report.html. */
#pragma once

#include "report/figures/draw/figure.h"
#include "score/evaluation.h"

typedef struct Report Report;

/* False, with advice, without gnuplot. Ask before a long run. */
bool figures_available(GError **error);

/* Makes everything in memory, so that a failure leaves an earlier report whole. Every figure is drawn as SVG, which the
 * two reports show, and also in `format`. `folder` is where the report will go: without the downloads, the project's
 * own report leaves the pages on them that are there, and quotes them. */
Report *report_new_for(const Evaluation *evaluation, const char *folder, FigureFormat format, int jobs, GError **error);
void report_free(Report *report);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Report, report_free)

/* Writes REPORT.md, report.html and plots/ in the folder. */
bool report_save(const Report *report, const char *folder, GError **error);
