#include "theories/synsem/charge.h"

#include <math.h>

/* Nearly every word moves some belief. One that moves less than this has its cost, but no event. */
static const double LEAST_EVENT = 0.1;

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
    for (const PairKey *pair = before->pairs; pair < before->pairs + before->pair_count; pair++) {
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

static void charge_loss(const Display *display, Event event, Loss loss, Token *token)
{
    static const double LEAST_SHOWN = 0.005;
    charge(token, event, loss.cost);
    GString *out = token->explanation;
    if (!out || loss.cost < LEAST_SHOWN)
        return;
    g_string_append_printf(out, "%s %.2f: %s lowers the belief in ", event == EVENT_CONFLICT ? "Conflict" : "Revision",
                           loss.cost, event == EVENT_CONFLICT ? "plausibility" : "syntax");
    display_pair(display, &loss.pair, out);
    g_string_append_printf(out, "\n  from %.2f to %.2f.\n", loss.from, loss.to);
}

void charge_token(const Display *display, CostFunctions functions, Judgement before, Judgement now, Token *token)
{
    if (functions.conflict == CONFLICT_GRADED)
        charge_loss(display, EVENT_CONFLICT, graded_conflict(before.beliefs, now.beliefs), token);
    else
        charge_conflict(functions.conflict, now.ranking, token);
    if (functions.revision == REVISION_GRADED)
        charge_loss(display, EVENT_REVISION, graded_revision(before.beliefs, now.beliefs), token);
    else if (before.ranking.count > 0)
        charge_revision(display, functions.revision, before.ranking.ranked->reading, now.ranking.ranked->reading,
                        token);
}
