/* Which analyses stay in the beam: the most probable ones, and the best few of each reading however improbable. */
#pragma once

#include "syntax/search/agenda.h"

/* Leaves `beam` sorted, with masses that add up to 1. `width` scales how many stay. */
void pruning_apply(Agenda *beam, const Categories *categories, double width);
