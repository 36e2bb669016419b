/* Surprisal (Hale 2001): a word costs the bits by which it lowers the probability of the sentence's prefix. */
#include "theories/beam_theory.h"

static bool run_surprisal(G_GNUC_UNUSED void *state, Run *run, GError **error)
{
    Search *search = NULL;
    const Step *const *steps = beam_run(run, LEXICALISE_HEAD, &search, error);
    if (!steps)
        return false;
    for (size_t i = 0; i < run->count; i++) {
        Token *token = &run->tokens[i];
        token->cost = steps[i]->surprisal;
        if (token->explanation) {
            g_string_append_printf(token->explanation, "%.2f bits, over %zu analyses:\n", token->cost, steps[i]->count);
            beam_explain(search, steps[i], token->explanation);
        }
    }
    return true;
}

const Theory SURPRISAL_THEORY = {
    .about = {"surprisal", "how unexpected each word is, in bits (Hale 2001)", .costs_every_word = true},
    .run = run_surprisal,
};
