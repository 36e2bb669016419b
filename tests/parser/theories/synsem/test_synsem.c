/* The theories that read the beam, on the trained model. */
#include "base/handles.h"
#include "support/support.h"

#define PLAUSIBLE "The woman heard the music was too loud."
#define IMPLAUSIBLE "The woman heard the carpet was too loud."
#define CONTROL "The woman heard that the music was too loud."

enum { NOUN = 4, AUXILIARY = 5 };

static SynsemModel *model;

/* `option` may be NULL. */
static double cost_at(size_t word, const char *theory, const char *sentence, const char *option, const char *value)
{
    g_autoptr(SynsemParser) parser = synsem_parser_new(model);
    assert_true(!option || synsem_parser_set(parser, option, value, NULL));
    g_autoptr(SynsemResult) result = synsem_parse(parser, theory, sentence, NULL);
    assert_non_null(result);
    return synsem_result_word(result, word)->cost;
}

#define cost(word, theory, sentence) cost_at((word), (theory), (sentence), NULL, NULL)

/* Figure 4 of Pado et al. 2009: "by" brings the reduced relative, which is the more plausible and so costs nothing. */
static void explains_the_papers_example(G_GNUC_UNUSED void **state)
{
    Outcome outcome =
        run_synsem(NULL, "parse", "-s", "The victim terrorized by his captors was freed quickly.", "--explain");
    assert_int_equal(outcome.status, 0);
    assert_contains(outcome.out, "terrorize-victim-Agent (subject)");
    assert_contains(outcome.out, "terrorize-victim-Experiencer (object)");
    assert_contains(outcome.out,
                    "Revision 0: the preferred reading gives up\n    \"victim\" as subject of \"terrorized\"");
    assert_contains(outcome.out, "terrorize-captors-Agent (agent)");
}

/* The figure's first step. Its own sentence has the reduced relative at the edge of the beam, so this takes another. */
static void a_good_patient_conflicts_at_the_verb(G_GNUC_UNUSED void **state)
{
    Outcome outcome = run_synsem(NULL, "parse", "-s", "The patient cured", "--explain");
    assert_contains(outcome.out, "3. cured   cost 1, conflict\n");
    assert_contains(outcome.out, "rank 1 in syntax and 2 in semantics");
    assert_near(cost(2, "synsem", "The doctor cured"), 0, 0);
}

static void a_garden_path_costs_more_than_its_control(G_GNUC_UNUSED void **state)
{
    assert_near(cost(AUXILIARY, "syntax-only", PLAUSIBLE), 1, 0);
    assert_near(cost(AUXILIARY + 1, "syntax-only", CONTROL), 0, 0);
    assert_true(cost_at(AUXILIARY, "synsem", PLAUSIBLE, "revision", "fixed") >= 1);
    assert_true(cost(AUXILIARY, "surprisal", PLAUSIBLE) > cost(AUXILIARY + 1, "surprisal", CONTROL) + 1);
    assert_true(cost(AUXILIARY, "synsem-plus", PLAUSIBLE) > cost(AUXILIARY + 1, "synsem-plus", CONTROL) + 0.2);
}

/* Syntax expects an object after this verb. */
static void plausibility_decides_when_the_cost_falls(G_GNUC_UNUSED void **state)
{
    static const char GOOD[] = "The woman accepted the letter was too long.",
                      BAD[] = "The woman accepted the carpet was too long.";
    assert_true(cost(NOUN, "synsem-plus", BAD) > cost(NOUN, "synsem-plus", GOOD) + 0.2);
    assert_true(cost(AUXILIARY, "synsem-plus", BAD) < cost(AUXILIARY, "synsem-plus", GOOD) - 0.2);
    assert_true(cost(AUXILIARY, "synsem-plus", IMPLAUSIBLE) < cost(AUXILIARY, "synsem-plus", PLAUSIBLE) - 0.2);
}

/* Here syntax expects a clause, and semantics pulls against it. */
static void a_good_object_conflicts_with_a_bias_for_clauses(G_GNUC_UNUSED void **state)
{
    g_autoptr(SynsemParser) parser = synsem_parser_new(model);
    g_autoptr(SynsemResult) result = synsem_parse(parser, "synsem-plus", "The woman believed the story", NULL);
    assert_string_equal(synsem_result_word(result, NOUN)->event, "conflict");
}

static void without_semantics_there_is_no_conflict(G_GNUC_UNUSED void **state)
{
    assert_near(cost_at(2, "synsem", "The patient cured", "semantics", "off"), 0, 0);
    assert_near(cost_at(2, "synsem-plus", "The patient cured", "semantics", "off"), 0, 0);
}

/* The odds that semantics gives between the two leading attachments of the PP. */
static double attachment_odds(const char *verbs)
{
    g_autoptr(SynsemParser) parser = synsem_parser_new(model);
    assert_true(synsem_parser_set(parser, "verbs", verbs, NULL) && synsem_parser_set(parser, "readings", "2", NULL));
    g_autoptr(SynsemResult) result =
        synsem_parse(parser, "synsem", "The police arrested the man who accused the boy with a gun", NULL);
    return synsem_result_reading(result, 11, 0)->semantics / synsem_result_reading(result, 11, 1)->semantics;
}

/* Both readings have two verbs, so their products are the squares of their geometric means. */
static void the_papers_setting_multiplies_across_verbs(G_GNUC_UNUSED void **state)
{
    double mean = log(attachment_odds("mean"));
    assert_true(fabs(mean) > 0.01);
    assert_near(log(attachment_odds("product")), 2 * mean, 1e-9);
}

static void scores_the_pp_of_a_noun(G_GNUC_UNUSED void **state)
{
    assert_true(cost(3, "synsem-plus", "A cup of anxiety") > cost(3, "synsem-plus", "A cup of coffee") + 0.2);
    assert_near(cost_at(3, "synsem-plus", "A cup of anxiety", "noun-attachments", "off"), 0, 0);
}

static void spillover_spreads_a_cost_over_three_words(G_GNUC_UNUSED void **state)
{
    static const char SENTENCE[] = "The woman heard the music wasn't very good.";
    double expected = 0.28 * cost(AUXILIARY + 1, "synsem-plus", SENTENCE) +
                      0.49 * cost(AUXILIARY, "synsem-plus", SENTENCE) + 0.23 * cost(NOUN, "synsem-plus", SENTENCE);
    assert_true(expected > 0.1);
    assert_near(cost_at(AUXILIARY + 1, "synsem-plus", SENTENCE, "spillover", "true"), expected, 1e-9);
}

int main(void)
{
    model = synsem_model_open(NULL, NULL);
    assert_non_null(model);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(explains_the_papers_example),
        cmocka_unit_test(a_good_patient_conflicts_at_the_verb),
        cmocka_unit_test(a_garden_path_costs_more_than_its_control),
        cmocka_unit_test(plausibility_decides_when_the_cost_falls),
        cmocka_unit_test(a_good_object_conflicts_with_a_bias_for_clauses),
        cmocka_unit_test(without_semantics_there_is_no_conflict),
        cmocka_unit_test(the_papers_setting_multiplies_across_verbs),
        cmocka_unit_test(scores_the_pp_of_a_noun),
        cmocka_unit_test(spillover_spreads_a_cost_over_three_words),
    };
    int failures = cmocka_run_group_tests(tests, NULL, NULL);
    synsem_model_close(model);
    return failures;
}
