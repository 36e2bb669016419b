/* Loading dataset folders: what is read, and what is refused. */
#include "support/datasets.h"
#include "support/support.h"

#include "base/locations.h"
#include "dataset/dataset.h"

static Dataset *load(const char *folder, const DatasetOptions *options)
{
    g_autoptr(Problems) problems = problems_new();
    g_autoptr(GError) error = NULL;
    Dataset *dataset = dataset_load(folder, options, problems);
    if (!problems_check(problems, &error))
        fail_msg("%s", error->message);
    return dataset;
}

static void check_refused(DatasetFiles files, const char *const *messages)
{
    static int count;
    g_autofree char *name = g_strdup_printf("refused%d", count++);
    g_autoptr(Problems) problems = problems_new();
    g_autoptr(GError) error = NULL;
    assert_null(dataset_load(scratch_dataset(name, files), NULL, problems));
    assert_false(problems_check(problems, &error));
    for (const char *const *message = messages; *message; message++)
        assert_contains(error->message, *message);
    if (problems_count(problems) != g_strv_length((char **)messages))
        fail_msg("other problems were expected than:\n%s", error->message);
}
#define MESSAGES(...) ((const char *const[]){__VA_ARGS__, NULL})

static void built_in_datasets_have_18_scored_findings(G_GNUC_UNUSED void **state)
{
    const char *const *names = MESSAGES("garnsey1997", "macdonald1994", "mcrae1998", "pickering1998_np0",
                                        "pickering1998_nps", "pickering2000_np0", "rayner1983", "taraban1988");
    size_t scored = 0;
    for (; *names; names++) {
        g_autofree char *folder = locations_find_dataset(*names, NULL);
        g_autoptr(Dataset) dataset = load(folder, NULL);
        for (size_t i = 0; i < dataset->finding_count; i++)
            scored += dataset->findings[i].scored;
    }
    assert_int_equal(scored, 18);
}

static void sentences_are_joined_from_regions(G_GNUC_UNUSED void **state)
{
    g_autoptr(Dataset) dataset = load(scratch_dataset("plain", (DatasetFiles){0}), NULL);
    assert_int_equal(dataset->sentence_count, 8);
    assert_int_equal(dataset->contrast_count, 2);
    assert_int_equal(dataset->observation_count, 0);
    const Sentence *first = &dataset->sentences[0];
    assert_string_equal(first->text, "She heard the house was sold.");
    assert_memory_equal(first->word_regions, ((size_t[]){0, 1, 3, 3, 4, 4}), 6 * sizeof(size_t));
    assert_string_equal(dataset->conditions[dataset->conditions[first->condition].control].name, "bad_control");
    assert_string_equal(dataset->regions[dataset->disambiguation_region], "ending");
}

static void case_blanks_and_order_change_nothing(G_GNUC_UNUSED void **state)
{
    DatasetFiles files = {
        .study = "\xef\xbb\xbf; a comment\r\n[Study]\r\nTitle = \"Messy\" # checked\r\ncitation = One\r\n  and "
                 "two\r\n[ DESIGN ]\r\n"
                 "Regions = A, B, C # in order\r\ncritical = C, A + B\r\ndifference = Y \u2013 X\r\n",
        .items = "Condition;C;B;A;Item\n y ;fell.;dog;The;10\nX;fell.;cat;The;10\nY;ran.;dog;A;2.0\nx;ran.;cat;A;2\n",
        .observed = "Region;Condition;effect_ms\nA + b; Y ;1,5\n"};
    g_autoptr(Dataset) dataset = load(scratch_dataset("messy", files), NULL);
    assert_string_equal(dataset->study.title, "Messy");
    assert_string_equal(dataset->study.citation, "One and two");
    assert_string_equal(dataset->critical[0].name, "a+b");
    assert_string_equal(dataset->contrasts[0].name, "y - x");
    assert_int_equal(dataset->item_count, 2);
    assert_string_equal(dataset->sentences[0].text, "A cat ran.");
    assert_near(dataset->measures[0].observations[0].sum, 1.5, 0);
}

