/* Thematic fit trained by the real binary on seven sentences, so that the paper's equations can be done by hand. */
#include "semantics/fit.h"
#include "support/support.h"
#include "support/tiny_corpora.h"

static const FitArgument COP = {"cop", "NN", FUNCTION_SUBJECT, NULL}, THIEF = {"thieves", "NNS", FUNCTION_OBJECT, NULL};

#define UNRELATED "(S (NP (NNS dogs)) (VP (VBP bark)))\n"

static const char *train(const char *name, const char *held_out)
{
    const char *dependencies = scratch_file("one.conllu",
                                            "1\tjudges\tjudge\tNOUN\tNNS\t_\t2\tnsubj\t_\t_\n"
                                            "2\tate\teat\tVERB\tVBD\t_\t0\troot\t_\t_\n",
                                            -1);
    const char *parsed = scratch_file("one.trees", "(S (NP (NNS cops)) (VP (VBD ate) (NP (NNS apples))))\n", -1);
    Outcome outcome = run_synsem(NULL, "train", "--wordnet", tiny_wordnet(), "--framenet", tiny_framenet(),
                                 "--dependencies", dependencies, "--parsed", parsed, "--exclude",
                                 scratch_file("held-out.trees", held_out, -1), "--out", scratch_path(name));
    if (outcome.status != 0)
        fail_msg("%s", outcome.err);
    return scratch_path(name);
}

static int open_model(void **state)
{
    *state = model_open(train("tiny.model", UNRELATED), NULL);
    return *state == NULL;
}

static int close_model(void **state)
{
    synsem_model_close(*state);
    return 0;
}

static double rate(const SynsemModel *model, const char *estimate, const char *verb, const char *noun, const char *role)
{
    SynsemFit *fit = synsem_fit_new(model, estimate, NULL);
    assert_non_null(fit);
    double plausibility = synsem_fit_rate(fit, verb, noun, role);
    synsem_fit_free(fit);
    return plausibility;
}

/* The terms of equation 3 multiply out to the triple's share of the 13 arguments. The passive's subject is an object.
 */
static void unsmoothed_plausibility_is_a_relative_frequency(void **state)
{
    assert_near(rate(*state, "unsmoothed", "arrest", "cop", "Authorities"), 3.0 / 13, 1e-9);
    assert_near(rate(*state, "unsmoothed", "arrested", "thieves", "A1"), 4.0 / 13, 1e-9);
    assert_near(rate(*state, "unsmoothed", "ate", "thief", "agent"), 1.0 / 13, 1e-9);
    assert_true(isnan(rate(*state, "unsmoothed", "arrest", "cop", "patient")));
}

static void only_classes_carry_over_to_a_synonym(void **state)
{
    double unseen = rate(*state, "good-turing", "eat", "apple", "agent");
    assert_true(unseen > 0);
    assert_near(rate(*state, "good-turing", "eat", "policeman", "agent"), unseen, 0);
    double cop = rate(*state, "synsem", "eat", "cop", "agent");
    assert_near(rate(*state, "synsem", "eat", "policeman", "agent"), cop, 0);
    assert_true(cop > 2 * rate(*state, "synsem", "eat", "apple", "agent"));
}

/* So the verb's 4 subjects and 5 objects alone tell the two roles apart. */
static void an_unseen_class_gets_the_same_in_every_role(void **state)
{
    assert_near(rate(*state, "synsem", "arrest", "apple", "agent") /
                    rate(*state, "synsem", "arrest", "apple", "patient"),
                4.0 / 5, 1e-9);
}

static void only_roles_seen_with_the_verb_are_predicted(void **state)
{
    assert_true(isnan(rate(*state, "synsem", "eat", "thief", "Suspect")));
    assert_true(isnan(rate(*state, "synsem", "eat", "bread", "AM-MNR")));
    assert_true(isnan(rate(*state, "synsem", "juggle", "cop", "agent")));
}

