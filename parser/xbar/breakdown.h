/* What the rule-based parsers do with a word that they cannot take: charge it, set the structure so far aside as a
 * piece of the final tree, and start afresh at that word. The end of the input is no word, so only a full stop can be
 * charged for a sentence that is left unfinished. */
#pragma once

#include "xbar/xbar.h"

/* The papers give no figure. This one is above what an ordinary word costs in any of the three theories. */
enum { BREAKDOWN_COST = 10 };

/* Adds the cost and the event, once a token, and explains: "breakdown (cost 10): REASON". */
void breakdown_charge(Token *token, const char *reason);
