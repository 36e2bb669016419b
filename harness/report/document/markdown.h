/* A document as GitHub's Markdown. */
#pragma once

#include "report/document/document.h"

/* `figure_folder` is where the figures are, from the Markdown file. The caller frees the text. */
char *markdown_render(const Document *document, const char *figure_folder);
