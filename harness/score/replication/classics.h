/* The papers' classic sentences: what people do with each, what each paper claims, and what each theory here does.
 *
 * A verdict is "easy", "difficult" (a garden path with a way out) or "breakdown"; for an attachment it is the word that
 * the ambiguous phrase goes with, in single quotes. docs/classic-sentences.md gives the rule. */
#pragma once

#include "synsem.h"

#include <glib.h>

typedef struct {
    const char *claim; /* the verdict of the theory's own paper; "" if it gives none */
    const char *verdict;
    bool differs_from_claim;
    bool differs_from_people;
} ClassicVerdict;

typedef struct {
    const char *sentence;
    const char *word;     /* the words where difficulty is looked for, or that start the ambiguous phrase; may be "" */
    const char *source;   /* the paper and its example number */
    const char *people;   /* a verdict */
    const char *evidence; /* what `people` rests on */
    ClassicVerdict *verdicts; /* one for each theory */
} Classic;

typedef struct {
    size_t theory_count;
    const char **theories; /* all that the model can run, in the order of synsem_theory_at() */
    size_t count;
    Classic *sentences; /* in the file's order */
    GStringChunk *strings;
} Classics;

/* Reads `path` (expected/classics.csv) and runs every theory on every sentence. */
Classics *classics_run(const SynsemModel *model, const char *path, GError **error);
void classics_free(Classics *classics);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Classics, classics_free)
