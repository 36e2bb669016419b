/* The baseline of Pado et al. 2009 (3.5.1): a head-head lexicalised parser, and a cost of 1 whenever its best parse is
 * not a monotonic extension of the best parse at the last word. */
#include "theories/beam_theory.h"

static bool run_syntax_only(G_GNUC_UNUSED void *state, Run *run, GError **error)
{
    Search *search = NULL;
    const Step *const *steps = beam_run(run, LEXICALISE_HEAD_HEAD, &search, error);
    if (!steps)
        return false;
    for (size_t i = 0; i < run->count; i++) {
        Token *token = &run->tokens[i];
        bool revised = i > 0 && !derivation_extends(steps[i]->analyses->derivation, steps[i - 1]->analyses->derivation);
        if (revised) {
            token->cost = 1;
            token->events |= EVENT_REVISION;
        }
        if (token->explanation) {
            beam_explain(search, steps[i], token->explanation);
            if (revised)
                g_string_append(token->explanation, "Revision 1: the best parse does not extend the last one.\n");
        }
    }
    return true;
}

const Theory SYNTAX_ONLY_THEORY = {
    .about = {"syntax-only", "1 when the best parse changes (the baseline of Pado et al.)", .costs_every_word = false},
    .run = run_syntax_only,
};
