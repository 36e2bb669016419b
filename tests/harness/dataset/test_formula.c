/* SyntaxGym's formulas, against sums done by hand. */
#include "support/support.h"

#include "dataset/formula.h"

#define COSTS(...) ((const double[]){__VA_ARGS__})

static bool holds(const char *text, const double *costs)
{
    g_autoptr(Formula) formula = formula_parse(text, NULL);
    assert_non_null(formula);
    return formula_holds(formula, costs);
}

static const char *fault(const char *text)
{
    g_autoptr(GError) error = NULL;
    assert_null(formula_parse(text, &error));
    return g_intern_string(error->message);
}

static void test_terms(void **state G_GNUC_UNUSED)
{
    g_autoptr(Formula) formula = formula_parse("(5;%No-Obj_comma%) > ( * ; %b% )", NULL);
    assert_int_equal(formula_term_count(formula), 2);
    assert_int_equal(formula_term(formula, 0)->region, 4);
    assert_string_equal(formula_term(formula, 0)->condition, "no-obj_comma");
    assert_int_equal(formula_term(formula, 1)->region, FORMULA_WHOLE_SENTENCE);
}

static void test_interaction(void **state G_GNUC_UNUSED)
{
    const char *text = "[(1;%a%) > (1;%b%) ] & [[(1;%a%) - (1;%b%)] > ((1;%c%) - (1;%d%))]";
    assert_true(holds(text, COSTS(9, 4, 9, 4, 6, 2)));
    assert_false(holds(text, COSTS(9, 4, 9, 4, 8, 2)));
    assert_false(holds(text, COSTS(4, 5, 4, 5, 0, 9)));
}

static void test_precedence(void **state G_GNUC_UNUSED)
{
    assert_true(holds("10 - 3 - 2 = 5", NULL));
    assert_false(holds("1 < 2 | 1 > 2 & 3 < 2", NULL)); /* from left to right */
    assert_true(holds("1 < 2 | [1 > 2 & 3 < 2]", NULL));
    assert_true(holds("3 < 2 & 1 > 2 | 1 < 2", NULL));
    assert_true(holds("-1.5 + 2 > 0", NULL));
}

static void test_ties(void **state G_GNUC_UNUSED)
{
    assert_false(holds("0.1 + 0.2 > 0.3", NULL));
    assert_false(holds("0.3 < 0.1 + 0.2", NULL));
    assert_true(holds("1.0005 = 1", NULL));
    assert_false(holds("1.002 = 1", NULL));
}

static void test_faults(void **state G_GNUC_UNUSED)
{
    assert_contains(fault("[(1;%a%) > 2"), "character 13; expected ]");
    assert_contains(fault("(0;%a%) > 2"), "from 1");
    assert_contains(fault("(1;a) > 2"), "condition's name");
    assert_contains(fault("(1;%a%) + 2"), "expected a comparison");
    assert_contains(fault("1 & 2"), "join comparisons");
    assert_contains(fault("1 < 2 < 3"), "cannot be added or compared");
    assert_contains(fault("1 < 2 x"), "character 7");
    assert_contains(fault(""), "expected a number");
    g_autofree char *deep = g_strnfill(100000, '[');
    assert_contains(fault(deep), "limit of 1000");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_terms), cmocka_unit_test(test_interaction), cmocka_unit_test(test_precedence),
        cmocka_unit_test(test_ties),  cmocka_unit_test(test_faults),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
