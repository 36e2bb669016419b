/* Reading a subcommand's command line. */
#pragma once

#include "base/handles.h"
#include "cli/commands/commands.h"
#include "cli/help.h"
#include "cli/messages.h"
#include "cli/settings.h"

typedef struct {
    int status; /* what to return when call_read() gives false */
    char **arguments;
    size_t argument_count;
    char *model_path;              /* NULL for the default */
    unsigned jobs;                 /* at least 1; by default, the number of processors */
    const SynsemTheory **theories; /* in the order given, each once, and NULL-ended */
    size_t theory_count;
    bool theories_given; /* by --theory, not by default */
    gboolean force;
    bool all_theories; /* the list had "all" */
    Settings settings; /* already checked */
} Call;

/* False if the subcommand is done: it printed --help, or said what is wrong with the call. Use as
 *     g_auto(Call) call = {0};
 *     if (!call_read(&call, &usage, argc, argv))
 *         return call.status; */
bool call_read(Call *call, const Usage *usage, int argc, char **argv);
void call_clear(Call *call);
SynsemModel *call_open_model(const Call *call, GError **error);
/* Drops from "all" the theories that the model lacks the parts for, and says so. */
void call_pass_over_theories(Call *call, const SynsemModel *model);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Call, call_clear)
