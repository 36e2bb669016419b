#include "theories/synsem/integration.h"

#include "theories/beam_theory.h"

/* The readings of the last sentence are kept, so that trying other cost functions on it is quick. */
struct Integration {
    Interpreter *interpreter;
    Arena *arena;
    ReadingSet *sets;
    unsigned long generation;
};

Integration *integration_new(const SynsemModel *model, const SynsemParser *parser, Estimate estimate, GError **error)
{
    Interpreter *interpreter = interpreter_new(model, parser, estimate, error);
    if (!interpreter)
        return NULL;
    Integration *integration = g_new0(Integration, 1);
    integration->interpreter = interpreter;
    integration->arena = arena_new();
    return integration;
}

void integration_free(void *state)
{
    Integration *integration = state;
    interpreter_free(integration->interpreter);
    arena_free(integration->arena);
    g_free(integration);
}

static void interpret_run(Integration *integration, const Run *run, const Search *search, const Step *const *steps)
{
    if (integration->sets && integration->generation == parser_generation(run->parser))
        return;
    integration->generation = parser_generation(run->parser);
    arena_clear(integration->arena);
    integration->sets = ARENA_NEW(integration->arena, ReadingSet, run->count);
    for (size_t i = 0; i < run->count; i++)
        integration->sets[i] = interpret_step(integration->interpreter, search, steps[i], integration->arena);
}

static Judgement judge(ReadingSet set, CostFunctions functions, const Run *run)
{
    Judgement judgement = {.ranking = rank_readings(set, parser_number(run->parser, "f"), run->arena)};
    if (functions.conflict == CONFLICT_GRADED || functions.revision == REVISION_GRADED)
        judgement.beliefs = graded_beliefs(judgement.ranking, run->arena);
    return judgement;
}

bool integration_run(Integration *integration, Run *run, CostFunctions functions, GError **error)
{
    Search *search = NULL;
    const Step *const *steps = beam_run(run, LEXICALISE_HEAD, &search, error);
    if (!steps)
        return false;
    interpret_run(integration, run, search, steps);
    if (parser_option(run->parser, "conflict"))
        functions.conflict = (ConflictFunction)parser_choice(run->parser, "conflict");
    if (parser_option(run->parser, "revision"))
        functions.revision = (RevisionFunction)parser_choice(run->parser, "revision");
    const Display display = {run, search, integration->interpreter};
    size_t readings = (size_t)parser_number(run->parser, "readings");
    Judgement before = {0};
    for (size_t i = 0; i < run->count; i++) {
        Token *token = &run->tokens[i];
        Judgement now = judge(integration->sets[i], functions, run);
        if (readings > 0)
            display_readings(&display, now.ranking, readings, token);
        if (token->explanation)
            display_ranking(&display, now.ranking, token->explanation);
        charge_token(&display, functions, before, now, token);
        before = now;
    }
    return true;
}
