/* The second chances that the three rule-based parsers give a word, and their limits. The sentences are model-written.
 */
#include "support/parses.h"
#include "support/support.h"

#include "train/lexicon/stage_idioms.h"
#include "xbar/lexicon/idioms.h"

#include <string.h>

static const char *const THEORIES[] = {"race", "licensing", "constrained-parallel", NULL};

static void assert_none_breaks_down(const char *const *sentences)
{
    for (const char *const *theory = THEORIES; *theory; theory++)
        for (const char *const *sentence = sentences; *sentence; sentence++)
            if (strchr(marked_words(*theory, *sentence), '*'))
                fail_msg("%s: %s", *theory, marked_words(*theory, *sentence));
}

static void an_earlier_word_can_change_its_category(G_GNUC_UNUSED void **state)
{
    assert_none_breaks_down(
        (const char *const[]){"The warning signs are clear.", "The price changes will hurt us.", NULL});
}

static void the_periphery_takes_supplements_unlike_conjuncts_and_ellipsis(G_GNUC_UNUSED void **state)
{
    assert_none_breaks_down((const char *const[]){"It was a victory, not a defeat.", "She is clever and a good friend.",
                                                  "We ought to leave.", "Prices rose, as did wages.",
                                                  "I left because she told me to.", NULL});
    assert_contains(explanation_of("licensing", "We ought to leave.", "to"), "the periphery of the grammar is needed");
}

static void an_idiom_is_one_word(G_GNUC_UNUSED void **state)
{
    for (const char *const *theory = THEORIES; *theory; theory++) {
        assert_events(*theory, "She sells apples as well as pears.");
        assert_contains(explanation_of(*theory, "He left early so that she could sleep.", "that"),
                        "\"so that\" is read as one word");
    }
}

static void no_second_chance_undoes_a_garden_path(G_GNUC_UNUSED void **state)
{
    for (const char *const *theory = THEORIES; *theory; theory++) {
        assert_events(*theory, "The horse raced past the barn *fell.");
        assert_events(*theory, "The boat floated *sank.");
        assert_events(*theory, "The cattle walked along the road *belonged to my uncle.");
        assert_contains(marked_words(*theory, "The old man the boats."), "*");
    }
}

static void reading_again_leaves_earlier_costs_alone(G_GNUC_UNUSED void **state)
{
    for (const char *const *theory = THEORIES; *theory; theory++) {
        assert_near(cost_of(*theory, "The warning signs are clear.", "signs"),
                    cost_of(*theory, "The warning signs", "signs"), 0);
        assert_near(cost_of(*theory, "She sells apples as well as pears.", "well"),
                    cost_of(*theory, "She sells apples as well", "well"), 0);
    }
}

static void training_keeps_the_runs_that_mostly_act_as_one_word(G_GNUC_UNUSED void **state)
{
    static const struct {
        const char *tree;
        int times;
    } TREES[] = {
        {"(PP (IN Because) (IN of) (NP (NN rain)))", 6},
        {"(SBAR (IN because) (S (PP (IN of) (NP (NN rain))) (NP (PRP we)) (VP (VBD left))))", 2},
        {"(PP (IN out) (IN of) (NP (NN town)))", 5},
        {"(VP (VB opt) (PRT (RP out)) (PP (IN of) (NP (PRP it))))", 5},
        {"(CONJP (RB rather) (IN than))", 4},
        {"(SBAR (IN like) (S (NP (PRP we)) (VP (VBD did))))", 5},
        {"(VP (VB like) (NP (PRP it)))", 15},
    };
    g_autoptr(Arena) arena = arena_new();
    g_autoptr(SynsemModel) model = model_new();
    g_autoptr(GPtrArray) trees = g_ptr_array_new();
    for (size_t i = 0; i < G_N_ELEMENTS(TREES); i++)
        for (int time = 0; time < TREES[i].times; time++)
            g_ptr_array_add(trees, tree_from_text(TREES[i].tree, arena, NULL));
    assert_true(train_idioms(&(Training){.model = model, .trees = trees}, NULL));
    const Idioms *idioms = model_part(model, &IDIOMS_PART, NULL);
    assert_near(idioms_share(idioms, "because of", IDIOM_PREPOSITION), 6.0 / 8, 1e-6);
    assert_near(idioms_share(idioms, "like", IDIOM_SUBORDINATOR), 5.0 / 20, 1e-6);
    assert_near(idioms_share(idioms, "out of", IDIOM_PREPOSITION), 0, 0);      /* only half the time */
    assert_near(idioms_share(idioms, "rather than", IDIOM_CONJUNCTION), 0, 0); /* too rare */
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_earlier_word_can_change_its_category),
        cmocka_unit_test(the_periphery_takes_supplements_unlike_conjuncts_and_ellipsis),
        cmocka_unit_test(an_idiom_is_one_word),
        cmocka_unit_test(no_second_chance_undoes_a_garden_path),
        cmocka_unit_test(reading_again_leaves_earlier_costs_alone),
        cmocka_unit_test(training_keeps_the_runs_that_mostly_act_as_one_word),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
