/* Lays whole rules out as paths through states.
 *
 * A rule that is under way counts with the sum of all rules that begin as it does, like the paper's "S -> NP ...
 * [.92]". That sum goes by labels, and so takes no notice of a head's frame: at the head, valence alone tells frames
 * apart. */
#pragma once

#include "theories/jurafsky/constructions.h"

typedef struct RulePaths RulePaths;

/* `grammar` must have no states yet. */
RulePaths *rule_paths_new(Constructions *grammar);
void rule_paths_free(RulePaths *paths);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(RulePaths, rule_paths_free)

/* `children` holds categories, as uint32_t. Returns the state in which the rule ends. */
uint32_t rule_paths_add(RulePaths *paths, uint32_t parent, const GArray *children, double probability);
/* Gives every step its probability, so that the product along a path is the rule's. */
void rule_paths_finish(RulePaths *paths);
