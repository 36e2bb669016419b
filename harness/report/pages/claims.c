#include "report/pages/claims.h"

#include <math.h>
#include <stdbool.h>

const char *replication_name(Replication verdict)
{
    static const char *const names[REPLICATION_COUNT] = {"reproduced",   "in part",        "weaker",
                                                         "inconclusive", "not reproduced", "skipped"};
    return names[verdict];
}

double replication_p(const Score *score)
{
    return isfinite(score->permutation_p) ? score->permutation_p : score->p;
}

static double upper_end(const Score *score)
{
    return isfinite(score->high) ? fmax(score->high, score->value) : score->value;
}

Replication replication_on_correlation(const Score *ours, const Score *published)
{
    if (!ours || !published)
        return REPLICATION_SKIPPED;
    if (!(ours->value > 0))
        return REPLICATION_FAILED;
    bool reaches = upper_end(ours) >= published->value;
    if (replication_p(ours) < SIGNIFICANCE)
        return reaches ? REPLICATION_FULL : REPLICATION_WEAKER;
    return reaches ? REPLICATION_INCONCLUSIVE : REPLICATION_FAILED;
}

Replication replication_on_ratings(const Score *ours, const Score *published, const Score *control)
{
    Replication verdict = replication_on_correlation(ours, published);
    return verdict == REPLICATION_FULL && control && control->value >= ours->value ? REPLICATION_WEAKER : verdict;
}

Replication replication_on_advantage(const PairedTest *test)
{
    if (!test)
        return REPLICATION_SKIPPED;
    if (!(test->difference > 0))
        return REPLICATION_FAILED;
    return test->p < SIGNIFICANCE ? REPLICATION_FULL : REPLICATION_INCONCLUSIVE;
}

Replication replication_on_count(const Score *matched)
{
    if (!matched || !matched->n)
        return REPLICATION_SKIPPED;
    if (matched->value >= (double)matched->n)
        return REPLICATION_FULL;
    return 2 * matched->value > (double)matched->n ? REPLICATION_IN_PART : REPLICATION_FAILED;
}

Replication replication_on_fit(double pearson)
{
    return pearson > BEST_FIT ? REPLICATION_FULL : pearson > GOOD_FIT ? REPLICATION_WEAKER : REPLICATION_FAILED;
}
