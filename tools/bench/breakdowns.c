/* breakdowns [--list] MODEL TREES [THEORY...]: how often theories flag sentences that give no reader trouble.
 *
 * It prints a table with two shares for each theory (by default, all that the model can run): of the plain sentences
 * among the gold trees, those with a breakdown, and those with any event. --list prints those with a breakdown
 * instead, each with a star at the word. */
#include "base/model_file.h"
#include "train/corpora/treebank.h"

#include <stdio.h>

enum { FEWEST_TOKENS = 6, MOST_TOKENS = 25 };

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SynsemParser, synsem_parser_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SynsemResult, synsem_result_free)

/* An S with a subject and a predicate, or one made of such clauses. */
static bool is_declarative(const Tree *clause)
{
    bool subject = false, conjunct = false;
    for (const Tree *child = clause->first; child && tree_is(clause, "S"); child = child->next) {
        if (tree_is(child, "VP"))
            return subject;
        subject |= tree_is(child, "NP") || (child->label[0] == 'S' && child->next && tree_is(child->next, "VP"));
        conjunct |= is_declarative(child);
    }
    return conjunct;
}

/* Letters, or a clitic such as "n't". */
static bool is_word(const char *token)
{
    return g_regex_match_simple("^[A-Za-z']*[A-Za-z]$", token, 0, 0);
}

static void keep_if_plain(Tree *tree, void *sentences)
{
    if (!is_declarative(tree->first) || !IS_WORD(tree->first->last, "."))
        return;
    g_autoptr(GString) text = g_string_new(NULL);
    size_t tokens = 0;
    for (const Tree *node = tree; node; node = tree_walk(tree, node)) {
        if (!node->word)
            continue;
        if (!is_word(node->word) && !IS_WORD(node, ",") && node != tree->first->last)
            return;
        g_string_append_printf(text, "%s%s", tokens++ ? " " : "", node->word);
    }
    if (tokens >= FEWEST_TOKENS && tokens <= MOST_TOKENS)
        g_ptr_array_add(sentences, g_strdup(text->str));
}

static bool has_event(const SynsemResult *result, const char *event)
{
    for (size_t i = 0; i < synsem_result_length(result); i++)
        if (*synsem_result_word(result, i)->event && strstr(synsem_result_word(result, i)->event, event))
            return true;
    return false;
}

static void print_starred(const char *theory, const SynsemResult *result)
{
    printf("%s:", theory);
    for (size_t i = 0; i < synsem_result_length(result); i++) {
        const SynsemWord *word = synsem_result_word(result, i);
        printf(" %s%s", strstr(word->event, "breakdown") ? "*" : "", word->text);
    }
    putchar('\n');
}

static bool measure(SynsemParser *parser, const char *theory, const GPtrArray *sentences, bool list)
{
    double broken = 0, flagged = 0;
    for (guint i = 0; i < sentences->len; i++) {
        g_autofree char *error = NULL;
        g_autoptr(SynsemResult) result = synsem_parse(parser, theory, sentences->pdata[i], &error);
        if (!result) {
            fprintf(stderr, "breakdowns: %s: %s\n", theory, error);
            return false;
        }
        broken += has_event(result, "breakdown");
        flagged += has_event(result, "");
        if (list && has_event(result, "breakdown"))
            print_starred(theory, result);
    }
    if (!list) {
        printf("masc_plain,%s,breakdown,%.4f,%u\n", theory, broken / sentences->len, sentences->len);
        printf("masc_plain,%s,flagged,%.4f,%u\n", theory, flagged / sentences->len, sentences->len);
    }
    return true;
}

int main(int argc, char **argv)
{
    bool list = argc > 1 && strcmp(argv[1], "--list") == 0;
    char **arguments = argv + 1 + list;
    if (argc - list < 3) {
        fputs("usage: breakdowns [--list] MODEL TREES [THEORY...]\n", stderr);
        return 2;
    }
    g_autoptr(GError) error = NULL;
    g_autoptr(GPtrArray) sentences = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(SynsemModel) model = model_open(arguments[0], &error);
    if (!model || !treebank_read(arguments[1], keep_if_plain, sentences, &error) || sentences->len == 0) {
        fprintf(stderr, "breakdowns: %s\n", error ? error->message : "none of the trees is a plain sentence");
        return 1;
    }
    g_autoptr(SynsemParser) parser = synsem_parser_new(model);
    bool measured = synsem_parser_set(parser, "tokenized", "true", NULL);
    if (!list)
        puts("dataset,theory,metric,value,n");
    for (char **theory = arguments + 2; *theory; theory++)
        measured &= measure(parser, *theory, sentences, list);
    for (size_t i = 0; !arguments[2] && synsem_theory_at(i); i++)
        if (synsem_parser_has_parts(parser, synsem_theory_at(i)->name, NULL))
            measured &= measure(parser, synsem_theory_at(i)->name, sentences, list);
    return !measured;
}
