#include "theories/beam_theory.h"

#include <string.h>

enum { SKETCH_WIDTH = 100, ANALYSES_EXPLAINED = 3 };

const Step *const *beam_run(Run *run, Lexicalisation lexicalisation, Search **search, GError **error)
{
    const Step *const *steps = run_steps(run, lexicalisation, search, error);
    if (!steps)
        return NULL;
    for (size_t i = 0; i < run->count; i++) {
        Token *token = &run->tokens[i];
        if (steps[i]->breakdown)
            token->events |= EVENT_BREAKDOWN;
        if (steps[i]->breakdown && token->explanation)
            g_string_append(token->explanation,
                            "Breakdown: no analysis could take this word; the best was forced to.\n");
    }
    run->tree = search_tree(*search, search_finish(*search), run->arena);
    return steps;
}

static void sketch(const Tree *tree, GString *out)
{
    if (tree->word) {
        g_string_append(out, tree->word);
        return;
    }
    g_string_append_printf(out, "[%s%s", tree->label, tree->mark == MARK_AGENT ? "-Agt" : "");
    for (const Tree *child = tree->first; child; child = child->next)
        sketch(child, g_string_append_c(out, ' '));
    if (!tree->open)
        g_string_append_c(out, ']');
}

void beam_sketch(const Tree *tree, size_t width, GString *out)
{
    static const char CUT[] = "... ";
    g_autoptr(GString) whole = g_string_new(NULL);
    sketch(tree->first && tree->first == tree->last ? tree->first : tree, whole);
    const char *shown = whole->str;
    if ((size_t)g_utf8_strlen(shown, -1) > width) {
        shown = g_utf8_offset_to_pointer(whole->str + whole->len, -(glong)(width - strlen(CUT)));
        const char *blank = strchr(shown, ' ');
        shown = blank ? blank + 1 : shown;
        g_string_append(out, CUT);
    }
    g_string_append(out, shown);
}

void beam_explain(const Search *search, const Step *step, GString *out)
{
    g_autoptr(Arena) arena = arena_new();
    for (size_t i = 0; i < MIN(step->count, ANALYSES_EXPLAINED); i++) {
        g_string_append_printf(out, "%5.1f%%  ", 100 * step->analyses[i].probability);
        beam_sketch(search_tree(search, step->analyses[i].derivation, arena), SKETCH_WIDTH, out);
        g_string_append_c(out, '\n');
    }
}