static void a_verbs_plausibility_is_the_geometric_mean(void **state)
{
    g_autoptr(Fit) fit = fit_new(*state, ESTIMATE_UNSMOOTHED, NULL);
    FitRole roles[2];
    for (int cached = 0; cached < 2; cached++) {
        assert_near(fit_verb(fit, "arrest", (FitArgument[]){COP, THIEF}, 2, roles), sqrt(3.0 * 4) / 13, 1e-9);
        assert_string_equal(roles[0].role, "Authorities");
        assert_string_equal(roles[1].role, "Suspect");
    }
    assert_near(fit_verb(fit, "juggle", &COP, 1, roles), 1, 0);
    assert_string_equal(roles[0].role, "");
}

static void a_role_goes_once_to_its_best_filler(void **state)
{
    g_autoptr(Fit) fit = fit_new(*state, ESTIMATE_PAPER, NULL);
    FitArgument objects[40];
    FitRole roles[G_N_ELEMENTS(objects)];
    for (size_t i = 0; i < G_N_ELEMENTS(objects); i++)
        objects[i] = i == 1 ? THIEF : (FitArgument){"apple", "NN", FUNCTION_OBJECT, NULL};
    assert_true(fit_verb(fit, "arrest", objects, G_N_ELEMENTS(objects), roles) > 0);
    for (size_t i = 0; i < G_N_ELEMENTS(objects); i++)
        assert_string_equal(roles[i].role, i == 1 ? "Suspect" : "");
}

static void ratios_multiply(void **state)
{
    g_autoptr(Fit) fit = fit_new(*state, ESTIMATE_PLUS, NULL);
    FitRole roles[3];
    FitArgument unknown = {"blorf", "NN", FUNCTION_PP, "with"};
    double both = fit_verb(fit, "arrest", (FitArgument[]){COP, THIEF, unknown}, 3, roles);
    assert_near(roles[2].plausibility, 1, 0);
    assert_near(both, roles[0].plausibility * roles[1].plausibility, 1e-12);
    assert_true(rate(*state, "synsem-plus", "eat", "apple", "A1") > rate(*state, "synsem-plus", "eat", "judge", "A1"));
    assert_near(rate(*state, "verb-blind", "eat", "apple", "A1"), rate(*state, "verb-blind", "arrest", "apple", "A1"),
                0);
}

static void training_twice_gives_the_same_bytes(void **state G_GNUC_UNUSED)
{
    const char *const compare[] = {"cmp", scratch_path("tiny.model"), train("again.model", UNRELATED), NULL};
    assert_int_equal(run_program(NULL, compare).status, 0);
}

static void an_excluded_dependency_tree_is_not_counted(void **state)
{
    g_autoptr(SynsemModel) without =
        model_open(train("without.model", "(S (NP (NNS Judges)) (VP (VBD ate)) (. .))\n"), NULL);
    assert_true(rate(without, "verb-blind", "eat", "judge", "Ingestor") <
                rate(*state, "verb-blind", "eat", "judge", "Ingestor"));
}

static void a_model_without_fit_says_what_it_needs(void **state G_GNUC_UNUSED)
{
    const char *path = scratch_path("lemmas.model");
    assert_int_equal(run_synsem(NULL, "train", "--wordnet", tiny_wordnet(), "--out", path).status, 0);
    Outcome outcome = run_synsem(NULL, "fit", "arrest", "cop", "--model", path);
    assert_int_equal(outcome.status, 1);
    assert_contains(outcome.err, "--framenet");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(unsmoothed_plausibility_is_a_relative_frequency),
        cmocka_unit_test(only_classes_carry_over_to_a_synonym),
        cmocka_unit_test(an_unseen_class_gets_the_same_in_every_role),
        cmocka_unit_test(only_roles_seen_with_the_verb_are_predicted),
        cmocka_unit_test(a_verbs_plausibility_is_the_geometric_mean),
        cmocka_unit_test(a_role_goes_once_to_its_best_filler),
        cmocka_unit_test(ratios_multiply),
        cmocka_unit_test(training_twice_gives_the_same_bytes),
        cmocka_unit_test(an_excluded_dependency_tree_is_not_counted),
        cmocka_unit_test(a_model_without_fit_says_what_it_needs),
    };
    return cmocka_run_group_tests(tests, open_model, close_model);
}
