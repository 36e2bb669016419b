/* Files that release 0.1.0 wrote or read must keep their meaning. If a test here fails, mend the reader: never make the
 * files of format-1/ again. tiny.model has every part; it was trained on the model-written tiny.trees, the corpora of
 * support/tiny_corpora.c and one PropBank example. The numbers are what that release gave. */
#include "support/support.h"
#include "synsem.h"

static const char MODEL[] = "tests/parser/base/format-1/tiny.model", DATASET[] = "tests/parser/base/format-1/study";

enum { WORDS = 9 };
static const char SENTENCE[] = "The thief arrested by the cop ate the apple.";
static const double TOLERANCE = 1e-5;

typedef struct {
    SynsemModel *model;
    SynsemParser *parser;
} Stored;

static int open_stored(void **state)
{
    static Stored stored;
    stored.model = synsem_model_open(MODEL, NULL);
    stored.parser = synsem_parser_new(stored.model);
    *state = &stored;
    return stored.model == NULL;
}

static int close_stored(void **state)
{
    Stored *stored = *state;
    synsem_parser_free(stored->parser);
    synsem_model_close(stored->model);
    return 0;
}

static SynsemResult *parse(const Stored *stored, const char *theory, const char *option, const char *value)
{
    char *error = NULL;
    assert_true(synsem_parser_set(stored->parser, option, value, NULL));
    SynsemResult *result = synsem_parse(stored->parser, theory, SENTENCE, &error);
    if (!result)
        fail_msg("%s", error);
    assert_int_equal(synsem_result_length(result), WORDS);
    assert_string_equal(synsem_result_tree(result),
                        "(TOP (S (NP (NP (DT The) (NN thief)) (VP (VBN arrested) (PP (IN by) (NP (DT the) (NN cop))))) "
                        "(VP (VBD ate) (NP (DT the) (NN apple))) (. .)))");
    return result;
}

static void the_grammar_gives_the_recorded_parse_and_costs(void **state)
{
    static const struct {
        const char *lexicalisation;
        double bits[WORDS];
    } RECORDED[] = {
        {"head", {0.625570, 2.206607, 2.008107, 0.958647, 0.625771, 0.817275, 0.001465, 13.818399, 1.051511}},
        {"head-head", {0.625570, 2.206607, 2.008107, 0.747952, 0.656053, 0.644771, 0.001465, 13.750901, 1.049348}},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(RECORDED); i++) {
        SynsemResult *result = parse(*state, "surprisal", "lexicalisation", RECORDED[i].lexicalisation);
        for (size_t word = 0; word < WORDS; word++)
            assert_near(synsem_result_word(result, word)->cost, RECORDED[i].bits[word], TOLERANCE);
        synsem_result_free(result);
    }
}

static void rules_and_valences_keep_their_probabilities(void **state)
{
    SynsemResult *result = parse(*state, "jurafsky", "explain", "true");
    assert_contains(synsem_result_word(result, 2)->explanation, "<NP> 0.801");
    assert_contains(synsem_result_word(result, 2)->explanation, "1.27:1");
    synsem_result_free(result);
}

static void thematic_fit_gives_the_recorded_ratings(void **state)
{
    static const struct {
        const char *estimate, *verb, *role;
        double plausibility;
    } RECORDED[] = {
        {"synsem", "arrested", "A0", 0.121916},     {"good-turing", "arrested", "A0", 0.184615},
        {"unsmoothed", "arrested", "A0", 0.230769}, {"synsem-plus", "arrested", "A0", 1.345529},
        {"verb-blind", "arrested", "A0", 1.246838}, {"synsem-plus", "ate", "A2", 0.823615},
    };
    const Stored *stored = *state;
    for (size_t i = 0; i < G_N_ELEMENTS(RECORDED); i++) {
        SynsemFit *fit = synsem_fit_new(stored->model, RECORDED[i].estimate, NULL);
        assert_non_null(fit);
        assert_near(synsem_fit_rate(fit, RECORDED[i].verb, "cop", RECORDED[i].role), RECORDED[i].plausibility,
                    TOLERANCE);
        synsem_fit_free(fit);
    }
}

static void the_dataset_is_scored_as_recorded(void **state G_GNUC_UNUSED)
{
    Outcome outcome =
        run_synsem(NULL, "eval", DATASET, "--model", MODEL, "--theory", "surprisal", "--out", scratch_path("out"));
    assert_int_equal(outcome.status, 0);
    const char *regions = file_text(scratch_path("out/regions.csv"));
    assert_contains(regions, "study,surprisal,reduced,verb+by,10,0.4076");
    assert_contains(regions, "study,surprisal,reduced,main_verb,60,-1.668");
    assert_contains(file_text(scratch_path("out/findings.csv")),
                    "study,surprisal,main_verb,reduced,harder,reduced_control,trend,-1.668");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_grammar_gives_the_recorded_parse_and_costs),
        cmocka_unit_test(rules_and_valences_keep_their_probabilities),
        cmocka_unit_test(thematic_fit_gives_the_recorded_ratings),
        cmocka_unit_test(the_dataset_is_scored_as_recorded),
    };
    return cmocka_run_group_tests(tests, open_stored, close_stored);
}
