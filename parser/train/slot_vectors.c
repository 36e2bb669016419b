#include "train/slot_vectors.h"

#include "syntax/tune.h"
#include "train/contrast.h"

#include <math.h>

typedef enum {
    NOUN_WORD, /* the noun itself, or a word of its definition */
    NOUN_CLASS,
    HEAD_WORD, /* the head itself, or a word of its definition */
    HEAD_NOUN_CLASS,
    HEAD_VERB_CLASS,
    HEAD_FRAME,
    SLOT_ROLE,
    SLOT_FRAME_ROLE,
} FeatureKind;

/* For a feature that all of a head's slots share. */
#define EVERY_FUNCTION 0xffffff

/* Rows are the nouns, and then the slots. */
typedef struct {
    const Evidence *evidence;
    GHashTable *numbers; /* of the features, from 1 */
    Arena *keys;
    Tally *features;
    Tally *pairs;
    size_t row;
    Tally *kept; /* the slots to be stored, each with its row */
} Rows;

static void add_feature(Rows *rows, FeatureKind kind, uint32_t value, uint32_t function, double weight)
{
    if (weight <= 0)
        return;
    uint64_t key = ((uint64_t)kind << 56 | (uint64_t)function << 32 | value) * 0x9e3779b97f4a7c15U; /* spreads bits */
    guint number = GPOINTER_TO_UINT(g_hash_table_lookup(rows->numbers, &key));
    if (number == 0) {
        uint64_t *kept = ARENA_NEW(rows->keys, uint64_t, 1);
        *kept = key;
        number = g_hash_table_size(rows->numbers) + 1;
        g_hash_table_insert(rows->numbers, kept, GUINT_TO_POINTER(number));
    }
    tally_add(rows->features, rows->row, number - 1, weight);
}

static void add_definition(Rows *rows, FeatureKind kind, uint32_t head, double weight)
{
    TUNE(LEAST_DEF, 0.1);
    TallyRow words = tally_row(rows->evidence->defining, head);
    for (const TallyEntry *word = words.first; word < words.end; word++)
        if (word->count >= LEAST_DEF)
            add_feature(rows, kind, word->item, EVERY_FUNCTION, weight * MIN(word->count, 1) / sqrt(words.total + 1));
}

static void add_noun(Rows *rows, uint32_t noun)
{
    TUNE(N_OWN, 1);
    TUNE(N_CLASS, 0.5);
    TUNE(N_DEF, 0.7);
    TUNE(LEAST_SHARE, 0.1);
    const Nouns *nouns = rows->evidence->nouns;
    add_feature(rows, NOUN_WORD, HEAD_FIRST_NOUN + noun, EVERY_FUNCTION, N_OWN);
    add_definition(rows, NOUN_WORD, HEAD_FIRST_NOUN + noun, N_DEF);
    for (size_t sense = 0; sense < NOUN_SENSES && nouns_share(nouns, noun, sense) >= LEAST_SHARE; sense++) {
        uint32_t path[NOUN_MAX_DEPTH];
        for (size_t i = nouns_path(nouns, nouns_sense(nouns, noun, sense), path); i-- > 0;)
            add_feature(rows, NOUN_CLASS, path[i], EVERY_FUNCTION, N_CLASS * nouns_share(nouns, noun, sense));
    }
    rows->row++;
}

/* One feature for the head in all its functions, and one for this function. */
static void add_both(Rows *rows, FeatureKind kind, uint32_t value, uint32_t function, double weight)
{
    TUNE(SHARED, 1);
    TUNE(SPECIFIC, 1);
    add_feature(rows, kind, value, EVERY_FUNCTION, weight * SHARED);
    if (function != SLOT_NEAR)
        add_feature(rows, kind, value, function, weight * SPECIFIC);
    if (function == SLOT_AGENT)
        add_feature(rows, kind, value, SLOT_SUBJECT, weight * SPECIFIC);
}

