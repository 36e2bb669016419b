/* `synsem import` on lists of sentences and SyntaxGym suites. */
#include "support/imports.h"

#include "dataset/dataset.h"

#define ITEMS(A, B)                                                                                                    \
    "item,condition,1,2\n1," A ",As I ate,we left.\n1," B ",\"As I ate,\",we left.\n2," A ",He knew,I won.\n2," B      \
    ",He knew that,I won.\n"

static void test_marks(void **state G_GNUC_UNUSED)
{
    static const char *const LISTS[] = {
        "Cats and/or dogs | bark.\nIt | fell.\n",
        "Cats and/or dogs^bark.\nIt^fell.",
        "Cats and/or dogs / bark.\r\nIt / fell.\r\n",
        "|Cats and/or dogs|bark.|\n|It|fell.|\n",
        "My stimuli\n\n# a comment\nCats and/or dogs | bark.\nIt | fell.\n",
        "1 Cats and/or dogs\tbark.\n-----\n2 It\tfell.\n",
        "\"Cats and/or dogs | bark.\"\nIt | fell.\n",
        "sentence\nCats and/or dogs | bark.\nIt | fell.\n",
        "1. Cats and/or dogs | bark.\n2. It | fell.\n",
    };
    for (size_t i = 0; i < G_N_ELEMENTS(LISTS); i++) {
        Imported imported = import_text(LISTS[i]);
        assert_string_equal(imported.items, "item,condition,1,2\n1,all,Cats and/or dogs,bark.\n2,all,It,fell.\n");
        assert_string_equal(imported.observed, "");
    }
    assert_contains(import_text("It/fell/down.\n").items, "1,all,It,fell,down.\n");
    assert_contains(import_text("Bo / / won.\nBo / who ran / won.\n").items, "1,all,Bo,,won.\n2,all,Bo,who ran,won.\n");
    assert_contains(import_text("It fell.\nBo won.\n").items, "1,all,It,fell.\n");
    assert_contains(import_text("The | =cmd() | fell.\n").items, ",'=cmd(),");
}

static void test_labels(void **state G_GNUC_UNUSED)
{
    static const char *const LISTS[] = {
        "1a. As I ate | we left.\n1b. As I ate, | we left.\n2a. He knew | I won.\n2b. He knew that | I won.\n",
        "(1a) As I ate | we left.\n(1b) As I ate, | we left.\n(2a) He knew | I won.\n(2b) He knew that | I won.\n",
        "1\ta\tAs I ate | we left.\n1\tb\tAs I ate, | we left.\n2\ta\tHe knew | I won.\n2\tb\tHe knew that | I won.\n",
        "1,a,As I ate | we left.\n1,b,\"As I ate, | we left.\"\n2,a,He knew | I won.\n2,b,He knew that | I won.\n",
        "1 a As I ate | we left.\n1 b As I ate, | we left.\n2 a He knew | I won.\n2 b He knew that | I won.\n",
        "a: As I ate | we left.\na: He knew | I won.\nb: As I ate, | we left.\nb: He knew that | I won.\nfiller: So | "
        "what?\n",
        "As I ate | we left.\nAs I ate, | we left.\n\nHe knew | I won.\nHe knew that | I won.\n",
        "# gp 1 a\nAs I ate | we left.\n? Did I? Y\n# gp 1 b\nAs I ate, | we left.\n\n# gp 2 a\nHe knew | I won.\n# gp "
        "2 b\nHe knew that | I won.\n# filler 1 -\nSo.\n",
        "Item;Condition;Sentence\n2;B;He knew that / I won.\n1;A;As I ate / we left.\n1;B;As I ate, / we left.\n2;A;He "
        "knew / I won.\n",
        ITEMS("a", "b"),
    };
    for (size_t i = 0; i < G_N_ELEMENTS(LISTS); i++)
        assert_string_equal(import_text(LISTS[i]).items, ITEMS("a", "b"));
    assert_string_equal(import_text(LISTS[0], "--control=b").items, ITEMS("a", "a_control"));
    assert_string_equal(
        import_text("As I ate | we left.\nAs I ate, | we left.\nHe knew | I won.\nHe knew that | I won.\n",
                    "--condition=amb,control")
            .items,
        ITEMS("amb", "amb_control"));
    assert_contains(import_text("12 men | left.\n3 dogs | bark.\n").items, "1,all,12 men,left.\n");
}

