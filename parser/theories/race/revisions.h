/* Revision rules (McRoy & Hirst 1990, 4.5.6). Each matches a finished phrase on the right edge and gives the site of a
 * rebuilt tree in which something new can follow, or NULL. What no rule matches is a breakdown. */
#pragma once

#include "theories/race/consultants.h"

typedef enum {
    REVISION_NONE,
    REVISION_REDUCE,
    REVISION_LOWER,
    REVISION_CATEGORY, /* a preposition proves to be a complementizer: its Polaroid Word develops, and nothing moves */
} Revision;

typedef struct {
    const Site *site;
    Revision revision;
    int handicap;
} Revised;

/* Hypothesizer 6's rule: the VP of an apparently complete sentence becomes a reduced relative on its subject. */
Revised race_reduce(Arena *arena, const Site *site);
/* A DP becomes the subject of a clause that stands where the DP stood. */
Revised race_lower_subject(Arena *arena, const Knowledge *knowledge, const Site *site);
/* An AP becomes the premodifier in a DP that stands where the AP stood. */
Revised race_lower_adjective(Arena *arena, const Knowledge *knowledge, const Site *site);
