/* The beam parser on the English model. The sentences are model-written. */
#include "base/model_file.h"
#include "support/support.h"
#include "syntax/search/search.h"

static SynsemModel *model;

static double last_surprisal(const char *tokens)
{
    g_autoptr(Search) search = search_new(model, LEXICALISE_HEAD, NULL);
    g_auto(GStrv) split = g_strsplit(tokens, " ", 0);
    double bits = 0;
    for (char **token = split; *token; token++)
        bits = search_advance(search, *token)->surprisal;
    return bits;
}

static void unknown_words_cost_more_than_rare_and_common_ones(G_GNUC_UNUSED void **state)
{
    double common = last_surprisal("She opened the door"), rare = last_surprisal("She opened the portcullis");
    assert_true(rare > common + 5);
    assert_true(last_surprisal("She opened the blorpin") > rare);
    assert_true(last_surprisal("The man frobnicked") > last_surprisal("The man said") + 10);
}

static void assert_parse_has(const char *sentence, const char *brackets)
{
    Outcome outcome = run_synsem(NULL, "parse", "-s", sentence, "--format", "trees");
    assert_contains(outcome.out, brackets);
}

static void an_unknown_word_is_tagged_by_its_ending_and_place(G_GNUC_UNUSED void **state)
{
    assert_parse_has("The wugs gorped the daxes blickly.",
                     "(NP (DT The) (NNS wugs)) (VP (VBD gorped) (NP (DT the) (NNS daxes)) (ADVP (RB blickly)))");
}

static void garden_paths_end_on_the_intended_parse(G_GNUC_UNUSED void **state)
{
    assert_parse_has("The bird found in the room died.", "(NP (NP (DT The) (NN bird)) (VP (VBN found)");
    assert_parse_has("The sailor bullied by the cook wept.", "(NN cook))))) (VP (VBD wept))");
    assert_parse_has("The judge accepted the story was false.", "(SBAR (S (NP (DT the) (NN story)) (VP (VBD was)");
    assert_parse_has("While the girl sang the song ended.",
                     "(VP (VBD sang)))) (NP (DT the) (NN song)) (VP (VBD ended))");
}

/* The beam has lost the reduced relative well before the main verb. */
static void going_back_finds_an_analysis_that_was_dropped(G_GNUC_UNUSED void **state)
{
    static const char *const TOKENS[] = {"The", "horse", "raced", "past", "the", "barn", "was"};
    enum { COUNT = G_N_ELEMENTS(TOKENS) };
    g_autoptr(Search) search = search_new(model, LEXICALISE_HEAD, NULL);
    const Step *steps[COUNT];
    for (size_t i = 0; i < COUNT; i++)
        steps[i] = search_advance(search, TOKENS[i]);
    const Derivation *last = steps[COUNT - 1]->analyses->derivation;
    for (size_t i = 0; i < steps[COUNT - 2]->count; i++)
        assert_false(derivation_extends(last, steps[COUNT - 2]->analyses[i].derivation));
    const Repair *repair = &steps[COUNT - 1]->repair;
    assert_ptr_equal(repair->given_up, steps[COUNT - 2]->analyses->derivation);
    assert_int_equal(repair->distance, 4); /* from "was" to "raced" */
    assert_true(repair->reread >= 4 && repair->regained > 0.5);
    assert_true(repair->first_surprisal > steps[COUNT - 1]->surprisal);
    assert_null(steps[1]->repair.given_up);
    assert_true(derivation_extends(last, steps[1]->analyses->derivation));
    g_autoptr(Arena) arena = arena_new();
    g_autoptr(GString) text = g_string_new(NULL);
    tree_print(search_tree(search, last, arena), false, text);
    assert_contains(text->str, "(NP (NP (DT The) (NN horse)) (VP (VBN raced)");
}

static void agreement_gaps_and_negation_reach_across_other_words(G_GNUC_UNUSED void **state)
{
    static const char *const PAIRS[][2] = {
        {"The keys to the cabinet were", "The keys to the cabinet was"},
        {"The girls near the tailor hurt themselves", "The girls near the tailor hurt himself"},
        {"I know that the fox devoured the", "I know what the fox devoured the"},
        {"No farmer in the valley has ever", "The farmer in the valley has ever"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(PAIRS); i++)
        assert_true(last_surprisal(PAIRS[i][0]) + 1 < last_surprisal(PAIRS[i][1]));
}

static void capitals_throughout_change_no_cost(G_GNUC_UNUSED void **state)
{
    assert_near(last_surprisal("I SAW MARY IN THE GARDEN"), last_surprisal("I saw Mary in the garden"), 1e-9);
    assert_true(last_surprisal("I saw the GARDEN") > last_surprisal("I saw the garden"));
}

static void thematic_fit_chooses_the_tree_and_changes_no_cost(G_GNUC_UNUSED void **state)
{
    static const char SENTENCE[] = "The guard watched the man with the beard.", MAN[] = "(NP (NP (DT the) (NN man))";
    assert_parse_has(SENTENCE, MAN);
    assert_null(strstr(run_synsem(NULL, "parse", "-s", SENTENCE, "--format", "trees", "--semantics", "off").out, MAN));
    assert_string_equal(run_synsem(SENTENCE, "parse", "-t", "surprisal", "--format", "csv").out,
                        run_synsem(SENTENCE, "parse", "-t", "surprisal", "--format", "csv", "--semantics", "off").out);
}

int main(void)
{
    model = synsem_model_open(NULL, NULL);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(unknown_words_cost_more_than_rare_and_common_ones),
        cmocka_unit_test(an_unknown_word_is_tagged_by_its_ending_and_place),
        cmocka_unit_test(garden_paths_end_on_the_intended_parse),
        cmocka_unit_test(going_back_finds_an_analysis_that_was_dropped),
        cmocka_unit_test(agreement_gaps_and_negation_reach_across_other_words),
        cmocka_unit_test(capitals_throughout_change_no_cost),
        cmocka_unit_test(thematic_fit_chooses_the_tree_and_changes_no_cost),
    };
    int failures = cmocka_run_group_tests(tests, NULL, NULL);
    synsem_model_close(model);
    return failures;
}
