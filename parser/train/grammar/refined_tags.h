/* Tags that the grammar tells apart though the treebank does not, such as "about" and "because" under IN. */
#pragma once

#include "syntax/trees/tree.h"

/* The leaf's tag, or that tag with "^" and a refinement. */
const char *refined_tag(const Tree *leaf);
