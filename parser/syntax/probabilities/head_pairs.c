#include "syntax/probabilities/head_pairs.h"

struct HeadPairs {
    size_t count;
    const uint64_t *keys; /* rising */
    const float *weights;
};

/* Each key is stored as its distance from the one before. */
static void *load(BlobReader *reader)
{
    static const float LEAST_WEIGHT = 1e-12F;
    HeadPairs pairs;
    uint64_t *keys = (uint64_t *)blob_get_array(reader, &pairs.count, sizeof *keys);
    pairs.keys = keys;
    pairs.weights = blob_get_exactly(reader, pairs.count, sizeof *pairs.weights);
    for (size_t i = 0; i < pairs.count && !reader->damaged; i++) {
        keys[i] += i > 0 ? keys[i - 1] : 0;
        reader->damaged = !(pairs.weights[i] >= LEAST_WEIGHT && pairs.weights[i] <= 1);
    }
    return g_memdup2(&pairs, sizeof pairs);
}

const ModelPart HEAD_PAIRS_PART = {"head-pairs", "--treebank", load, g_free};

int head_pair_compare(const void *a, const void *b)
{
    uint64_t left = *(const uint64_t *)a, right = *(const uint64_t *)b;
    return (left > right) - (left < right);
}

static double weight_of(const HeadPairs *pairs, uint64_t key, double otherwise)
{
    const uint64_t *found = bsearch(&key, pairs->keys, pairs->count, sizeof key, head_pair_compare);
    return found ? pairs->weights[found - pairs->keys] : otherwise;
}

double head_pairs_emission(const HeadPairs *pairs, const Word *governor, const Word *word, double estimate)
{
    if (!governor || governor->entry == NO_SYMBOL)
        return estimate;
    double seen =
        word->entry == NO_SYMBOL ? 0 : weight_of(pairs, head_pair_key(governor->entry, word->tag, word->entry), 0);
    return seen + estimate * weight_of(pairs, head_pair_key(governor->entry, word->tag, OTHER_WORD), 1);
}
