/* The grammar application routines (McRoy & Hirst 1990, 5.2): they make the attachment that won a race. */
#pragma once

#include "theories/race/consultants.h"

/* One reading of the word to be attached. */
typedef struct {
    const Entry *entry;
    size_t token;
    const Entry *twin; /* see Site */
} Word;

/* Begins the slot's phrase with `word`, and returns the new lowest site. */
const Site *race_attach(Arena *arena, const Site *site, const Slot *slot, const Word *word);
/* The site of a Conj phrase under `site`, ready for the second conjunct. */
const Site *race_conjoin(Arena *arena, const Site *site, const Xbar *conjunction);
/* An empty clause in the slot. */
Site *race_open_clause(Arena *arena, const Site *site, const Slot *slot);
/* An empty noun phrase, under a null determiner, in the slot. */
Site *race_open_nominal(Arena *arena, const Site *site, const Slot *slot);
/* The site where a word arrives: under a complementizer that has none yet, that is a new clause. */
const Site *race_settle(Arena *arena, const Site *site);
