#include "syntax/probabilities/features.h"

enum { FIRST_CONTEXT_KIND = 16, FIRST_LATER_KIND = 44 };

static const Frame NO_FRAME;

History history_start(void)
{
    return (History){.at_start = true};
}

void history_advance(History *history, const Spelling *spelling, Word *untagged)
{
    history->before_previous = history->previous;
    history->previous = untagged;
    history->position++;
    history->in_quotes ^= spelling_is_quote(spelling);
    history->at_start = spelling_starts_sentence(spelling, history->at_start);
}

static void add(Features *features, unsigned first_kind, const unsigned (*pairs)[2], size_t count)
{
    FeatureKey *keys = features->keys + features->count;
#pragma GCC unroll 32
    for (unsigned i = 0; i < count; i++)
        keys[i] = (first_kind + i) << 16 | pairs[i][0] << 8 | pairs[i][1];
    features->count += count;
}

static const Frame *above(const Frame *frame)
{
    return frame->parent ? frame->parent : &NO_FRAME;
}

static unsigned distance_from(const Word *word, const History *history)
{
    return length_class(word ? history->position - word->position : 0);
}

static unsigned complements_of(const Frame *frame)
{
    return frame->head ? frame->head->traits.grammar.complements : 0;
}

/* What a phrase's first word and its head ask for: a verb its complements, and a determiner a number. */
static unsigned demands_of(const Frame *frame)
{
    return complements_of(frame) || !frame->opener ? complements_of(frame)
                                                   : UINT8_MAX - (unsigned)frame->opener->traits.grammar.agreement;
}

void features_of_top(const Frame *top, const History *history, Word *word, Features *features)
{
    const Dependencies *far = &top->dependencies;
    const unsigned pairs[][2] = {
        {top->label, top->last},
        {top->last, top->before_last},
        {top->label, top->contents},
        {top->last, tag_of(top->last_head)},
        {top->last, top->last_contents},
        {top->label, tag_of(top->head)},
        {top->first, top->children},
        {top->label, above(top)->label},
        {top->label, distance_from(top->head, history)},
        {tag_of(word), history->in_quotes},
        {tag_of(word), top->label},
    };
    const unsigned later_pairs[][2] = {
        {top->label, far->subject_agreement | (top->contents & HAS_VERB ? 16U : 0U)},
        {far->negation != 0, gap_awaited(far)},
        {top->label, far->gap | distance_from(top->opener, history) << 4},
        {demands_of(top), complements_of(top) ? top->contents : top->last},
        {top->last_first, top->last_length | (unsigned)top->last_agreement << 3},
        {top->previous_tag, tag_of(word)},
    };
    features->count = 0;
    add(features, 0, pairs, G_N_ELEMENTS(pairs));
    add(features, FIRST_LATER_KIND, later_pairs, G_N_ELEMENTS(later_pairs));
    memset(features->words, 0, sizeof features->words);
    features->words[SLOT_CURRENT] = word;
    features->words[SLOT_PREVIOUS] = history->previous;
    features->words[SLOT_HEAD] = top->head;
    features->words[SLOT_LAST_HEAD] = top->last_head == top->head ? NULL : top->last_head;
    features->words[SLOT_BEFORE_PREVIOUS] = history->before_previous;
    features->words[SLOT_OPENER] = top->opener == top->head ? NULL : top->opener;
    features->words[SLOT_SUBJECT] = far->subject;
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
        {demands_of(parent), complements_of(parent) ? parent->contents : parent->last},
        {parent->last_first, parent->last_length},
        {parent->label, parent->dependencies.gap},
        {parent->first, second->first},
        {far.waiting_child->label, far.waiting_child->dependencies.agreement},
    };
    features->count = 0;
    add(features, FIRST_CONTEXT_KIND, pairs, G_N_ELEMENTS(pairs));
    memset(features->words, 0, sizeof features->words);
    features->words[SLOT_PARENT_HEAD] = parent->head;
    features->words[SLOT_PARENT_LAST_HEAD] = parent->last_head == parent->head ? NULL : parent->last_head;
    features->words[SLOT_GRANDPARENT_HEAD] = second->head;
    features->words[SLOT_VERB_ABOVE] = far.verb->head;
}
