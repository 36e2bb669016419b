/* The two parts of surprisal (Roark et al. 2009). The lexical part is the surprisal of the word once its place and its
 * part of speech are known, averaged over the analyses that take it. The syntactic part is the rest. */
#include "theories/beam_theory.h"

static bool run_part(Run *run, bool lexical, GError **error)
{
    Search *search = NULL;
    const Step *const *steps = beam_run(run, LEXICALISE_HEAD, &search, error);
    if (!steps)
        return false;
    for (size_t i = 0; i < run->count; i++) {
        Token *token = &run->tokens[i];
        double rest = steps[i]->lexical_surprisal, syntactic = steps[i]->surprisal - rest;
        token->cost = lexical ? rest : syntactic;
        if (token->explanation) {
            g_string_append_printf(token->explanation,
                                   "%.2f bits for its place and part of speech, and %.2f for the word itself:\n",
                                   syntactic, rest);
            beam_explain(search, steps[i], token->explanation);
        }
    }
    return true;
}

static bool run_syntactic(G_GNUC_UNUSED void *state, Run *run, GError **error)
{
    return run_part(run, false, error);
}

static bool run_lexical(G_GNUC_UNUSED void *state, Run *run, GError **error)
{
    return run_part(run, true, error);
}

const Theory SYNTACTIC_SURPRISAL_THEORY = {
    .about = {"syntactic-surprisal", "surprisal of the word's place and category (Roark et al. 2009)",
              .costs_every_word = true},
    .run = run_syntactic,
};

const Theory LEXICAL_SURPRISAL_THEORY = {
    .about = {"lexical-surprisal", "the rest of surprisal: the word, given those", .costs_every_word = true},
    .run = run_lexical,
};
