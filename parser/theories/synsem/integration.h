/* The architecture that `synsem` and `synsem-plus` share: at each token, the beam's readings are ranked by syntax and
 * by semantics, and the theory charges for the conflict between the rankings and for the revision of what was
 * preferred. */
#pragma once

#include "theories/synsem/display.h"

typedef struct Integration Integration;

/* Fills in the token's cost and events, and explains them. At the first token, `before` has no readings. */
typedef void (*Charge)(const Display *display, Ranking before, Ranking now, Token *token);

Integration *integration_new(const SynsemModel *model, const SynsemParser *parser, Estimate estimate, GError **error);
void integration_free(void *state);
bool integration_run(Integration *integration, Run *run, Charge charge, GError **error);
