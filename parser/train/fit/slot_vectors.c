#include "train/fit/slot_vectors.h"

#include "train/fit/stage_fit.h"
#include "train/fit/vector_learning.h"

#include <math.h>

/* The weights of features, against 1 for the word itself, and of nouns that merely stand near a head, against 1 for an
 * argument. Chosen on held-out pairs and the development ratings, which change little with any of them. */
static const double DEFINITION_WEIGHT = 1.4, CLASS_WEIGHT = 0.5, FRAME_WEIGHT = 0.7;
static const double NEAR_VERB_WEIGHT = 0.5, NEAR_NOUN_WEIGHT = 0.25;
/* Rarer senses and roles give no features, which saves time. */
static const double LEAST_SHARE = 0.1;
/* Slots with more fillers than this are thinned. */
static const double COMMON_SLOT = 300;
/* The fillers that a slot needs for its vector to be stored, and the steps to a typical value: they set the size. */
enum { LEAST_ARGUMENTS = 5, LEAST_NEIGHBOURS = 100, TYPICAL_STEPS = 4 };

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

static void add_definition(Rows *rows, FeatureKind kind, uint32_t head)
{
    TallyRow words = tally_row(rows->evidence->defining, head);
    for (const TallyEntry *word = words.first; word < words.end; word++)
        if (word->count >= LEAST_SHARE)
            add_feature(rows, kind, word->item, EVERY_FUNCTION,
                        DEFINITION_WEIGHT * MIN(word->count, 1) / sqrt(words.total + 1));
}

static void add_noun(Rows *rows, uint32_t noun)
{
    const Nouns *nouns = rows->evidence->nouns;
    add_feature(rows, NOUN_WORD, HEAD_FIRST_NOUN + noun, EVERY_FUNCTION, 1);
    add_definition(rows, NOUN_WORD, HEAD_FIRST_NOUN + noun);
    for (size_t sense = 0; sense < NOUN_SENSES && nouns_share(nouns, noun, sense) >= LEAST_SHARE; sense++) {
        uint32_t path[NOUN_MAX_DEPTH];
        for (size_t i = nouns_path(nouns, nouns_sense(nouns, noun, sense), path); i-- > 0;)
            add_feature(rows, NOUN_CLASS, path[i], EVERY_FUNCTION, CLASS_WEIGHT * nouns_share(nouns, noun, sense));
    }
    rows->row++;
}

/* One feature for the head in all its functions, and one for this function. */
static void add_both(Rows *rows, FeatureKind kind, uint32_t value, uint32_t function, double weight)
{
    add_feature(rows, kind, value, EVERY_FUNCTION, weight);
    if (function != SLOT_NEAR)
        add_feature(rows, kind, value, function, weight);
    if (function == SLOT_AGENT)
        add_feature(rows, kind, value, SLOT_SUBJECT, weight);
}

static void add_verb_features(Rows *rows, uint32_t head, uint32_t function)
{
    add_definition(rows, HEAD_WORD, head);
    TallyRow classes = tally_row(rows->evidence->verb_classes, head);
    for (const TallyEntry *class = classes.first; class < classes.end; class ++)
        if (class->count >= LEAST_SHARE)
            add_both(rows, HEAD_VERB_CLASS, class->item, function, CLASS_WEIGHT * class->count);
    TallyRow frames = tally_row(rows->evidence->frame_roles, slot_of(head, SLOT_SUBJECT));
    for (const TallyEntry *role = frames.first; role < frames.end; role++)
        if (role->count >= LEAST_SHARE * frames.total)
            add_both(rows, HEAD_FRAME, frame_of(role->item), function, FRAME_WEIGHT * role->count / frames.total);
    TallyRow roles = tally_row(rows->evidence->frame_roles, slot_of(head, function));
    for (const TallyEntry *role = roles.first; role < roles.end; role++) {
        double share = role->count / (roles.total + 1);
        if (share >= LEAST_SHARE) {
            add_feature(rows, SLOT_FRAME_ROLE, role->item, EVERY_FUNCTION, FRAME_WEIGHT * share);
            add_feature(rows, SLOT_ROLE, role_of(role->item), EVERY_FUNCTION, FRAME_WEIGHT * share);
        }
    }
}

