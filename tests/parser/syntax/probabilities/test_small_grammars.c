/* The parser, trained by the real command on trees from small grammars whose probabilities are known exactly. */
#include "base/model_file.h"
#include "support/support.h"
#include "syntax/search/search.h"
#include "train/grammar/penalty_training.h"

#include <gsl/gsl_rng.h>

static const char *train(const char *trees, const char *name)
{
    const char *model = scratch_path(name);
    Outcome outcome = run_synsem(NULL, "train", "--treebank", scratch_file("small.trees", trees, -1), "--out", model);
    assert_int_equal(outcome.status, 0);
    return model;
}

/* Figure 2 of Pado et al. (2009), with a full stop: every sentence, as often as the grammar makes it. */
static const char *pirate_trees(void)
{
    static GString *trees;
    if (trees)
        return trees->str;
    static const char *const NOUNS[] = {"pirate", "sea"};
    trees = g_string_new(NULL);
    for (unsigned i = 0; i < 1000; i++) {
        g_string_append_printf(trees, "(S (NP (DT the) (NN %s)) (VP (VBD %s)", NOUNS[i % 2],
                               i / 4 % 5 ? "terrorized" : "slept");
        if (i / 20 % 10)
            g_string_append_printf(trees, " (NP (DT the) (NN %s))", NOUNS[i / 2 % 2]);
        g_string_append(trees, ") (. .))\n");
    }
    return trees->str;
}

static const char *pirate_model(void)
{
    static const char *model;
    return model = model ? model : train(pirate_trees(), "pirate.model");
}

static double probability_of(const char *sentence)
{
    Outcome outcome =
        run_synsem(sentence, "parse", "--model", pirate_model(), "--theory", "surprisal", "--format", "csv");
    double bits = 0;
    for (const char *row = outcome.out; (row = strstr(row, ",surprisal,")); row++)
        bits += g_ascii_strtod(row + strlen(",surprisal,"), NULL);
    return exp2(-bits);
}

static void the_pirate_slept_has_the_papers_probability(void **state)
{
    (void)state;
    assert_near(probability_of("the pirate slept."), 0.01, 0.001);
    assert_near(probability_of("the pirate terrorized the sea."), 0.5 * 0.8 * 0.9 * 0.5, 0.01);
}

static void only_another_seed_gives_other_bytes(void **state)
{
    (void)state;
    const char *again = train(pirate_trees(), "again.model");
    assert_int_equal(run_program(NULL, (const char *const[]){"cmp", pirate_model(), again, NULL}).status, 0);
    const char *trees = scratch_file("small.trees", pirate_trees(), -1);
    assert_int_equal(run_synsem(NULL, "train", "--treebank", trees, "--seed", "2", "--out", again).status, 0);
    assert_int_equal(run_program(NULL, (const char *const[]){"cmp", "-s", pirate_model(), again, NULL}).status, 1);
}

static void a_word_that_fits_nowhere_is_a_breakdown_and_the_rest_goes_on(void **state)
{
    (void)state;
    Outcome outcome = run_synsem("terrorized the pirate .\nthe sea slept .\n", "parse", "--model", pirate_model(),
                                 "--theory", "surprisal", "--format", "csv");
    assert_int_equal(outcome.status, 0);
    const char *second = strstr(outcome.out, "\n2,1,the");
    assert_non_null(second);
    assert_true(g_regex_match_simple("1,1,terrorized,surprisal,[0-9.]+,breakdown", outcome.out, 0, 0));
    assert_true(g_regex_match_simple("1,4,\\.,surprisal,[0-9]", outcome.out, 0, 0));
    assert_null(strstr(second, "breakdown"));
}

/* The network is sure that a sentence starts with a determiner, and is shown nine that start with a noun. The ratio is
 * (0 + 1) / (9 + 1), and its square is 36 whole eighths of a nat. */
static void an_outcome_that_is_expected_and_never_seen_is_penalised(void **state)
{
    (void)state;
    g_autoptr(SynsemModel) model = model_open(pirate_model(), NULL);
    g_autoptr(Arena) arena = arena_new();
    Grammar grammar = *(const Grammar *)model_part(model, &GRAMMAR_PART, NULL);
    const Lexicon *lexicon = model_part(model, &LEXICON_PART, NULL);
    uint32_t determiner = symbols_find(&lexicon->tags, "DT"), noun = symbols_find(&lexicon->tags, "NN");
    const Encoder encoder = {&grammar, arena};
    const Frame root = frame_root(&grammar.categories);
    const History history = history_start();
    g_autoptr(Audit) audit = audit_new(&encoder);
    for (int i = 0; i < 9; i++)
        audit_count(audit, &root, &history, NULL, &(Lesson){END_TAG, NULL, lexicon->tags.count, noun}, 1);
    g_autoptr(GByteArray) blob = g_byte_array_new();
    audit_write(audit, blob);

    Hidden hidden;
    float before[MAX_OUTCOMES], after[MAX_OUTCOMES];
    encoder_predict(&encoder, &root, &history, NULL, NULL, &hidden, before);
    grammar.penalties = penalties_read(&(BlobReader){blob->data, blob->len, false}, &grammar.network);
    encoder_predict(&encoder, &root, &history, NULL, NULL, &hidden, after);
    assert_near(logf(before[determiner] / before[noun]) - logf(after[determiner] / after[noun]), 36.0 / 8, 1e-3);
    penalties_clear(&grammar.penalties);
}

