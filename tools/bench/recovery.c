/* recovery MODEL SENTENCES [show]: the share of each kind of garden path that ends on the intended parse. */
#include "base/model_file.h"
#include "base/symbols.h"
#include "syntax/search/search.h"
#include "theories/tree_judge.h"

#include <stdio.h>

enum { MOST_KINDS = 32 };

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
    if (argc < 3) {
        fputs("usage: recovery MODEL SENTENCES [show]\n", stderr);
        return 2;
    }
    g_autoptr(GError) error = NULL;
    g_autoptr(SynsemModel) model = model_open(argv[1], &error);
    g_autoptr(Search) search = model ? search_new(model, LEXICALISE_HEAD, &error) : NULL;
    g_autofree char *text = NULL;
    if (!search || !g_file_get_contents(argv[2], &text, NULL, &error)) {
        fprintf(stderr, "recovery: %s\n", error->message);
        return 1;
    }
    g_autoptr(FitJudge) judge = fit_judge_new(model);
    search_set_judge(search, fit_judge_tree, judge);
    g_auto(GStrv) lines = g_strsplit(text, "\n", 0);
    g_autoptr(SymbolSet) kinds = symbol_set_new();
    unsigned recovered[MOST_KINDS] = {0}, tried[MOST_KINDS] = {0};
    for (char **line = lines; *line; line++) {
        g_auto(GStrv) tokens = g_strsplit(*line, " ", 0);
        uint32_t kind = **line && **line != '#' ? symbol_set_add(kinds, tokens[0]) : NO_SYMBOL;
        if (kind < MOST_KINDS) {
            recovered[kind] += recovers(search, tokens + 1, argc > 3);
            tried[kind]++;
        }
    }
    for (uint32_t kind = 0; kind < MIN(symbol_set_count(kinds), MOST_KINDS); kind++)
        printf("%s%s %u/%u", kind ? ", " : "", symbol_set_name(kinds, kind), recovered[kind], tried[kind]);
    putchar('\n');
    return 0;
}
