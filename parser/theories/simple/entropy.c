/* Entropy reduction (Hale 2006), over the beam: a word costs the fall, if any, in the entropy of the readings. */
#include "theories/reader/beliefs.h"

#include <math.h>

static double entropy(const BeliefState *state)
{
    double bits = 0;
    for (size_t i = 0; i < state->count; i++) {
        double share = state->readings[i].syntax;
        bits -= share > 0 ? share * log2(share) : 0;
    }
    return bits;
}

static bool run_entropy(void *believer, Run *run, GError **error)
{
    Believed believed;
    if (!believer_run(believer, run, &believed, error))
        return false;
    double before = 0;
    for (size_t i = 0; i < run->count; i++) {
        Token *token = &run->tokens[i];
        double after = entropy(&believed.states[i]);
        token->cost = before > after ? before - after : 0;
        if (token->explanation) {
            believed_explain(&believed, i, token->explanation);
            g_string_append_printf(token->explanation, "Entropy goes from %.2f to %.2f bits.\n", before, after);
        }
        before = after;
    }
    return true;
}

const Theory ENTROPY_THEORY = {
    .about = {"entropy", "the fall in uncertainty about the reading, in bits (Hale 2006)", .costs_every_word = true},
    .new_state = believer_new,
    .free_state = believer_free,
    .run = run_entropy,
};