/* NP -> NP PP (.2) | the N (.8);  PP -> with NP;  VP -> saw NP (.6) | saw NP PP (.4);  N -> spy (.75) | cop (.25) */
static void add_noun_phrase(GString *out, gsl_rng *random)
{
    if (gsl_rng_uniform(random) >= 0.2) {
        g_string_append_printf(out, "(NP (DT the) (NN %s))", gsl_rng_uniform(random) < 0.75 ? "spy" : "cop");
        return;
    }
    add_noun_phrase(g_string_append(out, "(NP "), random);
    add_noun_phrase(g_string_append(out, "(PP (IN with) "), random);
    g_string_append(out, "))");
}

static const char *attachment_model(void)
{
    static const char *model;
    if (model)
        return model;
    gsl_rng *random = gsl_rng_alloc(gsl_rng_mt19937);
    g_autoptr(GString) trees = g_string_new(NULL);
    for (unsigned i = 0; i < 4000; i++) {
        add_noun_phrase(g_string_append(trees, "(S "), random);
        add_noun_phrase(g_string_append(trees, "(VP (VBD saw) "), random);
        if (i % 5 < 2) {
            add_noun_phrase(g_string_append(trees, "(PP (IN with) "), random);
            g_string_append_c(trees, ')');
        }
        g_string_append(trees, ") (. .))\n");
    }
    gsl_rng_free(random);
    return model = train(trees->str, "attachment.model");
}

static void assert_tree(const Search *search, const Derivation *derivation, const char *expected)
{
    g_autoptr(Arena) arena = arena_new();
    g_autoptr(GString) text = g_string_new(NULL);
    tree_print(search_tree(search, derivation, arena), false, text);
    assert_string_equal(text->str, expected);
}

static void surprisal_follows_exact_prefix_probabilities(void **state)
{
    (void)state;
    /* "with" goes to the noun (.2) or to the verb (.8 x .4). The full stop needs the last NP to end (.8), and then the
     * verb's PP to be there already (.32 of .52), or else the object to end too (.8) and the verb to take none (.6). */
    static const struct {
        const char *token;
        double probability;
    } WORDS[] = {{"the", 1}, {"spy", 0.75}, {"saw", 0.8},
                 {"the", 1}, {"cop", 0.25}, {"with", 0.52},
                 {"the", 1}, {"spy", 0.75}, {".", 0.8 * (0.32 + 0.2 * 0.8 * 0.6) / 0.52}};
    g_autoptr(SynsemModel) model = model_open(attachment_model(), NULL);
    g_autoptr(Search) search = search_new(model, LEXICALISE_HEAD, NULL);
    const Step *steps[G_N_ELEMENTS(WORDS)];
    for (size_t i = 0; i < G_N_ELEMENTS(WORDS); i++) {
        steps[i] = search_advance(search, WORDS[i].token);
        assert_near(steps[i]->surprisal, -log2(WORDS[i].probability), 0.12);
    }
    const Analysis *at_with = steps[5]->analyses;
    assert_near(at_with[0].probability, 0.32 / 0.52, 0.04);
    assert_near(at_with[1].probability, 0.2 / 0.52, 0.04);
    assert_tree(search, at_with[1].derivation,
                "(TOP (S (NP (DT the) (NN spy)) (VP (VBD saw) (NP (NP (DT the) (NN cop)) (PP (IN with))))))");
    const Derivation *whole = search_finish(search);
    assert_true(derivation_extends(whole, at_with[0].derivation));
    assert_false(derivation_extends(whole, at_with[1].derivation));
}

/* After the full stop the two attachments have one stack, and are merged. The verb's has .32 against .2 x .8 x .6. */
static void samples_have_merged_analyses_at_their_probabilities(void **state)
{
    (void)state;
    enum { DRAWS = 100 };
    g_autoptr(SynsemModel) model = model_open(attachment_model(), NULL);
    g_autoptr(Search) search = search_new(model, LEXICALISE_HEAD, NULL);
    g_auto(GStrv) tokens = g_strsplit("the spy saw the cop with the spy .", " ", 0);
    for (char **token = tokens; *token; token++)
        search_advance(search, *token);
    unsigned to_verb = 0;
    for (unsigned draw = 0; draw < DRAWS; draw++)
        to_verb += derivation_extends(search_sample(search, (draw + 0.5) / DRAWS), search_finish(search));
    assert_near((double)to_verb / DRAWS, 0.32 / (0.32 + 0.2 * 0.8 * 0.6), 0.05);
}

static void bad_calls_of_train_leave_the_old_model(void **state)
{
    (void)state;
    const char *out = scratch_file("old.model", "old", -1);
    Outcome outcome = run_synsem(NULL, "train", "--treebank", scratch_file("cut.trees", "(NN a)\n(S (NN b)", -1),
                                 "--force", "--out", out);
    assert_int_equal(outcome.status, 1);
    assert_contains(outcome.err, "cut.trees:2: this bracket is never closed");
    outcome = run_synsem(NULL, "train", "--treebank", scratch_file("empty.trees", "", -1), "--force", "--out", out);
    assert_int_equal(outcome.status, 1);
    assert_contains(outcome.err, "empty.trees: no trees");
    assert_int_equal(run_synsem(NULL, "train", "--treebank", scratch_path("absent"), "--force", "--out", out).status,
                     1);
    assert_int_equal(run_synsem(NULL, "train", "--force", "--out", out).status, 2);
    assert_string_equal(file_text(out), "old");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_pirate_slept_has_the_papers_probability),
        cmocka_unit_test(only_another_seed_gives_other_bytes),
        cmocka_unit_test(a_word_that_fits_nowhere_is_a_breakdown_and_the_rest_goes_on),
        cmocka_unit_test(an_outcome_that_is_expected_and_never_seen_is_penalised),
        cmocka_unit_test(surprisal_follows_exact_prefix_probabilities),
        cmocka_unit_test(samples_have_merged_analyses_at_their_probabilities),
        cmocka_unit_test(bad_calls_of_train_leave_the_old_model),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
