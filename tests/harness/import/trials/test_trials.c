/* `synsem import` on reading times, in the shapes that experimenters have them. All times here are made up. */
#include "support/imports.h"

#include "dataset/dataset.h"

#include <string.h>

#define BY_REGION "subj,item,cond,region,text,RT\n"
#define AMBIGUOUS "s1,1,amb,1,Ann knew,400\ns1,1,amb,2,Bo left.,700\n"
#define CONTROL "s2,1,unamb,1,Ann knew that,450\ns2,1,unamb,2,Bo left.,500\n"
#define ITEMS "item,condition,1,2\n1,amb,Ann knew,Bo left.\n1,amb_control,Ann knew that,Bo left.\n"
#define TIMES_HEADER "participant,item,condition,region,ms\n"
#define TIMES TIMES_HEADER "s1,1,amb,1,400\ns1,1,amb,2,700\ns2,1,amb_control,1,450\ns2,1,amb_control,2,500\n"

static void assert_standard(Imported imported)
{
    assert_contains(imported.err, "wrote");
    assert_string_equal(imported.items, ITEMS);
    assert_string_equal(imported.observed, TIMES);
}

static void test_guesses_are_said(void **state G_GNUC_UNUSED)
{
    Imported imported = import_text(BY_REGION AMBIGUOUS CONTROL);
    assert_standard(imported);
    assert_contains(imported.err,
                    "--item item --condition cond --participant subj --region region --word text --time RT");
    assert_contains(imported.err, "--control unamb");
    assert_contains(imported.study, "regions = 1 2\ncritical = 1 2\n");
    g_autoptr(Problems) problems = problems_new();
    g_autoptr(Dataset) dataset = dataset_load(imported.folder, NULL, problems);
    assert_int_equal(dataset->observation_count, 4);
}

static void test_a_missing_item_is_no_item(void **state G_GNUC_UNUSED)
{
    Imported imported = import_text(BY_REGION AMBIGUOUS "s1,NaN,amb,1,Ready?,900\ns1,#N/A,amb,1,Ready?,900\n" CONTROL);
    assert_standard(imported);
    assert_contains(imported.err, "left out 2 rows whose item");
}

static void test_flags_override(void **state G_GNUC_UNUSED)
{
    const char *file = "vp,satz,bed,teil,wort,zeit\n" AMBIGUOUS CONTROL;
    assert_refused(import_text(file), "in.txt:1: cannot tell which column holds the item; give --item");
    assert_standard(import_text(file, "--participant=vp", "--item=satz", "--condition=bed", "--region=teil",
                                "--word=wort", "--time=zeit"));
    assert_refused(import_text(file, "--item=stz"), "did you mean 'satz'?");
    assert_contains(import_text(BY_REGION AMBIGUOUS CONTROL, "--control=amb").items, "1,unamb_control,Ann knew,");
    assert_contains(import_text(BY_REGION AMBIGUOUS CONTROL, "--control=none").study, "difference = amb - unamb");
    assert_contains(
        import_text(BY_REGION AMBIGUOUS CONTROL, "--regions=Start,Main verb", "--critical=start+main_verb").study,
        "regions = start main_verb\ncritical = start+main_verb\n");
    assert_refused(import_text(BY_REGION AMBIGUOUS CONTROL, "--control=unanb"), "did you mean 'unamb'?");
    assert_refused(import_text(BY_REGION AMBIGUOUS CONTROL, "--critical=3"), "no region '3'");
}

static void test_awkward_files_give_the_same_dataset(void **state G_GNUC_UNUSED)
{
    assert_standard(import_text(
        "\uFEFFPilot data\r\n\r\n;Subj; ITEM ;Cond;Region;Text;rt;notes\r\n1;S2;1; UNAMB;2;Bo\u00A0left.;500,0;\r\n"
        "2;s1;1;Amb ;2;Bo left.;700;x\r\n;;;;;;;\r\n3;s1;1;amb;1;Ann knew;400;\r\n4;s2;1;unamb;1;Ann knew that;450;"));
    assert_standard(import_text(
        BY_REGION "s1,9,filler,1,Hi.,300\ns1,NA,NA,1,Ready?,9\ns1,2,Practice2,1,Go.,1\n" AMBIGUOUS CONTROL));
    assert_standard(import_text(BY_REGION AMBIGUOUS CONTROL "s3,1,amb,1,Ann knew,1\n", "--drop=subj=s3"));
    assert_standard(import_text(BY_REGION AMBIGUOUS CONTROL "s3,1,amb,1,Ann knew,1\n", "--keep=subj=s1,s2"));
    assert_refused(import_text(BY_REGION AMBIGUOUS CONTROL, "--drop=subj=s9"), "no row has subj=s9");
}

