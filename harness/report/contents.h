/* Which pages a report has, and where they go. */
#pragma once

#include "report/pages/page.h"

/* The pages of a report, with what they refer to. */
typedef struct {
    Book *book;
    Evaluation built_in, downloaded; /* parts of the project's evaluation, which own only their two lists */
    Scores *recorded, *spreads;
    const Page *unsaved; /* stands in for an earlier run's page, which stays */
} Contents;

/* Writes the pages, but draws no figure. `folder` is as for report_new_for(). Clear `contents` even after a failure. */
bool contents_write(Contents *contents, const Evaluation *evaluation, const char *folder, FigureFormat format,
                    GError **error);
void contents_clear(Contents *contents);
