/* The item browser of report.html: a study's sentences as data, and the script and style sheet that show them. */
#pragma once

#include "score/evaluation.h"

/* browser.js and report.css, which mk/report.mk compiles in. */
extern const unsigned char BROWSER_SCRIPT[];
extern const unsigned char BROWSER_STYLE[];

/* Both give HTML, which the caller frees. `index` ties a study's place on the page to its data. */
char *browser_place(guint index);
char *browser_data(const DatasetResult *result, guint index);
