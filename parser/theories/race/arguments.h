/* The argument consultant (McRoy & Hirst 1990, 5.3): how strongly a verb prefers an optional argument. */
#pragma once

#include "theories/race/edge.h"
#include "theories/race/knowledge.h"

typedef struct {
    double factor;    /* A of Figure 10 */
    const char *role; /* NULL if it has no name */
} Preference;

/* For a phrase of this kind, begun by `entry`, after the verb of `site`. */
Preference race_preference(const Knowledge *knowledge, const Site *site, Kind kind, const Entry *entry);
