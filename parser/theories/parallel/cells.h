/* The cells of Clark and Gibson's buffer and stack, and the attachments between two of them. */
#pragma once

#include "xbar/government/relations.h"
#include "xbar/government/workspace.h"

/* The paper sets no limit. Strings of PPs multiply the structures without one, and nothing else comes near it. */
enum { MAX_STRUCTURES = 24 };

typedef struct {
    const Xbar *tree;
    double frequency; /* of its readings and constructions; it picks the tree to print and what the limit drops */
} Structure;

/* Structures in parallel, which all span the same words. */
typedef struct Cell Cell;
struct Cell {
    size_t count;
    Structure at[MAX_STRUCTURES]; /* the most frequent first */
    const Xbar *conjunction;      /* read since those words */
    bool comma;
    bool within_nominal; /* the cell below is a determiner or the like, so a participle here can take no complement */
    Reach reach;
    const Cell *below; /* on the stack, whose cells never change */
};

/* Keeps the order. Of two structures with the same right edge, which have the same future, it keeps the commoner. */
void cell_add(Cell *cell, Structure structure);
Piece cell_piece(const Cell *cell, size_t index);
/* A maximal projection for each lexical entry of a word: for a verb, one for each of its theta-grids. Those of the
 * word's rare categories go to `rare`. */
void cell_project(Arena *arena, const Input *input, Cell *common, Cell *rare);

typedef struct {
    const Workspace *workspace;
    const Token *tokens;
    GString *explanation; /* or NULL */
} Context;

/* Step 4 of the algorithm: every attachment between `top` and the buffer that the constraints allow. `rare` holds
 * further structures of the buffer. Returns the number of structures made before any was pruned. */
size_t attach_cells(const Context *context, const Cell *top, const Cell *buffer, const Cell *rare, Cell *result);

/* --explain cuts a list of structures short after this many. */
enum { SHOWN_STRUCTURES = 10 };

/* The line that ends a list of `count` structures, if it was cut short. */
void explain_remainder(const Context *context, size_t count);
/* A line of --explain: the words, and then a tree. */
void explain_tree(const Context *context, const char *words, const Xbar *tree);
