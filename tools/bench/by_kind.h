/* The main() of a bench that tries each line of a file, and prints how many of each kind passed. A line is a kind and
 * then fields, between blanks. */
#pragma once

#include "base/model_file.h"
#include "base/symbols.h"
#include "theories/tree_judge.h"

#include <stdio.h>

enum { MOST_KINDS = 32 };

/* With `show` it may print the line's details. */
typedef bool (*Trial)(Search *search, char **fields, bool show);

static inline int count_by_kind(int argc, char **argv, Trial passes)
{
    if (argc < 3) {
        fprintf(stderr, "usage: %s MODEL FILE [show]\n", argv[0]);
        return 2;
    }
    g_autoptr(GError) error = NULL;
    g_autoptr(SynsemModel) model = model_open(argv[1], &error);
    g_autoptr(Search) search = model ? search_new(model, LEXICALISE_HEAD, &error) : NULL;
    g_autofree char *text = NULL;
    if (!search || !g_file_get_contents(argv[2], &text, NULL, &error)) {
        fprintf(stderr, "%s: %s\n", argv[0], error->message);
        return 1;
    }
    g_autoptr(FitJudge) judge = fit_judge_new(model);
    search_set_judge(search, fit_judge_tree, judge);
    g_auto(GStrv) lines = g_strsplit(text, "\n", 0);
    g_autoptr(SymbolSet) kinds = symbol_set_new();
    unsigned passed[MOST_KINDS] = {0}, tried[MOST_KINDS] = {0};
    for (char **line = lines; *line; line++) {
        g_auto(GStrv) fields = g_strsplit(*line, " ", 0);
        uint32_t kind = **line && **line != '#' ? symbol_set_add(kinds, fields[0]) : NO_SYMBOL;
        if (kind < MOST_KINDS) {
            passed[kind] += passes(search, fields + 1, argc > 3);
            tried[kind]++;
        }
    }
    for (uint32_t kind = 0; kind < MIN(symbol_set_count(kinds), MOST_KINDS); kind++)
        printf("%s%s %u/%u", kind ? ", " : "", symbol_set_name(kinds, kind), passed[kind], tried[kind]);
    putchar('\n');
    return 0;
}
