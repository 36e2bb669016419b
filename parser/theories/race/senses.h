/* The last step of a Polaroid Word (McRoy & Hirst 1990, 5.4): once a noun has a theta-role, the verb's selectional
 * restriction removes the senses that do not fit, and the noun in turn settles the meaning of its preposition. */
#pragma once

#include "theories/race/edge.h"
#include "theories/race/knowledge.h"

/* The classes of a noun's senses: "artifact", "group". */
typedef struct {
    const Entry *noun, *verb; /* no noun if the last word gave none a role */
    const Entry *preposition; /* NULL unless the noun is in a PP */
    const char *function;
    const char *meaning; /* of the preposition, if it has more than one */
    const char *kept[MAX_SENSES], *removed[MAX_SENSES];
    size_t kept_count, removed_count;
} Selection;

/* `site` is the lowest one after the word at `token` has been attached. */
Selection race_select_senses(const Knowledge *knowledge, const Site *site, size_t token);