static void test_rows_that_are_no_part_of_the_sentence(void **state G_GNUC_UNUSED)
{
    assert_standard(import_text(BY_REGION AMBIGUOUS "s1,1,amb,Question,Did Bo?,2000\n" CONTROL));
    assert_contains(import_text(BY_REGION "s,1,a,1,Bo,400\ns,1,a,2,NA,NA\ns,1,a,3,won.,300\n").items, "1,a,Bo,,won.\n");
    assert_refused(
        import_text("subj,item,position,sentence,rt\ns1,1,1,Ann knew Bo left.,400\ns1,1,2,Ann knew Bo left.,700\n"),
        "regions but not their words");
}

static void test_figures_keep_the_spelling_of_names(void **state G_GNUC_UNUSED)
{
    assert_contains(import_text(BY_REGION "s,1,NP/S,Verb+1,Go.,400\n").study,
                    "[labels]\nnp_s = NP/S\nverb_plus1 = Verb+1\n");
}

static void test_whole_numbers_with_a_point(void **state G_GNUC_UNUSED)
{
    assert_standard(import_text(BY_REGION "s1,1.0,amb,1.0,Ann knew,400.0\ns1,1.0,amb,2.0,Bo left.,700.0\n" CONTROL));
}

static void test_a_sentence_with_a_hole_is_pointed_out(void **state G_GNUC_UNUSED)
{
    assert_contains(import_text(BY_REGION AMBIGUOUS "s1,2,amb,2,Cy won.,700\n").err,
                    "warning: 1 sentences have fewer regions than others in their condition, such as item 2");
    assert_null(strstr(import_text(BY_REGION AMBIGUOUS CONTROL).err, "warning"));
}

static void test_text_from_elsewhere(void **state G_GNUC_UNUSED)
{
    const char *list = scratch_file("list.txt", "1,amb,Ann knew | Bo left.\n1,unamb,Ann knew that | Bo left.\n", -1);
    const char *by_region =
        "subj,item,cond,region,rt\ns1,1,amb,1,400\ns1,1,amb,2,700\ns2,1,unamb,1,450\ns2,1,unamb,2,500\n";
    assert_refused(import_text(by_region), "--sentences FILE");
    assert_standard(import_text(by_region, "--sentences", list));
    assert_standard(
        import_text("subj,item,cond,pos,rt\ns1,1,amb,0,100\ns1,1,amb,1,300\ns1,1,amb,2,350\ns1,1,amb,3,350\n"
                    "s2,1,unamb,0,150\ns2,1,unamb,1,150\ns2,1,unamb,2,150\ns2,1,unamb,3,200\ns2,1,unamb,4,300\n",
                    "--sentences", list));
    assert_refused(
        import_text(
            "subj,item,cond,region,sentence,rt\ns1,1,a,1,Ann knew Bo left.,400\ns1,1,a,2,Ann knew Bo left.,700\n"),
        "regions but not their words");
}

/* Two lists, with the list's column under a name that does not give it away. */
static void test_factors_of_a_latin_square(void **state G_GNUC_UNUSED)
{
    g_autoptr(GString) file = g_string_new("reader,P,item,Verb,Comma,region,word,rt\n");
    for (int reader = 0; reader < 4; reader++)
        for (int item = 0; item < 8; item++) {
            int cell = (reader + item) % 4;
            g_autofree char *start = g_strdup_printf("%d,L%d,%d,%s,%s", reader, reader, item,
                                                     cell / 2 ? "Trans." : "Intrans.", cell % 2 ? "comma" : "no comma");
            g_string_append_printf(file, "%s,1,As %d %s%s,500\n%s,2,we left.,%d\n", start, item,
                                   cell / 2 ? "ate" : "slept", cell % 2 ? ";" : "", start, 300 + 100 * cell);
        }
    Imported imported = import_text(file->str, "--control=comma");
    assert_contains(imported.err, "--condition Verb,Comma ");
    assert_contains(imported.items, "0,intrans_control,\"As 0 slept;\",we left.\n");
    assert_contains(imported.observed, "2,0,trans,2,500\n");
    assert_contains(imported.observed, "3,0,trans_control,2,600\n");
}

