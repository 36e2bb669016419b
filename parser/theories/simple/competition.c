/* The competition-integration model (McRae, Spivey-Knowlton & Tanenhaus 1998), between the readings of the beam. Syntax
 * and thematic fit are the constraints, with equal weights. A word costs the cycles that it takes a reading to win. */
#include "theories/simple/competition.h"

#include "theories/reader/beliefs.h"

static const double WEIGHT = 1.0 / COMPETITION_CONSTRAINTS;
/* The activation that wins starts at 1 and falls by this much in each cycle. */
static const double CRITERION_STEP = 0.01;

static void normalise(double *support, size_t count)
{
    double total = 0;
    for (size_t i = 0; i < count; i++)
        total += support[i];
    for (size_t i = 0; i < count; i++)
        support[i] /= total;
}

unsigned competition_cycles(double *support[COMPETITION_CONSTRAINTS], size_t count)
{
    for (unsigned cycle = 1;; cycle++) {
        for (size_t constraint = 0; constraint < COMPETITION_CONSTRAINTS; constraint++)
            normalise(support[constraint], count);
        for (size_t reading = 0; reading < count; reading++) {
            double activation = 0;
            for (size_t constraint = 0; constraint < COMPETITION_CONSTRAINTS; constraint++)
                activation += WEIGHT * support[constraint][reading];
            if (!(activation < 1 - CRITERION_STEP * cycle))
                return cycle;
            for (size_t constraint = 0; constraint < COMPETITION_CONSTRAINTS; constraint++)
                support[constraint][reading] *= 1 + activation * WEIGHT;
        }
    }
}

static bool run_competition(void *believer, Run *run, GError **error)
{
    Believed believed;
    if (!believer_run(believer, run, &believed, error))
        return false;
    for (size_t i = 0; i < run->count; i++) {
        const BeliefState *state = &believed.states[i];
        double *syntax = ARENA_NEW(run->arena, double, state->count),
               *fit = ARENA_NEW(run->arena, double, state->count);
        for (size_t reading = 0; reading < state->count; reading++) {
            syntax[reading] = state->readings[reading].syntax;
            fit[reading] = state->readings[reading].fit;
        }
        Token *token = &run->tokens[i];
        /* Punctuation is read with its word. */
        bool competes = !g_unichar_ispunct(g_utf8_get_char(token->text));
        token->cost = competes ? competition_cycles((double *[]){syntax, fit}, state->count) : 0;
        if (token->explanation && competes) {
            believed_explain(&believed, i, token->explanation);
            g_string_append_printf(token->explanation, "Cycles: %.0f. Readings: %zu.\n", token->cost, state->count);
        }
    }
    return true;
}

const Theory COMPETITION_THEORY = {
    .about = {"competition", "cycles until one reading wins (McRae et al. 1998)", .costs_every_word = true},
    .new_state = believer_new,
    .free_state = believer_free,
    .run = run_competition,
};
