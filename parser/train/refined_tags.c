#include "train/refined_tags.h"

#include "syntax/heads.h"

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
    g_autofree char *word = g_ascii_strdown(participle->word, -1);
    if (g_str_equal(word, "been") || g_str_equal(word, "got"))
        return true;
    const Tree *auxiliary = auxiliary_of(participle);
    g_autofree char *above = g_ascii_strdown(auxiliary ? auxiliary->word : "", -1);
    return label_is_listed(above, " have has had having 've 'd ") ||
           (g_str_equal(above, "'s") && tree_is(participle->next, "NP"));
}

static bool is_complementiser(const Tree *leaf)
{
    return g_ascii_strcasecmp(leaf->word, "that") == 0 || g_ascii_strcasecmp(leaf->word, "whether") == 0;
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
        return is_complementiser(leaf) ? "IN^complement" : "IN^clause";
    if (tree_is(leaf, "DT") && leaf->parent->first == leaf->parent->last)
        return "DT^alone";
    if (tree_is(leaf, "VBN") && !tree_is(leaf->parent, "VP"))
        return "VBN^adjective";
    return tree_is(leaf, "VBN") && is_perfect(leaf) ? "VBN^perfect" : leaf->label;
}
