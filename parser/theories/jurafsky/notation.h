/* Reads the text of a grammar: NLTK's PCFG notation, and %valence lines. docs/theories/jurafsky.md describes it. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct {
    const char *text; /* "V<NP XP>" is one symbol, with single blanks */
    bool is_word;     /* it was in quotes */
} Term;

/* One alternative of a rule. */
typedef struct {
    const char *parent;
    GArray *children; /* Term, at least one */
    double probability;
    size_t line;
} WrittenRule;

typedef struct {
    const char *frame; /* without its angle brackets */
    double probability;
} WrittenFrame;

typedef struct {
    GArray *heads;  /* Term: the categories and the words that the line is for */
    GArray *frames; /* WrittenFrame */
    size_t line;
} WrittenValence;

typedef struct {
    const char *path;
    GArray *rules;    /* WrittenRule, at least one */
    GArray *valences; /* WrittenValence */
    const char *start;
    size_t start_line;
    GStringChunk *strings;
} Notation;

Notation *notation_read(const char *path, GError **error);
void notation_free(Notation *notation);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Notation, notation_free)

/* Sets `error` to "path:line: message", and returns false. */
bool notation_fail(const Notation *notation, size_t line, GError **error, const char *format, ...) G_GNUC_PRINTF(4, 5);
/* Fails unless the probabilities of `what` sum to 1, as closely as NLTK asks. */
bool notation_check_sum(const Notation *notation, size_t line, const char *what, double sum, GError **error);
