/* recovery MODEL SENTENCES [show]: the share of each kind of garden path that ends on the intended parse. */
#include "by_kind.h"

static size_t first_token(const Tree *tree)
{
    return tree->word ? tree->token : first_token(tree->first);
}

static bool has_subject(const Tree *tree, size_t start, size_t verb)
{
    for (const Tree *node = tree; node; node = tree_walk(tree, node))
        if (tree_is(node, "NP") && tree_is(node->parent, "S") && tree_is(node->next, "VP") &&
            first_token(node) == start && first_token(node->next) == verb)
            return true;
    return false;
}

static bool recovers(Search *search, char **tokens, bool show)
{
    size_t position = 0, start = 0, verb = 0;
    search_start(search);
    for (; *tokens; tokens++) {
        if (g_str_equal(*tokens, "["))
            start = position;
        else if (g_str_equal(*tokens, "]"))
            verb = position;
        else if (search_advance(search, *tokens))
            position++;
    }
    g_autoptr(Arena) arena = arena_new();
    const Tree *tree = search_tree(search, search_finish(search), arena);
    bool recovered = has_subject(tree, start, verb);
    if (show && !recovered) {
        g_autoptr(GString) text = g_string_new(NULL);
        tree_print(tree, true, text);
        puts(text->str);
    }
    return recovered;
}

int main(int argc, char **argv)
{
    return count_by_kind(argc, argv, recovers);
}
