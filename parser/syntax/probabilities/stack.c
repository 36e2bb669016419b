#include "syntax/probabilities/stack.h"

#include "syntax/probabilities/tagged_word.h"
#include "syntax/trees/heads.h"

static uint64_t identity(const Word *word)
{
    return word ? (uint64_t)(word->position + 1) << 8 | word->tag : 0;
}

static uint64_t packed(const uint8_t fields[sizeof(uint64_t)])
{
    uint64_t number;
    memcpy(&number, fields, sizeof number);
    return number;
}

static void sign(const Categories *categories, Frame *frame)
{
    uint64_t children = packed((uint8_t[]){frame->label, frame->first, frame->before_last, frame->last, frame->contents,
                                           frame->last_contents, frame->children, frame->head_claim});
    frame->signature = frame_mix(frame_mix(frame->parent ? frame->parent->signature : 1, children),
                                 identity(frame->head) << 32 | identity(frame->last_head));
    if (categories->short_memory)
        return;
    const Dependencies *far = &frame->dependencies;
    uint64_t rest =
        packed((uint8_t[]){frame->previous_tag, frame->last_first, frame->last_agreement, frame->last_length,
                           far->subject_agreement, far->agreement, far->gap, far->negation});
    frame->signature =
        frame_mix(frame_mix(frame->signature, rest), identity(frame->opener) << 32 | identity(far->subject));
}

static Frame opened(const Categories *categories, const Frame *parent, Category label)
{
    Frame frame = {.parent = parent, .label = label, .depth = (uint16_t)(parent ? parent->depth + 1 : 0)};
    if (parent && !categories->short_memory) {
        frame.previous_tag = parent->previous_tag;
        frame.end = parent->end;
        frame.dependencies = dependencies_inherited(categories, parent, label);
    }
    return frame;
}

static void add_child(const Categories *categories, Frame *frame, Category child, Word *head, uint8_t contents)
{
    uint8_t claim = categories->facts[frame->label].claims[child], content = categories->facts[child].content;
    if (frame->children == 0 || head_yields(frame->head_claim, claim)) {
        frame->head = head;
        frame->head_claim = claim;
    }
    frame->contents |= content == HAS_NOUN && (frame->contents & HAS_NOUN) ? HAS_SECOND_NOUN : content;
    frame->first = frame->children == 0 ? child : frame->first;
    frame->before_last = frame->last;
    frame->last = child;
    frame->last_head = head;
    frame->last_contents = contents;
    frame->children = (uint8_t)MIN(frame->children + 1, MANY_CHILDREN);
    frame->context = NULL;
}

static void add_word(const Categories *categories, Frame *frame, Word *word)
{
    add_child(categories, frame, word->tag, word, 0);
    if (categories->short_memory)
        return;
    frame->opener = frame->opener ? frame->opener : word;
    frame->previous_tag = word->tag;
    frame->end = word->position + 1;
    frame->last_first = frame->last_length = 0;
    frame->last_agreement = word->traits.grammar.agreement;
    dependencies_add_word(categories, frame, word);
}

static void add_phrase(const Categories *categories, Frame *frame, const Frame *phrase)
{
    add_child(categories, frame, phrase->label, phrase->head, phrase->contents);
    if (categories->short_memory)
        return;
    frame->opener = frame->opener ? frame->opener : phrase->opener;
    frame->previous_tag = phrase->previous_tag;
    frame->end = phrase->end;
    frame->last_first = phrase->first;
    frame->last_length = length_class(phrase->end - phrase->opener->position);
    frame->last_agreement = phrase->dependencies.agreement;
    dependencies_add_phrase(categories, frame, phrase);
}

Frame frame_root(const Categories *categories)
{
    Frame root = opened(categories, NULL, categories_root(categories));
    sign(categories, &root);
    return root;
}

Frame frame_after(const Categories *categories, const Frame *top, Move move, Word *word)
{
    Frame next = move == MOVE_ATTACH  ? *top
                 : move == MOVE_CLOSE ? *top->parent
                 : move == MOVE_WRAP  ? opened(categories, top->parent, top->label)
                                      : opened(categories, top, move);
    if (move == MOVE_ATTACH)
        add_word(categories, &next, word);
    else if (move > MOVE_ATTACH)
        add_phrase(categories, &next, top);
    sign(categories, &next);
    return next;
}

bool frame_awaits_verb(const Categories *categories, const Frame *frame, const Frame *open_child)
{
    uint8_t contents = frame->contents | (open_child ? categories->facts[open_child->label].content : 0);
    return categories->facts[frame->label].kind == PHRASE_CLAUSE && frame->first != frame->label &&
           !(contents & HAS_VERB);
}

const Word *frame_governor(const Frame *top)
{
    while (top && top->head_claim < FULL_HEAD_CLAIM)
        top = top->parent;
    return top ? top->head : NULL;
}
