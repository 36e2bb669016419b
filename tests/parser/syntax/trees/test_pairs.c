#include "support/support.h"
#include "syntax/trees/pairs.h"
#include "train/corpora/treebank.h"

#define MAN "(NP (DT the) (NN man))"
#define DOG "(NP (DT the) (NN dog))"

/* Brackets that `text` leaves unclosed are the open phrases of a partial tree. */
static Tree *partial_tree(const char *text, Arena *arena)
{
    g_autoptr(GString) whole = g_string_new("(TOP ");
    g_string_append(whole, text);
    int open = 0;
    for (const char *at = text; *at; at++)
        open += (*at == '(') - (*at == ')');
    for (int i = 0; i <= open; i++)
        g_string_append_c(whole, ')');
    Tree *tree = tree_from_text(whole->str, arena, NULL);
    assert_non_null(tree);
    for (Tree *node = tree->last; open-- > 0; node = node->last)
        node->open = true;
    return tree;
}

/* Pairs are written "head link argument", with "?" after a provisional argument. */
static void check(const char *text, const char *expected)
{
    static const char *const LINKS[] = {"subject", "object", "recipient", "agent", NULL, "clause", NULL};
    g_autoptr(Arena) arena = arena_new();
    g_autoptr(GArray) pairs = g_array_new(FALSE, FALSE, sizeof(TreePair));
    pairs_of_tree(partial_tree(text, arena), pairs);
    g_autoptr(GString) found = g_string_new(NULL);
    for (guint i = 0; i < pairs->len; i++) {
        TreePair pair = g_array_index(pairs, TreePair, i);
        g_string_append_printf(found, "%s%s %s %s%s", i ? ", " : "", pair.head->word,
                               LINKS[pair.link] ? LINKS[pair.link] : pair.preposition->word, pair.argument->word,
                               pair.provisional ? "?" : "");
    }
    assert_string_equal(found->str, expected);
}

static void finds_subjects_objects_and_pps(G_GNUC_UNUSED void **state)
{
    check("(S " MAN " (VP (VBD fed) " DOG " (PP (IN in) (NP (NN town))) (NP-TMP (NN today))))",
          "fed subject man, fed object dog, fed in town");
    check("(S " MAN " (VP (VBD gave) " DOG " (NP (NN meat))))",
          "gave subject man, gave recipient dog, gave object meat");
    check("(S (NP-TMP (NN today)) " DOG " (VP (VBD ran) (PP (IN out) (PP (IN of) (NP (NN town))))))",
          "ran subject dog, ran of town");
    check("(S " MAN " (VP (VBD fed) (NP " DOG " (PP (IN with) (NP (NNS spots))))))",
          "fed subject man, fed object dog, dog with spots");
}

static void reads_through_auxiliaries(G_GNUC_UNUSED void **state)
{
    check("(S " MAN " (VP (MD may) (VP (VB have) (VP (VBN fed) " DOG "))))", "fed subject man, fed object dog");
    check("(S " DOG " (VP (VBD had) (VP (VBN been) (VP (VBN fed) (PP-AGT (IN by) " MAN ")))))",
          "fed object dog, fed agent man");
    check("(S " MAN " (VP (VBD was) (VP (VBG sleeping))))", "sleeping subject man");
    check("(S " MAN " (VP (VBD was) (NP (NN king))))", "");
    check("(S " MAN " (VP (VBD had)", "");
    check("(S " MAN " (VP (VBD had) " DOG "))", "had subject man, had object dog");
    check("(S " DOG " (VP (VBD was) (ADJP (VBN freed))))", "freed object dog");
    check("(S " DOG " (VP (VBD was) (VP (VBN given) (NP (NN meat)))))", "given recipient dog, given object meat");
    check("(SQ (VBD was) " DOG " (VP (VBN fed)))", "fed object dog");
}

