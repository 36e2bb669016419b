#include "syntax/trees/tree.h"

void tree_append(Tree *parent, Tree *child)
{
    child->parent = parent;
    child->next = NULL;
    if (!parent)
        return;
    if (parent->last)
        parent->last->next = child;
    else
        parent->first = child;
    parent->last = child;
}

Tree *tree_add_phrase(Arena *arena, Tree *parent, const char *label)
{
    Tree *node = ARENA_NEW(arena, Tree, 1);
    node->label = label;
    tree_append(parent, node);
    return node;
}

Tree *tree_add_leaf(Arena *arena, Tree *parent, const char *tag, const char *word, size_t token)
{
    Tree *leaf = tree_add_phrase(arena, parent, tag);
    leaf->word = word;
    leaf->token = token;
    return leaf;
}

bool tree_is(const Tree *tree, const char *label)
{
    return tree && strcmp(tree->label, label) == 0;
}

Tree *tree_walk(const Tree *root, const Tree *node)
{
    if (node->first)
        return node->first;
    while (node != root && !node->next)
        node = node->parent;
    return node == root ? NULL : node->next;
}

static void print_word(const char *word, GString *out)
{
    for (; *word; word++) {
        if (*word == '(' || *word == ')')
            g_string_append(out, *word == '(' ? "-LRB-" : "-RRB-");
        else
            g_string_append_c(out, *word);
    }
}

void tree_print(const Tree *tree, bool marks, GString *out)
{
    g_string_append(g_string_append_c(out, '('), tree->label);
    if (marks && tree->mark != MARK_NONE)
        g_string_append(out, tree->mark == MARK_AGENT ? "-AGT" : "-TMP");
    if (tree->word)
        print_word(tree->word, g_string_append_c(out, ' '));
    for (const Tree *child = tree->first; child; child = child->next)
        tree_print(child, marks, g_string_append_c(out, ' '));
    g_string_append_c(out, ')');
}
