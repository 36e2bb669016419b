/* Pages of Markdown as one HTML file that holds their figures and may fetch nothing. */
#pragma once

#include <glib.h>

typedef struct Html Html;

/* Both tables must outlive it. `images` has the GBytes of each SVG by its path, and `widgets` the HTML that takes the
 * place of each comment, by the comment's line. */
Html *html_new(GHashTable *images, GHashTable *widgets);
/* `path` is that of the page's own file, from which its links start. The first page's heading is the title. */
void html_add_page(Html *html, const char *path, const char *markdown);
/* Frees `html`. The caller frees the text. */
char *html_finish(Html *html, const char *comment, const char *style, const char *script);
