/* A document as a list of blocks, which markdown.h and html.h both render. All text is plain, whatever it holds;
 * emphasis and links are marked by bytes that UTF-8 never uses, so users' text cannot become markup. */
#pragma once

#include "report/figures/draw/figure.h"

/* For string literals, as in document_paragraph(document, STRONG("%s") " is first.", name). They don't nest. */
#define STRONG(text) "\xF8" text "\xFF"
#define CODE(text) "\xF9" text "\xFF"
#define SECTION_LINK(heading) "\xFA" heading "\xFF"

typedef enum { SPAN_PLAIN, SPAN_STRONG, SPAN_CODE, SPAN_SECTION_LINK } SpanKind;

typedef enum {
    BLOCK_HEADING,
    BLOCK_PARAGRAPH,
    BLOCK_ITEM, /* neighbouring items make a list */
    BLOCK_TABLE,
    BLOCK_FIGURE, /* the text is its caption */
    BLOCK_WIDGET, /* the text is HTML, which Markdown leaves out */
} BlockKind;

typedef struct {
    BlockKind kind;
    const char *text;
    int level;       /* of a heading; 1 is the title */
    GPtrArray *rows; /* of a table: arrays of cells, the header first */
    const Figure *figure;
} Block;

typedef struct {
    GArray *blocks;
    GStringChunk *texts;
} Document;

Document *document_new(void);
void document_free(Document *document);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Document, document_free)

/* A formatted string that lives as long as the document. */
const char *document_text(Document *document, const char *format, ...) G_GNUC_PRINTF(2, 3);

void document_heading(Document *document, int level, const char *format, ...) G_GNUC_PRINTF(3, 4);
void document_paragraph(Document *document, const char *format, ...) G_GNUC_PRINTF(2, 3);
void document_item(Document *document, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* The figure must outlive the document. */
void document_figure(Document *document, const Figure *figure, const char *format, ...) G_GNUC_PRINTF(3, 4);
/* Adds to the text of the last paragraph, item or caption. */
void document_continue(Document *document, const char *format, ...) G_GNUC_PRINTF(2, 3);
void document_widget(Document *document, const char *html);

/* Starts a table and its header. Cells go to the last row; a row that is short is padded. */
void document_table(Document *document);
void document_row(Document *document);
void document_cell(Document *document, const char *format, ...) G_GNUC_PRINTF(2, 3);
#define document_cells(document, ...) document_add_cells((document), (const char *const[]){__VA_ARGS__, NULL})
void document_add_cells(Document *document, const char *const *cells);

/* For the renderers. */

/* Takes the next span off `*text`: valid UTF-8 on one line, which the caller frees. NULL at the end. */
char *document_next_span(const char **text, SpanKind *kind);
/* The text without its marks. The caller frees it. */
char *document_plain(const char *text);
/* A heading's anchor, as GitHub makes it. The caller frees it. */
char *document_anchor(const char *heading);
guint document_table_width(const Block *table);
const char *document_table_cell(const Block *table, guint row, guint column);
/* Whether a column holds numbers, which are set flush right. */
bool document_column_is_numeric(const Block *table, guint column);
