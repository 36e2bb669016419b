#include "syntax/search/derivation.h"

Derivation *derivation_add(Arena *arena, const Derivation *before, Move move, const Word *word)
{
    Derivation *derivation = arena_take(arena, sizeof *derivation);
    *derivation = (Derivation){before, word, NULL, 0, before->length + 1, move};
    return derivation;
}

bool derivation_extends(const Derivation *later, const Derivation *earlier)
{
    while (later->length > earlier->length)
        later = later->before;
    /* Rereading makes the same moves a second time. */
    while (later != earlier && later->length == earlier->length && later->move == earlier->move &&
           later->word == earlier->word) {
        later = later->before;
        earlier = earlier->before;
    }
    return later == earlier;
}

size_t derivation_shared_tokens(const Derivation *a, const Derivation *b)
{
    while (a->length > b->length)
        a = a->before;
    while (b->length > a->length)
        b = b->before;
    const Derivation *shared = a;
    for (; a != b; a = a->before, b = b->before)
        if (a->move != b->move || a->word != b->word)
            shared = a->before;
    while (shared->before && shared->move != MOVE_ATTACH)
        shared = shared->before;
    return shared->word ? shared->word->position + 1 : 0;
}

/* The phrase keeps its place and its mark, and its children move down into a new, closed one. */
static void wrap(Tree *phrase, Arena *arena)
{
    Tree *inner = tree_add_phrase(arena, NULL, phrase->label);
    inner->first = phrase->first;
    inner->last = phrase->last;
    for (Tree *child = inner->first; child; child = child->next)
        child->parent = inner;
    phrase->first = phrase->last = NULL;
    tree_append(phrase, inner);
}

/* Returns the new top phrase. */
static Tree *replay(const Derivation *step, Tree *top, const Categories *categories, Arena *arena)
{
    switch (step->move) {
    case MOVE_ATTACH:
        tree_add_leaf(arena, top, categories->facts[step->word->tag].label, step->word->text, step->word->position);
        return top;
    case MOVE_CLOSE:
        top->open = false;
        return top->parent ? top->parent : top;
    case MOVE_WRAP:
        wrap(top, arena);
        return top;
    default:
        top = tree_add_phrase(arena, top, categories->facts[step->move].label);
        top->mark = categories->facts[step->move].mark;
        top->open = true;
        return top;
    }
}

Tree *derivation_tree(const Derivation *derivation, const Categories *categories, Arena *arena)
{
    size_t length = derivation->length;
    g_autofree const Derivation **steps = g_new(const Derivation *, length);
    for (size_t i = length; i-- > 0; derivation = derivation->before)
        steps[i] = derivation;
    Tree *root = tree_add_phrase(arena, NULL, "TOP"), *top = root;
    root->open = true;
    for (size_t i = 0; i < length; i++)
        top = replay(steps[i], top, categories, arena);
    return root;
}
