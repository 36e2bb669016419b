#include "theories/synsem/costs.h"

#include <math.h>

/* Scores that were summed in another order are still equal. */
static const double TIE = 1e-9;

static bool exceeds(double score, double other)
{
    return score > other * (1 + TIE);
}

/* A reading of which the semantic model can say nothing ties with the most plausible one. */
static void share_plausibility(Ranked *ranked, size_t count)
{
    double best = -INFINITY, total = 0;
    for (size_t i = 0; i < count; i++)
        best = fmax(best, ranked[i].reading->log_plausibility);
    for (size_t i = 0; i < count; i++) {
        double own = ranked[i].reading->log_plausibility;
        ranked[i].semantics = isnan(own) ? 1 : exp(own - best);
        total += ranked[i].semantics;
    }
    for (size_t i = 0; i < count; i++)
        ranked[i].semantics /= total;
}

static double syntax_of(const Ranked *ranked)
{
    return ranked->reading->syntax;
}

static double semantics_of(const Ranked *ranked)
{
    return ranked->semantics;
}

static double global_of(const Ranked *ranked)
{
    return ranked->global;
}

/* Best first. Ties keep their order. */
static void sort_by(Ranking ranking, double (*score)(const Ranked *))
{
    for (size_t i = 1; i < ranking.count; i++) {
        Ranked moved = ranking.ranked[i];
        size_t place = i;
        for (; place > 0 && exceeds(score(&moved), score(&ranking.ranked[place - 1])); place--)
            ranking.ranked[place] = ranking.ranked[place - 1];
        ranking.ranked[place] = moved;
    }
}

Ranking rank_readings(ReadingSet set, double f, Arena *arena)
{
    Ranked *ranked = ARENA_NEW(arena, Ranked, set.count);
    Ranking ranking = {ranked, set.count};
    for (size_t i = 0; i < set.count; i++)
        ranked[i].reading = &set.readings[i];
    share_plausibility(ranked, set.count);
    sort_by(ranking, semantics_of);
    for (size_t i = 0, rank = 1; i < set.count; i++)
        ranked[i].semantic_rank = rank += i > 0 && exceeds(ranked[i - 1].semantics, ranked[i].semantics);
    sort_by(ranking, syntax_of);
    for (size_t i = 0, rank = 1; i < set.count; i++) {
        ranked[i].syntax_rank = rank += i > 0 && exceeds(syntax_of(&ranked[i - 1]), syntax_of(&ranked[i]));
        ranked[i].global = f * syntax_of(&ranked[i]) + (1 - f) * ranked[i].semantics;
    }
    sort_by(ranking, global_of);
    return ranking;
}

/* Keeps a ratio's cost from exploding. */
static double logistic(double cost)
{
    return 1 / (1 + exp(-cost));
}

/* The best score that the disagreeing model gives, over the one that it gives to the preferred reading. */
static double conflict_ratio(Ranking now)
{
    double (*score)(const Ranked *) = now.ranked->semantic_rank > now.ranked->syntax_rank ? semantics_of : syntax_of;
    double best = 0;
    for (size_t i = 0; i < now.count; i++)
        best = fmax(best, score(&now.ranked[i]));
    return logistic(best / score(now.ranked));
}

double conflict_cost(ConflictFunction function, Ranking now)
{
    double ranks_apart = fabs((double)now.ranked->syntax_rank - (double)now.ranked->semantic_rank);
    if (ranks_apart == 0 || function == CONFLICT_RANK)
        return ranks_apart;
    return function == CONFLICT_FIXED ? 1 : conflict_ratio(now);
}

bool reading_extends(const Reading *now, const Reading *before)
{
    size_t found = 0;
    for (size_t i = 0; i < now->pair_count && found < before->pair_count; i++)
        found += pair_identity(&now->pairs[i]) == pair_identity(&before->pairs[found]);
    return found == before->pair_count;
}

double revision_cost(RevisionFunction function, const Reading *before, const Reading *now)
{
    if (reading_extends(now, before))
        return 0;
    if (function == REVISION_FIXED)
        return 1;
    double ratio = exp(before->log_plausibility - now->log_plausibility);
    if (!exceeds(ratio, 1))
        return 0;
    return function == REVISION_IF_WORSE ? 1 : logistic(ratio);
}
