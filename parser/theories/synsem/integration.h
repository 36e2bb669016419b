/* The architecture that `synsem` and `synsem-plus` share: at each token, the beam's readings are ranked by syntax and
 * by semantics, and there is a cost for conflict between the two and for the revision of what was preferred. */
#pragma once

#include "theories/synsem/charge.h"

typedef struct Integration Integration;

Integration *integration_new(const SynsemModel *model, const SynsemParser *parser, Estimate estimate, GError **error);
void integration_free(void *state);
/* The options "conflict" and "revision" override the theory's own cost functions. */
bool integration_run(Integration *integration, Run *run, CostFunctions functions, GError **error);
