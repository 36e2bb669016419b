/* Files that could be misread without a word, and what `synsem import` makes of them. All times here are made up. */
#include "support/imports.h"

#include "dataset/dataset.h"

#include <string.h>

#define BY_REGION "subj,item,cond,region,text,rt\n"
#define BY_WORD "subj,item,cond,position,word,rt\n"
#define PAIR "1,1,amb,1,Ann knew,400\n1,1,amb,2,Bo left.,700\n2,1,unamb,1,Ann knew that,450\n2,1,unamb,2,Bo left.,500\n"
#define PAIR_ITEMS "item,condition,1,2\n1,amb,Ann knew,Bo left.\n1,amb_control,Ann knew that,Bo left.\n"

static const char *file_of(Imported imported, const char *name)
{
    g_autofree char *path = g_build_filename(imported.folder, name, NULL);
    return file_text(path);
}

static void assert_loads(const char *folder)
{
    g_autoptr(Problems) problems = problems_new();
    g_autoptr(Dataset) dataset = dataset_load(folder, NULL, problems);
    assert_non_null(dataset);
}

static void test_times_come_from_the_right_column(void **state G_GNUC_UNUSED)
{
    assert_contains(
        import_text("subj,item,cond,region,text,RT,word_rt\n1,1,a,1,Go,2000,400\n1,1,a,2,on.,2000,500\n").observed,
        "1,1,a,1,400\n1,1,a,2,500\n");
    assert_refused(import_text("subj,item,region,text,RT,ReadingTime\n1,1,1,Go,400,410\n1,1,2,on.,900,500\n"),
                   "both 'RT' and 'ReadingTime' could be the reading times");
    assert_contains(import_text(BY_REGION "1,1,a,1,Go,2000\n1,1,a,2,on.,2000\n").err, "warning: 'rt' is the same");
    assert_refused(import_text("subj,item,region,text,time\n1,1,1,Go,1614600001\n1,1,2,on.,1614600002\n"), "a clock's");
    assert_refused(import_text(BY_REGION "1,1,a,1,Go,5.9\n1,1,a,2,on.,6.2\n"), "seconds or logarithms");
}

static void test_times_that_count_from_the_start(void **state G_GNUC_UNUSED)
{
    g_autoptr(GString) file = g_string_new(BY_REGION);
    for (int reader = 1; reader <= 9; reader++)
        g_string_append_printf(file, "%d,1,a,1,Go,400\n%d,1,a,2,on,750\n%d,1,a,3,then.,1250\n", reader, reader, reader);
    assert_contains(import_text(file->str).err, "warning: the times rise all through each trial");
    assert_contains(import_text(file->str, "--cumulative").observed, "9,1,a,1,400\n9,1,a,2,350\n9,1,a,3,500\n");
}

static void test_names_that_mislead(void **state G_GNUC_UNUSED)
{
    const char *items = "1,a,Go,on.\n";
    assert_contains(import_text("subj,item,cond,pos,zone,word,rt\n1,1,a,VB,1,Go,400\n1,1,a,RP,2,on.,500\n").items,
                    items);
    assert_contains(import_text("subj,item,cond,word,text,rt\n1,1,a,1,Go,400\n1,1,a,2,on.,500\n").items, items);
    assert_contains(import_text("subj,item,cond,position,text,rt\n1,1,a,1,Go on.,400\n1,1,a,2,Go on.,500\n").items,
                    items);
    assert_contains(import_text(BY_REGION "1,1,a,1,Go,400\n1,1,a,2,Go on,500\n1,1,a,3,Go on then.,450\n").items,
                    "1,a,Go,on,then.\n");
}

static void test_what_lies_outside_is_no_region(void **state G_GNUC_UNUSED)
{
    Imported imported =
        import_text(BY_REGION PAIR "1,1,amb,-1,.,80\n1,1,amb,-1,margin,90\n1,1,amb,.,.,70\n2,1,unamb,0,+,60\n");
    assert_string_equal(imported.items, PAIR_ITEMS);
    assert_contains(imported.err, "left out 1 rows that are in no region");
    assert_contains(imported.err, "left out 3 times numbered -1 or 0");
    assert_contains(import_text("subj,item,cond,position,region,word,rt\n1,1,a,1,-1,Go,400\n1,1,a,2,1,on.,500\n").items,
                    "before_1,1\n");
    assert_contains(import_text(BY_REGION "1,1,a,3,Bo,400\n1,1,a,4,left.,500\n").err, "warning: no row has the first");
}

