#include "syntax/penalties.h"

#include "syntax/lanes.h"
#include "syntax/tune.h"

static uint64_t tag_of(const Word *word)
{
    return word ? word->tag : NO_CATEGORY;
}

static uint64_t pack(uint64_t a, uint64_t b, uint64_t c, uint64_t d)
{
    return a << 24 | b << 16 | c << 8 | d;
}

/* The row of the verb that a verb phrase has just been given, plus 1, or else 0. */
static uint64_t fresh_verb(const Categories *categories, const Frame *top)
{
    bool fresh = categories->facts[top->label].kind == PHRASE_VERB && top->head && top->head == top->last_head &&
                 top->last == top->head->tag && top->head->traits.own_count > 0;
    return fresh ? (uint64_t)top->head->traits.rows[0] + 1 : 0;
}

void penalty_keys(const Categories *categories, const Frame *top, const Word *word, uint64_t keys[PENALTY_VIEWS])
{
    TUNE(VIEWS, 15);
    const Frame *parent = top->parent ? top->parent : &(Frame){0};
    uint64_t verb = word ? fresh_verb(categories, top) : 0, tag = tag_of(word);
    const uint64_t views[PENALTY_VIEWS] = {
        pack(tag, top->contents, top->last, tag_of(top->last_head)),
        pack(tag, top->contents, tag_of(top->head), parent->label),
        pack(tag, top->contents, parent->label, parent->last),
        verb << 1 | (categories->facts[tag].label[0] == 'I' || categories->facts[tag].label[0] == 'W'),
    };
    for (uint64_t view = 0; view < PENALTY_VIEWS; view++)
        keys[view] = (uint64_t)(word ? top->label : END_TAG) << 56 | (view + 1) << 48 | (uint64_t)top->label << 40 |
                     views[view];
    if (!verb)
        keys[PENALTY_VIEWS - 1] = 0;
    for (int view = 0; view < PENALTY_VIEWS; view++) if (!((int)VIEWS >> view & 1)) keys[view] = 0;
}

Category penalty_choice(uint64_t key)
{
    return (Category)(key >> 56);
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

bool penalties_find(const Penalties *penalties, const Categories *categories, const Frame *top, const Word *word, size_t count, uint8_t found[MAX_OUTCOMES])
{
    if (!penalties->rows)
        return false;
    uint64_t keys[PENALTY_VIEWS];
    penalty_keys(categories, top, word, keys);
    bool any = false;
    for (size_t view = 0; view < PENALTY_VIEWS; view++) {
        const uint8_t *row = keys[view] ? g_hash_table_lookup(penalties->rows, &keys[view]) : NULL;
        if (row && !any)
            memset((uint8_t *)memcpy(found, row, count) + count, 0, -count % LANES);
        for (size_t i = 0; row && any && i < count; i++)
            found[i] = MAX(found[i], row[i]);
        any |= row != NULL;
    }
    return any;
}
