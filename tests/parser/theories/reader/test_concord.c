/* Clashes of number, gender and tense, on trees that are written out by hand. */
#include "support/support.h"
#include "theories/reader/concord.h"
#include "train/corpora/treebank.h"

static Concord concord;

/* The feature in which the tree's last word clashes, or "". */
static const char *clash_in(const char *brackets)
{
    g_autoptr(Arena) arena = arena_new();
    g_autoptr(GArray) pairs = g_array_new(FALSE, FALSE, sizeof(TreePair));
    const Tree *tree = tree_from_text(brackets, arena, NULL), *leaf = tree;
    assert_non_null(tree);
    while (leaf->last)
        leaf = leaf->last;
    pairs_of_tree(tree, pairs);
    const char *feature = concord_check(&concord, leaf, pairs).feature;
    return feature ? feature : "";
}

static void a_verb_agrees_with_the_head_of_its_subject(G_GNUC_UNUSED void **state)
{
    assert_string_equal(clash_in("(S (NP (NP (NN key)) (PP (IN to) (NP (NNS doors)))) (VP (VBP are)))"), "number");
    assert_string_equal(clash_in("(S (NP (NP (NN key)) (PP (IN to) (NP (NNS doors)))) (VP (VBZ is)))"), "");
    assert_string_equal(clash_in("(S (NP (NP (NNS dogs)) (SBAR (WHNP (WP who)) (S (VP (VBD was))))))"), "number");
    assert_string_equal(clash_in("(S (NP (NN dog) (CC and) (NN cat)) (VP (VBP are)))"), "");
    assert_string_equal(clash_in("(S (NP (NN committee)) (VP (VBP are)))"), "");
    assert_string_equal(clash_in("(S (SBAR (IN if) (S (NP (PRP he)) (VP (VBD were)))))"), "");
}

static void a_reflexive_agrees_with_an_argument_of_its_verb(G_GNUC_UNUSED void **state)
{
    assert_string_equal(clash_in("(S (NP (PRP she)) (VP (VBD hurt) (NP (PRP himself))))"), "gender");
    assert_string_equal(clash_in("(S (NP (NNS cooks)) (VP (VBD hurt) (NP (PRP herself))))"), "number");
    assert_string_equal(clash_in("(S (NP (NN cook)) (VP (VBD hurt) (NP (PRP herself))))"), "");
    assert_string_equal(
        clash_in("(S (NP (PRP she)) (VP (VBD told) (NP (PRP him)) (PP (IN about) (NP (PRP himself)))))"), "");
}

static void an_adverbial_of_time_agrees_with_its_clause(G_GNUC_UNUSED void **state)
{
    assert_string_equal(clash_in("(S (NP (PRP we)) (VP (VBD left) (NP-TMP (NN tomorrow))))"), "tense");
    assert_string_equal(clash_in("(S (NP (PRP we)) (VP (MD will) (VP (VB go) (NP-TMP (NN yesterday)))))"), "tense");
    assert_string_equal(clash_in("(S (NP (PRP we)) (VP (MD will) (VP (VB go) (NP-TMP (NN tomorrow)))))"), "");
    assert_string_equal(clash_in("(S (NP (PRP we)) (VP (VBD were) (VP (VBG going) (NP-TMP (NN tomorrow)))))"), "");
    assert_string_equal(
        clash_in("(S (NP (PRP we)) (VP (VBD hoped) (S (VP (TO to) (VP (VB go) (NP-TMP (NN tomorrow)))))))"), "");
}

static Number waiting_in(const char *brackets)
{
    g_autoptr(Arena) arena = arena_new();
    const Tree *leaf = tree_from_text(brackets, arena, NULL);
    while (leaf->last)
        leaf = leaf->last;
    return concord_waiting_subject(&concord, leaf).number;
}

static void a_subject_waits_only_where_a_finite_verb_could_come(G_GNUC_UNUSED void **state)
{
    assert_int_equal(waiting_in("(S (NP (NP (NN key)) (PP (IN to) (NP (NNS doors)))))"), SINGULAR);
    assert_int_equal(waiting_in("(S (NP (NP (NN maid)) (PP (IN of) (NP (NP (NNS cooks)) (SBAR (WHNP (WP who)))))))"),
                     PLURAL);
    assert_int_equal(waiting_in("(S (NP (PRP we)) (VP (VBD saw) (S (NP (NN dog)))))"), EITHER_NUMBER);
    assert_int_equal(waiting_in("(S (NP (NP (NN dog)) (SBAR (WHNP (WP who)) (S (VP (MD can))))))"), EITHER_NUMBER);
}

int main(void)
{
    g_autoptr(SynsemModel) model = synsem_model_open(NULL, NULL);
    assert_non_null(model);
    concord = concord_of(model);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_verb_agrees_with_the_head_of_its_subject),
        cmocka_unit_test(a_reflexive_agrees_with_an_argument_of_its_verb),
        cmocka_unit_test(an_adverbial_of_time_agrees_with_its_clause),
        cmocka_unit_test(a_subject_waits_only_where_a_finite_verb_could_come),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
