/* What a theory is given and what it fills in. A new theory is one file or folder, and one row in theories.c. */
#pragma once

#include "synsem.h"
#include "syntax/search/search.h"

typedef enum { EVENT_CONFLICT = 1, EVENT_REVISION = 2, EVENT_BACKTRACK = 4, EVENT_BREAKDOWN = 8 } Event;

/* A ranked analysis, for the option "readings". It and all that it points to live in the run's arena. */
typedef struct {
    SynsemReading about;
    const SynsemPair *pairs;
} ShownReading;

typedef struct {
    const char *text; /* as the treebank splits words */
    size_t word;      /* the blank-separated word that it is part of */
    /* Filled in by the theory, from this token and earlier ones alone. */
    double cost;
    unsigned events;
    GString *explanation;         /* NULL unless asked for; whole lines of at most 110 columns */
    const ShownReading *readings; /* the preferred one first; a word shows those of its last token */
    size_t reading_count;
    const SynsemPart *parts; /* the same ones at every token of a run */
    size_t part_count;
    const SynsemRepair *repairs; /* the largest first */
    size_t repair_count;
} Token;

/* One theory's pass over one sentence. */
typedef struct {
    SynsemParser *parser;
    Arena *arena; /* lives until the result has been made from the run */
    Token *tokens;
    size_t count;     /* at least 1 */
    const Tree *tree; /* set by the theory: the final analysis under TOP, with every token as a leaf, in order */
} Run;

typedef struct {
    SynsemTheory about;
    /* What one parser keeps between sentences: model parts, caches, scratch space. It is made anew after an option
     * such as "grammar" changes (api/options.c says which). Both may be NULL. Theories that name the same
     * function share one state. */
    void *(*new_state)(const SynsemModel *model, const SynsemParser *parser, GError **error);
    void (*free_state)(void *state);
    bool (*run)(void *state, Run *run, GError **error);
} Theory;

/* NULL for an unknown name. */
const Theory *theory_find(const char *name);

/* The value given to synsem_parser_set(), or else the default in api/options.c, or NULL. */
const char *parser_option(const SynsemParser *parser, const char *option);
bool parser_flag(const SynsemParser *parser, const char *option);
double parser_number(const SynsemParser *parser, const char *option);
/* The place of the value in the option's list of choices. */
unsigned parser_choice(const SynsemParser *parser, const char *option);
/* Changes whenever the beams do, so that a theory can tell whether what it worked out from them still holds. */
unsigned long parser_generation(const SynsemParser *parser);

/* The beam after each token of the run, parsed once for all theories. */
const Step *const *run_steps(Run *run, Lexicalisation lexicalisation, Search **search, GError **error);
