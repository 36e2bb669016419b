/* Readings as the user sees them: the public structs, and the text of --explain, after the paper's Figure 4. */
#pragma once

#include "theories/synsem/costs.h"
#include "theories/theory.h"

typedef struct {
    Run *run;
    const Search *search;
    Interpreter *interpreter;
} Display;

/* The pairs of a tree, in the run's arena. The scores are left at 0. */
ShownReading display_tree(const Display *display, const Tree *tree);
/* Gives the token its best `most` readings. */
void display_readings(const Display *display, Ranking ranking, size_t most, Token *token);
/* Appends a table of the leading readings, with both scores and ranks, and the roles in each. */
void display_ranking(const Display *display, Ranking ranking, GString *out);
/* Appends a phrase such as: "horse" as subject of "raced". */
void display_pair(const Display *display, const PairKey *pair, GString *out);
