/* The worked examples of Clark & Gibson (1988), each followed by model-written sentences of the same kind. */
#include "support/parses.h"
#include "support/support.h"

#include <string.h>

#define THEORY "constrained-parallel"
#define assert_tree(sentence, part) assert_contains(bare_tree(THEORY, (sentence)), (part))

static const char GARDEN_PATH[] = "The man walked to the station *ate the cake.";

/* Sentences (2) and (3). */
static void a_theta_grid_has_no_order(G_GNUC_UNUSED void **state)
{
    assert_events(THEORY, "The man shouts to the woman that Ernie sees the rock.");
    assert_tree("The man shouts to the woman that Ernie sees the rock.",
                "(VP shouts (PP to (NP the woman)) (SBAR that (S (NP Ernie) (VP sees (NP the rock)))))");
    assert_events(THEORY, "The man shouts that Ernie sees the rock to the woman.");
    assert_tree("The man shouts that Ernie sees the rock to the woman.",
                "(VP shouts (SBAR that (S (NP Ernie) (VP sees (NP the rock)))) (PP to (NP the woman)))");

    assert_tree("The girl explained to the teacher that Tom ate the pie.", "(PP to (NP the teacher)) (SBAR that");
    assert_tree("The girl explained that Tom ate the pie to the teacher.", "(NP the pie)))) (PP to (NP the teacher))");
}

static void the_load_rises_at_an_ambiguous_word_and_exclusive_attachment_prunes(G_GNUC_UNUSED void **state)
{
    assert_near(cost_of(THEORY, GARDEN_PATH, "The"), 1, 0);
    /* The determiner on the stack, a noun, and a verb in at least one form. */
    assert_true(cost_of(THEORY, GARDEN_PATH, "man") >= 3);
    const char *explanation = explanation_of(THEORY, GARDEN_PATH, "man");
    assert_contains(explanation, "specifier attachment: [NP The man]");
    assert_contains(explanation, "pruned (Exclusive Attachment): [VP man]");
    assert_contains(explanation, ", 1 left");

    assert_true(cost_of(THEORY, "The cook smiled.", "cook") > cost_of(THEORY, "The woman smiled.", "woman"));
}

static void the_case_filter_prunes_the_reduced_relative(G_GNUC_UNUSED void **state)
{
    const char *explanation = explanation_of(THEORY, GARDEN_PATH, "walked");
    assert_contains(explanation, "specifier attachment: [IP [NP The man] [VP walked]]");
    assert_contains(explanation, "pruned (Case Filter), post-head adjunct: [NP The man [VP walked]]");
    assert_contains(explanation, "pruned (Case Filter), specifier: [VP [NP The man] walked]");
}

static void both_readings_of_to_live_until_the_noun(G_GNUC_UNUSED void **state)
{
    const char *explanation = explanation_of(THEORY, GARDEN_PATH, "to");
    assert_contains(explanation, "attachment: [IP [NP The man] [VP walked [PP to]]]");
    assert_contains(explanation, "attachment: [IP [NP The man] [VP walked [IP to]]]");
    explanation = explanation_of(THEORY, GARDEN_PATH, "station");
    assert_contains(explanation, "argument attachment: [IP [NP The man] [VP walked [PP to [NP the station]]]]");
    assert_contains(explanation, "pruned (Exclusive Attachment): [IP [NP The man] [VP walked [IP to]]]");
    assert_events(THEORY, "The man walked to save money.");
}

/* Sentences (4) and (1). */
static void the_second_tensed_verb_breaks_the_parse(G_GNUC_UNUSED void **state)
{
    assert_events(THEORY, GARDEN_PATH);
    assert_contains(explanation_of(THEORY, GARDEN_PATH, "ate"), "Extended Projection Principle");
    assert_true(cost_of(THEORY, GARDEN_PATH, "ate") > 10);
    assert_tree(GARDEN_PATH, "(S (VP ate (NP the cake)))");
    assert_true(cost_of(THEORY, GARDEN_PATH, "cake.") > 0);
    assert_events(THEORY, "The horse raced past the barn *fell.");
    assert_events(THEORY, "The man who was walked to the station ate the cake.");

    assert_events(THEORY, "The soldiers marched across the field *died.");
    assert_events(THEORY, "The woman driven to the airport took a plane.");
    assert_events(THEORY, "The woman rushed to the airport *took a plane.");
    assert_events(THEORY, "The man murdered near the bridge *was a spy.");
}