static void originals_take_the_place_of_items(G_GNUC_UNUSED void **state)
{
    const char *folder = scratch_dataset("original", (DatasetFiles){0});
    scratch_file("original/items.original.csv", "item,condition,start,verb,that,noun,ending\n1,good,I,saw,,it,fell.\n",
                 -1);
    g_autoptr(Dataset) original = load(folder, NULL);
    assert_true(original->original_items);
    assert_string_equal(original->sentences[0].text, "I saw it fell.");
    g_autoptr(Dataset) stand_in = load(folder, &(DatasetOptions){.ignore_originals = true});
    assert_false(stand_in->original_items);
    assert_int_equal(stand_in->sentence_count, 8);
}

static void one_measure_is_chosen_and_missing_times_are_counted(G_GNUC_UNUSED void **state)
{
    DatasetFiles files = {.observed = "measure,condition,region,effect_ms\n"
                                      "total,good,noun,10\nfirst,good,noun,20\nfirst,bad,noun,NA\n"};
    g_autoptr(Dataset) dataset = load(scratch_dataset("measures", files), &(DatasetOptions){.measure = "First"});
    assert_int_equal(dataset->observation_count, 1);
    assert_near(dataset->measures[0].observations[0].sum, 20, 0);
    assert_int_equal(dataset->missing_times, 1);
    check_refused(files, MESSAGES("has several measures"));
}

static void every_measure_is_kept_with_its_method(G_GNUC_UNUSED void **state)
{
    g_autoptr(Dataset) dataset = load("datasets/garnsey1997", NULL);
    static const char *const names[] = {"total_residual", "first_pass_residual", "self_paced_residual", "total"};
    assert_int_equal(dataset->measure_count, G_N_ELEMENTS(names));
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
        assert_string_equal(dataset->measures[i].name, names[i]);
        assert_int_equal(dataset->measures[i].method, i == 2 ? METHOD_SELF_PACED : METHOD_EYE_TRACKING);
        assert_int_equal(dataset->measures[i].observation_count, 12);
    }
    assert_int_equal(dataset_method_in("Self-paced A-Maze"), METHOD_MAZE);
}

static const DatasetFiles TEXT = {.study = "[design]\nkind = text\n",
                                  .items = "item,text\n1,Dogs bark.\n2,Cats purr loudly.\n"};

static void running_text_has_a_time_for_each_word(G_GNUC_UNUSED void **state)
{
    scratch_file("text/word_times.csv",
                 "participant,item,position,word,ms\nb,2,3,loudly,310\na,2,3,,300\na,1,2,bark.,NA\n", -1);
    g_autoptr(Dataset) dataset = load(scratch_dataset("text", TEXT), NULL);
    assert_true(dataset->is_text && dataset->words_by_participant);
    assert_int_equal(dataset->missing_times, 1);
    Trials trials = dataset->measures[0].word_times;
    assert_int_equal(trials.count, 2);
    assert_string_equal(dataset->participants[trials.rows[0].participant], "a");
    assert_string_equal(dataset->sentences[trials.rows[0].item].words[trials.rows[0].place], "loudly.");
    assert_near(trials.rows[0].ms, 300, 0);
}

static void faulty_word_times_are_listed(G_GNUC_UNUSED void **state)
{
    scratch_file("faulty_text/word_times.csv",
                 "item,position,word,ms\n1,0,Dogs,300\n1,1,bark,300\n3,1,,300\n2,1,,300\n2,1,,310\n", -1);
    g_autoptr(Problems) problems = problems_new();
    g_autoptr(GError) error = NULL;
    assert_null(dataset_load(scratch_dataset("faulty_text", TEXT), NULL, problems));
    problems_check(problems, &error);
    assert_contains(error->message, "word_times.csv:2: the sentence has no word at position '0'");
    assert_contains(error->message, "word_times.csv:3: word 1 of this item is 'Dogs', not 'bark'");
    assert_contains(error->message, "word_times.csv:4: the table of items has no item '3'");
    assert_contains(error->message, "word_times.csv:6: duplicate row");
    check_refused(
        (DatasetFiles){.observed = "condition,region,effect_ms,low,high\ngood,noun,5,6,9\nbad,noun,5,1,\n"},
        MESSAGES("observed.csv:2: the time is outside its interval", "observed.csv:3: the interval has one end"));
}

static void regions_of_one_word_are_word_times(G_GNUC_UNUSED void **state)
{
    DatasetFiles files = {.observed = "item,condition,region,ms\n1,good,verb,300\n1,good_control,that,280\n"};
    g_autoptr(Dataset) words = load(scratch_dataset("words", files), NULL);
    assert_int_equal(words->measures[0].word_times.count, 2);
    assert_int_equal(words->measures[0].word_times.rows[1].place, 2);
    files.observed = "item,condition,region,ms\n1,good,verb,300\n1,good_control,noun,280\n";
    g_autoptr(Dataset) regions = load(scratch_dataset("regions", files), NULL);
    assert_int_equal(regions->measures[0].word_times.count, 0);
}

