/* The SynSem-Integration model as Pado, Crocker & Keller (2009) describe it, with the cost functions that they chose.
 */
#include "theories/synsem/integration.h"

static void *new_synsem(const SynsemModel *model, const SynsemParser *parser, GError **error)
{
    return integration_new(model, parser, ESTIMATE_PAPER, error);
}

static bool run_synsem(void *state, Run *run, GError **error)
{
    return integration_run(state, run, (CostFunctions){CONFLICT_RANK, REVISION_IF_WORSE}, error);
}

const Theory SYNSEM_THEORY = {
    .about = {"synsem", "syntax against thematic fit (Pado et al. 2009)", .costs_every_word = false},
    .new_state = new_synsem,
    .free_state = integration_free,
    .run = run_synsem,
};
