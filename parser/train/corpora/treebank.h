/* Reads Penn-format trees, and strips what the grammar does not use: traces, function tags, empty phrases. */
#pragma once

#include "syntax/trees/tree.h"

/* The tree has the root TOP and at least one word, and lives until the call returns. */
typedef void (*TreeVisitor)(Tree *tree, void *data);

/* `path` is a file, or a folder whose tree files are read in the order of their names. */
bool treebank_read(const char *path, TreeVisitor visit, void *data, GError **error);
/* `name` stands for the file in messages. */
bool treebank_read_text(const char *text, size_t length, const char *name, TreeVisitor visit, void *data,
                        GError **error);
/* One tree in `arena`, or NULL. */
Tree *tree_from_text(const char *text, Arena *arena, GError **error);
Tree *tree_copy(const Tree *tree, Arena *arena);