static void add_noun_head_features(Rows *rows, uint32_t head, uint32_t function)
{
    const Nouns *nouns = rows->evidence->nouns;
    uint32_t path[NOUN_MAX_DEPTH];
    for (size_t i = nouns_path(nouns, nouns_sense(nouns, head - HEAD_FIRST_NOUN, 0), path); i-- > 0;)
        add_both(rows, HEAD_NOUN_CLASS, path[i], function, CLASS_WEIGHT);
}

static void add_slot(Rows *rows, Slot slot, bool keep)
{
    uint32_t head = slot_head(slot), function = slot_function(slot);
    bool verb = head == HEAD_ANY_VERB || evidence_is_verb(rows->evidence, head);
    add_feature(rows, HEAD_WORD, verb ? HEAD_ANY_VERB : HEAD_ANY_NOUN, function, 1);
    if (head >= HEAD_FIRST_NOUN) {
        add_both(rows, HEAD_WORD, head, function, 1);
        (verb ? add_verb_features : add_noun_head_features)(rows, head, function);
    }
    if (keep)
        tally_add(rows->kept, slot, (uint32_t)rows->row, 1);
    rows->row++;
}

/* The power 3/4, as a pair that occurs once in a text tends to recur. Square roots are exact on every processor. */
static double damped(double count)
{
    return count > 1 ? sqrt(count * sqrt(count)) : count;
}

/* Common slots are thinned, which leaves P(noun | slot) as it is and spends the time on the rare ones. */
static void add_pairs(Rows *rows, Slot slot, TallyRow fillers)
{
    double weight = MIN(1, sqrt(COMMON_SLOT / fillers.total));
    if (slot_function(slot) == SLOT_NEAR)
        weight *= evidence_is_verb(rows->evidence, slot_head(slot)) ? NEAR_VERB_WEIGHT : NEAR_NOUN_WEIGHT;
    for (const TallyEntry *filler = fillers.first; filler < fillers.end; filler++)
        tally_add(rows->pairs, rows->row, filler->item, weight * damped(filler->count));
}

/* Every verb has a vector for its topic, subject, agent and object, even if no corpus has the verb. */
static bool is_kept_anyway(const Evidence *evidence, Slot slot)
{
    return evidence_is_verb(evidence, slot_head(slot)) && slot_function(slot) <= SLOT_OBJECT;
}

static void add_rows(Rows *rows)
{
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
        add_slot(rows, slot, fillers.total >= (slot_function(slot) == SLOT_NEAR ? LEAST_NEIGHBOURS : LEAST_ARGUMENTS));
    }
}

/* Stores the rows as whole numbers of one step. */
static void write_vectors(const Learner *learner, const Tally *kept, GByteArray *blob)
{
    size_t count = (size_t)kept->len * VECTOR_WIDTH;
    g_autofree float *values = g_new(float, count);
    g_autofree int8_t *stored = g_new(int8_t, count);
    for (size_t i = 0; i < kept->len; i++)
        learner_vector(learner, tally_at(kept, i)->item, &values[i * VECTOR_WIDTH]);
    double squares = 0;
    for (size_t i = 0; i < count; i++)
        squares += (double)values[i] * values[i];
    float step = (float)(sqrt(squares / (double)count) / TYPICAL_STEPS);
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
    g_autoptr(Learner) learner =
        learner_train(features, g_hash_table_size(numbers), pairs, fit_seed(evidence->training));

    g_autoptr(Tally) nouns = tally_new();
    for (uint32_t noun = 0; noun < evidence->nouns->names.count; noun++)
        tally_add(nouns, noun, noun, 1);
    write_vectors(learner, nouns, blob);
    tally_merge(kept);
    g_autofree Slot *slots = g_new(Slot, kept->len);
    for (guint i = 0; i < kept->len; i++)
        slots[i] = tally_at(kept, i)->context;
    blob_put_array(blob, slots, kept->len, sizeof *slots);
    write_vectors(learner, kept, blob);
}
