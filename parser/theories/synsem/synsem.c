/* The SynSem-Integration model as Pado, Crocker & Keller (2009) describe it. */
#include "theories/synsem/integration.h"

#include <math.h>

static void explain_revision(const Display *display, const Reading *before, const Reading *now, double cost,
                             GString *out)
{
    g_string_append_printf(out, "Revision %.3g: gives up ", cost);
    display_lost_pairs(display, before, now, out);
    double ratio = exp(now->log_plausibility - before->log_plausibility);
    if (isnan(ratio))
        g_string_append(out, ";\n  the semantic model cannot compare the two readings.\n");
    else
        g_string_append_printf(out, ";\n  the new reading is %.3g times as plausible as the old.\n", ratio);
}

static void charge(const Display *display, Ranking before, Ranking now, Token *token)
{
    const SynsemParser *parser = display->run->parser;
    const Ranked *preferred = now.ranked;
    const Reading *last = before.count > 0 ? before.ranked->reading : preferred->reading;
    double conflict = conflict_cost((ConflictFunction)parser_choice(parser, "conflict"), now);
    double revision = revision_cost((RevisionFunction)parser_choice(parser, "revision"), last, preferred->reading);
    token->cost = conflict + revision;
    token->events |= (conflict > 0 ? EVENT_CONFLICT : 0U) | (revision > 0 ? EVENT_REVISION : 0U);
    if (token->explanation && conflict > 0)
        g_string_append_printf(token->explanation,
                               "Conflict %.3g: the preferred reading has rank %zu in syntax and %zu in semantics.\n",
                               conflict, preferred->syntax_rank, preferred->semantic_rank);
    if (token->explanation && !reading_extends(preferred->reading, last))
        explain_revision(display, last, preferred->reading, revision, token->explanation);
}

static void *new_synsem(const SynsemModel *model, const SynsemParser *parser, GError **error)
{
    return integration_new(model, parser, ESTIMATE_PAPER, error);
}

static bool run_synsem(void *state, Run *run, GError **error)
{
    return integration_run(state, run, charge, error);
}

const Theory SYNSEM_THEORY = {
    .about = {"synsem", "syntax against thematic fit (Pado et al. 2009)", .costs_every_word = false},
    .new_state = new_synsem,
    .free_state = integration_free,
    .run = run_synsem,
};
