/* From X-bar phrases to a tree in the shapes of the Penn Treebank, so that it compares with other theories' trees. */
#include "xbar/xbar.h"

typedef struct {
    const Run *run;
    Dictionary *dictionary;
    size_t next; /* the first token that is not yet a leaf */
} Builder;

static void add_phrase(Builder *builder, Tree *parent, const Xbar *phrase);

static const char *penn_label(const Xbar *phrase)
{
    static const char *const LABELS[CATEGORY_COUNT] = {"NP", "VP", "ADJP", "ADVP", "PP",    "PRT", "NP",
                                                       "NP", "NP", "S",    "SBAR", "CONJP", "X",   "INTJ"};
    bool pronoun = phrase->category == CATEGORY_NOUN && entry_has(phrase->entry, FEATURE_WH);
    return pronoun ? "WHNP" : LABELS[phrase->category];
}

static void add_leaf(Builder *builder, Tree *parent, const char *tag)
{
    Arena *arena = builder->run->arena;
    tree_add_leaf(arena, parent, arena_strdup(arena, tag), builder->run->tokens[builder->next].text, builder->next);
    builder->next++;
}

static void add_tokens_before(Builder *builder, Tree *parent, size_t token)
{
    while (builder->next < token) {
        const char *text = builder->run->tokens[builder->next].text;
        add_leaf(builder, parent, dictionary_entries(builder->dictionary, text, builder->next == 0).at[0].tag);
    }
}

/* SIZE_MAX if the phrase has no word. */
static size_t first_token(const Xbar *phrase)
{
    size_t first = phrase->entry ? phrase->token : SIZE_MAX;
    for (const XbarLink *link = phrase->left; link; link = link->inner) {
        size_t token = first_token(link->phrase);
        if (token != SIZE_MAX)
            return token;
    }
    for (const XbarLink *link = phrase->right; link && !phrase->entry; link = link->inner) {
        size_t token = first_token(link->phrase);
        first = MIN(first, token);
    }
    return first;
}

static void add_head(Builder *builder, Tree *parent, const Xbar *phrase)
{
    if (!phrase->entry || phrase->token < builder->next)
        return;
    add_tokens_before(builder, parent, phrase->token);
    add_leaf(builder, parent, phrase->entry->tag);
}

static void add_right(Builder *builder, Tree *parent, const XbarLink *link, const XbarLink *end)
{
    if (link == end)
        return;
    add_right(builder, parent, link->inner, end);
    add_phrase(builder, parent, link->phrase);
}

/* The treebank has no phrase for a single word before a noun, and calls a longer noun modifier NML. */
static void add_left(Builder *builder, Tree *parent, const Xbar *phrase)
{
    bool nominal = tree_is(parent, "NP") || tree_is(parent, "ADJP") || tree_is(parent, "ADVP");
    for (const XbarLink *link = phrase->left; link; link = link->inner) {
        const Xbar *dependent = link->phrase;
        if (nominal && dependent->category != CATEGORY_GENITIVE && !dependent->right && !dependent->left) {
            add_head(builder, parent, dependent);
            continue;
        }
        add_phrase(builder, parent, dependent);
        if (nominal && link->role == XBAR_ADJUNCT && parent->last && tree_is(parent->last, "NP"))
            parent->last->label = "NML";
    }
}

/* A determiner phrase whose complement is the NP, and whose specifier may be a possessor, is one flat NP. */
static bool is_determiner_phrase(const Xbar *phrase, const XbarLink *right)
{
    return (phrase->category == CATEGORY_DETERMINER || phrase->category == CATEGORY_GENITIVE) && right &&
           !right->inner && right->role == XBAR_COMPLEMENT && right->phrase->category == CATEGORY_NOUN;
}

static const Xbar *as_noun_phrase(Arena *arena, const Xbar *phrase, const Xbar *noun)
{
    Xbar *determiner = ARENA_NEW(arena, Xbar, 1);
    *determiner = *phrase;
    determiner->right = NULL;
    return xbar_attach_left(arena, noun, XBAR_SPECIFIER, determiner);
}

static void add_projection(Builder *builder, Tree *parent, const Xbar *phrase)
{
    const XbarLink *right = phrase->right;
    Arena *arena = builder->run->arena;
    if (is_determiner_phrase(phrase, right)) {
        phrase = as_noun_phrase(arena, phrase, right->phrase);
        right = phrase->right;
    }
    Tree *node = tree_add_phrase(arena, parent, penn_label(phrase));
    const XbarLink *conjunct = right;
    while (conjunct && conjunct->role != XBAR_CONJUNCT)
        conjunct = conjunct->inner;
    const XbarLink *innermost = right;
    while (innermost && innermost->inner)
        innermost = innermost->inner;
    bool determined = is_determiner_phrase(phrase, innermost);
    if (conjunct || determined || (right && phrase->category == CATEGORY_NOUN && phrase->entry)) {
        const XbarLink *inner = conjunct ? conjunct->inner : determined ? innermost : NULL;
        Xbar *core = ARENA_NEW(arena, Xbar, 1);
        *core = *phrase;
        core->right = inner;
        add_phrase(builder, node, core);
        add_right(builder, node, right, inner);
        return;
    }
    add_left(builder, node, phrase);
    if (phrase->category == CATEGORY_INFL && phrase->entry) {
        add_tokens_before(builder, node, phrase->token);
        node = tree_add_phrase(arena, node, "VP");
    }
    add_head(builder, node, phrase);
    add_right(builder, node, right, NULL);
}

static void add_phrase(Builder *builder, Tree *parent, const Xbar *phrase)
{
    size_t first = first_token(phrase);
    if (first == SIZE_MAX || first < builder->next)
        return;
    add_tokens_before(builder, parent, first);
    bool negation = entry_has(phrase->entry, FEATURE_NEGATION);
    if (phrase->category == CATEGORY_CONJUNCTION || phrase->category == CATEGORY_PUNCTUATION || negation) {
        add_left(builder, parent, phrase);
        add_head(builder, parent, phrase);
        add_right(builder, parent, phrase->right, NULL);
    } else {
        add_projection(builder, parent, phrase);
    }
}

const Tree *xbar_tree(const Run *run, Dictionary *dictionary, const Xbar *const *pieces, size_t count)
{
    Builder builder = {run, dictionary, 0};
    Tree *top = tree_add_phrase(run->arena, NULL, "TOP");
    Tree *fragments = tree_add_phrase(run->arena, NULL, "FRAG");
    for (size_t i = 0; i < count; i++)
        add_phrase(&builder, fragments, pieces[i]);
    bool whole = count == 1 && fragments->last && !fragments->last->word;
    Tree *root = whole ? fragments->last : fragments;
    if (whole && fragments->first != root) {
        /* Opening punctuation belongs inside the one phrase. */
        Tree *leaf = fragments->first;
        for (; leaf->next != root; leaf = leaf->next)
            leaf->parent = root;
        leaf->parent = root;
        leaf->next = root->first;
        root->first = fragments->first;
    }
    add_tokens_before(&builder, root, run->count);
    tree_append(top, root);
    return top;
}
