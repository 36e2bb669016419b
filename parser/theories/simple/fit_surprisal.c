/* Surprisal when thematic fit reweights the readings: less log2 of the mean weight after the word over that before. */
#include "theories/reader/beliefs.h"

static bool run_fit_surprisal(void *believer, Run *run, GError **error)
{
    Believed believed;
    if (!believer_run(believer, run, &believed, error))
        return false;
    for (size_t i = 0; i < run->count; i++) {
        Token *token = &run->tokens[i];
        double surprisal = believed.steps[i]->surprisal, misfit = believed_misfit_bits(&believed, i);
        token->cost = MAX(surprisal + misfit, 0);
        if (token->explanation) {
            believed_explain(&believed, i, token->explanation);
            g_string_append_printf(token->explanation, "%.2f bits of surprisal, and %+.2f from thematic fit.\n",
                                   surprisal, misfit);
        }
    }
    return true;
}

const Theory FIT_SURPRISAL_THEORY = {
    .about = {"fit-surprisal", "surprisal when thematic fit reweights the readings", .costs_every_word = true},
    .new_state = believer_new,
    .free_state = believer_free,
    .run = run_fit_surprisal,
};
