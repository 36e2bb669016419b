#include "syntax/probabilities/stack.h"

#include "syntax/probabilities/tagged_word.h"
#include "syntax/trees/heads.h"

static uint64_t identity(const Word *word)
{
    return word ? (uint64_t)(word->position + 1) << 8 | word->tag : 0;
}

static Frame signed_frame(Frame frame)
{
    uint8_t fields[sizeof(uint64_t)] = {frame.label,    frame.first,         frame.before_last, frame.last,
                                        frame.contents, frame.last_contents, frame.children,    frame.head_claim};
    uint64_t packed;
    memcpy(&packed, fields, sizeof packed);
    frame.signature = frame_mix(frame_mix(frame.parent ? frame.parent->signature : 1, packed),
                                identity(frame.head) << 32 | identity(frame.last_head));
    return frame;
}

static Frame opened(const Frame *parent, Category label)
{
    return (Frame){.parent = parent, .label = label, .depth = (uint16_t)(parent ? parent->depth + 1 : 0)};
}

static Frame with_child(const Categories *categories, Frame frame, Category child, Word *head, uint8_t contents)
{
    uint8_t claim = categories->facts[frame.label].claims[child], content = categories->facts[child].content;
    if (frame.children == 0 || head_yields(frame.head_claim, claim)) {
        frame.head = head;
        frame.head_claim = claim;
    }
    frame.contents |= content == HAS_NOUN && (frame.contents & HAS_NOUN) ? HAS_SECOND_NOUN : content;
    frame.first = frame.children == 0 ? child : frame.first;
    frame.before_last = frame.last;
    frame.last = child;
    frame.last_head = head;
    frame.last_contents = contents;
    frame.children = (uint8_t)MIN(frame.children + 1, MANY_CHILDREN);
    frame.context = NULL;
    return signed_frame(frame);
}

Frame frame_root(const Categories *categories)
{
    return signed_frame(opened(NULL, categories_root(categories)));
}

Frame frame_after(const Categories *categories, const Frame *top, Move move, Word *word)
{
    switch (move) {
    case MOVE_ATTACH:
        return with_child(categories, *top, word->tag, word, 0);
    case MOVE_CLOSE:
        return with_child(categories, *top->parent, top->label, top->head, top->contents);
    case MOVE_WRAP:
        return with_child(categories, opened(top->parent, top->label), top->label, top->head, top->contents);
    default:
        return signed_frame(opened(top, move));
    }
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
