#include "theories/synsem/graded.h"

#include <math.h>
#include <stdlib.h>

static int by_pair(const void *first, const void *second)
{
    uint64_t a = pair_identity(&((const PairBelief *)first)->pair),
             b = pair_identity(&((const PairBelief *)second)->pair);
    return (a > b) - (a < b);
}

/* Adds a reading's pairs to the sorted `known`, giving `merged`. */
static size_t merge_reading(Beliefs known, const Ranked *ranked, PairBelief *merged)
{
    const Reading *reading = ranked->reading;
    size_t count = 0, next = 0;
    for (size_t i = 0; i < reading->pair_count; i++) {
        PairBelief own = {reading->pairs[i], 0, 0};
        if (count > 0 && by_pair(&merged[count - 1], &own) == 0)
            continue;
        while (next < known.count && by_pair(&known.pairs[next], &own) <= 0)
            merged[count++] = known.pairs[next++];
        if (count == 0 || by_pair(&merged[count - 1], &own) != 0)
            merged[count++] = own;
        merged[count - 1].by_syntax += reading->syntax;
        merged[count - 1].belief += ranked->global;
    }
    while (next < known.count)
        merged[count++] = known.pairs[next++];
    return count;
}

Beliefs graded_beliefs(Ranking ranking, Arena *arena)
{
    double total = 0;
    size_t room = 1;
    for (Ranked *ranked = ranking.ranked; ranked < ranking.ranked + ranking.count; ranked++) {
        total += ranked->global = ranked->reading->syntax * ranked->semantics;
        room += ranked->reading->pair_count;
    }
    g_autofree PairBelief *buffers = g_new(PairBelief, 2 * room);
    Beliefs known = {NULL, 0};
    for (size_t i = 0; i < ranking.count; i++) {
        ranking.ranked[i].global /= total;
        PairBelief *merged = buffers + (i % 2) * room;
        known = (Beliefs){merged, merge_reading(known, &ranking.ranked[i], merged)};
    }
    ranking_sort(ranking);
    PairBelief *kept = ARENA_NEW(arena, PairBelief, known.count);
    for (size_t i = 0; i < known.count; i++)
        kept[i] = known.pairs[i];
    return (Beliefs){kept, known.count};
}

static PairBelief find(Beliefs beliefs, const PairBelief *wanted)
{
    const PairBelief *found =
        beliefs.count ? bsearch(wanted, beliefs.pairs, beliefs.count, sizeof *wanted, by_pair) : NULL;
    return found ? *found : (PairBelief){wanted->pair, 0, 0};
}

static void note_loss(Loss *worst, PairKey pair, double from, double to)
{
    double cost = from - to;
    if (cost > worst->cost)
        *worst = (Loss){cost, pair, from, to};
}

/* What the belief in a pair would be now, had plausibility the same hold on it as at the last word. */
static double carried_over(PairBelief before, PairBelief now)
{
    const double e = 1e-4;
    double odds_ratio =
        (before.belief + e) / (1 - before.belief + e) * (1 - before.by_syntax + e) / (before.by_syntax + e);
    return now.by_syntax * odds_ratio / (now.by_syntax * odds_ratio + 1 - now.by_syntax);
}

Loss graded_conflict(Beliefs before, Beliefs now)
{
    Loss worst = {0};
    for (const PairBelief *pair = now.pairs; pair < now.pairs + now.count; pair++)
        note_loss(&worst, pair->pair, carried_over(find(before, pair), *pair), pair->belief);
    return worst;
}

Loss graded_revision(Beliefs before, Beliefs now)
{
    Loss worst = {0};
    for (const PairBelief *pair = before.pairs; pair < before.pairs + before.count; pair++)
        note_loss(&worst, pair->pair, pair->belief, carried_over(*pair, find(now, pair)));
    return worst;
}
