/* The stack of Abney's licensing-structure parser, and its actions: Shift, Attach and Attach-L. Stacks never change, so
 * an abandoned state is only a pointer. */
#pragma once

#include "xbar/government/relations.h"

/* The LR state after a tree on the stack: what the tree is an unassembled piece of. */
typedef enum {
    STATE_MAIN,          /* nothing is unassembled, and words are taken in on the right edge */
    STATE_DETERMINER,    /* NP -> Det . AP N */
    STATE_NOUN_MODIFIER, /* NP -> AP . N */
    STATE_ADVERB,        /* XP -> Adv . X */
    STATE_SUBJECT,       /* IP -> NP . VP */
    STATE_FRONTED,       /* IP -> XP . NP VP */
} State;

typedef struct Stack Stack;
struct Stack {
    Piece top;
    State state;
    const Stack *below; /* NULL is the empty stack */
    size_t depth;
};

typedef enum { ACTION_SHIFT, ACTION_ATTACH, ACTION_ATTACH_LEFT } ActionKind;

/* The preference that chose among the sites of an Attach. */
typedef enum { PREFER_ONLY, PREFER_THETA, PREFER_VERB, PREFER_LOW } Preference;

typedef struct Action Action;
struct Action {
    ActionKind kind;
    Relation relation;
    const Xbar *head, *dependent; /* a Shift has only the dependent */
    Preference preference;
    const Action *previous;
};

/* One way of taking a word. */
typedef struct {
    const Stack *stack; /* afterwards */
    const Projection *projection;
    const Action *last;
    /* It has a host until move_make() has carried out the Attach, and `stack` is until then the one before it. */
    Site site;
    double weight; /* the least weight of the licences that it uses */
    /* If an NP was attached that could have been shifted as a subject: the stack with that NP on top. */
    const Stack *abandoned;
    double doubt; /* how much less likely the reading of the word before it is than the best one; mostly 0 */
} Move;

/* Attach, and a Shift into each of two states. */
enum { MAX_MOVES = 3 * MAX_PROJECTIONS };

typedef struct {
    size_t count;
    Move at[MAX_MOVES];
} Moves;

typedef struct {
    Dictionary *dictionary;
    Arena *arena;
    Reach reach; /* for the word in hand */
} Grammar;

const Stack *stack_push(Arena *arena, const Stack *below, Piece top, State state);
/* The same trees, open to as much of the grammar as the word in hand is. */
const Stack *stack_with_reach(const Grammar *grammar, const Stack *stack);
/* The stack after an Attach of its top tree, which was shifted in vain, to the one below; NULL if none is licensed. */
const Stack *stack_assemble(const Grammar *grammar, const Stack *stack);
/* Adds the ways of taking one projection of a word. A Shift that the Attach overrules comes with a lower weight. */
void moves_add(const Grammar *grammar, const Stack *stack, const Projection *projection, Moves *moves);

/* Most moves are only weighed, so an Attach builds its tree when this is called. */
void move_make(const Grammar *grammar, Move *move);

/* As "[IP -> CP NP . VP]". */
void state_print(const Stack *stack, GString *out);
void move_explain(const Move *move, const Token *tokens, GString *out);
void stack_explain(const Stack *stack, const Token *tokens, GString *out);
