/* Reads dependency trees in the CoNLL-U format of Universal Dependencies, a sentence at a time. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* A column that the file leaves out is "_". */
typedef struct {
    const char *form;
    const char *lemma;
    const char *universal_tag;
    const char *tag; /* Penn, in English treebanks */
    const char *relation;
    size_t head; /* the index of its head; the sentence's length for the root */
} ConlluToken;

/* The tokens live until the call returns. Multiword ranges and empty nodes are left out. */
typedef void (*ConlluVisitor)(const ConlluToken *tokens, size_t count, void *data);

/* `path` is a file, or a folder whose .conllu files are read in the order of their names. */
bool conllu_read(const char *path, ConlluVisitor visit, void *data, GError **error);