/* Two items in two conditions, under these names. */
static Imported import_named(const char *header, const char *const names[4], const char *more_rows)
{
    static const char *const TEXTS[] = {"As Ann ate", "As Ann ate;", "When Cy hid", "When Cy hid;"};
    g_autoptr(GString) file = g_string_new(header);
    for (int i = 0; i < 4; i++)
        g_string_append_printf(file, "%d,%s,1,%s,400\n%d,%s,2,%s,%d\n", i, names[i], TEXTS[i], i, names[i],
                               i < 2 ? "cake fell." : "dogs ran.", 500 + i);
    return import_text(g_string_append(file, more_rows)->str);
}

static void test_items_pair_up(void **state G_GNUC_UNUSED)
{
    static const char *const NAMES[][4] = {
        {"1a,amb", "1b,unamb", "2a,amb", "2b,unamb"},     {"AMB-1,amb", "UNAMB-1,unamb", "AMB-2,amb", "UNAMB-2,unamb"},
        {"11,amb1", "12,unamb1", "13,amb2", "14,unamb2"}, {"1,amb", "102,unamb", "2,amb", "101,unamb"},
        {"1,amb", "2,unamb", "2,amb", "1,unamb"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(NAMES); i++) {
        Imported imported = import_named(BY_REGION, NAMES[i], "");
        assert_contains(imported.err, "so that the items pair up");
        assert_contains(imported.items,
                        "1,amb,As Ann ate,cake fell.\n1,amb_control,\"As Ann ate;\",cake fell.\n2,amb,When");
    }
    assert_contains(
        import_named("subj,item,region,text,rt\n", (const char *[]){"1_amb", "1_unamb", "2_amb", "2_unamb"}, "")
            .observed,
        "3,2,amb_control,2,503\n");
}

static void test_fillers_are_no_condition(void **state G_GNUC_UNUSED)
{
    const char *const names[] = {"1,amb", "1,unamb", "2,amb", "2,unamb"};
    Imported numbered_alike = import_named(BY_REGION, names, "0,1,f,1,It rained all day.,300\n");
    assert_contains(numbered_alike.err, "took for fillers, as their items are in no other condition: f ");
    assert_null(strstr(numbered_alike.items, "rained"));
    const char *const gaps[] = {"1,filler", "1,no_filler", "2,filler", "2,no_filler"};
    assert_contains(import_named(BY_REGION, gaps, "").study, "difference = filler - no_filler");
}

#define WORDS "1,1,a,1,Ann,100\n1,1,a,2,knew,200\n1,1,a,3,Bo.,300\n"

static void test_fillers_are_kept_as_running_text(void **state G_GNUC_UNUSED)
{
    Imported imported =
        import_text(BY_WORD WORDS "1,1,filler,1,It,310\n1,1,filler,2,rained.,320\n"
                                  "1,2,filler,1,A,330\n1,2,filler,3,hole.,oops\n1,1,practice,1,Try.,900\n");
    assert_string_equal(file_of(imported, "fillers/items.csv"), "item,text\n1,It rained.\n");
    assert_string_equal(file_of(imported, "fillers/word_times.csv"),
                        "participant,item,position,word,ms\n1,1,1,It,310\n1,1,2,rained.,320\n");
    assert_contains(imported.err, "left out 1 fillers whose rows do not make one sentence");
    g_autofree char *fillers = g_build_filename(imported.folder, "fillers", NULL);
    assert_loads(fillers);
    assert_int_equal(run_synsem(BY_WORD WORDS, "import", "-", "--out", imported.folder, "--force").status, 0);
    assert_false(g_file_test(fillers, G_FILE_TEST_EXISTS));
}

static void test_words_keep_their_times_within_regions(void **state G_GNUC_UNUSED)
{
    Imported imported = import_text("subj,item,cond,position,word,region,rt\n1,1,a,1,Ann,x,100\n1,1,a,2,knew,x,200\n"
                                    "1,1,a,3,Bo.,y,300\n");
    assert_contains(imported.observed, "1,1,a,x,300\n1,1,a,y,300\n");
    assert_contains(file_of(imported, "word_times.csv"), "1,1,a,1,Ann,100\n1,1,a,2,knew,200\n1,1,a,3,Bo.,300\n");
    assert_loads(imported.folder);
}

static void test_means_of_running_text(void **state G_GNUC_UNUSED)
{
    Imported imported =
        import_text("sent_id,word_pos,sentence,rt\n7,2,It rained hard.,310.5\n7,3,It rained hard.,320\n");
    assert_contains(imported.study, "[design]\nkind = text\n");
    assert_string_equal(imported.items, "item,text\n7,It rained hard.\n");
    assert_string_equal(file_of(imported, "word_times.csv"),
                        "item,position,word,ms\n7,2,rained,310.5\n7,3,hard.,320\n");
    assert_loads(imported.folder);
}

static void test_a_long_passage_is_cut_into_sentences(void **state G_GNUC_UNUSED)
{
    static const char *const SENTENCE[] = {"Mr.", "Bo", "left."};
    g_autoptr(GString) file = g_string_new("WorkerId\titem\tzone\tword\tRT\n");
    for (int i = 0; i < 600; i++)
        g_string_append_printf(file, "A1B2C3\t1\t%d\t%s\t%d\n", i + 1, SENTENCE[i % 3], 300 + i % 7);
    Imported imported = import_text(file->str);
    assert_contains(imported.items, "\n1.s200,Mr. Bo left.\n");
    assert_contains(file_of(imported, "word_times.csv"), "\n1,1.s200,3,left.,304\n");
    assert_loads(imported.folder);
}

static void test_a_word_added_mid_study_costs_its_trials(void **state G_GNUC_UNUSED)
{
    Imported imported =
        import_text(BY_WORD "1,1,a,1,Ann,110\n1,1,a,2,really,120\n1,1,a,3,knew,130\n1,1,a,4,Bo,140\n1,1,a,5,left.,150\n"
                            "2,1,a,1,Ann,210\n2,1,a,2,knew,220\n2,1,a,3,Bo,230\n2,1,a,4,left.,240\n"
                            "3,1,a,1,Ann,310\n3,1,a,2,knew,320\n3,1,a,3,Bo,330\n3,1,a,4,left.,340\n");
    assert_string_equal(imported.items, "item,condition,1,2,3,4\n1,a,Ann,knew,Bo,left.\n");
    assert_contains(imported.observed, "ms\n2,1,a,1,210\n");
    assert_contains(imported.err, "left out 1 trials that showed another version");
}

static void test_an_overlooked_factor_is_no_typing_error(void **state G_GNUC_UNUSED)
{
    assert_refused(
        import_text(BY_REGION "1,1,a,1,Ann ate,400\n2,1,a,1,Ann ate;,400\n1,2,a,1,Cy hid;,400\n2,2,a,1,Cy hid,400\n"),
        "name all the columns that tell them apart");
}

static void test_regions_that_change_order_are_scored_by_name(void **state G_GNUC_UNUSED)
{
    Imported imported =
        import_text(BY_REGION "1,1,amb,head,Men who,300\n1,1,amb,noun,Bo,400\n1,1,amb,verb,saw,700\n"
                              "1,1,amb,end,left.,500\n2,1,unamb,head,Men who,300\n2,1,unamb,verb,saw,450\n"
                              "2,1,unamb,noun,Bo,390\n2,1,unamb,end,left.,500\n");
    assert_int_equal(
        run_synsem(NULL, "eval", imported.folder, "-t", "surprisal", "--out", scratch_path("orders")).status, 0);
    const char *regions = file_text(scratch_path("orders/regions.csv"));
    assert_true(g_regex_match_simple(",verb(\\+verb_2)?,250,", regions, 0, 0));
    assert_true(g_regex_match_simple(",noun(\\+noun_2)?,10,", regions, 0, 0));
    assert_refused(import_text(BY_REGION "1,1,a,x,one,400\n1,1,a,y,two,500\n1,2,a,y,four,400\n1,2,a,x,three,500\n"),
                   "do not come in one order");
}

static void test_a_second_run_is_a_new_participant(void **state G_GNUC_UNUSED)
{
    Imported imported = import_text(BY_REGION PAIR "3,1,amb,1,Ann knew,410\n3,1,amb,2,Bo left.,710\n"
                                                   "4,1,amb,1,Ann knew,420\n4,1,amb,2,Bo left.,720\n"
                                                   "1,1,amb,1,Ann knew,430\n1,1,amb,2,Bo left.,730\n");
    assert_contains(imported.observed, "1_2,1,amb,1,430\n1_2,1,amb,2,730\n");
    assert_contains(imported.err, "warning: 1 trials were read again");
}

static void test_a_control_without_times_makes_no_dataset(void **state G_GNUC_UNUSED)
{
    assert_refused(import_text(BY_REGION PAIR, "--trim=600:"), "no times are left in the condition 'unamb'");
}

static void test_quiet_still_warns(void **state G_GNUC_UNUSED)
{
    assert_string_equal(import_text(BY_REGION PAIR, "-q").err, "");
    assert_string_equal(import_text("item,w1,w2,rt1,rt2\n1,,Go on.,400,500\n", "-q").err,
                        "synsem: warning: left out 1 times of regions that have no words\n");
}

static void test_no_one_is_named(void **state G_GNUC_UNUSED)
{
    const char *file = "participant,email,item,cond,region,text,rt\nJane Doe,doe@example.org,1,a,1,Go on.,400\n"
                       "Al Doe,al.doe@example.org,1,a,1,Go on.,500\n";
    Imported imported = import_text(file);
    assert_contains(imported.observed, "ms\n1,1,a,1,500\n2,1,a,1,400\n");
    Outcome dry = run_synsem(file, "import", "-", "--dry-run");
    g_autofree char *all = g_strconcat(imported.err, imported.study, imported.items, imported.observed, dry.out, NULL);
    assert_false(g_regex_match_simple("doe|jane|example", all, G_REGEX_CASELESS, 0));
    assert_contains(import_text(file, "--keep-ids").observed, "jane_doe,1,a,1,400");
    assert_contains(import_text(BY_REGION "20231234,1,a,1,Go on.,400\n").observed, "ms\n1,1,a,1,400");
}

static void test_a_dry_run_shows_the_guess_and_writes_nothing(void **state G_GNUC_UNUSED)
{
    Outcome outcome =
        run_synsem(BY_REGION PAIR "3,1,amb,1,Ann knew,500\n3,1,amb,2,Bo left.,NA\n3,1,practice,1,Hi.,90\n", "import",
                   "-", "--dry-run", "--out", scratch_path("never"));
    assert_int_equal(outcome.status, 0);
    assert_false(g_file_test(scratch_path("never"), G_FILE_TEST_EXISTS));
    assert_contains(outcome.out, "as a table\n");
    assert_contains(outcome.out, "  participant  subj\n");
    assert_contains(outcome.out, "left out 1 rows of practice\n");
    assert_contains(outcome.out, "found 3 participants, 1 items and 2 conditions\n");
    assert_contains(outcome.out, "       450  Ann knew\n       700  Bo left.\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_times_come_from_the_right_column),
        cmocka_unit_test(test_times_that_count_from_the_start),
        cmocka_unit_test(test_names_that_mislead),
        cmocka_unit_test(test_what_lies_outside_is_no_region),
        cmocka_unit_test(test_items_pair_up),
        cmocka_unit_test(test_fillers_are_no_condition),
        cmocka_unit_test(test_fillers_are_kept_as_running_text),
        cmocka_unit_test(test_words_keep_their_times_within_regions),
        cmocka_unit_test(test_means_of_running_text),
        cmocka_unit_test(test_a_long_passage_is_cut_into_sentences),
        cmocka_unit_test(test_a_word_added_mid_study_costs_its_trials),
        cmocka_unit_test(test_an_overlooked_factor_is_no_typing_error),
        cmocka_unit_test(test_regions_that_change_order_are_scored_by_name),
        cmocka_unit_test(test_a_second_run_is_a_new_participant),
        cmocka_unit_test(test_a_control_without_times_makes_no_dataset),
        cmocka_unit_test(test_quiet_still_warns),
        cmocka_unit_test(test_no_one_is_named),
        cmocka_unit_test(test_a_dry_run_shows_the_guess_and_writes_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
