/* Repair: over what the word defeats, the belief that each had, times how much of it must be undone. */
#include "theories/reader/undoing.h"

/* A role that was more believed than not, and is lost, is an event. */
static const double LEAST_REVISION = 0.5;

static bool run_repair(void *believer, Run *run, GError **error)
{
    Believed believed;
    if (!believer_run(believer, run, &believed, error))
        return false;
    for (size_t i = 0; i < run->count; i++) {
        Token *token = &run->tokens[i];
        if (token->explanation)
            believed_explain(&believed, i, token->explanation);
        token->cost = undone_total(undo(&believed, run, i));
        if (token->repair_count > 0 && token->repairs->belief_before - token->repairs->belief_after > LEAST_REVISION)
            token->events |= EVENT_REVISION;
    }
    return true;
}

const Theory REPAIR_THEORY = {
    .about = {"repair", "the belief that a word defeats, times what must be undone", .costs_every_word = true},
    .new_state = believer_new,
    .free_state = believer_free,
    .run = run_repair,
};
