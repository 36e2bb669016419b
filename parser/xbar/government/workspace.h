/* What either parser keeps between sentences. The first two functions fill the slots of a Theory. */
#pragma once

#include "xbar/xbar.h"

typedef struct {
    Dictionary *dictionary;
    Arena *arena; /* for the phrases of one sentence, which the result does not keep */
} Workspace;

void *workspace_new(const SynsemModel *model, const SynsemParser *parser, GError **error);
void workspace_free(void *state);
/* Readies it for a sentence. */
Workspace *workspace_start(void *state);
