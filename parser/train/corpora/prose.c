#include "train/corpora/prose.h"

#include "syntax/trees/heads.h"

static bool has_label(const Tree *tree, const char *labels)
{
    return tree && label_is_listed(tree->label, labels);
}

static bool is_verb(const Tree *node)
{
    return g_str_has_prefix(node->label, "VB") || has_label(node, " MD TO ");
}

static bool is_finite(const Tree *phrase)
{
    return has_label(tree_head_leaf(phrase), FINITE_TAGS);
}

/* "What she said", or "whether she came"; not "while she slept". */
static bool can_be_subject(const Tree *phrase)
{
    if (tree_is(phrase, "SBAR"))
        return has_label(phrase->first, " WHNP ") || IS_WORD(phrase->first, "that", "whether");
    return (tree_is(phrase, "NP") && phrase->mark != MARK_TIME) || (tree_is(phrase, "S") && !is_finite(phrase));
}

/* "Who came", "who came and who left", "who we think came". */
static bool subject_is_wh_phrase(const Tree *clause)
{
    const Tree *above = clause->parent;
    if (tree_is(above, "S") && tree_is(tree_head_child(above), "S"))
        return subject_is_wh_phrase(above);
    if (has_label(above, " SBAR SBARQ ") && tree_is(above->first, "WHNP"))
        return true;
    if (!tree_is(above, "SBAR") || above->first != clause || above->parent->first->next != above)
        return false;
    for (above = above->parent; has_label(above, " VP S SQ "); above = above->parent)
        continue;
    return has_label(above, " SBAR SBARQ ") && tree_is(above->first, "WHNP");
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
                            : subject_is_wh_phrase(clause);
    bool imperative = tree_is(head, "VP") && tree_is(tree_head_leaf(head), "VB") && subjects == 0;
    return imperative || !is_main(clause);
}

/* A finite verb or clause that follows another with nothing to join them. */
static bool runs_on(const Tree *phrase)
{
    bool verb_is_taken = false;
    for (const Tree *child = phrase->first; child; child = child->next) {
        bool verbal = is_verb(child) || tree_is(child, "VP");
        bool finite = (verbal || tree_is(child, "S")) && is_finite(child);
        if (verb_is_taken && finite && (verbal || !tree_is(phrase, "VP")))
            return true;
        verb_is_taken = (verb_is_taken || verbal || finite) && !has_label(child, " CC CONJP , : HYPH SYM '' -LRB- ");
    }
    return false;
}

static bool is_misplaced_verb(const Tree *node)
{
    if (node->word)
        return is_finite(node) && !has_label(node->parent, " VP SQ SINV ");
    if (tree_is(node, "SINV"))
        return tree_is(node->parent, "SBAR");
    if (!has_label(node, " S VP ") || !is_finite(node))
        return false;
    if (tree_is(node, "VP"))
        return !has_label(node->parent, " S SQ SINV SBARQ VP ") || tree_head_child(node->parent)->word;
    return has_label(node->parent, " NP PP ADJP ADVP ");
}

/* A preposition may lose its object to a wh-phrase, a relative clause, a passive or an infinitive. */
static bool lacks_object(const Tree *node)
{
    if (!tree_is(node, "PP") || node->first != node->last || !has_label(node->first, " IN TO "))
        return false;
    for (const Tree *above = node->parent; above; above = above->parent) {
        if (tree_is(above, "VP") && has_label(tree_head_leaf(above), " VBN VBG TO "))
            return false;
        if (has_label(above, " SBAR SBARQ ") && (tree_is(above->first, "WHNP") || tree_is(above->parent, "NP")))
            return false;
    }
    return true;
}

static bool is_auxiliary(const Tree *verb)
{
    return !g_str_has_prefix(verb->label, "VB") ||
           IS_WORD(verb, "is", "are", "was", "were", "be", "been", "has", "have", "had");
}

/* A verb phrase starts with a verb or with another verb phrase. Only an auxiliary has one as its complement. */
static bool is_malformed_verb_phrase(const Tree *node)
{
    if (node->word || !tree_is(node, "VP"))
        return false;
    const Tree *head = tree_head_child(node);
    if (!is_verb(head) && !tree_is(head, "VP"))
        return true;
    for (const Tree *child = node->first; child != head; child = child->next)
        if (has_label(child, " NP PP S SBAR ") && !tree_is(head, "VP"))
            return true;
    bool complete = tree_is(head, "VP");
    for (const Tree *child = head->next; child; child = child->next) {
        if (complete && tree_is(child, "VP"))
            return true;
        complete = (complete || has_label(child, " NP S SBAR VP ") || (tree_is(child, "PP") && !is_auxiliary(head))) &&
                   !has_label(child, " CC CONJP , : HYPH SYM '' -LRB- ADVP RB ");
    }
    return false;
}

bool tree_is_prose(const Tree *tree)
{
    if (tree->first != tree->last || !has_label(tree->first, " S SQ SBARQ SINV "))
        return false;
    for (const Tree *node = tree; node; node = tree_walk(tree, node)) {
        if (has_label(node, " FRAG X EDITED XX GW ") || is_misplaced_verb(node) || lacks_object(node) ||
            is_malformed_verb_phrase(node))
            return false;
        if (has_label(node, " S SINV SQ VP ") && runs_on(node))
            return false;
        if (!node->word && tree_is(node, "S") && !clause_is_whole(node))
            return false;
    }
    return true;
}
