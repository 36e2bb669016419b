/* Which trees count as the intended parse, and which as one of the experimenters' readings. */
#include "support/support.h"

#include "score/costs/intended.h"

static bool judge(bool (*test)(const Brackets *, const Layout *), const Layout *layout, const char *text)
{
    g_autoptr(Brackets) tree = brackets_read(text);
    return test(tree, layout);
}

#define THE_DOG "(NP (DT the) (NN dog))"
#define FELL "(VP (VBD fell))"

static void reduced_relatives(G_GNUC_UNUSED void **state)
{
    /* the dog | walked | fell */
    const Layout layout = {AMBIGUITY_MCRR, {2, 3}, {0, 2}, {3, 4}};
    assert_true(judge(intended_is_final, &layout, "(TOP (S (NP " THE_DOG " (VP (VBN walked))) " FELL " (. .)))"));
    assert_false(judge(intended_is_final, &layout, "(TOP (S " THE_DOG " (VP (VBD walked) " FELL ")))"));
    assert_false(judge(intended_is_final, &layout, "(TOP (FRAG (NP " THE_DOG " (VP (VBN walked))) " FELL "))"));

    assert_true(judge(intended_is_reading, &layout, "(TOP (S " THE_DOG " (VP (VBD walked))))"));
    assert_true(judge(intended_is_reading, &layout, "(TOP (S (NP " THE_DOG " (VP (VBN walked)))))"));
    assert_false(judge(intended_is_reading, &layout, "(TOP (S (NP (DT the) (NN dog) (JJ walked))))"));
    assert_false(judge(intended_is_reading, &layout, "(TOP (S (NP (DT the)) (VP (VB dog) (VP (VBN walked)))))"));
}

static void sentential_complements(G_GNUC_UNUSED void **state)
{
    /* we | saw | the dog | fell */
    const Layout layout = {AMBIGUITY_NPS, {1, 2}, {2, 4}, {4, 5}};
    const char *clause = "(TOP (S (NP (PRP we)) (VP (VBD saw) (SBAR (S " THE_DOG " " FELL ")))))";
    const char *object = "(TOP (S (NP (PRP we)) (VP (VBD saw) " THE_DOG " " FELL ")))";
    assert_true(judge(intended_is_final, &layout, clause));
    assert_false(judge(intended_is_final, &layout, object));
    assert_true(judge(intended_is_reading, &layout, clause));
    assert_true(judge(intended_is_reading, &layout, object));
    assert_false(judge(intended_is_reading, &layout, "(TOP (S (S (NP (PRP we)) (VP (VBD saw))) " THE_DOG "))"));
}

static void clause_boundaries(G_GNUC_UNUSED void **state)
{
    /* as we | ate | the dog | fell */
    const Layout layout = {AMBIGUITY_NP0, {2, 3}, {3, 5}, {5, 6}};
    const char *boundary = "(TOP (S (SBAR (IN as) (S (NP (PRP we)) (VP (VBD ate)))) " THE_DOG " " FELL "))";
    const char *object = "(TOP (S (SBAR (IN as) (S (NP (PRP we)) (VP (VBD ate) " THE_DOG "))) " FELL "))";
    const char *complement = "(TOP (SBAR (IN as) (S (NP (PRP we)) (VP (VBD ate) (SBAR (S " THE_DOG " " FELL "))))))";
    assert_true(judge(intended_is_final, &layout, boundary));
    assert_false(judge(intended_is_final, &layout, object));
    assert_false(judge(intended_is_final, &layout, complement));
    assert_true(judge(intended_is_reading, &layout, boundary));
    assert_true(judge(intended_is_reading, &layout, object));
    assert_false(judge(intended_is_reading, &layout, complement));
}

static void prepositional_phrases(G_GNUC_UNUSED void **state)
{
    /* saw | it with | the dog */
    const Layout layout = {AMBIGUITY_PP, {0, 1}, {3, 5}, {3, 5}};
    assert_true(judge(intended_is_reading, &layout, "(VP (VBD saw) (NP (PRP it)) (PP (IN with) " THE_DOG "))"));
    assert_true(judge(intended_is_reading, &layout, "(VP (VBD saw) (NP (NP (PRP it)) (PP (IN with) " THE_DOG ")))"));
    assert_false(judge(intended_is_reading, &layout, "(VP (VBD saw) (NP (PRP it)) (SBAR (IN with) (S " THE_DOG ")))"));
}

static void a_determiner_may_have_its_own_region(G_GNUC_UNUSED void **state)
{
    /* the | dog | walked | fell */
    const Layout layout = {AMBIGUITY_MCRR, {2, 3}, {1, 2}, {3, 4}};
    assert_true(judge(intended_is_final, &layout, "(TOP (S (NP-SBJ " THE_DOG " (VP (VBN walked))) " FELL "))"));
    assert_false(judge(intended_is_final, &layout, "(TOP (S (NP (VBG the) (NN dog) (VP (VBN walked))) " FELL "))"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reduced_relatives),
        cmocka_unit_test(sentential_complements),
        cmocka_unit_test(clause_boundaries),
        cmocka_unit_test(prepositional_phrases),
        cmocka_unit_test(a_determiner_may_have_its_own_region),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
