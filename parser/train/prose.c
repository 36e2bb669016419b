#include "train/prose.h"

#include "syntax/heads.h"

static bool has_label(const Tree *tree, const char *labels)
{
    return tree && label_is_listed(tree->label, labels);
}

static bool is_finite(const Tree *phrase)
{
    return has_label(tree_head_leaf(phrase), " VBD VBP VBZ MD ");
}

/* "What she said", or "whether she came"; not "while she slept". */
static bool can_be_subject(const Tree *phrase)
{
    if (tree_is(phrase, "SBAR") && phrase->first)
        return tree_is(phrase->first, "WHNP") ||
               (phrase->first->word && g_ascii_strcasecmp(phrase->first->word, "whether") == 0);
    return (tree_is(phrase, "NP") && phrase->mark != MARK_TIME) || (tree_is(phrase, "S") && !is_finite(phrase));
}

static bool is_under_wh_phrase(const Tree *clause)
{
    for (const Tree *above = clause->parent; above; above = above->parent)
        if (has_label(above, " SBAR SBARQ ") && tree_is(above->first, "WHNP"))
            return true;
    return false;
}

static bool is_main(const Tree *clause)
{
    const Tree *parent = clause->parent;
    return !parent->parent || (tree_is(parent, "S") && tree_is(tree_head_child(parent), "S") && is_main(parent));
}

static bool clause_is_whole(const Tree *clause)
{
    const Tree *head = tree_head_child(clause);
    size_t subjects = 0, nouns = 0;
    for (const Tree *child = clause->first; child != head; child = child->next) {
        subjects += can_be_subject(child);
        nouns = tree_is(child, "NP") && child->mark != MARK_TIME ? nouns + 1 : 0;
        if (nouns > 1)
            return false;
    }
    if (tree_is(head, "S"))
        return subjects == 0;
    bool finite = tree_is(head, "VP") && is_finite(head);
    if (finite)
        return subjects > 0 ? !tree_is(clause->parent, "VP") || clause->parent->first->next != clause
                            : is_under_wh_phrase(clause);
    bool imperative = tree_is(head, "VP") && tree_is(tree_head_leaf(head), "VB") && subjects == 0;
    return imperative || !is_main(clause);
}

/* Two finite clauses or verb phrases with nothing between them, or a finite verb where none can stand. */
static bool runs_on(const Tree *node)
{
    if (!has_label(node, " S VP ") || !is_finite(node))
        return false;
    if (tree_is(node, "VP") && tree_is(node->parent, "VP") && tree_head_child(node->parent)->word)
        return true;
    return has_label(node->parent, " NP PP ") || (has_label(node->next, " S VP ") && is_finite(node->next));
}

bool tree_is_prose(const Tree *tree)
{
    if (tree->first != tree->last || !has_label(tree->first, " S SQ SBARQ SINV "))
        return false;
    for (const Tree *node = tree; node; node = tree_walk(tree, node)) {
        if (has_label(node, " FRAG X EDITED XX GW ") || runs_on(node))
            return false;
        if (!node->word && tree_is(node, "S") && !clause_is_whole(node))
            return false;
    }
    return true;
}
