#include "theories/synsem/display.h"

#include "theories/beam_theory.h"

enum { READINGS_EXPLAINED = 3, PAIRS_EXPLAINED = 6, SKETCH_WIDTH = 84, SCORES_WIDTH = 24 };

static const char *link_name(Link link, const char *preposition, Arena *arena)
{
    static const char *const NAMES[] = {
        [LINK_SUBJECT] = "subject", [LINK_OBJECT] = "object", [LINK_RECIPIENT] = "object", [LINK_AGENT] = "agent",
        [LINK_PP] = "pp",           [LINK_CLAUSE] = "clause", [LINK_NOUN_PP] = "pp"};
    if (!preposition || link == LINK_AGENT)
        return NAMES[link];
    g_autofree char *lower = g_ascii_strdown(preposition, -1);
    g_autofree char *name = g_strconcat("pp:", lower, NULL);
    return arena_strdup(arena, name);
}

ShownReading display_tree(const Display *display, const Tree *tree)
{
    Arena *arena = display->run->arena;
    size_t count;
    const ScoredPair *scored = interpret_tree(display->interpreter, tree, &count);
    SynsemPair *pairs = ARENA_NEW(arena, SynsemPair, count);
    for (size_t i = 0; i < count; i++) {
        const TreePair *pair = &scored[i].pair;
        pairs[i] =
            (SynsemPair){.verb = arena_strdup(arena, scored[i].lemma),
                         .argument = pair->argument->word,
                         .function = link_name(pair->link, pair->preposition ? pair->preposition->word : NULL, arena),
                         .role = scored[i].fit.role,
                         .verb_word = display->run->tokens[pair->head->token].word,
                         .argument_word = display->run->tokens[pair->argument->token].word};
    }
    return (ShownReading){{.pair_count = count}, pairs};
}

static ShownReading show_reading(const Display *display, const Ranked *ranked, const Tree *tree)
{
    ShownReading shown = display_tree(display, tree);
    shown.about = (SynsemReading){NULL,
                                  ranked->reading->syntax,
                                  ranked->semantics,
                                  ranked->syntax_rank,
                                  ranked->semantic_rank,
                                  shown.about.pair_count,
                                  ranked->global};
    return shown;
}

void display_readings(const Display *display, Ranking ranking, size_t most, Token *token)
{
    g_autoptr(Arena) trees = arena_new();
    g_autoptr(GString) brackets = g_string_new(NULL);
    token->reading_count = MIN(most, ranking.count);
    ShownReading *shown = ARENA_NEW(display->run->arena, ShownReading, token->reading_count);
    for (size_t i = 0; i < token->reading_count; i++) {
        const Tree *tree = search_tree(display->search, ranking.ranked[i].reading->derivation, trees);
        shown[i] = show_reading(display, &ranking.ranked[i], tree);
        tree_print(tree, false, g_string_truncate(brackets, 0));
        shown[i].about.tree = arena_strdup(display->run->arena, brackets->str);
    }
    token->readings = shown;
}

static void explain_reading(const Display *display, const Ranked *ranked, bool preferred, GString *out)
{
    g_autoptr(Arena) trees = arena_new();
    const Tree *tree = search_tree(display->search, ranked->reading->derivation, trees);
    g_string_append_printf(out, "%c %.3f %2zu.  %.3f %2zu.  ", preferred ? '>' : ' ', ranked->reading->syntax,
                           ranked->syntax_rank, ranked->semantics, ranked->semantic_rank);
    beam_sketch(tree, SKETCH_WIDTH, out);
    g_string_append_c(out, '\n');
    ShownReading shown = show_reading(display, ranked, tree);
    size_t first = shown.about.pair_count - MIN(shown.about.pair_count, PAIRS_EXPLAINED);
    if (first > 0)
        g_string_append_printf(out, "%*s(%zu earlier pairs)\n", SCORES_WIDTH, "", first);
    for (const SynsemPair *pair = shown.pairs + first; pair < shown.pairs + shown.about.pair_count; pair++)
        g_string_append_printf(out, "%*s%s-%s%s%s (%s)\n", SCORES_WIDTH, "", pair->verb, pair->argument,
                               *pair->role ? "-" : "", pair->role, pair->function);
}

void display_ranking(const Display *display, Ranking ranking, GString *out)
{
    g_string_append(out, "  syntax     semantics  reading, and its verb-argument-role triples\n");
    bool has_most_plausible = false;
    size_t shown = 0;
    for (size_t i = 0; i < ranking.count; i++) {
        bool most_plausible = ranking.ranked[i].semantic_rank == 1;
        if (i < READINGS_EXPLAINED || (most_plausible && !has_most_plausible)) {
            explain_reading(display, &ranking.ranked[i], i == 0, out);
            has_most_plausible |= most_plausible;
            shown++;
        }
    }
    if (shown < ranking.count)
        g_string_append_printf(out, "  and %zu more\n", ranking.count - shown);
}

void display_pair(const Display *display, const PairKey *pair, GString *out)
{
    const Token *tokens = display->run->tokens;
    const char *head = tokens[pair->head].text;
    if (pair->link == LINK_CLAUSE)
        g_string_append_printf(out, "a clause as complement of \"%s\"", head);
    else if (pair->link == LINK_PP || pair->link == LINK_NOUN_PP)
        g_string_append_printf(out, "\"%s\" in a PP of \"%s\"", tokens[pair->argument].text, head);
    else
        g_string_append_printf(out, "\"%s\" as %s of \"%s\"", tokens[pair->argument].text,
                               link_name((Link)pair->link, NULL, NULL), head);
}
