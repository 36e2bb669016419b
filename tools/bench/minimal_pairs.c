/* minimal_pairs MODEL PAIRS [show]: how often the grammatical sentence of a pair is the more probable one, by kind. */
#include "base/model_file.h"
#include "base/symbols.h"
#include "syntax/search/search.h"

#include <stdio.h>

enum { MOST_KINDS = 32 };

/* `choice` is 0 for the grammatical sentence, and 1 for the other. */
static double bits_of(Search *search, char **fields, size_t choice)
{
    double bits = 0;
    search_start(search);
    for (; *fields; fields++) {
        if (g_str_equal(*fields, ">")) {
            bits = 0;
            continue;
        }
        g_auto(GStrv) choices = g_strsplit_set(*fields, "{|}", 0);
        g_auto(GStrv) tokens = g_strsplit(g_strv_length(choices) == 4 ? choices[1 + choice] : *fields, "_", 0);
        for (char **token = tokens; *token; token++)
            bits += **token ? search_advance(search, *token)->surprisal : 0;
    }
    return bits;
}

int main(int argc, char **argv)
{
    if (argc < 3) {
        fputs("usage: minimal_pairs MODEL PAIRS [show]\n", stderr);
        return 2;
    }
    g_autoptr(GError) error = NULL;
    g_autoptr(SynsemModel) model = model_open(argv[1], &error);
    g_autoptr(Search) search = model ? search_new(model, LEXICALISE_HEAD, &error) : NULL;
    g_autofree char *text = NULL;
    if (!search || !g_file_get_contents(argv[2], &text, NULL, &error)) {
        fprintf(stderr, "minimal_pairs: %s\n", error->message);
        return 1;
    }
    g_auto(GStrv) lines = g_strsplit(text, "\n", 0);
    g_autoptr(SymbolSet) kinds = symbol_set_new();
    unsigned right[MOST_KINDS] = {0}, tried[MOST_KINDS] = {0};
    for (char **line = lines; *line; line++) {
        g_auto(GStrv) fields = g_strsplit(*line, " ", 0);
        uint32_t kind = **line && **line != '#' ? symbol_set_add(kinds, fields[0]) : NO_SYMBOL;
        if (kind >= MOST_KINDS)
            continue;
        double margin = bits_of(search, fields + 1, 1) - bits_of(search, fields + 1, 0);
        right[kind] += margin > 0;
        tried[kind]++;
        if (argc > 3)
            printf("%6.1f %s\n", margin, *line);
    }
    for (uint32_t kind = 0; kind < MIN(symbol_set_count(kinds), MOST_KINDS); kind++)
        printf("%s%s %u/%u", kind ? ", " : "", symbol_set_name(kinds, kind), right[kind], tried[kind]);
    putchar('\n');
    return 0;
}
