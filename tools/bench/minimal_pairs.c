/* minimal_pairs MODEL PAIRS [show]: how often the grammatical sentence of a pair is the more probable one, by kind. */
#include "by_kind.h"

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

static bool prefers_grammatical(Search *search, char **fields, bool show)
{
    double margin = bits_of(search, fields, 1) - bits_of(search, fields, 0);
    if (show) {
        g_autofree char *line = g_strjoinv(" ", fields);
        printf("%6.1f %s\n", margin, line);
    }
    return margin > 0;
}

int main(int argc, char **argv)
{
    return count_by_kind(argc, argv, prefers_grammatical);
}
