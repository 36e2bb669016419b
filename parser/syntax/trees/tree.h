/* Phrase-structure trees, whole or partial. Nodes live in an arena. */
#pragma once

#include "base/arena.h"
#include "text/word_lists.h"

#include <stdbool.h>

/* The two function tags that the grammar keeps. */
typedef enum { MARK_NONE, MARK_AGENT /* the PP that holds a passive's agent */, MARK_TIME /* NP-TMP */ } TreeMark;

typedef struct Tree Tree;
struct Tree {
    const char *label; /* a Penn category without function tags; a leaf's part of speech; "TOP" at the root */
    const char *word;  /* NULL except in a leaf */
    size_t token;      /* a leaf's place in the sentence */
    TreeMark mark;
    bool open; /* on the right edge of a partial tree: more children may follow */
    Tree *parent, *first, *last, *next;
};

/* Each appends the new node to `parent`, unless that is NULL. The strings are not copied. */
Tree *tree_add_phrase(Arena *arena, Tree *parent, const char *label);
Tree *tree_add_leaf(Arena *arena, Tree *parent, const char *tag, const char *word, size_t token);
void tree_append(Tree *parent, Tree *child);

bool tree_is(const Tree *tree, const char *label);

/* False for a phrase or NULL. `words` are as for word_is_among(). */
static inline bool tree_has_word(const Tree *leaf, const char *const *words)
{
    return leaf && leaf->word && word_is_among(leaf->word, words);
}

#define IS_WORD(leaf, ...) tree_has_word((leaf), (const char *const[]){__VA_ARGS__, NULL})

/* The node after `node` in a top-down, left-to-right walk of `root`, or NULL. */
Tree *tree_walk(const Tree *root, const Tree *node);
/* Appends Penn brackets on one line; brackets in words become -LRB- and -RRB-. `marks` adds -AGT and -TMP. */
void tree_print(const Tree *tree, bool marks, GString *out);
