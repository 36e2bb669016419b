#include "theories/synsem/graded.h"

#include <math.h>
#include <stdlib.h>

/* Against Revision. Of 1, 1.5, 2 and 3, it fits the development conditions best. */
static const double CONFLICT_WEIGHT = 1.5;

static int by_pair(const void *first, const void *second)
{
    uint64_t a = pair_identity(&((const PairBelief *)first)->pair),
             b = pair_identity(&((const PairBelief *)second)->pair);
    return (a > b) - (a < b);
}

/* The ratio is the odds that the pair belongs together. An unscored pair has even odds, and raises no conflict. */
static void believe(PairBelief *entry, double belief, double ratio)
{
    entry->belief += belief;
    entry->plausible += belief * (isnan(ratio) ? 0.5 : ratio / (1 + ratio));
    entry->implausible += isnan(ratio) ? 0 : belief / (1 + ratio);
}

/* Adds a reading's pairs to those `known`, giving `merged`. */
static size_t merge_reading(Beliefs known, const Ranked *ranked, PairBelief *merged)
{
    const Reading *reading = ranked->reading;
    size_t count = 0, next = 0;
    for (size_t i = 0; i < reading->pair_count; i++) {
        PairBelief own = {.pair = reading->pairs[i]};
        if (count > 0 && by_pair(&merged[count - 1], &own) == 0)
            continue;
        while (next < known.count && by_pair(&known.pairs[next], &own) <= 0)
            merged[count++] = known.pairs[next++];
        if (count == 0 || by_pair(&merged[count - 1], &own) != 0)
            merged[count++] = own;
        believe(&merged[count - 1], ranked->global, own.pair.plausibility);
    }
    while (next < known.count)
        merged[count++] = known.pairs[next++];
    return count;
}

Beliefs graded_beliefs(Ranking ranking, Arena *arena)
{
    size_t room = 1;
    for (size_t i = 0; i < ranking.count; i++)
        room += ranking.ranked[i].reading->pair_count;
    g_autofree PairBelief *buffers = g_new(PairBelief, 2 * room);
    Beliefs known = {NULL, 0};
    for (size_t i = 0; i < ranking.count; i++) {
        PairBelief *merged = buffers + (i % 2) * room;
        known = (Beliefs){merged, merge_reading(known, &ranking.ranked[i], merged)};
    }
    PairBelief *kept = ARENA_NEW(arena, PairBelief, known.count);
    for (size_t i = 0; i < known.count; i++)
        kept[i] = known.pairs[i];
    return (Beliefs){kept, known.count};
}

PairBelief beliefs_find(Beliefs beliefs, PairKey pair)
{
    PairBelief absent = {.pair = pair};
    const PairBelief *found =
        beliefs.count ? bsearch(&absent, beliefs.pairs, beliefs.count, sizeof absent, by_pair) : NULL;
    return found ? *found : absent;
}

/* Beliefs are sums of shares, so one that has not moved may still differ in its last digits. */
static double rise(double from, double to)
{
    static const double ROUNDING = 1e-9;
    return to - from > ROUNDING ? to - from : 0;
}

/* How far the belief would rise if the pair's plausibility multiplied its odds. */
static double pull(PairBelief pair)
{
    if (pair.implausible <= 0 || pair.plausible <= pair.implausible)
        return 0;
    double belief = MIN(pair.belief, 1), odds = belief * pair.plausible / pair.implausible;
    return odds / (odds + 1 - belief) - belief;
}

double graded_conflict(PairBelief before, PairBelief now)
{
    return CONFLICT_WEIGHT * rise(before.implausible + pull(before), now.implausible + pull(now));
}

double graded_revision(PairBelief before, PairBelief now)
{
    double lost = rise(now.belief, before.belief);
    return lost > 0 ? lost * MAX(before.plausible - before.implausible, 0) / before.belief : 0;
}
