/* The same architecture on likelihood ratios, with noun attachments, graded costs and spillover. */
#include "theories/synsem/integration.h"

/* The shares of a word's cost that show on it and on the next two words in self-paced reading: the mean, over the three
 * garden paths of the development data, of each word's share of the effect. */
static const double SPILLOVER[] = {0.28, 0.49, 0.23};

/* A word's first token receives what earlier words pass on. */
static void spill_over(Run *run)
{
    double *own = ARENA_NEW(run->arena, double, run->tokens[run->count - 1].word + 1);
    for (size_t i = 0; i < run->count; i++) {
        Token *token = &run->tokens[i];
        double received = 0;
        bool starts_word = i == 0 || run->tokens[i - 1].word != token->word;
        for (size_t lag = 1; starts_word && lag < G_N_ELEMENTS(SPILLOVER) && lag <= token->word; lag++)
            received += SPILLOVER[lag] * own[token->word - lag];
        own[token->word] += token->cost;
        if (token->explanation && token->cost + received > 0)
            g_string_append_printf(token->explanation,
                                   "Spillover: keeps %.2f of its cost, and gets %.2f from earlier words.\n",
                                   SPILLOVER[0] * token->cost, received);
        token->cost = SPILLOVER[0] * token->cost + received;
    }
}

static void *new_plus(const SynsemModel *model, const SynsemParser *parser, GError **error)
{
    return integration_new(model, parser, ESTIMATE_PLUS, error);
}

static bool run_plus(void *state, Run *run, GError **error)
{
    if (!integration_run(state, run, (CostFunctions){CONFLICT_GRADED, REVISION_GRADED}, error))
        return false;
    if (parser_flag(run->parser, "spillover"))
        spill_over(run);
    return true;
}

const Theory SYNSEM_PLUS_THEORY = {
    .about = {"synsem-plus", "synsem with better estimates and graded costs", .costs_every_word = true},
    .new_state = new_plus,
    .free_state = integration_free,
    .run = run_plus,
};
