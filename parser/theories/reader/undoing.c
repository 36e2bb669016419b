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

static bool has_pair(const Belief *reading, const PairKey *pair)
{
    for (size_t i = reading->pair_count; i-- > 0;)
        if (pair_identity(&reading->pairs[i]) == pair_identity(pair))
            return true;
    return false;
}

static const ClauseVerb *verb_at(const Belief *reading, size_t token)
{
    for (size_t i = 0; i < reading->verb_count; i++)
        if (reading->verbs[i].token == token)
            return &reading->verbs[i];
    return NULL;
}

static bool is_in_clause(const Belief *reading, const PairKey *pair)
{
    const ClauseVerb *verb = verb_at(reading, pair->head);
    return verb && pair->start >= verb->first && pair->start <= verb->last;
}

static bool has_finite_head(const Belief *reading, const PairKey *pair)
{
    const ClauseVerb *verb = verb_at(reading, pair->head);
    return verb && verb->finite;
}

static double belief_that(const BeliefState *state, bool (*holds)(const Belief *, const PairKey *), const PairKey *pair)
{
    double belief = 0;
    for (size_t i = 0; i < state->count; i++)
        belief += holds(&state->readings[i], pair) ? state->readings[i].belief : 0;
    return belief;
}

double belief_in_finite_verb(const BeliefState *state, size_t token)
{
    return belief_that(state, has_finite_head, &(PairKey){.head = (uint16_t)token});
}

static const char *name_pair(const Run *run, const PairKey *pair)
{
    static const char *const LINKS[] = {
        [LINK_SUBJECT] = "as subject of", [LINK_OBJECT] = "as object of", [LINK_AGENT] = "as agent of",
        [LINK_PP] = "in a PP of",         [LINK_NOUN_PP] = "in a PP of",  [LINK_CLAUSE] = "opening a complement of"};
    size_t argument = pair->link == LINK_CLAUSE ? pair->start : pair->argument;
    g_autofree char *text = g_strdup_printf("\"%s\" %s \"%s\"", run->tokens[argument].text, LINKS[pair->link],
                                            run->tokens[pair->head].text);
    return arena_strdup(run->arena, text);
}

/* The last pair that the best reading has gained for the same words. */
static const char *name_successor(const Change *change, const PairKey *lost)
{
    const Belief *best = change->after->readings;
    const PairKey *found = NULL;
    for (size_t i = 0; i < best->pair_count; i++) {
        const PairKey *pair = &best->pairs[i];
        bool related = pair->start == lost->start || (pair->argument == lost->argument && pair->link != LINK_CLAUSE);
        if (related && pair_identity(pair) != pair_identity(lost) &&
            (!found || pair->head == lost->head || (found->head != lost->head && pair->head > found->head)))
            found = pair;
    }
    return found ? name_pair(change->run, found) : has_pair(best, lost) ? "doubt" : "no role yet";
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

static void undo_pair(Change *change, const PairKey *pair, Undone *undone)
{
    double before = belief_that(change->before, has_pair, pair), after = belief_that(change->after, has_pair, pair);
    double lost = before - after;
    if (lost < ROUNDING)
        return;
    double left = belief_that(change->before, is_in_clause, pair) - belief_that(change->after, is_in_clause, pair);
    left = CLAMP(left, 0, lost);
    undone->roles += lost;
    undone->clauses += left;
    if (lost + left >= LEAST_LISTED_REPAIR)
        list_repair(change, (SynsemRepair){name_pair(change->run, pair), name_successor(change, pair),
                                           change->run->tokens[pair->argument].word, before, after, lost + left});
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
    while (reading + 1 < other->readings + other->count && has_finite_head(reading, &verb))
        reading++;
    g_autofree char *otherwise =
        g_strdup_printf("\"%s\" as %s", word->text, verb_at(reading, token) ? "a verb without tense" : "no verb");
    const char *names[] = {arena_strdup(change->run->arena, finite), arena_strdup(change->run->arena, otherwise)};
    list_repair(change, before > after ? (SynsemRepair){names[0], names[1], word->word, before, after, moved}
                                       : (SynsemRepair){names[1], names[0], word->word, 1 - before, 1 - after, moved});
}

static bool seen_in_better(const BeliefState *state, const Belief *reading, const PairKey *pair)
{
    for (const Belief *better = state->readings; better < reading; better++)
        if (has_pair(better, pair))
            return true;
    return false;
}

static void mark_finite(const BeliefState *state, bool *finite)
{
    for (const Belief *reading = state->readings; reading < state->readings + state->count; reading++)
        for (size_t i = 0; i < reading->verb_count; i++)
            finite[reading->verbs[i].token] |= reading->verbs[i].finite;
}

Undone undo(const Believed *believed, Run *run, size_t token)
{
    Undone undone = {0};
    if (token == 0)
        return undone;
    Change change = {&believed->states[token - 1], &believed->states[token], run, NULL, 0};
    for (const Belief *old = change.before->readings; old < change.before->readings + change.before->count; old++)
        for (size_t i = 0; i < old->pair_count; i++)
            if (!seen_in_better(change.before, old, &old->pairs[i]))
                undo_pair(&change, &old->pairs[i], &undone);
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
