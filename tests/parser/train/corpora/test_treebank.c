#include "support/support.h"
#include "syntax/trees/heads.h"
#include "train/corpora/agents.h"
#include "train/corpora/prose.h"
#include "train/grammar/refined_tags.h"
#include "train/training.h"

static Arena *arena;

static void print_line(Tree *tree, void *out)
{
    tree_print(tree, true, out);
    g_string_append_c(out, '\n');
}

static void assert_read_as(const char *text, const char *expected)
{
    g_autoptr(GString) out = g_string_new(NULL);
    g_autoptr(GError) error = NULL;
    if (!treebank_read_text(text, strlen(text), "t.mrg", print_line, out, &error))
        g_string_assign(out, error->message);
    assert_string_equal(out->str, expected);
}

static void traces_and_function_tags_go_but_agents_and_times_stay(void **state)
{
    (void)state;
    assert_read_as(
        "\xEF\xBB\xBF( (CODE <start>))\r\n( (S (NP-SBJ-1 (PRP It))\r\n\xC2\xA0(VP=2 (VBN seen) (NP (-NONE- *-1))"
        " (NP-SBJ -NONE- *) (PP (IN by) (NP-LGS (PRP us))) (NP-TMP (NN today)) (-LRB- -LRB-))))",
        "(TOP (S (NP (PRP It)) (VP (VBN seen) (PP-AGT (IN by) (NP (PRP us))) (NP-TMP (NN today)) (-LRB- -LRB-))))\n");
    assert_read_as("(ROOT (NP (NN a)))(NP (NN b)) (NN c)", "(TOP (NP (NN a)))\n(TOP (NP (NN b)))\n(TOP (NN c))\n");
}

static void errors_give_the_line(void **state)
{
    (void)state;
    assert_read_as("(NP (NN a))\n\n(S (NP (NN b))\n", "t.mrg:3: this bracket is never closed; add the \")\"");
    assert_read_as("\n(NP (NN a b))", "t.mrg:2: expected \")\"; write each word as (TAG word)");
    assert_read_as("(NN a))", "t.mrg:1: expected \"(\" to start a tree; give trees in Penn brackets");
    g_autofree char *deep = g_strnfill(1002, '(');
    assert_read_as(deep, "t.mrg:1: brackets nest more than 1000 deep; look for a missing \")\"");
}

static Tree *tree(const char *text)
{
    return tree_from_text(text, arena, NULL);
}

static void heads_are_those_of_the_usual_rules(void **state)
{
    (void)state;
    assert_string_equal(tree_head_leaf(tree("(NP (DT the) (NN tax) (NNS forms))"))->word, "forms");
    assert_string_equal(tree_head_leaf(tree("(NP (NP (NN cup)) (PP (IN of) (NP (NN tea))))"))->word, "cup");
    assert_string_equal(tree_head_leaf(tree("(NP (NP (NNP Kim) (POS 's)) (NN hat))"))->word, "hat");
    assert_string_equal(tree_head_leaf(tree("(S (NP (PRP we)) (VP (MD can) (VP (VB go))) (. .))"))->word, "can");
}

static const char *tag_of_last(const char *text)
{
    const Tree *leaf = tree(text);
    while (leaf->last)
        leaf = leaf->last;
    return refined_tag(leaf);
}

static void perfects_are_told_from_passives(void **state)
{
    (void)state;
    assert_string_equal(tag_of_last("(VP (VBD was) (VP (VBN seen)))"), "VBN");
    assert_string_equal(tag_of_last("(VP (VBD had) (VP (VP (VBN come)) (CC and) (VP (VBN gone))))"), "VBN^perfect");
    assert_string_equal(tag_of_last("(VP (VBD had) (VP (VBN been) (VP (VBN seen))))"), "VBN");
    assert_string_equal(tag_of_last("(VP (VBD had) (NP (NP (NN mail)) (VP (VBN sent))))"), "VBN");
}

static void prose_has_subjects_and_no_run_ons(void **state)
{
    (void)state;
    assert_true(tree_is_prose(tree("(S (NP (PRP We)) (VP (VBD left)))")));
    assert_true(tree_is_prose(tree("(S (VP (VB Sit)))")));
    assert_true(
        tree_is_prose(tree("(S (NP (NP (NNS dogs)) (SBAR (WHNP (WDT that)) (S (VP (VBP bark))))) (VP (VBP bite)))")));
    assert_false(tree_is_prose(tree("(S (NP (PRP We)) (VP (VBD saw) (NP (PRP it)) (VP (VBN gone))))")));
    assert_false(tree_is_prose(tree("(NP (JJ Good) (NN luck))")));
    assert_false(tree_is_prose(tree("(S (SBAR (IN If) (S (NP (PRP we)) (VP (VBD left)))) (VP (VBD rained)))")));
    assert_false(tree_is_prose(tree("(S (S (NP (PRP We)) (VP (VBD left))) (S (NP (PRP it)) (VP (VBD rained))))")));
    assert_true(tree_is_prose(tree("(S (NP (PRP We)) (VP (VBD came) (CC and) (VBD left)))")));
    assert_false(tree_is_prose(tree("(S (NP (PRP We)) (VP (VBD came) (ADVP (RB home)) (VBD left)))")));
    assert_false(tree_is_prose(tree("(S (NP (PRP We)) (VP (VBD left) (SBAR (IN before) (S (VP (VBD rained))))))")));
    assert_true(tree_is_prose(tree("(S (NP (PRP It)) (VP (VBD was) (VP (VBN paid) (PP (IN for)))))")));
    assert_false(tree_is_prose(tree("(S (NP (PRP We)) (VP (VBD paid) (PP (IN for))))")));
}

static void agents_are_marked_only_where_the_treebank_marks_none(void **state)
{
    (void)state;
    static const char PASSIVE[] = "(VP (VBN hit) (PP (IN by) (NP (NN hail))))";
    g_autoptr(GPtrArray) trees = g_ptr_array_new();
    g_ptr_array_add(trees, tree("(VP (VBN hit) (PP (IN by) (NP-LGS (NN hail))))"));
    g_ptr_array_add(trees, tree(PASSIVE));
    g_ptr_array_add(trees, tree("(VP (VBD sat) (PP (IN by) (NP (PRP me))))"));
    agents_mark(trees, 0);
    assert_int_equal(((Tree *)trees->pdata[1])->first->last->mark, MARK_NONE);
    agents_mark(trees, 1);
    assert_int_equal(((Tree *)trees->pdata[1])->first->last->mark, MARK_AGENT);
    assert_int_equal(((Tree *)trees->pdata[2])->first->last->mark, MARK_NONE);
}

static void a_sentence_is_excluded_however_it_is_split(void **state)
{
    (void)state;
    Training training = {0};
    training_exclude_tree(&training, tree("(S (NP (PRP We)) (-LRB- -LRB-) (VP (VBD did) (RB n't)) (. .))"));
    assert_true(training_excludes(&training, "we (didn’t)."));
    assert_false(training_excludes(&training, "We did."));
    g_hash_table_unref(training.excluded);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(traces_and_function_tags_go_but_agents_and_times_stay),
        cmocka_unit_test(errors_give_the_line),
        cmocka_unit_test(heads_are_those_of_the_usual_rules),
        cmocka_unit_test(perfects_are_told_from_passives),
        cmocka_unit_test(prose_has_subjects_and_no_run_ons),
        cmocka_unit_test(agents_are_marked_only_where_the_treebank_marks_none),
        cmocka_unit_test(a_sentence_is_excluded_however_it_is_split),
    };
    arena = arena_new();
    return cmocka_run_group_tests(tests, NULL, NULL);
}
