/* A worked example for each of the simple theories. */
#include "semantics/fit.h"
#include "support/parses.h"
#include "support/support.h"
#include "theories/simple/competition.h"

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SynsemParser, synsem_parser_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SynsemResult, synsem_result_free)

static SynsemModel *model;

static void surprisal_is_the_sum_of_its_two_parts(G_GNUC_UNUSED void **state)
{
    static const char SENTENCE[] = "While a man hunted the deer ran away.";
    g_auto(GStrv) words = g_strsplit(SENTENCE, " ", -1);
    for (char **word = words; *word; word++) {
        double syntactic = cost_of("syntactic-surprisal", SENTENCE, *word);
        double lexical = cost_of("lexical-surprisal", SENTENCE, *word);
        assert_true(syntactic >= 0 && lexical >= 0);
        assert_near(syntactic + lexical, cost_of("surprisal", SENTENCE, *word), 1e-9);
    }
}

/* A garden path is a surprise of structure, and a rare noun one of vocabulary. */
static void each_part_of_surprisal_takes_its_own_kind_of_surprise(G_GNUC_UNUSED void **state)
{
    static const char TRAP[] = "While the man read the book fell.", CONTROL[] = "While the man read, the book fell.";
    double syntactic = cost_of("syntactic-surprisal", TRAP, "fell.") - cost_of("syntactic-surprisal", CONTROL, "fell.");
    double lexical = cost_of("lexical-surprisal", TRAP, "fell.") - cost_of("lexical-surprisal", CONTROL, "fell.");
    assert_true(syntactic > 2 && syntactic > fabs(lexical));
    syntactic =
        cost_of("syntactic-surprisal", "The walrus", "walrus") - cost_of("syntactic-surprisal", "The man", "man");
    lexical = cost_of("lexical-surprisal", "The walrus", "walrus") - cost_of("lexical-surprisal", "The man", "man");
    assert_true(lexical > 5 && fabs(syntactic) < 2);
}

static void entropy_costs_the_fall_and_never_the_rise(G_GNUC_UNUSED void **state)
{
    g_autoptr(SynsemParser) parser = synsem_parser_new(model);
    assert_true(synsem_parser_set(parser, "readings", "1000", NULL));
    g_autoptr(SynsemResult) result =
        synsem_parse(parser, "entropy", "The witness examined by the lawyer was late", NULL);
    double before = 0, falls = 0, rises = 0;
    for (size_t word = 0; word < synsem_result_length(result); word++) {
        double after = 0;
        const SynsemReading *reading;
        for (size_t i = 0; (reading = synsem_result_reading(result, word, i)); i++)
            after -= reading->syntax * log2(reading->syntax);
        assert_near(synsem_result_word(result, word)->cost, fmax(before - after, 0), 1e-9);
        falls += fmax(before - after, 0);
        rises += fmax(after - before, 0);
        before = after;
    }
    assert_true(falls > 0.3 && rises > 0.3);
}

/* A pronoun and a past tense have one reading, so the mean weight goes from 1 to the root of one pair's ratio. */
static void fit_surprisal_takes_off_the_log_of_the_mean_weight(G_GNUC_UNUSED void **state)
{
    g_autoptr(Fit) fit = fit_new(model, ESTIMATE_PLUS, NULL);
    double ratio = fit_verb(fit, "know", &(FitArgument){"She", "PRP", FUNCTION_SUBJECT, NULL}, 1, NULL);
    assert_true(fabs(log2(ratio)) > 0.2);
    assert_near(cost_of("fit-surprisal", "She knew", "knew"),
                cost_of("surprisal", "She knew", "knew") - log2(ratio) / 2, 0.01);
    static const char GOOD[] = "The girl drank the milk", BAD[] = "The girl drank the fence";
    assert_true(cost_of("fit-surprisal", GOOD, "milk") < cost_of("surprisal", GOOD, "milk"));
    assert_true(cost_of("fit-surprisal", BAD, "fence") > cost_of("surprisal", BAD, "fence"));
}

static void assert_costs(const char *theory, const char *sentence, const char *expected)
{
    g_autoptr(SynsemParser) parser = synsem_parser_new(model);
    g_autoptr(SynsemResult) result = synsem_parse(parser, theory, sentence, NULL);
    g_autoptr(GString) costs = g_string_new(NULL);
    for (size_t word = 0; word < synsem_result_length(result); word++)
        g_string_append_printf(costs, "%s%g", word ? " " : "", synsem_result_word(result, word)->cost);
    assert_string_equal(costs->str, expected);
}

/* Counted by hand. "attacked" is 1 new referent, and its gap lies across "senator" and itself; "disliked" is 1, and its
 * subject lies across those two. In the subject relative only the main verb has a long way to go. */
static void dlt_counts_the_referents_that_dependencies_cross(G_GNUC_UNUSED void **state)
{
    assert_costs("dlt", "The reporter who the senator attacked disliked the editor.", "0 1 0 0 1 3 3 0 1");
    assert_costs("dlt", "The reporter who attacked the senator disliked the editor.", "0 1 0 1 0 1 3 0 1");
    assert_costs("dlt", "The reporter who you attacked disliked the editor.", "0 1 0 0 2 2 0 1");
}

/* With equal constraints a reading's support s becomes s(1 + s/2) in each cycle, before normalising. From .8 the
 * winner has .8, .836, .870, .900 and .925, each short of 1 - cycle/100, and in cycle 6 .946 passes .94. A tie
 * lasts until the criterion has fallen to a half. */
static void competition_counts_cycles_of_normalised_recurrence(G_GNUC_UNUSED void **state)
{
    assert_int_equal(competition_cycles((double *[]){(double[]){1}, (double[]){3}}, 1), 1);
    assert_int_equal(competition_cycles((double *[]){(double[]){0.8, 0.2}, (double[]){4, 1}}, 2), 6);
    assert_int_equal(competition_cycles((double *[]){(double[]){0.8, 0.2}, (double[]){1, 4}}, 2), 50);
    assert_near(cost_of("competition", "The spy saw the cop with the gun", "spy"), 1, 0);
    assert_true(cost_of("competition", "The spy saw the cop with the gun", "gun") > 5);
}

static void repair_is_dearer_when_the_object_leaves_its_clause(G_GNUC_UNUSED void **state)
{
    double stays = cost_of("repair", "The man read the book was late", "was");
    double leaves = cost_of("repair", "While the man read the book was late", "was");
    assert_near(stays, 1, 0.3);
    assert_near(leaves, 2, 0.4);
    assert_true(cost_of("repair", "While the man read, the book was late", "was") < 0.3);
}

int main(void)
{
    model = synsem_model_open(NULL, NULL);
    assert_non_null(model);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(surprisal_is_the_sum_of_its_two_parts),
        cmocka_unit_test(each_part_of_surprisal_takes_its_own_kind_of_surprise),
        cmocka_unit_test(entropy_costs_the_fall_and_never_the_rise),
        cmocka_unit_test(fit_surprisal_takes_off_the_log_of_the_mean_weight),
        cmocka_unit_test(dlt_counts_the_referents_that_dependencies_cross),
        cmocka_unit_test(competition_counts_cycles_of_normalised_recurrence),
        cmocka_unit_test(repair_is_dearer_when_the_object_leaves_its_clause),
    };
    int failures = cmocka_run_group_tests(tests, NULL, NULL);
    synsem_model_close(model);
    return failures;
}