static void test_anchored_sentences(void **state G_GNUC_UNUSED)
{
    const char *file = "item,condition,at,sentence\n1,X_AMB,3,He knew I won the big prize.\n1,X_UAMB,4,He knew that I "
                       "won the big prize.\n";
    assert_contains(import_text(file, "--anchor=at", "--zero-based").items,
                    "1,x,He knew I,won,the,big,prize.\n1,x_control,He knew that I,won,the,big,prize.\n");
    assert_contains(import_text(file, "--anchor=at").items, "1,x,He knew,I,won,the,big prize.\n");
    assert_refused(import_text("item,anchor,sentence\n1,9,It fell.\n"), "in.txt:2: the anchor of item 1");
}

static void test_faults_in_lists(void **state G_GNUC_UNUSED)
{
    assert_refused(import_text("A | b.\nC | d.\n\nE | f | g.\n"),
                   "in.txt:4: this sentence has 3 regions and most have 2");
    assert_refused(import_text("1a. A | b.\n1b. C | d.\nE | f.\n"), "in.txt:3: most lines read");
    assert_refused(import_text("1a. A | b.\n1a. C | d.\n"), "in.txt:2: duplicate");
    assert_refused(import_text("A | b.\n", "--regions=x,y,z"), "2 regions and --regions names 3");
    assert_refused(import_text("A | b.\nC | d.\nE | f.\n", "--condition=x,y"), "items of 2 conditions");
    g_autoptr(GString) endless = g_string_new("A |");
    for (int i = 0; i < 500; i++)
        g_string_append(endless, " b");
    assert_refused(import_text(endless->str), "in.txt:1: item 1 has 501 words, and the limit is 500");
}

static const char *suite(const char *metric, const char *prediction)
{
    g_autofree char *text = g_strdup_printf(
        "{'meta': {'name': 'commas', 'metric': '%s'}, 'region_meta': {'2': 'Comma', '1': 'Start', '3': 'Main verb'},\n"
        "'predictions': [%s], 'items': [{'item_number': 7, 'conditions': [\n"
        "{'condition_name': 'no-comma', 'regions': [{'region_number': 3, 'content': ' we left'}, {'region_number': 1, "
        "'content': 'As I ate'}]},\n"
        "{'condition_name': 'Comma', 'regions': [{'region_number': 1, 'content': 'As I ate'}, {'region_number': 2, "
        "'content': ','}, {'region_number': 3, 'content': 'we left'}]}]}]}",
        metric, prediction);
    return g_intern_string(g_strdelimit(text, "'", '"'));
}

static void test_suites(void **state G_GNUC_UNUSED)
{
    static const char *const PREDICTIONS[] = {
        "{'type': 'formula', 'formula': '(3;%no-comma%) > (3;%Comma%)'}", "'(3;%no-comma%) > (3;%comma%)'",
        "{'region_number': 3, 'l_operand': 'no-comma', 'relation': 'greaterthan', 'r_operand': 'Comma'}"};
    for (size_t i = 0; i < G_N_ELEMENTS(PREDICTIONS); i++) {
        Imported imported = import_text(suite("sum", PREDICTIONS[i]));
        assert_string_equal(
            imported.items,
            "item,condition,start,comma,main_verb\n7,comma,As I ate,\",\",we left\n7,no-comma,As I ate,,we left\n");
        assert_contains(imported.study, "critical = main_verb\n");
        g_autoptr(Problems) problems = problems_new();
        g_autoptr(Dataset) dataset = dataset_load(imported.folder, NULL, problems);
        assert_int_equal(dataset->formulas->len, 1);
        assert_true(formula_holds(dataset->formulas->pdata[0], (double[]){2, 1}));
        assert_false(formula_holds(dataset->formulas->pdata[0], (double[]){1, 2}));
    }
}

static void test_faults_in_suites(void **state G_GNUC_UNUSED)
{
    assert_refused(import_text(suite("sum", "'(4;%comma%) > 1'")), "names region 4, but there are 3");
    assert_refused(import_text(suite("sum", "'(1;%coma%) > 1'")), "the condition 'coma', which item 7 lacks");
    assert_refused(import_text(suite("sum", "'(1;%comma%) >'")), "prediction 1: cannot read the formula");
    assert_refused(import_text(suite("mean", "")), "the metric is 'mean'");
    assert_refused(import_text(suite("sum", "oops")), "in.txt:2: this is not valid JSON");
    assert_refused(import_text("{\"a\": 1}"), "not a SyntaxGym suite");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_marks),
        cmocka_unit_test(test_labels),
        cmocka_unit_test(test_anchored_sentences),
        cmocka_unit_test(test_faults_in_lists),
        cmocka_unit_test(test_suites),
        cmocka_unit_test(test_faults_in_suites),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
