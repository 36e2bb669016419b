/* A document as one HTML page that holds its figures and may fetch nothing. */
#pragma once

#include "report/document/document.h"

/* The first block must be the title, and the figures must have been drawn as SVG. The caller frees the page. */
char *html_render(const Document *document, const char *style, const char *script);
