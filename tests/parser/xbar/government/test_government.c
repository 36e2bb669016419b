/* The grammar that licensing and constrained-parallel share, through both. The sentences are model-written. */
#include "support/parses.h"
#include "support/support.h"

#include <string.h>

enum { SEED = 1988, SALADS = 60, SALAD_WORDS = 40, MOST_WORDS = 500 };

static const char *const THEORIES[] = {"licensing", "constrained-parallel", NULL};

static char **ordinary_sentences(const char *separators)
{
    g_autofree char *text = g_strstrip(g_strdup(file_text("tests/parser/xbar/government/ordinary_sentences.txt")));
    return g_strsplit_set(text, separators, -1);
}

static void constructions_get_their_trees(G_GNUC_UNUSED void **state)
{
    static const char *const TREES[][2] = {
        {"My sister gave her friend a scarf.", "(S (NP My sister) (VP gave (NP her friend) (NP a scarf)) .)"},
        {"The chef's dog hasn't eaten.", "(S (NP (NP (NP The chef) 's) dog) (VP has n't (VP eaten)) .)"},
        {"He wants to buy a new car.", "(S (NP He) (VP wants (S (VP to (VP buy (NP a new car))))) .)"},
        {"The man who was paid the fee smiled.",
         "(S (NP (NP The man) (SBAR (WHNP who) (S (VP was (VP paid (NP the fee)))))) (VP smiled) .)"},
        {"The man the woman loved was poor.",
         "(S (NP (NP The man) (S (NP the woman) (VP loved))) (VP was (ADJP poor)) .)"},
        {"Tom and Mary sang and danced.", "(S (NP (NP Tom) and (NP Mary)) (VP (VP sang) and (VP danced)) .)"},
        {"They slept until the sun came.", "(S (NP They) (VP slept (SBAR until (S (NP the sun) (VP came)))) .)"},
        {"I know that woman.", "(S (NP I) (VP know (NP that woman)) .)"},
        {"They sold the house that stood there.",
         "(S (NP They) (VP sold (NP (NP the house) (SBAR (WHNP that) (S (VP stood (ADVP there)))))) .)"},
        {"She gave the boy that book.", "(S (NP She) (VP gave (NP the boy) (NP that book)) .)"},
        {"He gave him that.", "(S (NP He) (VP gave (NP him) (NP that)) .)"},
        {"What did the woman say?", "(SBAR (WHNP What) (S (VP did (NP the woman) (VP say))) ?)"},
        {"\"She died; he lived.\"", "(FRAG \" (S (NP She) (VP died)) ; (S (NP he) (VP lived)) . \")"},
    };
    for (const char *const *theory = THEORIES; *theory; theory++)
        for (size_t i = 0; i < G_N_ELEMENTS(TREES); i++) {
            assert_string_equal(bare_tree(*theory, TREES[i][0]), TREES[i][1]);
            assert_events(*theory, TREES[i][0]);
        }
}

static void nineteen_in_twenty_ordinary_sentences_get_through(G_GNUC_UNUSED void **state)
{
    g_auto(GStrv) sentences = ordinary_sentences("\n");
    for (const char *const *theory = THEORIES; *theory; theory++) {
        guint broken = 0, count = g_strv_length(sentences);
        for (guint i = 0; i < count; i++)
            broken += strchr(marked_words(*theory, sentences[i]), '*') != NULL;
        assert_in_range(broken, 0, count / 20);
    }
}

static void ungrammatical_sentences_do_not(G_GNUC_UNUSED void **state)
{
    static const char *const SENTENCES[] = {"Him ate the cake.", "The woman gave the cake to.", "Because she left.",
                                            "She ate the.",      "the the of of , and.",        "She can ate it."};
    for (const char *const *theory = THEORIES; *theory; theory++)
        for (size_t i = 0; i < G_N_ELEMENTS(SENTENCES); i++)
            assert_contains(marked_words(*theory, SENTENCES[i]), "*");
}

/* Each last verb could pass for an adjective or a reduced relative. */
static void garden_paths_are_not_explained_away(G_GNUC_UNUSED void **state)
{
    static const char *const SENTENCES[] = {
        "The door slammed by the wind broke.", "The kite sailed over the hill vanished.",
        "The dog walked to the park chewed the bone.", "The ball rolled down the hill stopped."};
    for (const char *const *theory = THEORIES; *theory; theory++)
        for (size_t i = 0; i < G_N_ELEMENTS(SENTENCES); i++)
            assert_contains(marked_words(*theory, SENTENCES[i]), "*");
}

static void only_a_full_stop_is_charged_for_an_unfinished_sentence(G_GNUC_UNUSED void **state)
{
    for (const char *const *theory = THEORIES; *theory; theory++) {
        assert_events(*theory, "Because she left");
        assert_events(*theory, "Because she *left.");
    }
}

static char *letters_of(const char *text)
{
    g_autoptr(GRegex) others = g_regex_new("\\([A-Z]+ |-[LR]RB-|[^a-zA-Z]", 0, 0, NULL);
    return g_regex_replace_literal(others, text, -1, 0, "", 0, NULL);
}

static void assert_tree_keeps_words(const char *theory, const char *sentence)
{
    g_autofree char *expected = letters_of(sentence);
    g_autofree char *found = letters_of(bare_tree(theory, sentence));
    assert_string_equal(found, expected);
}

static void any_string_of_words_gets_a_tree(G_GNUC_UNUSED void **state)
{
    g_auto(GStrv) words = ordinary_sentences(" \n");
    g_autoptr(GRand) random = g_rand_new_with_seed(SEED);
    for (int salad = 0; salad < SALADS; salad++) {
        g_autoptr(GString) sentence = g_string_new(NULL);
        for (int i = 0; i < SALAD_WORDS; i++)
            g_string_append_printf(sentence, "%s ", words[g_rand_int_range(random, 0, (gint32)g_strv_length(words))]);
        for (const char *const *theory = THEORIES; *theory; theory++)
            assert_tree_keeps_words(*theory, sentence->str);
    }
}

static void the_longest_sentences_get_a_tree(G_GNUC_UNUSED void **state)
{
    static const char *const REPEATED[] = {"the ", "she said that ", "dogs near ", "the dog's ", "cats and "};
    for (size_t i = 0; i < G_N_ELEMENTS(REPEATED); i++) {
        g_autoptr(GString) sentence = g_string_new(NULL);
        for (int words = 3; words <= MOST_WORDS; words += 3)
            g_string_append(sentence, REPEATED[i]);
        for (const char *const *theory = THEORIES; *theory; theory++)
            assert_tree_keeps_words(*theory, sentence->str);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(constructions_get_their_trees),
        cmocka_unit_test(nineteen_in_twenty_ordinary_sentences_get_through),
        cmocka_unit_test(ungrammatical_sentences_do_not),
        cmocka_unit_test(garden_paths_are_not_explained_away),
        cmocka_unit_test(only_a_full_stop_is_charged_for_an_unfinished_sentence),
        cmocka_unit_test(any_string_of_words_gets_a_tree),
        cmocka_unit_test(the_longest_sentences_get_a_tree),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
