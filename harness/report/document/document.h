/* One page of Markdown as it is put together. All text is plain, whatever it holds, and is escaped on its way into the
 * page. Only what stands between two marks that UTF-8 never uses is Markdown, so users' text cannot become markup. */
#pragma once

#include <glib.h>
#include <stdbool.h>

#define MARKDOWN_START "\xFE\x01"
#define MARKDOWN_END "\xFE\x02"
/* For string literals, as in document_text(document, STRONG("%s"), name). */
#define MARKDOWN(source) MARKDOWN_START source MARKDOWN_END
#define STRONG(text) MARKDOWN("**") text MARKDOWN("**")
/* Stands in a table where there is no figure. */
#define LABEL_NONE "–"

typedef struct Document Document;

Document *document_new(void);
void document_free(Document *document);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Document, document_free)

/* A formatted string that lives as long as the document. */
const char *document_text(Document *document, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* The text as a code span, or as it is if no span can hold it. */
const char *document_code(Document *document, const char *text);

/* Adds a line. An empty one ends a paragraph, list or table. */
void document_line(Document *document, const char *text);

/* Adds a row to the open table, or opens one with its header. A cell that is NULL is missing: a row or column that has
 * nothing else after its heading is left out, and so is a table without rows. */
void document_row(Document *document);
void document_cell(Document *document, const char *text);

/* The page so far, which the document owns. */
const char *document_markdown(Document *document);
