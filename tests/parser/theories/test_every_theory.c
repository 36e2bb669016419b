/* What holds for every theory in the table, on seeded sentences, through the public header. */
#include "base/handles.h"
#include "support/support.h"
#include "train/corpora/treebank.h"

enum { SEED = 2009, TRIALS = 40, LONGEST_ENDING = 4 };

static const char *const SENTENCES[] = {
    "The horse raced past the barn fell.",
    "While the man was cooking, the dog's dinner (cold rice) didn't last.",
    "The judge knew the well-known thief had been seen by Dr. Blorf.",
    "She said, \"Give the old book on the shelf to the girl who asked\".",
    "Which report did the spy with the hat want to read?",
    "The complex houses married students and their families.",
};

static SynsemModel *model;

static char **random_sentence(GRand *random)
{
    return g_strsplit(SENTENCES[g_rand_int_range(random, 0, G_N_ELEMENTS(SENTENCES))], " ", -1);
}

static char *random_word(GRand *random)
{
    g_auto(GStrv) words = random_sentence(random);
    return g_strdup(words[g_rand_int_range(random, 0, (gint32)g_strv_length(words))]);
}

static SynsemResult *parse(SynsemParser *parser, const char *theory, const char *sentence)
{
    char *message = NULL;
    SynsemResult *result = synsem_parse(parser, theory, sentence, &message);
    if (!result)
        fail_msg("%s on \"%s\": %s", theory, sentence, message);
    return result;
}

static void assert_same_start(SynsemParser *parser, const char *whole, const char *other, size_t shared)
{
    g_autoptr(GPtrArray) results = g_ptr_array_new();
    for (size_t i = 0; synsem_theory_at(i); i++)
        g_ptr_array_add(results, parse(parser, synsem_theory_at(i)->name, whole));
    for (size_t i = 0; i < results->len; i++) {
        g_autoptr(SynsemResult) first = results->pdata[i];
        g_autoptr(SynsemResult) second = parse(parser, synsem_theory_at(i)->name, other);
        for (size_t word = 0; word < shared; word++) {
            const SynsemWord *a = synsem_result_word(first, word), *b = synsem_result_word(second, word);
            if (!isfinite(a->cost) || a->cost != b->cost || strcmp(a->event, b->event) != 0)
                fail_msg("%s: word %zu costs %g (%s) in \"%s\" and %g (%s) in \"%s\"", synsem_theory_at(i)->name,
                         word + 1, a->cost, a->event, whole, b->cost, b->event, other);
        }
    }
}

/* A sentence, now and then with a wrong word in it, is cut short and given another ending, or none. */
static void a_cost_never_depends_on_later_words(G_GNUC_UNUSED void **state)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(SEED);
    g_autoptr(SynsemParser) parser = synsem_parser_new(model);
    for (int trial = 0; trial < TRIALS; trial++) {
        assert_true(synsem_parser_set(parser, "spillover", trial % 2 ? "true" : "false", NULL));
        g_auto(GStrv) words = random_sentence(random);
        gint32 shared = g_rand_int_range(random, 1, (gint32)g_strv_length(words));
        if (trial % 3 == 0) {
            char **wrong = &words[g_rand_int_range(random, 0, shared)];
            g_free(*wrong);
            *wrong = random_word(random);
        }
        g_autoptr(GString) other = g_string_new(NULL);
        for (gint32 i = 0, end = shared + g_rand_int_range(random, 0, LONGEST_ENDING); i < end; i++) {
            g_autofree char *word = i < shared ? g_strdup(words[i]) : random_word(random);
            g_string_append_printf(other, "%s ", word);
        }
        g_autofree char *whole = g_strjoinv(" ", words);
        assert_same_start(parser, whole, other->str, (size_t)shared);
    }
}

static size_t count_leaves(const char *brackets)
{
    g_autoptr(Arena) arena = arena_new();
    const Tree *tree = tree_from_text(brackets, arena, NULL);
    assert_non_null(tree);
    size_t leaves = 0;
    for (const Tree *node = tree; node; node = tree_walk(tree, node))
        leaves += node->word != NULL;
    return leaves;
}

static void explaining_changes_no_cost_and_trees_hold_every_token(G_GNUC_UNUSED void **state)
{
    g_autoptr(SynsemParser) plain = synsem_parser_new(model);
    g_autoptr(SynsemParser) talkative = synsem_parser_new(model);
    assert_true(synsem_parser_set(talkative, "explain", "true", NULL));
    assert_true(synsem_parser_set(talkative, "readings", "3", NULL));
    for (size_t i = 0; i < G_N_ELEMENTS(SENTENCES); i++) {
        const SynsemTheory *theory;
        for (size_t t = 0; (theory = synsem_theory_at(t)); t++) {
            g_autoptr(SynsemResult) bare = parse(plain, theory->name, SENTENCES[i]);
            g_autoptr(SynsemResult) full = parse(talkative, theory->name, SENTENCES[i]);
            size_t tokens = 0;
            for (size_t w = 0; w < synsem_result_length(bare); w++) {
                const SynsemWord *word = synsem_result_word(bare, w);
                assert_near(synsem_result_word(full, w)->cost, word->cost, 0);
                assert_string_equal(word->explanation, "");
                assert_int_equal(word->reading_count, 0);
                assert_int_equal(word->first_token, tokens);
                tokens += word->token_count;
            }
            assert_true(*synsem_result_word(full, 1)->explanation);
            assert_string_equal(synsem_result_tree(full), synsem_result_tree(bare));
            assert_int_equal(count_leaves(synsem_result_tree(bare)), tokens);
        }
    }
}

static void the_least_input_gets_costs_and_a_tree(G_GNUC_UNUSED void **state)
{
    static const char *const INPUTS[] = {"Hello", ".", "?!", "\"", "- -", "(", "'s", "and", "blorf zzq", "é 日本語 ."};
    g_autoptr(SynsemParser) parser = synsem_parser_new(model);
    assert_true(synsem_parser_set(parser, "explain", "true", NULL));
    for (size_t i = 0; i < G_N_ELEMENTS(INPUTS); i++)
        for (size_t t = 0; synsem_theory_at(t); t++) {
            g_autoptr(SynsemResult) result = parse(parser, synsem_theory_at(t)->name, INPUTS[i]);
            size_t tokens = 0;
            for (size_t w = 0; w < synsem_result_length(result); w++) {
                assert_true(isfinite(synsem_result_word(result, w)->cost));
                tokens += synsem_result_word(result, w)->token_count;
            }
            assert_int_equal(count_leaves(synsem_result_tree(result)), tokens);
        }
}

int main(void)
{
    model = synsem_model_open(NULL, NULL);
    assert_non_null(model);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_cost_never_depends_on_later_words),
        cmocka_unit_test(explaining_changes_no_cost_and_trees_hold_every_token),
        cmocka_unit_test(the_least_input_gets_costs_and_a_tree),
    };
    int failures = cmocka_run_group_tests(tests, NULL, NULL);
    synsem_model_close(model);
    return failures;
}