static void add_verb_features(Rows *rows, uint32_t head, uint32_t function)
{
    TUNE(V_CLASS, 0.5);
    TUNE(V_FRAME, 0.7);
    TUNE(V_DEF, 0.7);
    TUNE(LEAST_SHARE, 0.1);
    add_definition(rows, HEAD_WORD, head, V_DEF);
    TallyRow classes = tally_row(rows->evidence->verb_classes, head);
    for (const TallyEntry *class = classes.first; class < classes.end; class ++)
        if (class->count >= LEAST_SHARE)
            add_both(rows, HEAD_VERB_CLASS, class->item, function, V_CLASS * class->count);
    TallyRow frames = tally_row(rows->evidence->frame_roles, slot_of(head, SLOT_SUBJECT));
    for (const TallyEntry *role = frames.first; role < frames.end; role++)
        if (role->count >= LEAST_SHARE * frames.total)
            add_both(rows, HEAD_FRAME, frame_of(role->item), function, V_FRAME * role->count / frames.total);
    TallyRow roles = tally_row(rows->evidence->frame_roles, slot_of(head, function));
    for (const TallyEntry *role = roles.first; role < roles.end; role++) {
        double share = role->count / (roles.total + 1);
        if (share >= LEAST_SHARE) {
            add_feature(rows, SLOT_FRAME_ROLE, role->item, EVERY_FUNCTION, V_FRAME * share);
            add_feature(rows, SLOT_ROLE, role_of(role->item), EVERY_FUNCTION, V_FRAME * share);
        }
    }
}

static void add_noun_head_features(Rows *rows, uint32_t head, uint32_t function)
{
    TUNE(H_CLASS, 0.4);
    const Nouns *nouns = rows->evidence->nouns;
    uint32_t path[NOUN_MAX_DEPTH];
    for (size_t i = nouns_path(nouns, nouns_sense(nouns, head - HEAD_FIRST_NOUN, 0), path); i-- > 0;)
        add_both(rows, HEAD_NOUN_CLASS, path[i], function, H_CLASS);
}

static void add_slot(Rows *rows, Slot slot, bool keep)
{
    TUNE(S_OWN, 1);
    uint32_t head = slot_head(slot), function = slot_function(slot);
    bool verb = head == HEAD_ANY_VERB || evidence_is_verb(rows->evidence, head);
    add_feature(rows, HEAD_WORD, verb ? HEAD_ANY_VERB : HEAD_ANY_NOUN, function, 1);
    if (head >= HEAD_FIRST_NOUN) {
        add_both(rows, HEAD_WORD, head, function, S_OWN);
        (verb ? add_verb_features : add_noun_head_features)(rows, head, function);
    }
    if (keep)
        tally_add(rows->kept, slot, (uint32_t)rows->row, 1);
    rows->row++;
}

/* Common slots are thinned, which leaves P(noun | slot) as it is and spends the time on the rare ones. */
static void add_pairs(Rows *rows, Slot slot, TallyRow fillers)
{
    TUNE(THIN, 300);
    TUNE(NEAR_VERB, 0.3);
    TUNE(NEAR_NOUN, 0.15);
    TUNE(POWER, 0.75);
    double weight = MIN(1, sqrt(THIN / fillers.total));
    if (slot_function(slot) == SLOT_NEAR)
        weight *= evidence_is_verb(rows->evidence, slot_head(slot)) ? NEAR_VERB : NEAR_NOUN;
    for (const TallyEntry *filler = fillers.first; filler < fillers.end; filler++)
        tally_add(rows->pairs, rows->row, filler->item,
                  weight * (filler->count > 1 ? pow(filler->count, POWER) : filler->count));
}

static bool is_kept_anyway(const Evidence *evidence, Slot slot)
{
    return evidence_is_verb(evidence, slot_head(slot)) && slot_function(slot) <= SLOT_OBJECT;
}

