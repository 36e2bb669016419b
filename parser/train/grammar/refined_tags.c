#include "train/grammar/refined_tags.h"

#include "syntax/trees/heads.h"

/* The nearest verb above a participle that is no participle of a coordination. */
static const Tree *auxiliary_of(const Tree *participle)
{
    for (const Tree *phrase = participle->parent; tree_is(phrase, "VP"); phrase = phrase->parent) {
        const Tree *head = tree_head_child(phrase->parent);
        if (head->word && head->token < participle->token)
            return head;
    }
    return NULL;
}

static bool is_perfect(const Tree *participle)
{
    if (IS_WORD(participle, "been", "got"))
        return true;
    const Tree *auxiliary = auxiliary_of(participle);
    return IS_WORD(auxiliary, "have", "has", "had", "having", "'ve", "'d") ||
           (IS_WORD(auxiliary, "'s") && tree_is(participle->next, "NP"));
}

const char *refined_tag(const Tree *leaf)
{
    /* A quote is the same token at both ends of a quotation. */
    if (tree_is(leaf, "``"))
        return "''";
    /* Treebanks differ on the preposition "to". */
    if (tree_is(leaf, "TO") && tree_is(leaf->parent, "PP"))
        return "IN";
    if (tree_is(leaf, "IN") && tree_is(leaf->parent, "SBAR"))
        return IS_WORD(leaf, "that", "whether") ? "IN^complement" : "IN^clause";
    if (tree_is(leaf, "DT") && leaf->parent->first == leaf->parent->last)
        return "DT^alone";
    if (tree_is(leaf, "VBN") && !tree_is(leaf->parent, "VP"))
        return "VBN^adjective";
    return tree_is(leaf, "VBN") && is_perfect(leaf) ? "VBN^perfect" : leaf->label;
}
