/* accuracy MODEL GOLD [head-head]: parses the words of the gold trees, and prints labelled bracket scores.
 *
 * As under evalb's Collins settings, the root and punctuation do not count, and PRT is ADVP. No sentence is dropped. */
#include "base/model_file.h"
#include "syntax/search/search.h"
#include "syntax/trees/heads.h"
#include "theories/tree_judge.h"
#include "train/corpora/treebank.h"

#include <stdio.h>

typedef struct {
    Search *search;
    size_t matched, gold, parsed, tokens, analyses;
    double bits;
} Totals;

/* Appends "LABEL start end" for each phrase. `before[i]` counts the words, less punctuation, before token i. */
static void add_brackets(const Tree *tree, const size_t *before, GPtrArray *brackets)
{
    for (const Tree *node = tree_walk(tree, tree); node; node = tree_walk(tree, node)) {
        const Tree *first = node, *last = node;
        while (first->first)
            first = first->first;
        while (last->last)
            last = last->last;
        if (!node->word && before[first->token] < before[last->token + 1])
            g_ptr_array_add(brackets, g_strdup_printf("%s %zu %zu", tree_is(node, "PRT") ? "ADVP" : node->label,
                                                      before[first->token], before[last->token + 1]));
    }
}

static void score(Tree *gold, void *data)
{
    Totals *totals = data;
    g_autoptr(GArray) before = g_array_set_size(g_array_new(FALSE, TRUE, sizeof(size_t)), 1);
    size_t words = 0;
    search_start(totals->search);
    for (const Tree *node = gold; node; node = tree_walk(gold, node)) {
        if (!node->word)
            continue;
        const Step *step = search_advance(totals->search, node->word);
        totals->bits += step->surprisal;
        totals->analyses += step->count;
        totals->tokens++;
        words += !label_is_listed(node->label, " , : `` '' . ");
        g_array_append_val(before, words);
    }
    g_autoptr(Arena) arena = arena_new();
    g_autoptr(GPtrArray) expected = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) found = g_ptr_array_new_with_free_func(g_free);
    add_brackets(gold, (size_t *)before->data, expected);
    add_brackets(search_tree(totals->search, search_finish(totals->search), arena), (size_t *)before->data, found);
    totals->gold += expected->len;
    totals->parsed += found->len;
    for (guint i = 0, place; i < found->len; i++) {
        if (g_ptr_array_find_with_equal_func(expected, found->pdata[i], g_str_equal, &place)) {
            g_ptr_array_remove_index_fast(expected, place);
            totals->matched++;
        }
    }
}

static double percent(size_t part, size_t whole)
{
    return 100 * (double)part / (double)whole;
}

int main(int argc, char **argv)
{
    if (argc < 3) {
        fputs("usage: accuracy MODEL GOLD [head-head]\n", stderr);
        return 2;
    }
    g_autoptr(GError) error = NULL;
    g_autoptr(SynsemModel) model = model_open(argv[1], &error);
    g_autoptr(Search) search =
        model ? search_new(model, argc > 3 ? LEXICALISE_HEAD_HEAD : LEXICALISE_HEAD, &error) : NULL;
    g_autoptr(FitJudge) judge = fit_judge_new(model);
    if (search && argc == 3)
        search_set_judge(search, fit_judge_tree, judge);
    Totals totals = {.search = search};
    if (!search || !treebank_read(argv[2], score, &totals, &error)) {
        fprintf(stderr, "accuracy: %s\n", error->message);
        return 1;
    }
    printf("F1 %.2f, recall %.2f, precision %.2f, %.3f bits a token, %.1f analyses\n",
           percent(2 * totals.matched, totals.gold + totals.parsed), percent(totals.matched, totals.gold),
           percent(totals.matched, totals.parsed), totals.bits / (double)totals.tokens,
           (double)totals.analyses / (double)totals.tokens);
    return 0;
}