static void lexical_requirements_beat_modifiers(G_GNUC_UNUSED void **state)
{
    assert_contains(explanation_of(THEORY, "She gave the ball to the dog.", "to"),
                    "pruned (Lexical Requirement), post-head adjunct: [IP [NP She] [VP gave [NP the ball [PP to]]]]");
    assert_contains(
        explanation_of(THEORY, "She told the man that he loved to leave.", "that"),
        "pruned (Lexical Requirement), post-head adjunct: [IP [NP She] [VP told [NP the man [CP [NP that]]]]]");
}

static void modifiers_attach_in_parallel(G_GNUC_UNUSED void **state)
{
    const char *explanation = explanation_of(THEORY, "He has a goat behind the barn.", "behind");
    assert_contains(explanation, "post-head adjunct attachment: [IP [NP He] [VP has [NP a goat [PP behind]]]]");
    assert_contains(explanation, "post-head adjunct attachment: [IP [NP He] [VP has [NP a goat] [PP behind]]]");
}

static void more_argument_structures_cost_more(G_GNUC_UNUSED void **state)
{
    assert_contains(explanation_of(THEORY, "They knew it.", "knew"), "[IP [VP knew]] <NP>");
    assert_contains(explanation_of(THEORY, "They knew it.", "knew"), "[IP [VP knew]] <CP>");
    assert_true(cost_of(THEORY, "They asked it.", "asked") > cost_of(THEORY, "They devoured it.", "devoured"));
}

static void an_object_once_attached_stays_one(G_GNUC_UNUSED void **state)
{
    assert_events(THEORY, "While the man drank the beer *fell off the table.");
    assert_events(THEORY, "While the man drank the piano *fell off the table.");
    assert_events(THEORY, "While the man drank, the beer fell off the table.");
    assert_events(THEORY, "The man said the beer from the shop was warm.");
}

static void exclusive_attachment_prunes_the_grid_that_awaits_a_clause(G_GNUC_UNUSED void **state)
{
    const char *sentence = "She noticed the parcel *was gone.";
    assert_events(THEORY, sentence);
    assert_contains(explanation_of(THEORY, sentence, "parcel"),
                    "pruned (Exclusive Attachment): [IP [NP She] [VP noticed]] <CP>");
}

static void no_constraint_prunes_a_wh_phrase_or_a_compound(G_GNUC_UNUSED void **state)
{
    static const char *const CASES[][2] = {
        {"Which book did she read?", "(NP Which book) (S (VP did (NP she) (VP read)))"},
        {"I wonder which book she read.", "(NP which book) (S (NP she) (VP read))"},
        {"The warehouse fires destroyed it.", "(NP The warehouse fires) (VP destroyed"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(CASES); i++) {
        assert_events(THEORY, CASES[i][0]);
        assert_tree(CASES[i][0], CASES[i][1]);
    }
}

static void the_command_prints_the_events(G_GNUC_UNUSED void **state)
{
    Outcome outcome = run_synsem("The boat floated sank.\n", "parse", "--theory", THEORY, "--format", "csv");
    assert_int_equal(outcome.status, 0);
    assert_contains(outcome.out, "1,1,The,constrained-parallel,1,");
    assert_non_null(strstr(strstr(outcome.out, "1,4,sank."), "breakdown"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_theta_grid_has_no_order),
        cmocka_unit_test(the_load_rises_at_an_ambiguous_word_and_exclusive_attachment_prunes),
        cmocka_unit_test(the_case_filter_prunes_the_reduced_relative),
        cmocka_unit_test(both_readings_of_to_live_until_the_noun),
        cmocka_unit_test(the_second_tensed_verb_breaks_the_parse),
        cmocka_unit_test(lexical_requirements_beat_modifiers),
        cmocka_unit_test(modifiers_attach_in_parallel),
        cmocka_unit_test(more_argument_structures_cost_more),
        cmocka_unit_test(an_object_once_attached_stays_one),
        cmocka_unit_test(exclusive_attachment_prunes_the_grid_that_awaits_a_clause),
        cmocka_unit_test(no_constraint_prunes_a_wh_phrase_or_a_compound),
        cmocka_unit_test(the_command_prints_the_events),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
