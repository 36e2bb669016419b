#include "xbar/government/workspace.h"

void *workspace_new(const SynsemModel *model, G_GNUC_UNUSED const SynsemParser *parser, GError **error)
{
    Dictionary *dictionary = dictionary_new(model, error);
    return dictionary ? g_memdup2(&(Workspace){dictionary, arena_new()}, sizeof(Workspace)) : NULL;
}

void workspace_free(void *state)
{
    Workspace *workspace = state;
    dictionary_free(workspace->dictionary);
    arena_free(workspace->arena);
    g_free(workspace);
}

Workspace *workspace_start(void *state)
{
    Workspace *workspace = state;
    dictionary_start(workspace->dictionary);
    arena_clear(workspace->arena);
    return workspace;
}
