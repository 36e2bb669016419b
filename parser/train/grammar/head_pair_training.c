#include "train/grammar/head_pair_training.h"

#include "syntax/probabilities/head_pairs.h"

typedef struct {
    const Derivations *derivations;
    uint32_t *entries; /* by type */
    Arena *arena;
    GArray *keys;
} Counter;

static Word *entry_word(uint32_t type, uint32_t position, bool tagged, void *data)
{
    Counter *counter = data;
    Word *word = tagged ? ARENA_NEW(counter->arena, Word, 1) : NULL;
    if (word)
        *word = (Word){.position = position,
                       .entry = counter->entries[type],
                       .tag = derivations_type(counter->derivations, type)->tag};
    return word;
}

static void count_pair(const Frame *top, const History *history, uint32_t type, Word *word, void *data)
{
    (void)history, (void)type;
    Counter *counter = data;
    const Word *governor = frame_governor(top);
    if (word && governor) {
        uint64_t key = head_pair_key(governor->entry, word->tag, word->entry);
        g_array_append_val(counter->keys, key);
    }
}

/* Witten-Bell: the more different words a governor has with a tag, the more it leaves to the estimate without it. */
static void weigh_context(const uint64_t *first, const uint64_t *end, GArray *keys, GArray *weights)
{
    static const float DIVERSITY = 10; /* not tuned */
    float kinds = 0;
    for (const uint64_t *key = first; key < end; key++)
        kinds += (float)(key == first || key[-1] != *key);
    float rest = DIVERSITY * kinds, total = (float)(end - first) + rest;
    for (const uint64_t *key = first; key < end; key++) {
        if (key == first || key[-1] != *key) {
            g_array_append_vals(keys, key, 1);
            g_array_set_size(weights, keys->len);
        }
        g_array_index(weights, float, keys->len - 1) += 1 / total;
    }
    g_array_append_vals(keys, &(uint64_t){*first | OTHER_WORD}, 1);
    g_array_append_vals(weights, &(float){rest / total}, 1);
}

static GByteArray *write_pairs(GArray *seen)
{
    g_array_sort(seen, head_pair_compare);
    g_autoptr(GArray) keys = g_array_new(FALSE, FALSE, sizeof(uint64_t));
    g_autoptr(GArray) weights = g_array_new(FALSE, TRUE, sizeof(float));
    const uint64_t *all = (const uint64_t *)seen->data;
    for (guint first = 0, end = 0; first < seen->len; first = end) {
        while (end < seen->len && (all[end] | OTHER_WORD) == (all[first] | OTHER_WORD))
            end++;
        weigh_context(all + first, all + end, keys, weights);
    }
    for (guint i = keys->len; i-- > 1;)
        g_array_index(keys, uint64_t, i) -= g_array_index(keys, uint64_t, i - 1);
    GByteArray *blob = g_byte_array_new();
    blob_put_array(blob, keys->data, keys->len, sizeof(uint64_t));
    blob_put_array(blob, weights->data, weights->len, sizeof(float));
    return blob;
}

void head_pairs_train(const Derivations *derivations, const Categories *categories, const Lexicon *lexicon,
                      SynsemModel *model)
{
    g_autoptr(Arena) arena = arena_new();
    g_autoptr(GArray) keys = g_array_new(FALSE, FALSE, sizeof(uint64_t));
    g_autofree uint32_t *entries = g_new(uint32_t, derivations->types->len);
    for (guint type = 0; type < derivations->types->len; type++)
        entries[type] = symbols_find(&lexicon->words.keys, derivations_type(derivations, type)->spelling.key);
    Counter counter = {derivations, entries, arena, keys};
    for (size_t sentence = 0; sentence < derivations->treebank_sentences; sentence++) {
        derivations_replay(derivations, sentence, categories, arena, &(Replay){entry_word, count_pair, NULL}, &counter);
        arena_clear(arena);
    }
    model_put_part(model, &HEAD_PAIRS_PART, write_pairs(keys));
}
