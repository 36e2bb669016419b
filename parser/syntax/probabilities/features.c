#include "syntax/probabilities/features.h"

enum { FIRST_CONTEXT_KIND = 16 };

static const Frame NO_FRAME;

History history_start(void)
{
    return (History){.at_start = true};
}

void history_advance(History *history, const Spelling *spelling, Word *untagged)
{
    history->previous = untagged;
    history->position++;
    history->in_quotes ^= spelling_is_quote(spelling);
    history->at_start = spelling_starts_sentence(spelling, history->at_start);
}

static void add(Features *features, unsigned first_kind, unsigned a, unsigned b)
{
    features->keys[features->count] = (first_kind + (unsigned)features->count) << 16 | a << 8 | b;
    features->count++;
}

static const Frame *above(const Frame *frame)
{
    return frame->parent ? frame->parent : &NO_FRAME;
}

/* 0, 1, 2, 3-4, 5-8, 9 and more tokens. */
static unsigned distance_from(const Word *word, const History *history)
{
    uint32_t distance = word ? history->position - word->position : 0;
    return distance <= 2 ? distance : distance <= 4 ? 3 : distance <= 8 ? 4 : 5;
}

void features_of_top(const Frame *top, const History *history, Word *word, Features *features)
{
    features->count = 0;
    add(features, 0, top->label, top->last);
    add(features, 0, top->last, top->before_last);
    add(features, 0, top->label, top->contents);
    add(features, 0, top->last, tag_of(top->last_head));
    add(features, 0, top->last, top->last_contents);
    add(features, 0, top->label, tag_of(top->head));
    add(features, 0, top->first, top->children);
    add(features, 0, top->label, above(top)->label);
    add(features, 0, top->label, distance_from(top->head, history));
    add(features, 0, tag_of(word), history->in_quotes);
    add(features, 0, tag_of(word), top->label);
    memset(features->words, 0, sizeof features->words);
    features->words[SLOT_CURRENT] = word;
    features->words[SLOT_PREVIOUS] = history->previous;
    features->words[SLOT_HEAD] = top->head;
    features->words[SLOT_LAST_HEAD] = top->last_head == top->head ? NULL : top->last_head;
}

/* The phrases further up that still matter, however far away they are. */
typedef struct {
    const Frame *waiting, *waiting_child; /* the nearest clause without its verb, and the phrase open in it */
    unsigned waiting_count;
    const Frame *verb, *subordinate, *outermost;
    unsigned clauses_below_waiting;
} Landmarks;

static Landmarks find_landmarks(const Categories *categories, const Frame *parent)
{
    Landmarks found = {&NO_FRAME, &NO_FRAME, 0, &NO_FRAME, &NO_FRAME, &NO_FRAME, 0};
    for (const Frame *child = parent, *frame = parent->parent; frame; child = frame, frame = frame->parent) {
        PhraseKind kind = categories->facts[frame->label].kind;
        if (frame_awaits_verb(categories, frame, child) && found.waiting_count++ == 0) {
            found.waiting = frame;
            found.waiting_child = child;
        }
        found.clauses_below_waiting += found.waiting_count == 0 && kind == PHRASE_CLAUSE;
        if (kind == PHRASE_VERB && found.verb == &NO_FRAME)
            found.verb = frame;
        if (kind == PHRASE_SUBORDINATE && found.subordinate == &NO_FRAME)
            found.subordinate = frame;
        found.outermost = child;
    }
    return found;
}

void features_of_context(const Categories *categories, const Frame *parent, Features *features)
{
    const Frame *second = above(parent), *third = above(second);
    Landmarks far = find_landmarks(categories, parent);
    const unsigned pairs[][2] = {
        {parent->label, parent->last},
        {parent->last, parent->before_last},
        {parent->label, parent->contents},
        {parent->label, tag_of(parent->head)},
        {parent->last, tag_of(parent->last_head)},
        {parent->last, parent->last_contents},
        {parent->label, second->label},
        {second->label, second->last},
        {second->label, second->contents},
        {second->label, tag_of(second->head)},
        {second->last, tag_of(second->last_head)},
        {third->label, third->last},
        {third->label, above(third)->label},
        {far.waiting_child->label, MIN(far.waiting_count, 2)},
        {far.waiting_child->label, tag_of(far.waiting_child->head)},
        {far.waiting_child->label, MIN(far.clauses_below_waiting, 2)},
        {far.waiting->last, above(far.waiting)->label},
        {far.waiting_child->label, far.waiting_child->first},
        {far.verb->last, tag_of(far.verb->head)},
        {far.subordinate->first, above(far.subordinate)->label},
        {far.outermost->label, far.outermost->contents},
    };
    features->count = 0;
    for (size_t i = 0; i < G_N_ELEMENTS(pairs); i++)
        add(features, FIRST_CONTEXT_KIND, pairs[i][0], pairs[i][1]);
    memset(features->words, 0, sizeof features->words);
    features->words[SLOT_PARENT_HEAD] = parent->head;
    features->words[SLOT_PARENT_LAST_HEAD] = parent->last_head == parent->head ? NULL : parent->last_head;
    features->words[SLOT_GRANDPARENT_HEAD] = second->head;
    features->words[SLOT_VERB_ABOVE] = far.verb->head;
}