static void test_a_shared_control_is_copied(void **state G_GNUC_UNUSED)
{
    const char *file = BY_REGION "s1,1,a,1,Good,400\ns2,1,b,1,Bad,500\ns3,1,NA,1,Plain,300\n";
    const char *times = TIMES_HEADER "s1,1,a,1,400\ns2,1,b,1,500\ns3,1,a_control,1,300\ns3,1,b_control,1,300\n";
    assert_string_equal(import_text(file, "--control=NA").observed, times);
    assert_contains(import_text(file).err, "left out 1 rows whose item or condition is empty or NA");
    assert_string_equal(
        import_text(BY_REGION "s1,1,a,1,Good,400\ns2,1,b,1,Bad,500\ns3,1,c,1,Plain,300\n", "--pair=a=c", "--pair=b=c")
            .observed,
        times);
}

#define BY_WORD "subject,item,condition,word_number,word,rt,crit\n"
#define WORDS                                                                                                          \
    "1,1,gp,1,Ann,100,4\n1,1,gp,2,knew,200,4\n1,1,gp,3,Bo,300,4\n1,1,gp,4,left.,400,4\n"                               \
    "2,1,control,1,Ann,110,5\n2,1,control,2,knew,210,5\n2,1,control,3,that,250,5\n2,1,control,4,Bo,310,5\n2,1,"        \
    "control,5,left.,410,5\n"

static void test_words_line_up_across_an_inserted_word(void **state G_GNUC_UNUSED)
{
    Imported imported = import_text(BY_WORD WORDS);
    assert_string_equal(imported.items,
                        "item,condition,1,2,2b,3,4\n1,gp_control,Ann,knew,that,Bo,left.\n1,gp,Ann,knew,,Bo,left.\n");
    assert_contains(imported.study, "critical = 1 2 3 4\n");
    assert_contains(imported.observed, "2,1,gp_control,4,410\n");
    Imported anchored = import_text(BY_WORD WORDS, "--anchor=crit");
    assert_contains(anchored.items, "lead_in,critical\n1,gp_control,Ann knew that Bo,left.\n1,gp,Ann knew Bo,left.\n");
    assert_contains(anchored.observed, "1,1,gp,lead_in,600\n1,1,gp,critical,400\n");
    assert_refused(import_text(BY_WORD "1,1,a,1,Ann,100,1\n1,1,a,3,left.,300,1\n"), "in.txt:3: no row has word 2");
}

static void test_words_without_rows_come_from_the_sentence(void **state G_GNUC_UNUSED)
{
    Imported imported =
        import_text("subj,item,roi,word,sentence,rt\n1,1,spill,down,\"As I ate, the cake fell down hard.\",300\n"
                    "1,1,crit,Fell,\"As I ate, the cake fell down hard.\",400\n");
    assert_string_equal(
        imported.items,
        "item,condition,before_crit,crit,spill,to_the_end\n1,all,\"As I ate, the cake\",fell,down,hard.\n");
    assert_contains(imported.study, "critical = crit spill\n");
    assert_refused(import_text("subj,item,roi,word,sentence,rt\n1,1,crit,rose,It fell.,400\n"),
                   "in.txt:2: cannot find \"rose\"");
}

static void test_named_regions_need_an_order(void **state G_GNUC_UNUSED)
{
    const char *sorted = BY_REGION "s1,1,a,end,left.,400\ns1,1,a,start,Bo,300\n";
    assert_refused(import_text(sorted), "not in reading order");
    assert_contains(import_text(sorted, "--regions=start,end").items, "1,a,Bo,left.\n");
    assert_contains(import_text(BY_REGION "s1,1,a,R10,left.,400\ns1,1,a,R9,Bo,300\n").items, "r9,r10\n1,a,Bo,left.\n");
    assert_contains(import_text(BY_REGION "s,1,a,+1,c.,40\ns,1,a,0,b,40\ns,1,a,-1,A,40\n").items,
                    "-1,0,plus1\n1,a,A,b,c.\n");
}

