/* Which way a word is taken: by its best reading in the present state, or from a state that was abandoned. */
#pragma once

#include "theories/licensing/licensing_stack.h"

/* What is kept of a word for backtracking. */
typedef struct {
    const Stack *before;
    const Input *input;
    const Stack *abandoned; /* by the NP that starts at this word */
} Trace;

typedef struct {
    Grammar grammar;
    Run *run;
    Trace *traces;
    const Stack *stack;
    Move last;         /* the move that took the previous word; without a projection at the start */
    size_t last_token; /* and that word */
    GPtrArray *pieces; /* the trees that are finished or set aside */
    bool broken;       /* since the last full stop */
} Parse;

typedef struct {
    Move move;
    double score;       /* 0 if there is no way on */
    const Entry *rival; /* the first other reading of the word that had a continuation, or NULL */
    const Stack *from;  /* the abandoned state that the move starts from, or NULL */
    Move revised;       /* the other way of taking an earlier word that led there, if it has a projection */
    bool felt;          /* a weak garden path */
} Choice;

Choice choose_move(const Parse *parse, const Input *input);
/* At the end of a sentence that is unfinished: another reading of the last word that finishes it, as `from`. */
Choice choose_ending(const Parse *parse);
bool stack_is_finished(const Stack *stack);
