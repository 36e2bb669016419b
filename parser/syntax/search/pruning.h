/* Which analyses stay in the beam: the most probable ones, and the best few of each structure however improbable. */
#pragma once

#include "syntax/search/agenda.h"

/* How widely one step searches. */
typedef struct {
    double analyses, least_analysis; /* how many of the best stay, and down to what share of the very best */
    double structures, leaders;      /* how many structures keep their best analyses, and how many of those */
    double least_leader;             /* as a share of its structure's best */
    double floor;                    /* a partial analysis is dropped below this share of the token's probability */
    double floor_of_estimates; /* a phrase is not tried if the lexicon's estimate brings it under this many floors */
    double faint_mass;         /* a leader with less mass has its floor lowered in proportion, */
    double lowest_floor;       /* down to this part of it */
    double verb_floor; /* the part of the floor that holds for the best analysis at what may be its clause's verb */
    bool foresees;     /* the token's probability is estimated before any phrase is tried */
} Breadth;

/* `width` times as many analyses, and thresholds that many times lower. */
Breadth breadth_scaled(Breadth breadth, double width);
/* Leaves `beam` sorted, with masses that add up to 1. */
void pruning_apply(Agenda *beam, const Categories *categories, const Breadth *breadth);
/* The part of the floor that holds for an analysis of the beam. */
double pruning_floor(const Item *item, const Breadth *breadth);
