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

bool race_is_mostly_transitive(const Entry *verb);
/* Whether a VP, taken for active, still has a theta-grid by which it could be passive. */
bool race_can_reduce(const Site *site);
