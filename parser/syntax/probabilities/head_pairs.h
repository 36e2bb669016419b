/* Head-head lexicalisation: how often each word stands under each governing word. */
#pragma once

#include "base/model_file.h"
#include "syntax/probabilities/tagged_word.h"

typedef struct HeadPairs HeadPairs;

extern const ModelPart HEAD_PAIRS_PART;

/* Stands for "any other word" in a key. */
enum { OTHER_WORD = (1 << 28) - 1 };

/* The words are entries of the lexicon. The stored weights are the pair's share of the governor's words with that tag,
 * and, under OTHER_WORD, the share that is left for the head-lexicalised estimate. */
static inline uint64_t head_pair_key(uint32_t governor, Category tag, uint32_t word)
{
    return (uint64_t)governor << 36 | (uint64_t)tag << 28 | word;
}

/* Orders two keys, for sorting and searching. */
int head_pair_compare(const void *a, const void *b);
/* The probability of `word` given its tag, from `estimate` and the pairs. `governor` may be NULL. */
double head_pairs_emission(const HeadPairs *pairs, const Word *governor, const Word *word, double estimate);
