/* The public parser and result: options, errors, readings and lifetimes. */
#include "base/handles.h"
#include "support/support.h"

static SynsemModel *model;

static void assert_refused(SynsemParser *parser, const char *option, const char *value, const char *reason)
{
    char *message = NULL;
    assert_false(synsem_parser_set(parser, option, value, &message));
    assert_contains(message, reason);
    synsem_free(message);
}

static void checks_options(G_GNUC_UNUSED void **state)
{
    g_autoptr(SynsemParser) parser = synsem_parser_new(model);
    assert_refused(parser, "colour", "red", "there is no option 'colour'");
    assert_refused(parser, NULL, "red", "there is no option");
    assert_refused(parser, "explain", "maybe", "choose from true, false");
    assert_refused(parser, "readings", "2.5", "a whole number");
    assert_refused(parser, "f", "", "a number from 0 to 1");
    assert_refused(parser, "beam", "0", "a number from 0.01 to 100");
    assert_false(synsem_parser_set(parser, "f", "0,5", NULL));
}

static void assert_not_parsed(SynsemParser *parser, const char *theory, const char *sentence, const char *reason)
{
    char *message = NULL;
    assert_null(synsem_parse(parser, theory, sentence, &message));
    assert_contains(message, reason);
    synsem_free(message);
}

static void refuses_what_it_cannot_parse(G_GNUC_UNUSED void **state)
{
    g_autoptr(SynsemParser) parser = synsem_parser_new(model);
    g_autoptr(SynsemParser) without_model = synsem_parser_new(NULL);
    assert_not_parsed(parser, "magic", "Dogs bark.", "there is no theory 'magic'");
    assert_not_parsed(parser, "surprisal", "caf\xe9", "not UTF-8");
    assert_not_parsed(without_model, "surprisal", "Dogs bark.", "no model");
    g_autoptr(SynsemResult) empty = synsem_parse(parser, "synsem", " \t", NULL);
    assert_int_equal(synsem_result_length(empty), 0);
    assert_null(synsem_result_word(empty, 0));
    assert_string_equal(synsem_result_tree(empty), "");
}

static void an_option_takes_effect_on_the_same_sentence(G_GNUC_UNUSED void **state)
{
    static const size_t TOKENS[] = {2, 1, 2};
    static const char *const VALUES[] = {"false", "true", NULL};
    g_autoptr(SynsemParser) parser = synsem_parser_new(model);
    for (size_t i = 0; i < G_N_ELEMENTS(VALUES); i++) {
        assert_true(synsem_parser_set(parser, "tokenized", VALUES[i], NULL));
        g_autoptr(SynsemResult) result = synsem_parse(parser, "synsem", "Dogs bark.", NULL);
        assert_int_equal(synsem_result_word(result, 1)->token_count, TOKENS[i]);
    }
}

static void readings_outlive_the_parser(G_GNUC_UNUSED void **state)
{
    SynsemParser *parser = synsem_parser_new(model);
    assert_true(synsem_parser_set(parser, "readings", "1000", NULL));
    g_autoptr(SynsemResult) result = synsem_parse(parser, "synsem", "The man's son was killed by soldiers", NULL);
    synsem_parser_free(parser);

    const size_t last = 6;
    assert_contains(synsem_result_reading(result, last, 0)->tree, "(NNS soldiers)");
    assert_int_equal(synsem_result_reading(result, last, 0)->syntax_rank, 1);
    const SynsemPair *victim = synsem_result_pair(result, last, 0, 0), *killer = synsem_result_pair(result, last, 0, 1);
    assert_string_equal(victim->verb, "kill");
    assert_string_equal(victim->argument, "son");
    assert_string_equal(victim->function, "object");
    assert_int_equal(victim->argument_word, 2);
    assert_int_equal(victim->verb_word, 4);
    assert_string_equal(killer->function, "agent");
    assert_null(synsem_result_pair(result, last, 0, 2));

    for (size_t word = 0; word <= last; word++) {
        double syntax = 0, semantics = 0;
        const SynsemReading *reading;
        for (size_t i = 0; (reading = synsem_result_reading(result, word, i)); i++) {
            syntax += reading->syntax;
            semantics += reading->semantics;
        }
        assert_near(syntax, 1, 1e-9);
        assert_near(semantics, 1, 1e-9);
    }
}

static void knows_words_token_by_token(G_GNUC_UNUSED void **state)
{
    assert_true(synsem_model_knows_word(model, "“Didn’t,”"));
    assert_true(synsem_model_knows_word(model, "1,234,567-dog"));
    assert_false(synsem_model_knows_word(model, "blorf's"));
    assert_false(synsem_model_knows_word(model, "well-blorfed"));
}