static void fills_the_gaps_of_relatives(G_GNUC_UNUSED void **state)
{
    check("(S (NP " DOG " (VP (VBN fed) (PP (IN by) " MAN "))) (VP (VBD slept)))",
          "fed object dog, fed agent man, slept subject dog");
    check("(NP " DOG " (VP (VBG chasing) " MAN "))", "chasing subject dog, chasing object man");
    check("(NP " DOG " (SBAR (WHNP (WDT that)) (S (VP (VBD was) (VP (VBN fed))))))", "fed object dog");
    check("(NP " DOG " (SBAR (WHNP (WDT that)) (S (VP (VBD bit) " MAN "))))", "bit subject dog, bit object man");
    check("(NP " DOG " (SBAR (S " MAN " (VP (VBD fed)))))", "fed subject man, fed object dog");
    check("(NP " MAN " (SBAR (WHNP (WP who)) (S " DOG " (VP (VBD barked) (PP (IN at))))))",
          "barked subject dog, barked at man");
    check("(NP " MAN " (SBAR (WHPP (IN at) (WHNP (WP whom))) (S " DOG " (VP (VBD barked)))))",
          "barked subject dog, barked at man");
    check("(NP " MAN " (SBAR (WHNP (WP$ whose) (NN dog)) (S (VP (VBD died)))))", "died subject dog");
    check("(NP " DOG " (SBAR (S (NP (PRP we)) (VP (VBD said) (SBAR (S " MAN " (VP (VBD fed))))))))",
          "said subject we, said clause fed, fed subject man, fed object dog");
    check("(NP (NP (NN news)) (SBAR (IN that) (S " DOG " (VP (VBD ate)))))", "ate subject dog");
}

static void follows_clauses_and_control(G_GNUC_UNUSED void **state)
{
    check("(S " MAN " (VP (VBD knew) (SBAR (S " DOG " (VP (VBD had) (VP (VBN left)))))))",
          "knew subject man, knew clause left, left subject dog");
    check("(S " MAN " (VP (VBD left) (SBAR (IN because) (S " DOG " (VP (VBD ate))))))",
          "left subject man, ate subject dog");
    check("(S " MAN " (VP (VBD tried) (S (VP (TO to) (VP (VB sleep))))))",
          "tried subject man, tried clause sleep, sleep subject man");
    check("(S " MAN " (VP (VBD told) " DOG " (S (VP (TO to) (VP (VB sit))))))",
          "told subject man, told object dog, told clause sit, sit subject dog");
    check("(S " MAN " (VP (VBD wanted) (S " DOG " (VP (TO to) (VP (VB sit))))))",
          "wanted subject man, wanted object dog, wanted clause sit, sit subject dog");
}

static void distributes_over_conjuncts(G_GNUC_UNUSED void **state)
{
    check("(S (NP " MAN " (CC and) " DOG ") (VP (VBD ran)))", "ran subject man, ran subject dog");
    check("(S " DOG " (VP (VBD was) (VP (VP (VBN fed)) (CC and) (VP (VBN washed)))))",
          "fed object dog, washed object dog");
    check("(VP (VB feed) (NP (JJ old) (CC and) (JJ sick) (NNS cats) (CC and) (NNS dogs)))",
          "feed object cats, feed object dogs");
}

static void waits_for_the_head_of_an_open_phrase(G_GNUC_UNUSED void **state)
{
    check("(VP (VB feed) (NP (DT the)", "");
    check("(VP (VB feed) (NP (DT the) (JJ old)", "");
    check("(VP (VB feed) (NP (DT this))", "feed object this");
    check("(VP (VB feed) (NP (DT the) (NN police)", "feed object police?");
    check("(VP (VB feed) (NP (DT the) (NN police) (NN dog)", "feed object dog?");
    check("(VP (VB feed) (NP (NP (DT the) (NN man) (POS 's)) (JJ old)", "feed object man?");
    check("(VP (VB feed) (NP (NP (DT the) (NN man) (POS 's)) (NN dog))", "feed object dog");
    check("(VP (VB feed) (NP (NP (JJS most)) (PP (IN of) " DOG "))", "feed object dog");
    check("(VP (VB give) " DOG " (NP (DT the)", "give object dog");
    check("(S " MAN " (VP (VBD slept) (PP (IN in)", "slept subject man");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(finds_subjects_objects_and_pps), cmocka_unit_test(reads_through_auxiliaries),
        cmocka_unit_test(fills_the_gaps_of_relatives),    cmocka_unit_test(follows_clauses_and_control),
        cmocka_unit_test(distributes_over_conjuncts),     cmocka_unit_test(waits_for_the_head_of_an_open_phrase),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
