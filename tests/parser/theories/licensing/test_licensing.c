/* The worked examples of Abney (1989), each followed by model-written sentences of the same kind. */
#include "support/parses.h"
#include "support/support.h"

#define THEORY "licensing"
#define assert_tree(sentence, part) assert_contains(bare_tree(THEORY, (sentence)), (part))

static void theta_attachment_comes_first(G_GNUC_UNUSED void **state)
{
    assert_tree("I saw a man with a telescope.", "(VP saw (NP a man) (PP with (NP a telescope)))");
    assert_tree("I thought about his interest in the Volvo.", "(NP (NP his interest) (PP in (NP the Volvo)))");
    assert_tree("the destruction of the city with a 20M-ton warhead",
                "(NP (NP the destruction) (PP of (NP the city)) (PP with (NP a 20M - ton warhead)))");
    assert_contains(explanation_of(THEORY, "I thought about his interest in the Volvo.", "in"),
                    "Attach [PP in] to N \"interest\" (theta; prefer theta)");

    assert_tree("She hit the thief with an umbrella.", "(VP hit (NP the thief) (PP with (NP an umbrella)))");
    assert_tree("We talked about the increase in the rent.", "(NP (NP the increase) (PP in (NP the rent)))");
    assert_tree("the removal of the nail with a hammer", "(PP of (NP the nail)) (PP with (NP a hammer))");
}

static void then_the_verb(G_GNUC_UNUSED void **state)
{
    assert_tree("I sang to the cat in the kitchen.", "(VP sang (PP to (NP the cat)) (PP in (NP the kitchen)))");
    assert_tree("I wrote a letter to a friend.", "(VP wrote (NP a letter) (PP to (NP a friend)))");

    assert_tree("He fed the goat behind the barn.", "(VP fed (NP the goat) (PP behind (NP the barn)))");
    assert_contains(explanation_of(THEORY, "He fed the goat behind the barn.", "behind"), "prefer the verb");
    assert_tree("They sent an answer to the king.", "(VP sent (NP an answer) (PP to (NP the king)))");
}

static void then_the_lowest_head(G_GNUC_UNUSED void **state)
{
    assert_tree("a gift to a boy in a box", "(NP (NP a gift) (PP to (NP (NP a boy) (PP in (NP a box)))))");
    assert_tree("a hat for a girl under a tree", "(NP (NP a girl) (PP under (NP a tree)))");
    assert_contains(explanation_of(THEORY, "a hat for a girl under a tree", "under"), "prefer low");
}

/* Examples (5) and (6). */
static void left_dependents_attach_low(G_GNUC_UNUSED void **state)
{
    assert_tree("a quite surprisingly big dog", "(ADJP (ADVP quite surprisingly) big)");
    assert_tree("those hundred pound bags", "(NP those (NML hundred pound) bags)");
    assert_tree("a very badly damaged roof", "(ADVP very badly) damaged");
    assert_tree("these ten dollar bills", "(NP these (NML ten dollar) bills)");
}

/* Unlike an LL parser it need not guess the expansion of VP, and unlike an LR parser it does not wait. */
static void right_branches_are_built_at_once(G_GNUC_UNUSED void **state)
{
    assert_events(THEORY, "John found the book.");
    assert_events(THEORY, "John found the book on the desk.");
    assert_contains(explanation_of(THEORY, "John found the book on the desk.", "on"),
                    "stack: [IP [NP John] [VP found [NP the book] [PP on]]]\n");
}

/* State (7) and Figure 3. */
static void left_branches_wait_in_lr_states(G_GNUC_UNUSED void **state)
{
    assert_contains(explanation_of(THEORY, "the big dog barked", "the"), "state: [NP -> Det . AP N]");
    assert_contains(explanation_of(THEORY, "the big dog barked", "dog"),
                    "Attach-L [AP big] to N \"dog\" (modifier)\nAttach-L [DP the] to N \"dog\" (specifier)");
    assert_events(THEORY, "The *would bark.");
}

