/* The relations in which a head licenses a phrase to its right or left. Which of the possible attachments are made is
 * for each parser to say. */
#pragma once

#include "xbar/government/phrases.h"

typedef enum {
    RELATION_NONE,
    RELATION_THETA,
    RELATION_FUNCTIONAL, /* a function word and the one complement that it cannot do without */
    RELATION_MODIFIER,
    RELATION_SUBJECT,
    RELATION_SPECIFIER, /* a determiner and its noun */
    RELATION_CONJUNCT,
    RELATION_HEAD,     /* the phrase supplies the head that its host was waiting for */
    RELATION_COMPOUND, /* a noun or 's takes the place of the noun before it */
} Relation;

/* The weight of a licence is 1 for an everyday construction, LESS_USUAL for a compound or a reduced relative, and
 * MARGINAL for a last resort, such as an object for a verb that the lexicon has as intransitive. */
#define LESS_USUAL 0.3
#define MARGINAL 0.1

typedef struct {
    Relation relation;
    double weight;
} Licence;

/* A tree, and the comma or conjunction that has been read since its last word. */
typedef struct {
    const Xbar *tree;
    const Xbar *conjunction;
    bool comma;
    Reach reach;
} Piece;

/* A phrase on the right edge of a tree, with what the phrases above it imply. */
typedef struct {
    const Xbar *phrase;
    const Xbar *parent; /* NULL at the root */
    bool passive;
    bool gap;      /* inside a relative clause or question whose wh-phrase is not the subject */
    bool inverted; /* an auxiliary that may take its subject on the right */
} EdgeNode;

/* Nothing attaches to a tree with a longer right edge, which bounds the time for a word. */
enum { MAX_EDGE = 40 };

typedef struct {
    size_t count;
    EdgeNode at[MAX_EDGE]; /* from the root down */
} Edge;

typedef struct {
    Licence licence;
    const Xbar *host;
    size_t depth; /* the host's place on the right edge */
} Site;

enum { MAX_SITES = 8 };

typedef struct {
    size_t count;
    Site at[MAX_SITES]; /* the lowest first */
} Sites;

const char *relation_name(Relation relation);
/* Whether one side of the relation leaves no doubt about the category of the other, as a determiner does. */
bool relation_calls_for_category(Relation relation);

void edge_of(const Xbar *tree, Edge *edge);
/* Whether no phrase on the right edge still lacks a word that it needs. */
bool piece_is_complete(const Piece *piece);
/* Whether the input may end with this piece alone: a whole clause, NP or PP. */
bool piece_stands_alone(const Piece *piece);
/* A determiner, numeral, adjective or participle that could stand before a noun. */
bool piece_is_prenominal(const Piece *piece);
/* An adverb that can modify an NP: "nearly a year". */
bool piece_is_focusing(const Piece *piece);
/* An adverbial that could stand before a subject. */
bool piece_is_frontable(const Piece *piece);

/* The heads on the right edge of `left` that license `phrase`. None is above a phrase that is incomplete. */
Sites sites_for(const Dictionary *dictionary, const Piece *left, const Xbar *phrase);
const Xbar *attach_at(Arena *arena, const Piece *left, const Site *site, const Xbar *phrase);
/* The greatest weight with which `left` would license some NP, or some tensed clause; 0 if it would not. */
double piece_expects_nominal(const Dictionary *dictionary, const Piece *left);
double piece_expects_clause(const Dictionary *dictionary, const Piece *left);

/* How the head of `phrase` licenses the whole of `left`. */
Licence licence_on_left(const Piece *left, const Xbar *phrase);
const Xbar *attach_on_left(Arena *arena, const Piece *left, Relation relation, const Xbar *phrase);