static void add_rows(Rows *rows)
{
    TUNE(LEAST_KEPT, 4);
    TUNE(LEAST_NEAR, 100);
    const Evidence *evidence = rows->evidence;
    for (uint32_t noun = 0; noun < evidence->nouns->names.count; noun++)
        add_noun(rows, noun);
    for (uint32_t function = 0; function < symbol_set_count(evidence->functions); function++) {
        add_slot(rows, slot_of(HEAD_ANY_VERB, function), true);
        add_slot(rows, slot_of(HEAD_ANY_NOUN, function), true);
    }
    uint32_t first_verb = HEAD_FIRST_NOUN + evidence->nouns->names.count;
    for (uint32_t verb = 0; verb < symbol_set_count(evidence->verbs); verb++) {
        for (uint32_t function = SLOT_NEAR; function <= SLOT_OBJECT; function++) {
            Slot slot = slot_of(first_verb + verb, function);
            add_pairs(rows, slot, tally_row(evidence->fillers, slot));
            add_slot(rows, slot, true);
        }
    }
    for (size_t i = tally_seek(evidence->fillers, slot_of(HEAD_FIRST_NOUN, 0)); i < evidence->fillers->len;) {
        Slot slot = tally_at(evidence->fillers, i)->context;
        TallyRow fillers = tally_row(evidence->fillers, slot);
        i += (size_t)(fillers.end - fillers.first);
        if (is_kept_anyway(evidence, slot))
            continue;
        add_pairs(rows, slot, fillers);
        add_slot(rows, slot, fillers.total >= (slot_function(slot) == SLOT_NEAR ? LEAST_NEAR : LEAST_KEPT));
    }
}

/* Stores the rows as whole numbers of one step. */
static void write_vectors(const Contrast *contrast, const Tally *kept, GByteArray *blob)
{
    TUNE(STEPS, 4);
    size_t count = (size_t)kept->len * PLUS_WIDTH;
    g_autofree float *values = g_new(float, count);
    g_autofree int8_t *stored = g_new(int8_t, count);
    for (size_t i = 0; i < kept->len; i++)
        contrast_vector(contrast, tally_at(kept, i)->item, &values[i * PLUS_WIDTH]);
    double squares = 0;
    for (size_t i = 0; i < count; i++)
        squares += (double)values[i] * values[i];
    float step = (float)(sqrt(squares / (double)count) / STEPS);
    for (size_t i = 0; i < count; i++)
        stored[i] = (int8_t)lroundf(CLAMP(values[i] / step, -INT8_MAX, INT8_MAX));
    blob_put_array(blob, &step, 1, sizeof step);
    blob_put_array(blob, stored, count, sizeof *stored);
}

void slot_vectors_write(const Evidence *evidence, GByteArray *blob)
{
    g_autoptr(GHashTable) numbers = g_hash_table_new(g_int64_hash, g_int64_equal);
    g_autoptr(Arena) keys = arena_new();
    g_autoptr(Tally) features = tally_new();
    g_autoptr(Tally) pairs = tally_new();
    g_autoptr(Tally) kept = tally_new();
    add_rows(&(Rows){evidence, numbers, keys, features, pairs, 0, kept});
    g_autoptr(Contrast) contrast = contrast_learn(features, g_hash_table_size(numbers), pairs);

    g_autoptr(Tally) nouns = tally_new();
    for (uint32_t noun = 0; noun < evidence->nouns->names.count; noun++)
        tally_add(nouns, noun, noun, 1);
    write_vectors(contrast, nouns, blob);
    tally_merge(kept);
    g_autofree Slot *slots = g_new(Slot, kept->len);
    for (guint i = 0; i < kept->len; i++)
        slots[i] = tally_at(kept, i)->context;
    blob_put_array(blob, slots, kept->len, sizeof *slots);
    write_vectors(contrast, kept, blob);
}
