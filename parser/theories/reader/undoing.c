#include "theories/reader/undoing.h"

#include <math.h>

/* Beliefs are sums of shares, so one that has not moved may still differ in its last digits. */
static const double ROUNDING = 1e-9;
enum { MOST_LISTED = 8 };

typedef struct {
    const BeliefState *before, *after;
    Run *run;
    SynsemRepair *repairs;
    size_t count;
} Change;

static bool is_in_clause(const Commitments *reading, const PairKey *tie)
{
    const ClauseVerb *verb = commitments_verb_at(reading, tie->head);
    return verb && tie->start >= verb->first && tie->start <= verb->last;
}

static bool has_finite_head(const Commitments *reading, const PairKey *tie)
{
    const ClauseVerb *verb = commitments_verb_at(reading, tie->head);
    return verb && verb->finite;
}

static double belief_that(const BeliefState *state, bool (*holds)(const Commitments *, const PairKey *),
                          const PairKey *tie)
{
    double belief = 0;
    for (size_t i = 0; i < state->count; i++)
        belief += holds(&state->readings[i].commitments, tie) ? state->readings[i].belief : 0;
    return belief;
}

static double belief_in_finite_verb(const BeliefState *state, size_t token)
{
    return belief_that(state, has_finite_head, &(PairKey){.head = (uint16_t)token});
}

static const char *name_tie(const Run *run, const PairKey *tie)
{
    static const char *const LINKS[] = {[LINK_SUBJECT] = "as subject of",
                                        [LINK_OBJECT] = "as object of",
                                        [LINK_PP] = "opening a modifier of",
                                        [LINK_NOUN_PP] = "opening a modifier of",
                                        [LINK_CLAUSE] = "opening a complement of"};
    size_t argument = tie->link == LINK_CLAUSE ? tie->start : tie->argument;
    g_autofree char *text =
        g_strdup_printf("\"%s\" %s \"%s\"", run->tokens[argument].text, LINKS[tie->link], run->tokens[tie->head].text);
    return arena_strdup(run->arena, text);
}

/* The last tie that the best reading has gained for the same words. */
static const char *name_successor(const Change *change, const PairKey *lost)
{
    const Commitments *best = &change->after->readings->commitments;
    const PairKey *found = NULL;
    for (size_t i = 0; i < best->tie_count; i++) {
        const PairKey *tie = &best->ties[i];
        bool related = tie->start == lost->start || (tie->argument == lost->argument && tie->link != LINK_CLAUSE);
        if (related && !commitments_have_tie(&change->before->readings->commitments, tie) &&
            pair_identity(tie) != pair_identity(lost) &&
            (!found || tie->head == lost->head || (found->head != lost->head && tie->head > found->head)))
            found = tie;
    }
    return found ? name_tie(change->run, found) : commitments_have_tie(best, lost) ? "doubt" : "no role yet";
}

/* Keeps the largest, in order. */
static void list_repair(Change *change, SynsemRepair repair)
{
    if (!change->repairs)
        change->repairs = ARENA_NEW(change->run->arena, SynsemRepair, MOST_LISTED + 1);
    size_t place = change->count;
    for (; place > 0 && change->repairs[place - 1].amount < repair.amount; place--)
        change->repairs[place] = change->repairs[place - 1];
    change->repairs[place] = repair;
    change->count = MIN(change->count + 1, MOST_LISTED);
}

static void undo_tie(Change *change, const PairKey *tie, Undone *undone)
{
    double before = belief_that(change->before, commitments_have_tie, tie),
           after = belief_that(change->after, commitments_have_tie, tie);
    double lost = before - after;
    if (lost < ROUNDING)
        return;
    double left = belief_that(change->before, is_in_clause, tie) - belief_that(change->after, is_in_clause, tie);
    left = CLAMP(left, 0, lost);
    undone->roles += lost;
    undone->clauses += left;
    if (lost + left >= LEAST_LISTED_REPAIR)
        list_repair(change, (SynsemRepair){name_tie(change->run, tie), name_successor(change, tie),
                                           change->run->tokens[tie->argument].word, before, after, lost + left});
}

static void undo_verb(Change *change, size_t token, Undone *undone)
{
    const PairKey verb = {.head = (uint16_t)token};
    double before = belief_in_finite_verb(change->before, token);
    double after = belief_in_finite_verb(change->after, token), moved = fabs(before - after);
    undone->verbs += moved < ROUNDING ? 0 : moved;
    if (moved < LEAST_LISTED_REPAIR)
        return;
    const Token *word = &change->run->tokens[token];
    g_autofree char *finite = g_strdup_printf("\"%s\" as a finite verb", word->text);
    const BeliefState *other = before > after ? change->after : change->before;
    const Belief *reading = other->readings;
    while (reading + 1 < other->readings + other->count && has_finite_head(&reading->commitments, &verb))
        reading++;
    g_autofree char *otherwise =
        g_strdup_printf("\"%s\" as %s", word->text,
                        commitments_verb_at(&reading->commitments, token) ? "a verb without tense" : "no verb");
    const char *names[] = {arena_strdup(change->run->arena, finite), arena_strdup(change->run->arena, otherwise)};
    list_repair(change, before > after ? (SynsemRepair){names[0], names[1], word->word, before, after, moved}
                                       : (SynsemRepair){names[1], names[0], word->word, 1 - before, 1 - after, moved});
}

static bool seen_in_better(const BeliefState *state, const Belief *reading, const PairKey *tie)
{
    for (const Belief *better = state->readings; better < reading; better++)
        if (commitments_have_tie(&better->commitments, tie))
            return true;
    return false;
}

static void mark_finite(const BeliefState *state, bool *finite)
{
    for (const Belief *reading = state->readings; reading < state->readings + state->count; reading++)
        for (size_t i = 0; i < reading->commitments.verb_count; i++)
            finite[reading->commitments.verbs[i].token] |= reading->commitments.verbs[i].finite;
}

Undone undo(const Believed *believed, Run *run, size_t token)
{
    Undone undone = {0};
    if (token == 0)
        return undone;
    Change change = {&believed->states[token - 1], &believed->states[token], run, NULL, 0};
    for (const Belief *old = change.before->readings; old < change.before->readings + change.before->count; old++)
        for (size_t i = 0; i < old->commitments.tie_count; i++)
            if (!seen_in_better(change.before, old, &old->commitments.ties[i]))
                undo_tie(&change, &old->commitments.ties[i], &undone);
    bool *finite = ARENA_NEW(run->arena, bool, token + 1);
    mark_finite(change.before, finite);
    mark_finite(change.after, finite);
    for (size_t earlier = 0; earlier < token; earlier++)
        if (finite[earlier])
            undo_verb(&change, earlier, &undone);

    Token *out = &run->tokens[token];
    out->repairs = change.repairs;
    out->repair_count = change.count;
    for (size_t i = 0; out->explanation && i < change.count; i++)
        g_string_append_printf(out->explanation, "Undone %.2f: %s, believed %.0f%% and now %.0f%%;\n  instead, %s.\n",
                               out->repairs[i].amount, out->repairs[i].believed, 100 * out->repairs[i].belief_before,
                               100 * out->repairs[i].belief_after, out->repairs[i].instead);
    return undone;
}
