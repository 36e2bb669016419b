/* The table of classic sentences: the rule for verdicts, the marks, and faulty files. */
#include "support/support.h"

#include "base/handles.h"
#include "score/replication/classics.h"
#include "score/replication/verdict.h"

#include <string.h>

static Classics *run_classics(const char *path, GError **error)
{
    g_autoptr(SynsemModel) model = synsem_model_open(NULL, NULL);
    assert_non_null(model);
    return classics_run(model, path, error);
}

static const ClassicVerdict *verdict_of(const Classics *classics, size_t sentence, const char *theory)
{
    for (size_t i = 0; i < classics->theory_count; i++)
        if (strcmp(classics->theories[i], theory) == 0)
            return &classics->sentences[sentence].verdicts[i];
    fail_msg("no theory %s", theory);
}

static void words_are_found_only_if_they_occur_once(G_GNUC_UNUSED void **state)
{
    WordSpan span;
    assert_true(verdict_find_words("The old  man the boats.", "the boats", &span));
    assert_int_equal(span.first, 3);
    assert_int_equal(span.count, 2);
    assert_false(verdict_find_words("The old man the boats.", "boat", &span));
    assert_false(verdict_find_words("The old man the boats.", "boats sail", &span));
    assert_false(verdict_find_words("to go to town", "to", &span));
}

static void attachment_is_read_off_any_shape_of_tree(G_GNUC_UNUSED void **state)
{
    assert_true(verdict_attaches_low("(VP (V saw) (NP (NP (N men)) (PP (P with) (N hats))))", 0, 1, 2));
    assert_true(verdict_attaches_low("(VP (V saw) (N1 (N men) (PP (P1 (P with) (N hats)))))", 0, 1, 2));
    assert_false(verdict_attaches_low("(VP (V saw) (NP (N men)) (PP (P with) (N hats)))", 0, 1, 2));
    assert_false(verdict_attaches_low("(V1 (V1 (V saw) (N men)) (PP (P with) (N hats)))", 0, 1, 2));
}

static void disagreements_are_marked(G_GNUC_UNUSED void **state)
{
    const char *path =
        scratch_file("classics.csv",
                     "sentence,words,sites,control,people,jurafsky\n"
                     "The man walked to the station ate the cake.,ate,,The man ate the cake.,breakdown,easy\n"
                     "The man ate the cake.,ate,,The man ate the cake.,difficult,\n"
                     "She put the book on the table.,on,put book,,book,put\n",
                     -1);
    g_autoptr(Classics) classics = run_classics(path, NULL);
    assert_non_null(classics);
    const ClassicVerdict *garden_path = verdict_of(classics, 0, "jurafsky");
    assert_string_equal(garden_path->verdict, "breakdown");
    assert_true(garden_path->differs_from_claim && !garden_path->differs_from_people);
    const ClassicVerdict *plain = verdict_of(classics, 1, "jurafsky");
    assert_string_equal(plain->verdict, "easy");
    assert_true(!plain->differs_from_claim && plain->differs_from_people);
    const ClassicVerdict *attached = verdict_of(classics, 2, "jurafsky");
    assert_string_equal(attached->verdict, "'put'");
    assert_true(!attached->differs_from_claim && attached->differs_from_people);
    assert_string_not_equal(verdict_of(classics, 0, "surprisal")->verdict, "easy");
    assert_string_equal(verdict_of(classics, 1, "surprisal")->verdict, "easy");
}

static void every_fault_is_listed_with_its_line(G_GNUC_UNUSED void **state)
{
    const char *path = scratch_file("faulty.csv",
                                    "sentence,words,sites,people,race\n"
                                    "Dogs bark.,bite,,easy,\n"
                                    "Dogs bark.,bark,,easy,hard\n"
                                    "I saw men with hats.,with,men saw,saw,\n"
                                    "Dogs bark.,bark,,,\n",
                                    -1);
    g_autoptr(GError) error = NULL;
    assert_null(run_classics(path, &error));
    assert_contains(error->message, "faulty.csv:2: \"bite\" is not in");
    assert_contains(error->message, "faulty.csv:3: \"hard\" is no verdict");
    assert_contains(error->message, "faulty.csv:4: the sites are out of place");
    assert_contains(error->message, "faulty.csv:5: the row is incomplete");
}

static void each_of_the_five_papers_has_claims_in_the_table(G_GNUC_UNUSED void **state)
{
    static const char *const THEORIES[] = {"synsem", "jurafsky", "race", "licensing", "constrained-parallel"};
    g_autoptr(GError) error = NULL;
    g_autoptr(Classics) classics = run_classics("expected/classics.csv", &error);
    if (!classics)
        fail_msg("%s", error->message);
    for (size_t i = 0; i < G_N_ELEMENTS(THEORIES); i++) {
        size_t claims = 0;
        for (size_t sentence = 0; sentence < classics->count; sentence++)
            claims += *verdict_of(classics, sentence, THEORIES[i])->claim != '\0';
        assert_true(claims >= 2);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(words_are_found_only_if_they_occur_once),
        cmocka_unit_test(attachment_is_read_off_any_shape_of_tree),
        cmocka_unit_test(disagreements_are_marked),
        cmocka_unit_test(every_fault_is_listed_with_its_line),
        cmocka_unit_test(each_of_the_five_papers_has_claims_in_the_table),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
