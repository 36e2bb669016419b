/* Charges a token its Conflict and Revision costs, and says why. */
#pragma once

#include "theories/synsem/display.h"
#include "theories/synsem/graded.h"

typedef struct {
    ConflictFunction conflict;
    RevisionFunction revision;
} CostFunctions;

/* What the reader makes of the sentence up to one token. Before the first, it is empty. */
typedef struct {
    Ranking ranking;
    Beliefs beliefs; /* for graded costs alone */
} Judgement;

void charge_token(const Display *display, CostFunctions functions, Judgement before, Judgement now, Token *token);
