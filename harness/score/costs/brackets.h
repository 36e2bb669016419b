/* Reading back the trees that the library prints, whole or partial. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct Bracket Bracket;
struct Bracket {
    const char *label; /* without function tags; a leaf's part of speech */
    const char *word;  /* NULL except in a leaf */
    size_t start, end; /* it spans the tokens start .. end - 1 */
    Bracket *parent, *next;
};

typedef struct {
    GPtrArray *nodes;  /* top-down, left to right */
    GPtrArray *leaves; /* by token */
    GStringChunk *strings;
} Brackets;

Brackets *brackets_read(const char *text);
void brackets_free(Brackets *brackets);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Brackets, brackets_free)

/* Whether the node, which may be NULL, has this label, or one that starts so. */
bool bracket_is(const Bracket *node, const char *label);
bool bracket_starts(const Bracket *node, const char *prefix);