static void an_abandoned_state_on_the_right_edge_makes_a_weak_garden_path(G_GNUC_UNUSED void **state)
{
    const char *sock = "While she was mending the sock ^fell off her lap.";
    assert_events(THEORY, sock);
    assert_tree(sock, "(SBAR While (S (NP she) (VP was (VP mending)))) (NP the sock) (VP fell");
    assert_contains(explanation_of(THEORY, sock, "sock"), "abandoned: Shift to [IP -> CP NP . VP]");
    assert_contains(explanation_of(THEORY, sock, "fell"), "resume the abandoned state [IP -> CP NP . VP]");
    assert_near(cost_of(THEORY, sock, "fell"), 1, 0);
    assert_near(cost_of(THEORY, sock, "sock"), 0, 0);
    assert_events(THEORY, "While she was mending, the sock fell off her lap.");

    assert_events(THEORY, "While the man hunted the deer ^ran into the woods.");
    assert_events(THEORY, "After the girl painted the side of the barn ^collapsed.");
    assert_events(THEORY, "The boy knew the answer ^was wrong.");
    assert_events(THEORY, "The boy knew that the answer was wrong.");
    assert_events(THEORY, "The boy opened the door and the cat ^ran out.");
}

/* Each second verb is more often an adjective or participle. */
static void a_verb_that_could_be_a_modifier_still_makes_it_weak(G_GNUC_UNUSED void **state)
{
    const char *sentence = "While the woman was editing the magazine ^amused the reporters.";
    assert_events(THEORY, sentence);
    assert_tree(sentence, "(NP the magazine) (VP amused (NP the reporters))");
    assert_events(THEORY, "As the boy was reading the story ^frightened his little sister.");
    assert_events(THEORY, "While the team was playing the game ^excited the crowd enormously.");
    assert_events(THEORY, "While the woman was editing, the magazine amused the reporters.");
}

static void without_one_the_garden_path_is_strong(G_GNUC_UNUSED void **state)
{
    assert_events(THEORY, "The boat floated *sank.");
    assert_events(THEORY, "the boat floated *sank");
    assert_contains(explanation_of(THEORY, "The boat floated sank.", "floated"),
                    "V (VBD) is taken, and V (VBN) abandoned");
    assert_events(THEORY, "The horse raced past the barn *fell.");
    assert_near(cost_of(THEORY, "The boat floated sank.", "sank."), 10, 0);
    assert_events(THEORY, "The boat that was floated sank.");

    assert_events(THEORY, "The soldiers marched across the field *died.");
    assert_events(THEORY, "The florist sent the flowers *was pleased.");
    assert_events(THEORY, "The letter written by the queen was lost.");
    /* The PP goes to the verb, which takes the NP off the right edge. */
    assert_events(THEORY, "After the girl painted the fence behind the barn *fell.");
}

static void a_missing_object_shows_the_misparse_in_time(G_GNUC_UNUSED void **state)
{
    const char *sentence = "The man murdered ^near the bridge was a spy.";
    assert_events(THEORY, sentence);
    assert_tree(sentence, "(NP (NP The man) (VP murdered (PP near (NP the bridge)))) (VP was");
}

static void plausibility_plays_no_part(G_GNUC_UNUSED void **state)
{
    assert_events(THEORY, "While the man drank the beer ^fell off the table.");
    assert_events(THEORY, "While the man drank the piano ^fell off the table.");
}

static void the_command_prints_the_events(G_GNUC_UNUSED void **state)
{
    Outcome outcome = run_synsem("The boat floated sank.\nWhile he ate the pie fell.\n", "parse", "--theory", THEORY,
                                 "--format", "csv");
    assert_int_equal(outcome.status, 0);
    assert_contains(outcome.out, "1,4,sank.,licensing,10,breakdown");
    assert_contains(outcome.out, "2,6,fell.,licensing,1,backtrack");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(theta_attachment_comes_first),
        cmocka_unit_test(then_the_verb),
        cmocka_unit_test(then_the_lowest_head),
        cmocka_unit_test(left_dependents_attach_low),
        cmocka_unit_test(right_branches_are_built_at_once),
        cmocka_unit_test(left_branches_wait_in_lr_states),
        cmocka_unit_test(an_abandoned_state_on_the_right_edge_makes_a_weak_garden_path),
        cmocka_unit_test(a_verb_that_could_be_a_modifier_still_makes_it_weak),
        cmocka_unit_test(without_one_the_garden_path_is_strong),
        cmocka_unit_test(a_missing_object_shows_the_misparse_in_time),
        cmocka_unit_test(plausibility_plays_no_part),
        cmocka_unit_test(the_command_prints_the_events),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