static void test_linger(void **state G_GNUC_UNUSED)
{
    Imported imported = import_text(
        "7 practice 1 - 0 Hi. - 900\n7 gp 1 a 0 The - 300\n7 gp 1 a 1 ice_cream N 400\n7 gp 1 a 2 did V 200\n"
        "7 gp 1 a 3 melt V 250\n7 gp 1 a 4 today. - 500\n7 gp 1 a ? Y 1 2000\n7 filler 1 - 0 So. - 300\n");
    assert_string_equal(imported.items, "item,condition,before_n,n,v,to_the_end\n1,a,The,ice cream,did melt,today.\n");
    assert_contains(imported.observed, "7,1,a,v,450\n");
    assert_contains(imported.study, "critical = n v\n");
}

#define IBEX_LEGEND                                                                                                    \
    "# 1. Time results were received.\n# 2. MD5 hash of participant's IP address.\n# 3. Controller name.\n"            \
    "# 4. Item number.\n# 5. Element number.\n# 6. Type.\n# 7. Group.\n"

static void test_ibex(void **state G_GNUC_UNUSED)
{
    Imported ibex = import_text(
        "#\n# Results on Monday.\n" IBEX_LEGEND
        "# 8. Word number.\n# 9. Word.\n# 10. Reading time.\n# 11. Newline?\n# 12. Sentence (or sentence MD5).\n"
        "99,abc,DashedSentence,5,0,gp,3,1,Well%2C,400,false,0cc175b9\n99,abc,DashedSentence,5,0,gp,3,2,no.,500,false,"
        "0cc175b9\n"
        "99,abc,DashedSentence,9,0,filler,NULL,1,Hi.,400,false,Hi.\n" IBEX_LEGEND
        "# 8. Question.\n# 9. Answer.\n99,abc,Question,5,1,gp,3,Yes?,No\n");
    assert_string_equal(ibex.items, "item,condition,1,2\n3,gp,\"Well,\",no.\n");
    assert_string_equal(ibex.observed, TIMES_HEADER "1,3,gp,1,400\n1,3,gp,2,500\n");
    Imported penn = import_text(
        IBEX_LEGEND
        "# 8. PennElementType.\n# 9. PennElementName.\n# 10. Parameter.\n# 11. Value.\n# 12. EventTime.\n# 13. "
        "item.\n# 14. cond.\n# 15. Comments.\n"
        "99,abc,PennController,5,0,main,NULL,PennController,5,_Trial_,Start,1000,3,gp,NULL\n"
        "# 15. Reading time.\n# 16. Newline?.\n# 17. Sentence (or sentence MD5).\n# 18. Comments.\n"
        "99,abc,PennController,5,0,main,NULL,Controller-DashedSentence,d,1,Well%2C,1001,3,gp,400,false,Well%2C no.,x\n"
        "99,abc,PennController,5,0,main,NULL,Controller-DashedSentence,d,2,no.,1001,3,gp,500,false,Well%2C no.,x\n");
    assert_string_equal(penn.items, ibex.items);
    assert_string_equal(penn.observed, ibex.observed);
}

static void test_eye_tracking_measures(void **state G_GNUC_UNUSED)
{
    Imported imported = import_text("subj,item,region,text,Total.Time,FirstPass\n1,1,1,Go.,600,250\n");
    assert_contains(imported.observed, "1,1,all,1,firstpass,250\n1,1,all,1,total.time,600\n");
    assert_contains(imported.study, "method = eye-tracking");
    assert_contains(imported.study, "measure = firstpass");
}

static void test_trimming_and_missing_times(void **state G_GNUC_UNUSED)
{
    const char *file = BY_REGION
        "1,1,a,1,Go.,50\n2,1,a,1,Go.,400\n3,1,a,1,Go.,400\n4,1,a,1,Go.,400\n5,1,a,1,Go.,NA\n6,1,a,1,Go.,4000\n";
    Imported whole = import_text(file), ranged = import_text(file, "--trim=100:3000"),
             spread = import_text(file, "--trim-sd=1.5");
    assert_contains(whole.err, "1 of 6 times are missing");
    assert_null(strstr(whole.err, "trimmed"));
    assert_contains(whole.observed, "5,1,a,1,\n6,1,a,1,4000\n");
    assert_contains(ranged.err, "trimmed 2 of 6 times (33.3%) below 100 ms or above 3000 ms");
    assert_contains(ranged.study, "trimmed 2 of 6");
    assert_string_equal(ranged.observed, TIMES_HEADER "2,1,a,1,400\n3,1,a,1,400\n4,1,a,1,400\n5,1,a,1,\n");
    /* The mean is 1050 and the SD 1656, so only 4000 lies beyond 1.5 SD. */
    assert_contains(spread.err, "trimmed 1 of 6");
    assert_contains(spread.observed, "1,1,a,1,50\n");
    assert_refused(import_text(BY_REGION "1,1,a,1,Go.,0.45\n"), "--unit s");
    assert_contains(import_text(BY_REGION "1,1,a,1,Go.,0.45\n", "--unit=s").observed, ",450\n");
}