static double last_cost(SynsemParser *parser, const char *theory, const char *text, size_t from_end)
{
    g_autoptr(SynsemResult) result = synsem_parse(parser, theory, text, NULL);
    return synsem_result_word(result, synsem_result_length(result) - from_end)->cost;
}

static void each_sentence_of_a_text_is_read_afresh(G_GNUC_UNUSED void **state)
{
    static const char *const BEFORE[] = {"The shop was closed.", "Was it closed?!", "He said \"It is closed.\"",
                                         "It rained . It was closed ."};
    static const char *const UNFINISHED[] = {"We saw Dr.", "\"Sit!\"", "It was closed ...", "It was closed;"};
    g_autoptr(SynsemParser) parser = synsem_parser_new(model);
    for (size_t i = 0; i < G_N_ELEMENTS(BEFORE); i++) {
        g_autofree char *both = g_strconcat(BEFORE[i], " The owner had gone.", NULL);
        for (size_t t = 0; synsem_theory_at(t); t++)
            for (size_t word = 1; word <= 4; word++)
                assert_near(last_cost(parser, synsem_theory_at(t)->name, both, word),
                            last_cost(parser, synsem_theory_at(t)->name, "The owner had gone.", word), 0);
        g_autofree char *one = g_strconcat(UNFINISHED[i], " The", NULL);
        assert_true(last_cost(parser, "surprisal", one, 1) != last_cost(parser, "surprisal", "The", 1));
    }
    assert_true(synsem_parser_set(parser, "readings", "1", NULL));
    g_autoptr(SynsemResult) result = synsem_parse(parser, "synsem", "Dogs bark. The girl sang.", NULL);
    assert_int_equal(synsem_result_word(result, 2)->first_token, 3);
    assert_int_equal(synsem_result_pair(result, 4, 0, 0)->verb_word, 4);
    assert_int_equal(synsem_result_pair(result, 4, 0, 0)->argument_word, 3);
    assert_contains(synsem_result_tree(result), "(. .)) (S (NP (DT The) (NN girl))");
}

/* In English text "the" is about one word in twenty, or 2^15.6 in a million. */
static void gives_log_frequencies(G_GNUC_UNUSED void **state)
{
    assert_near(synsem_model_log_frequency(model, "the"), 15.6, 0.7);
    assert_near(synsem_model_log_frequency(model, "\"Horse,"), synsem_model_log_frequency(model, "horse"), 0);
    assert_near(synsem_model_log_frequency(model, "horse's"), synsem_model_log_frequency(model, "horse"), 0);
    assert_true(synsem_model_log_frequency(model, "blorf") < synsem_model_log_frequency(model, "barn"));
    assert_true(isfinite(synsem_model_log_frequency(model, "")) && isfinite(synsem_model_log_frequency(model, "?")));
}

static void says_which_parts_a_model_lacks(G_GNUC_UNUSED void **state)
{
    g_autoptr(SynsemTrainer) trainer = synsem_trainer_new();
    assert_true(synsem_trainer_set(trainer, "treebank", "tests/parser/base/format-1/tiny.trees", NULL));
    assert_true(synsem_trainer_run(trainer, scratch_path("syntax.model"), NULL));
    g_autoptr(SynsemModel) syntax = synsem_model_open(scratch_path("syntax.model"), NULL);
    g_autoptr(SynsemParser) parser = synsem_parser_new(syntax);
    char *missing = NULL;
    assert_true(synsem_parser_has_parts(parser, "surprisal", NULL));
    assert_false(synsem_parser_has_parts(parser, "synsem", &missing));
    assert_contains(missing, "train it with");
    synsem_free(missing);
}

int main(void)
{
    model = synsem_model_open(NULL, NULL);
    assert_non_null(model);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(checks_options),
        cmocka_unit_test(refuses_what_it_cannot_parse),
        cmocka_unit_test(an_option_takes_effect_on_the_same_sentence),
        cmocka_unit_test(readings_outlive_the_parser),
        cmocka_unit_test(knows_words_token_by_token),
        cmocka_unit_test(each_sentence_of_a_text_is_read_afresh),
        cmocka_unit_test(gives_log_frequencies),
        cmocka_unit_test(says_which_parts_a_model_lacks),
    };
    int failures = cmocka_run_group_tests(tests, NULL, NULL);
    synsem_model_close(model);
    return failures;
}
