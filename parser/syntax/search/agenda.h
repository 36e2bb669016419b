/* Analyses that wait for their next move. Those that have the same future are merged, and their probabilities added. */
#pragma once

#include "syntax/search/derivation.h"

typedef struct {
    const Frame *top;
    const Derivation *derivation; /* of the most probable of the merged analyses */
    Word *word;                   /* being taken in */
    double mass;
    double belief; /* the mass, less what the rules that it broke since the last token take away */
    double best;   /* the belief in that one analysis */
    double floor;  /* what follows from it is dropped below this mass */
    bool leads;    /* in the beam: it is one of the best of its reading */
} Item;

typedef struct {
    Item *items;
    size_t count, room;
    uint64_t *table; /* open addressing: `base` + an item's index + 1; anything less is free */
    uint64_t base;
    size_t table_size;
} Agenda;

void agenda_clear(Agenda *agenda);
void agenda_empty(Agenda *agenda);
/* The item with this stack and word. A new one has no mass, and the caller fills it in. Earlier items may move. */
Item *agenda_find(Agenda *agenda, uint64_t signature, Word *word);
/* Most probable first. After this, agenda_find() needs agenda_empty() first. */
void agenda_sort(Agenda *agenda);