static void test_faults(void **state G_GNUC_UNUSED)
{
    Imported several = import_text(BY_REGION AMBIGUOUS "s2,1,amb,1,Ann knew,slow\ns2,1,amb\ns3,1,amb,2,Bo went.,1\n");
    assert_refused(several, "in.txt:4: 'slow' in column 'RT' is not a number");
    assert_refused(several, "in.txt:5: this row has 3 cells");
    assert_refused(several, "in.txt:6: \"Bo went.\" here, but \"Bo left.\" at line 3");
    assert_refused(import_text(BY_REGION AMBIGUOUS CONTROL "s1,1,amb,1,Ann knew,400\n"),
                   "in.txt:6: duplicate of line 2");
    assert_refused(import_text(BY_REGION AMBIGUOUS CONTROL "s1,2,amb,1,Hi,400\n"),
                   "in.txt:6: item 2 is in the condition 'amb' but not in its control");
    assert_refused(import_text(BY_REGION "1,1,a?,1,Go,400\n1,1,a!,1,Go,400\n"), "would both be called 'a'");
    assert_refused(import_text("PK\3\4"), "cut short or damaged");
    assert_refused(import_text(BY_REGION), "no sentences");
    assert_int_equal(import_text(BY_REGION AMBIGUOUS, "--trim=9").status, 2);
    assert_int_equal(import_text(BY_REGION AMBIGUOUS, "--drop=s1").status, 2);
    assert_int_equal(run_synsem(NULL, "import", "x.csv").status, 2);
}

static void test_a_folder_is_replaced_only_when_told(void **state G_GNUC_UNUSED)
{
    const char *folder = scratch_path("kept"), *times = scratch_path("kept/observed.csv");
    assert_int_equal(run_synsem(BY_REGION AMBIGUOUS CONTROL, "import", "-", "--out", folder).status, 0);
    const char *notes = scratch_file("kept/notes.txt", "mine", -1);
    Outcome again = run_synsem("Go | on.\n", "import", "-", "--out", folder);
    assert_int_equal(again.status, 1);
    assert_contains(again.err, "--force");
    assert_int_equal(run_synsem(BY_REGION "1,1,a,1,Go,x\n", "import", "-", "--out", folder, "--force").status, 1);
    assert_string_equal(file_text(times), TIMES);
    assert_int_equal(run_synsem("Go | on.\n", "import", "-", "--out", folder, "--force").status, 0);
    assert_false(g_file_test(times, G_FILE_TEST_EXISTS));
    assert_string_equal(file_text(notes), "mine");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_guesses_are_said),
        cmocka_unit_test(test_a_missing_item_is_no_item),
        cmocka_unit_test(test_flags_override),
        cmocka_unit_test(test_awkward_files_give_the_same_dataset),
        cmocka_unit_test(test_rows_that_are_no_part_of_the_sentence),
        cmocka_unit_test(test_figures_keep_the_spelling_of_names),
        cmocka_unit_test(test_whole_numbers_with_a_point),
        cmocka_unit_test(test_a_sentence_with_a_hole_is_pointed_out),
        cmocka_unit_test(test_text_from_elsewhere),
        cmocka_unit_test(test_factors_of_a_latin_square),
        cmocka_unit_test(test_a_shared_control_is_copied),
        cmocka_unit_test(test_words_line_up_across_an_inserted_word),
        cmocka_unit_test(test_words_without_rows_come_from_the_sentence),
        cmocka_unit_test(test_named_regions_need_an_order),
        cmocka_unit_test(test_linger),
        cmocka_unit_test(test_ibex),
        cmocka_unit_test(test_eye_tracking_measures),
        cmocka_unit_test(test_trimming_and_missing_times),
        cmocka_unit_test(test_faults),
        cmocka_unit_test(test_a_folder_is_replaced_only_when_told),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
