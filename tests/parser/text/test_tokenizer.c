#include "support/support.h"
#include "text/tokenizer.h"

/* Tokens with blanks between them, and " | " between words. */
static void check(const char *line, bool as_is, const char *expected)
{
    g_autoptr(Arena) arena = arena_new();
    Tokenized text = tokenize(line, as_is, arena);
    g_autoptr(GString) found = g_string_new(NULL);
    size_t next = 0;
    for (size_t word = 0; word < text.word_count; word++) {
        assert_int_equal(text.words[word].first_token, next);
        for (size_t i = 0; i < text.words[word].token_count; i++)
            g_string_append_printf(found, "%s%s", i ? " " : word ? " | " : "", text.tokens[next++]);
    }
    assert_int_equal(next, text.token_count);
    assert_string_equal(found->str, expected);
}

static void splits_clitics(G_GNUC_UNUSED void **state)
{
    check("didn't can't won't I'm we'll", false, "did n't | ca n't | wo n't | I 'm | we 'll");
    check("chef's chefs' shouldn't've DON'T", false, "chef 's | chefs ' | should n't 've | DO N'T");
    check("cannot gonna O'Neill o'clock 'em", false, "can not | gon na | O'Neill | o'clock | 'em");
    check("dog 's did n't", false, "dog | 's | did | n't");
}

static void splits_hyphens_between_words(G_GNUC_UNUSED void **state)
{
    check("well-known mother-in-law", false, "well - known | mother - in - law");
    check("e-mail non-stop re-elected 555-1234", false, "e-mail | non-stop | re-elected | 555-1234");
    check("yes--no pre-", false, "yes -- no | pre -");
}

static void tells_full_stops_from_abbreviations(G_GNUC_UNUSED void **state)
{
    check("Dr. J. Smith of the U.S. left.", false, "Dr. | J. | Smith | of | the | U.S. | left .");
    check("So did I. No. Wait...", false, "So | did | I . | No . | Wait ...");
    check("$1,200.50, 5% 10:30", false, "$ 1,200.50 , | 5 % | 10:30");
    check("(https://example.org/a-b).", false, "( https://example.org/a-b ) .");
}

static void makes_typography_plain(G_GNUC_UNUSED void **state)
{
    check("“Don’t,” ‘she’ said—well…", false, "\" Do n't , \" | ' she ' | said -- well ...");
    check("``naïve'' -LRB- café\u00a0猫", false, "`` naïve '' | -LRB- | café | 猫");
}

static void leaves_tokenized_text_alone(G_GNUC_UNUSED void **state)
{
    check("  didn’t\twell-known end. ", true, "didn’t | well-known | end.");
    check(" \t", false, "");
}

static void keeps_every_character_of_any_word(G_GNUC_UNUSED void **state)
{
    static const char *const PIECES[] = {"a", "I", "n't",  "'",  "s", ".",   "-",  "1",
                                         ",", "é", "www.", "Mr", "`", "can", "not"};
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autoptr(Arena) arena = arena_new();
    for (int trial = 0; trial < 20000; trial++) {
        g_autoptr(GString) word = g_string_new(NULL);
        for (int left = g_rand_int_range(random, 1, 7); left > 0; left--)
            g_string_append(word, PIECES[g_rand_int_range(random, 0, G_N_ELEMENTS(PIECES))]);
        arena_clear(arena);
        Tokenized text = tokenize(word->str, false, arena);
        g_autoptr(GString) joined = g_string_new(NULL);
        for (size_t i = 0; i < text.token_count; i++) {
            assert_true(*text.tokens[i]);
            g_string_append(joined, text.tokens[i]);
        }
        assert_string_equal(joined->str, word->str);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(splits_clitics),
        cmocka_unit_test(splits_hyphens_between_words),
        cmocka_unit_test(tells_full_stops_from_abbreviations),
        cmocka_unit_test(makes_typography_plain),
        cmocka_unit_test(leaves_tokenized_text_alone),
        cmocka_unit_test(keeps_every_character_of_any_word),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
