/* The report's prose: passages of Markdown with slots in braces. pages/README.md describes how they are written. */
#pragma once

#include "report/document/document.h"

/* pages/NAME.md, all in one text, which mk/report.mk compiles in. */
extern const unsigned char TEMPLATES[];

typedef struct {
    Document *document;
    /* The text of a slot, given its blank-separated words; NULL if it has none. */
    const char *(*fill)(char *const *words, void *data);
    /* For a line with {each ...}: makes the slots stand for one repetition. False past the last. */
    bool (*repeat)(guint index, void *data);
    void *data;
} Slots;

/* The lines after "<!-- NAME -->" in the templates, up to the next such line. The caller frees them. */
char *template_passage(const char *name);
/* Adds a passage to the document. A line with an empty slot is left out, with the indented lines under it; in a table,
 * only the cell is. */
void template_write(const char *passage, const Slots *slots);
/* One line with its slots filled, or NULL if one is empty. */
const char *template_fill(const char *line, const Slots *slots);
