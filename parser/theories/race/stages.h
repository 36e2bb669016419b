/* The two stages and the attachment processor (McRoy & Hirst 1990, 5.1): one pass over a text. */
#pragma once

#include "theories/race/hypothesizers.h"

/* What happened at one word. */
typedef struct {
    const Race *race;
    const Suggestion *winner; /* NULL if nothing could take the word */
    size_t package;           /* counted from 1 */
    size_t package_start;     /* the first token that the first stage could see */
    bool second_stage;
} Heat;

/* Gives each of the run's tokens its cost, events and explanation, and sets the run's tree. */
void race_parse(Run *run, Dictionary *dictionary, Knowledge *knowledge);
