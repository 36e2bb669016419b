/* Finds the agents of passives in a treebank that has no function tags for them. */
#pragma once

#include "syntax/trees/tree.h"

/* Marks the by-phrases of passives in the trees from `first` on, unless one of those trees already has an agent. */
void agents_mark(GPtrArray *trees, guint first);
