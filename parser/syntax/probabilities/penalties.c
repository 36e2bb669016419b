#include "syntax/probabilities/penalties.h"

#include "syntax/probabilities/lanes.h"

static uint64_t pack(uint64_t a, uint64_t b, uint64_t c, uint64_t d)
{
    return a << 24 | b << 16 | c << 8 | d;
}

static const Frame *nearest(const Categories *categories, const Frame *frame, PhraseKind kind)
{
    while (frame && categories->facts[frame->label].kind != kind)
        frame = frame->parent;
    return frame;
}

static bool has_only_its_verb(const Categories *categories, const Frame *top)
{
    return categories->facts[top->label].kind == PHRASE_VERB && top->head && top->head == top->last_head &&
           top->last == top->head->tag && top->head->traits.own_count > 0;
}

/* Any verb can take an adverbial clause, so a word that starts one tells nothing about the verb. */
static bool starts_clause(const CategoryFacts *tag)
{
    return g_str_equal(tag->label, "IN") || tag->label[0] == 'W';
}

void penalty_keys(const Categories *categories, const Frame *top, const Word *word, uint64_t keys[PENALTY_VIEWS])
{
    static const Frame NO_FRAME;
    const Frame *parent = top->parent ? top->parent : &NO_FRAME, *verb = nearest(categories, top, PHRASE_VERB),
                *clause = nearest(categories, top, PHRASE_SUBORDINATE);
    uint64_t tag = tag_of(word);
    bool lexical = word && has_only_its_verb(categories, top);
    keys[VIEW_LAST_CHILD] = pack(tag, top->contents, top->last, tag_of(top->last_head));
    keys[VIEW_HEAD] = pack(tag, top->contents, tag_of(top->head), parent->label);
    keys[VIEW_PARENT] = pack(tag, top->contents, parent->label, parent->last);
    keys[VIEW_CLAUSE] = pack(tag, top->last, clause ? clause->first : UINT8_MAX, verb ? tag_of(verb->head) : 0);
    keys[VIEW_VERB] = lexical ? (uint64_t)top->head->traits.rows[0] << 1 | starts_clause(&categories->facts[tag]) : 0;
    for (uint64_t view = 0; view < PENALTY_VIEWS; view++)
        keys[view] |= pack(word ? top->label : END_TAG, view + 1, top->label, 0) << 32;
    if (!lexical)
        keys[VIEW_VERB] = 0;
}

Category penalty_choice(uint64_t key)
{
    return (Category)(key >> 56);
}

PenaltyView penalty_view(uint64_t key)
{
    return (PenaltyView)((uint8_t)(key >> 48) - 1);
}

guint penalty_hash(const void *key)
{
    return (guint)frame_mix(0, *(const uint64_t *)key);
}

Penalties penalties_read(BlobReader *reader, const Network *network)
{
    size_t count, length, used = 0;
    const uint64_t *keys = blob_get_array(reader, &count, sizeof *keys);
    const uint8_t *values = blob_get_array(reader, &length, sizeof *values);
    Penalties penalties = {count > 0 ? g_hash_table_new(penalty_hash, g_int64_equal) : NULL};
    for (size_t i = 0; i < count && !reader->damaged; i++) {
        Category choice = penalty_choice(keys[i]);
        reader->damaged = choice >= network->choice_count || network->choices[choice].count > length - used;
        if (!reader->damaged) {
            g_hash_table_insert(penalties.rows, (void *)&keys[i], (void *)(values + used));
            used += network->choices[choice].count;
        }
    }
    return penalties;
}

void penalties_clear(Penalties *penalties)
{
    g_clear_pointer(&penalties->rows, g_hash_table_unref);
}

bool penalties_find(const Penalties *penalties, const Categories *categories, const Frame *top, const Word *word,
                    size_t count, uint8_t found[MAX_OUTCOMES])
{
    if (!penalties->rows)
        return false;
    uint64_t keys[PENALTY_VIEWS];
    penalty_keys(categories, top, word, keys);
    bool any = false;
    for (size_t view = 0; view < PENALTY_VIEWS; view++) {
        const uint8_t *row = keys[view] ? g_hash_table_lookup(penalties->rows, &keys[view]) : NULL;
        if (!row)
            continue;
        if (any) {
            for (size_t i = 0; i < count; i++)
                found[i] = MAX(found[i], row[i]);
        } else {
            memcpy(found, row, count);
            memset(found + count, 0, -count % LANES); /* the network reads whole lanes */
        }
        any = true;
    }
    return any;
}
