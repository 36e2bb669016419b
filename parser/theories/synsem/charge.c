#include "theories/synsem/charge.h"

#include <math.h>

/* Nearly every word moves some belief. A graded cost below this is charged, but is not called an event. */
static const double LEAST_EVENT = 0.2;

static void charge(Token *token, Event event, double cost)
{
    token->cost += cost;
    if (cost >= LEAST_EVENT)
        token->events |= event;
}

static void charge_conflict(ConflictFunction function, Ranking now, Token *token)
{
    double cost = conflict_cost(function, now);
    charge(token, EVENT_CONFLICT, cost);
    if (token->explanation && cost > 0)
        g_string_append_printf(token->explanation,
                               "Conflict %.3g: the preferred reading has rank %zu in syntax and %zu in semantics.\n",
                               cost, now.ranked->syntax_rank, now.ranked->semantic_rank);
}

static void charge_revision(const Display *display, RevisionFunction function, const Reading *before,
                            const Reading *now, Token *token)
{
    double cost = revision_cost(function, before, now);
    charge(token, EVENT_REVISION, cost);
    GString *out = token->explanation;
    if (!out || reading_extends(now, before))
        return;
    g_string_append_printf(out, "Revision %.3g: the preferred reading gives up\n", cost);
    for (const PairKey *pair = before->pairs; pair && pair < before->pairs + before->pair_count; pair++) {
        if (!reading_extends(now, &(Reading){.pairs = pair, .pair_count = 1})) {
            display_pair(display, pair, g_string_append(out, "  "));
            g_string_append(out, ",\n");
        }
    }
    double ratio = exp(now->log_plausibility - before->log_plausibility);
    if (isnan(ratio))
        g_string_append(out, "  and the semantic model cannot compare it with the last one.\n");
    else
        g_string_append_printf(out, "  and is %.3g times as plausible as the last one.\n", ratio);
}

static void explain_belief(const Display *display, const char *name, double cost, PairBelief before, PairBelief now,
                           GString *out)
{
    static const double LEAST_SHOWN = 0.02;
    if (!out || cost < LEAST_SHOWN)
        return;
    const PairKey *pair = now.belief > 0 ? &now.pair : &before.pair;
    g_string_append_printf(out, "%s %.2f: ", name, cost);
    display_pair(display, pair, out);
    g_string_append_printf(out, ",\n  believed %.2f and then %.2f", before.belief, now.belief);
    if (!isnan(pair->plausibility))
        g_string_append_printf(out, ", has a likelihood ratio of %.2g", (double)pair->plausibility);
    g_string_append(out, ".\n");
}

static void charge_graded_conflict(const Display *display, Beliefs before, Beliefs now, Token *token)
{
    for (const PairBelief *pair = now.pairs; pair && pair < now.pairs + now.count; pair++) {
        PairBelief earlier = beliefs_find(before, pair->pair);
        double cost = graded_conflict(earlier, *pair);
        token->cost += cost;
        if (cost >= LEAST_EVENT && (pair->implausible > pair->plausible) == (pair->belief > 0.5))
            token->events |= EVENT_CONFLICT;
        explain_belief(display, "Conflict", cost, earlier, *pair, token->explanation);
    }
}

static void charge_graded_revision(const Display *display, Beliefs before, Beliefs now, Token *token)
{
    for (const PairBelief *pair = before.pairs; pair && pair < before.pairs + before.count; pair++) {
        PairBelief later = beliefs_find(now, pair->pair);
        double cost = graded_revision(*pair, later);
        charge(token, EVENT_REVISION, cost);
        explain_belief(display, "Revision", cost, *pair, later, token->explanation);
    }
}

void charge_token(const Display *display, CostFunctions functions, Judgement before, Judgement now, Token *token)
{
    if (functions.conflict == CONFLICT_GRADED)
        charge_graded_conflict(display, before.beliefs, now.beliefs, token);
    else
        charge_conflict(functions.conflict, now.ranking, token);
    if (functions.revision == REVISION_GRADED)
        charge_graded_revision(display, before.beliefs, now.beliefs, token);
    else if (before.ranking.count > 0)
        charge_revision(display, functions.revision, before.ranking.ranked->reading, now.ranking.ranked->reading,
                        token);
}
