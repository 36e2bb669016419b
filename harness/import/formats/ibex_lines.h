/* The lines of Ibex's and PCIbex's results, each with the names of its fields. A file's comments give those names, and
 * change them from one controller to the next; raw_results has a line of JSON for each participant instead. */
#pragma once

#include "import/source.h"

/* Every line starts with the first seven, and PCIbex's with all of these. */
enum {
    IBEX_RECEIVED,
    IBEX_ADDRESS,
    IBEX_CONTROLLER,
    IBEX_ORDER,
    IBEX_ELEMENT,
    IBEX_LABEL,
    IBEX_GROUP,
    PENN_TYPE,
    PENN_NAME,
    PENN_PARAMETER,
    PENN_VALUE,
    PENN_EVENT_TIME,
    PENN_FIELDS,
    IBEX_FIELDS = PENN_TYPE,
};

typedef struct {
    char **fields; /* still with their %2C */
    guint count;
    const char *legend; /* their names, each ending in a newline; the same pointer whenever they are the same */
    size_t number;
} IbexLine;

typedef struct IbexLines IbexLines;

/* The legends live in `legends`. NULL, with a problem, if the file cannot be read. */
IbexLines *ibex_lines_open(const SourceFile *file, GStringChunk *legends, Problems *problems);
void ibex_lines_close(IbexLines *lines);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(IbexLines, ibex_lines_close)
/* Valid until the next call; NULL at the end. Passes over lines whose fields have no names. */
const IbexLine *ibex_lines_next(IbexLines *lines);
