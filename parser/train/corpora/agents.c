#include "train/corpora/agents.h"

#include "syntax/trees/heads.h"
#include "train/grammar/refined_tags.h"

static bool has_agent(const Tree *tree)
{
    for (const Tree *node = tree; node; node = tree_walk(tree, node))
        if (node->mark == MARK_AGENT)
            return true;
    return false;
}

static bool is_by_phrase_of_passive(const Tree *node)
{
    if (!tree_is(node, "PP") || !tree_is(node->parent, "VP") || !IS_WORD(node->first, "by"))
        return false;
    const Tree *verb = tree_head_child(node->parent);
    return tree_is(node->last, "NP") && verb->word && g_str_equal(refined_tag(verb), "VBN");
}

void agents_mark(GPtrArray *trees, guint first)
{
    for (guint i = first; i < trees->len; i++)
        if (has_agent(trees->pdata[i]))
            return;
    for (guint i = first; i < trees->len; i++)
        for (Tree *root = trees->pdata[i], *node = root; node; node = tree_walk(root, node))
            if (is_by_phrase_of_passive(node))
                node->mark = MARK_AGENT;
}
