/* From an analysis to its tree. */
#pragma once

#include "theories/jurafsky/analyses.h"
#include "theories/theory.h"

/* Appends what the analysis holds to `root`, labelled by kinds or by labels. A left edge that is still to be chosen is
 * drawn by its likeliest rules. */
void hypothesis_add_tree(const Hypothesis *hypothesis, const Constructions *grammar, const Run *run, bool by_kinds,
                         Arena *arena, Tree *root);
