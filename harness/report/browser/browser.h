/* The item browser of report.html: a study's sentences as data, and the script and style sheet that show them. */
#pragma once

#include "score/evaluation.h"

/* browser.js and report.css, which mk/report.mk compiles in. */
extern const unsigned char BROWSER_SCRIPT[];
extern const unsigned char BROWSER_STYLE[];

/* Marks the place of a study's browser in a page of Markdown, given its index. */
#define BROWSER_COMMENT "<!-- item browser %u -->"

/* HTML, which the caller frees. `index` ties the browser to its data. */
char *browser_html(const DatasetResult *result, guint index);