static void problems_of_all_files_are_listed_at_once(G_GNUC_UNUSED void **state)
{
    g_autofree char *study = g_strconcat(SMALL_STUDY, "developement = good\n", NULL);
    g_autofree char *items = g_strconcat(SMALL_ITEMS, "2,bad,a,b,,c,d\n3,good,a,b,,c,d\n4,good,a\n", NULL);
    check_refused((DatasetFiles){study, items,
                                 "condition,region,effect_ms\ngood,nuon,1\nbda,noun,2\ngood,noun,fast\n"
                                 "bad,ending,3\nbad,ending,4\n",
                                 "region,condition,relation,versus\nnoun,bad,slower,good\nverb,bad,harder,good\n",
                                 "formula\n(9;%good%) > (1;%bad%)\n"},
                  MESSAGES("study.ini:9: [design] has no key 'developement'; did you mean 'development'?",
                           "items.csv:10: duplicate row", "items.csv:11: item 3 lacks its control",
                           "items.csv:12: ", "observed.csv:2: the design has no region 'nuon'; did you mean 'noun'?",
                           "observed.csv:3: the table of items has no condition 'bda'; did you mean 'bad'?",
                           "observed.csv:4: ", "observed.csv:6: duplicate row: line 5",
                           "findings.csv:2: there is no relation 'slower'",
                           "findings.csv:3: the design has no critical region 'verb'",
                           "formulas.csv:2: there is no region 9"));
}

static void faulty_designs_are_refused(G_GNUC_UNUSED void **state)
{
    check_refused((DatasetFiles){.study = "[study]\ncritical = noun\n"},
                  MESSAGES("study.ini:2: 'critical' is in [study]", "names no regions", "names no critical regions"));
    check_refused((DatasetFiles){.study = "[design]\nregions = verb nouns\ncritical = verb verb\nregions = x\nwhat\n"},
                  MESSAGES("study.ini:3: 'verb' is critical twice", "study.ini:4: 'regions' is set on line 2 too",
                           "study.ini:5: cannot read 'what'",
                           "items.csv:1: there is no column for the region 'nouns'"));
    check_refused((DatasetFiles){.study = "[design]\nregions = verb noun\ncritical = noun\nambiguity = nps\n"
                                          "verb = verb\nargument = noun\ndifference = good - god\n"},
                  MESSAGES("study.ini:4: the region 'noun' cannot disambiguate", "study.ini:7: "));
}

static void times_that_give_no_effect_are_refused(G_GNUC_UNUSED void **state)
{
    check_refused((DatasetFiles){.observed = "condition,region,ms\ngood,noun,400\n"},
                  MESSAGES("observed.csv:2: 'good' has times but 'good_control' has none"));
    check_refused((DatasetFiles){.observed = "condition,region,effect_ms\ngood_control,noun,4\n"},
                  MESSAGES("observed.csv:2: the control 'good_control' has no effect"));
    check_refused((DatasetFiles){.observed = "condition,region,rt\ngood,noun,4\n"},
                  MESSAGES("observed.csv:1: there is no column of times"));
    check_refused((DatasetFiles){.observed = "item,condition,region,effect_ms\n7,good,noun,4\n"},
                  MESSAGES("observed.csv:2: the table of items has no item '7'"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(built_in_datasets_have_18_scored_findings),
        cmocka_unit_test(sentences_are_joined_from_regions),
        cmocka_unit_test(case_blanks_and_order_change_nothing),
        cmocka_unit_test(originals_take_the_place_of_items),
        cmocka_unit_test(one_measure_is_chosen_and_missing_times_are_counted),
        cmocka_unit_test(every_measure_is_kept_with_its_method),
        cmocka_unit_test(running_text_has_a_time_for_each_word),
        cmocka_unit_test(faulty_word_times_are_listed),
        cmocka_unit_test(regions_of_one_word_are_word_times),
        cmocka_unit_test(problems_of_all_files_are_listed_at_once),
        cmocka_unit_test(faulty_designs_are_refused),
        cmocka_unit_test(times_that_give_no_effect_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
