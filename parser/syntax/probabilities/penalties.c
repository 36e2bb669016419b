#include "syntax/probabilities/penalties.h"

#include "syntax/probabilities/lanes.h"

enum { CHUNK = 16 };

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
    return tag->role == ROLE_SUBORDINATOR || tag->role == ROLE_CONJUNCTION;
}

/* 0 for no word, 1 if it may start a clause of any verb, 2 if it may start a verb phrase, and otherwise 3. */
static uint64_t kind_of_word(const Categories *categories, const Word *word)
{
    if (!word)
        return 0;
    const CategoryFacts *tag = &categories->facts[word->tag];
    return starts_clause(tag) ? 1 : tag->content == HAS_VERB || word->traits.grammar.complements ? 2 : 3;
}

/* Sets the keys of the views that apply, each with its lowest bit on. */
static void dependency_keys(const Categories *categories, const Frame *top, const Word *word, uint64_t *keys)
{
    PhraseKind kind = categories->facts[top->label].kind;
    uint64_t next = kind_of_word(categories, word) << 1 | 1, gap = gap_awaited(&top->dependencies);
    if (kind == PHRASE_VERB && top->head && categories->facts[top->head->tag].content == HAS_VERB &&
        top->first != top->label) {
        uint64_t takes = top->head->traits.grammar.complements,
                 passive =
                     frame_objects(categories, top) << 1 | (categories->facts[top->head->tag].role == ROLE_PASSIVE);
        uint64_t others = top->contents & (HAS_CLAUSE | HAS_SUBORDINATE | HAS_COMMA | HAS_CONJUNCTION);
        uint64_t state = passive << 3 | (others ? 4U : top->contents & HAS_MODIFIER ? 2U : 0U) | (gap != 0);
        keys[VIEW_OBJECTS] =
            pack(takes >= AUXILIARY ? takes : takes & (OBJECT_LEVELS | TAKES_TWO_OBJECTS), state, 0, next);
        if (word && takes < AUXILIARY)
            keys[VIEW_CLAUSES] = pack(takes / TAKES_CLAUSE, state >> 1, takes == 0, next);
    }
    if (!word && kind == PHRASE_NOUN && top->opener)
        keys[VIEW_AGREEMENT] = pack(top->opener->traits.grammar.agreement, top->last, top->first, next);
    else if (!word && kind != PHRASE_OTHER)
        keys[VIEW_AGREEMENT] = pack(top->dependencies.subject_agreement, top->contents, top->last, next);
    if (gap)
        keys[VIEW_GAP] = pack(gap, top->contents, top->last, next);
}

void penalty_keys(const Categories *categories, const Frame *top, const Word *word, uint64_t keys[PENALTY_VIEWS])
{
    static const Frame NO_FRAME;
    const Frame *parent = top->parent ? top->parent : &NO_FRAME, *verb = nearest(categories, top, PHRASE_VERB),
                *clause = nearest(categories, top, PHRASE_SUBORDINATE);
    uint64_t tag = tag_of(word);
    bool lexical = word && has_only_its_verb(categories, top);
    memset(keys, 0, PENALTY_VIEWS * sizeof *keys);
    keys[VIEW_LAST_CHILD] = pack(tag, top->contents, top->last, tag_of(top->last_head));
    keys[VIEW_HEAD] = pack(tag, top->contents, tag_of(top->head), parent->label);
    keys[VIEW_PARENT] = pack(tag, top->contents, parent->label, parent->last);
    keys[VIEW_CLAUSE] = pack(tag, top->last, clause ? clause->first : UINT8_MAX, verb ? tag_of(verb->head) : 0);
    if (lexical)
        keys[VIEW_VERB] = (uint64_t)top->head->traits.rows[0] << 1 | starts_clause(&categories->facts[tag]);
    if (!categories->short_memory)
        dependency_keys(categories, top, word, keys);
    for (uint64_t view = 0; view < PENALTY_VIEWS; view++)
        if (view < VIEW_VERB || keys[view] || (view == VIEW_VERB && lexical))
            keys[view] |= pack(word ? top->label : END_TAG, view + 1, top->label, 0) << 32;
}

uint64_t penalty_class_key(const Categories *categories, const Frame *top, Category tag)
{
    const Dependencies *far = &top->dependencies;
    CategoryRole role = categories->facts[tag].role;
    uint64_t view = role == ROLE_FINITE || role == ROLE_PRONOUN
                        ? pack(0, 0, categories->facts[top->label].kind, far->subject_agreement)
                        : far->negation != 0;
    return pack(tag, VIEW_WORD + 1, 0, 0) << 32 | view;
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

static PenaltyRow *place_of(const Penalties *penalties, uint64_t key)
{
    size_t place = penalty_hash(&key);
    while (penalties->rows[place & penalties->mask].key != key && penalties->rows[place & penalties->mask].key != 0)
        place++;
    return &penalties->rows[place & penalties->mask];
}

Penalties penalties_read(BlobReader *reader, const Network *network)
{
    size_t count, length, used = 0;
    const uint64_t *keys = blob_get_array(reader, &count, sizeof *keys);
    const uint8_t *values = blob_get_array(reader, &length, sizeof *values);
    if (count == 0)
        return (Penalties){0};
    size_t places = (size_t)2 << g_bit_storage(count);
    Penalties penalties = {g_new0(PenaltyRow, places), places - 1, g_malloc0(length + count * LANES + CHUNK)};
    uint8_t *next = penalties.values;
    for (size_t i = 0; i < count && !reader->damaged; i++) {
        Category choice = penalty_choice(keys[i]);
        reader->damaged = choice >= network->choice_count || network->choices[choice].count > length - used;
        if (!reader->damaged) {
            *place_of(&penalties, keys[i]) =
                (PenaltyRow){keys[i], memcpy(next, values + used, network->choices[choice].count)};
            used += network->choices[choice].count;
            next += network->choices[choice].width;
        }
    }
    return penalties;
}

void penalties_clear(Penalties *penalties)
{
    g_clear_pointer(&penalties->rows, g_free);
    g_clear_pointer(&penalties->values, g_free);
}

const uint8_t *penalties_row(const Penalties *penalties, uint64_t key)
{
    return penalties->rows ? place_of(penalties, key)->values : NULL;
}

/* It reads and writes whole chunks, and so may go a little past the row's end. */
static void raise_to(uint8_t *restrict found, const uint8_t *restrict row, size_t width)
{
    for (size_t start = 0; start < width; start += CHUNK)
        for (size_t i = 0; i < CHUNK; i++) {
            uint8_t old = found[start + i], new = row[start + i];
            found[start + i] = old > new ? old : new;
        }
}

void penalties_prefetch(const Penalties *penalties, const uint64_t keys[PENALTY_VIEWS])
{
    for (size_t view = 0; view < PENALTY_VIEWS; view++)
        __builtin_prefetch(&penalties->rows[penalty_hash(&keys[view]) & penalties->mask]);
}

bool penalties_find(const Penalties *penalties, const uint64_t keys[PENALTY_VIEWS], size_t width,
                    uint8_t found[MAX_OUTCOMES])
{
    const uint8_t *rows[PENALTY_VIEWS];
    size_t count = 0;
    for (size_t view = 0; view < PENALTY_VIEWS; view++) {
        rows[count] = keys[view] ? place_of(penalties, keys[view])->values : NULL;
        count += rows[count] != NULL;
    }
    for (size_t start = 0; start < width; start += CHUNK)
        memset(found + start, 0, CHUNK);
    for (size_t i = 0; i < count; i++)
        raise_to(found, rows[i], width);
    return count > 0;
}
