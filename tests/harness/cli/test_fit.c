/* `synsem fit` through the real binary. */
#include "support/support.h"

static void a_noun_gets_the_verbs_roles_best_first(void **state G_GNUC_UNUSED)
{
    Outcome outcome = run_synsem(NULL, "fit", "arrest", "police", "--format", "csv");
    assert_int_equal(outcome.status, 0);
    assert_contains(outcome.out, "theory,role,frame,function,plausibility\nsynsem,Authorities,Arrest,subject,");
    assert_contains(outcome.out, "\nsynsem,Suspect,Arrest,object,");
    assert_contains(run_synsem(NULL, "fit", "arrest", "cop").out, "Authorities");
}

static double rate(const char *verb, const char *noun, const char *role)
{
    Outcome outcome = run_synsem(NULL, "fit", verb, noun, role, "--format", "csv", "--theory", "synsem-plus");
    assert_int_equal(outcome.status, 0);
    return g_ascii_strtod(strrchr(outcome.out, ',') + 1, NULL);
}

static void labels_and_inflections_name_the_same_triple(void **state G_GNUC_UNUSED)
{
    double expected = rate("eat", "apple", "A1");
    assert_true(expected > 1);
    assert_near(rate("Ate", "green apples", "patient"), expected, 0);
    assert_near(rate("eating", "apple", "ingestibles"), expected, 0);
}

/* The scores' ranks are 4, 2, 3, 1 and the ratios' 4, 3, 2, 1, so rho is 1 - 6 * 2 / 60, and p is 0.2. */
static void norms_give_rho_over_the_covered_rows(void **state G_GNUC_UNUSED)
{
    const char *nouns[] = {"wine", "salt", "door", "theory"};
    const int scores[] = {7, 3, 5, 1};
    double ratios[4];
    for (size_t i = 0; i < 4; i++)
        ratios[i] = rate("drink", nouns[i], "A1");
    g_autoptr(GString) table = g_string_new("Role;Noun;Verb;Score\nA1;wine;blorf;2,5\n");
    for (size_t i = 0; i < 4; i++) {
        size_t higher = 0;
        for (size_t j = 0; j < 4; j++)
            higher += ratios[j] > ratios[i];
        g_string_append_printf(table, "A1;%s;drink;%d\n", nouns[i], scores[higher]);
    }
    Outcome outcome = run_synsem(NULL, "fit", "--norms", scratch_file("norms.csv", table->str, -1), "--theory",
                                 "synsem-plus", "--format", "csv");
    assert_string_equal(outcome.out, "theory,n,covered,rho,p\nsynsem-plus,5,4,0.8,0.2\n");
}

static void too_few_ratings_leave_rho_undefined(void **state G_GNUC_UNUSED)
{
    const char *path = scratch_file("one.csv", "verb,noun,role,score\neat,apple,A1,7\n", -1);
    assert_contains(run_synsem(NULL, "fit", "--norms", path).out, "undefined");
    assert_contains(run_synsem(NULL, "fit", "--norms", path, "--format", "csv").out, "\nsynsem,1,1,,\n");
}

static void bad_norms_are_refused_with_their_lines(void **state G_GNUC_UNUSED)
{
    const char *path = scratch_file("bad.csv", "verb,noun,role,score\neat,apple,A1,high\neat,,A1,3\n", -1);
    Outcome outcome = run_synsem(NULL, "fit", "--norms", path);
    assert_int_equal(outcome.status, 1);
    assert_string_equal(outcome.out, "");
    assert_contains(outcome.err, "bad.csv:2:");
    assert_contains(outcome.err, "bad.csv:3:");
    assert_contains(run_synsem(NULL, "fit", "--norms", scratch_file("two.csv", "verb,noun\neat,pie\n", -1)).err,
                    "role");
}

static void there_are_thirteen_clusters(void **state G_GNUC_UNUSED)
{
    g_auto(GStrv) lines = g_strsplit(run_synsem(NULL, "fit", "--clusters").out, "\n", -1);
    assert_int_equal(g_strv_length(lines), 13 + 1);
    assert_contains(run_synsem(NULL, "fit", "--clusters", "--format", "csv").out, "cluster,verb,membership\n1,");
}

static void what_the_model_lacks_fails_and_wrong_calls_differ(void **state G_GNUC_UNUSED)
{
    Outcome outcome = run_synsem(NULL, "fit", "blorf", "cop");
    assert_int_equal(outcome.status, 1);
    assert_contains(outcome.err, "does not know the verb 'blorf'");
    assert_int_equal(run_synsem(NULL, "fit", "arrest", "cop", "Ingestor").status, 1);
    assert_int_equal(run_synsem(NULL, "fit", "arrest", "blorf", "--theory", "synsem-plus").status, 1);
    assert_int_equal(run_synsem(NULL, "fit", "arrest").status, 2);
    assert_int_equal(run_synsem(NULL, "fit", "arrest", "cop", "--clusters").status, 2);
    outcome = run_synsem(NULL, "fit", "arrest", "cop", "--theory", "synsem-pls");
    assert_int_equal(outcome.status, 2);
    assert_contains(outcome.err, "synsem-plus");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_noun_gets_the_verbs_roles_best_first),
        cmocka_unit_test(labels_and_inflections_name_the_same_triple),
        cmocka_unit_test(norms_give_rho_over_the_covered_rows),
        cmocka_unit_test(too_few_ratings_leave_rho_undefined),
        cmocka_unit_test(bad_norms_are_refused_with_their_lines),
        cmocka_unit_test(there_are_thirteen_clusters),
        cmocka_unit_test(what_the_model_lacks_fails_and_wrong_calls_differ),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
