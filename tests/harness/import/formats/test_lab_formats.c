/* Each lab format, in other shapes than those of tests/cases. All times here are made up. */
#include "support/imports.h"

#include "import/formats/formats.h"

#include <string.h>

#define ITEMS "item,condition,1,2\n1,amb,Ann knew,Bo left.\n1,amb_control,\"Ann knew,\",Bo left.\n"
#define TIMES                                                                                                          \
    "participant,item,condition,region,ms\n1,1,amb,1,400\n1,1,amb,2,700\n2,1,amb_control,1,450\n2,1,amb_control,2,"    \
    "500\n"

#define assert_standard(...) check_standard(import_text(__VA_ARGS__), __FILE__, __LINE__)
static Imported check_standard(Imported imported, const char *file, int line)
{
    check_contains(imported.err, "wrote", file, line);
    _assert_string_equal(imported.items, ITEMS, file, line);
    _assert_string_equal(imported.observed, TIMES, file, line);
    _assert_true(!strstr(imported.err, "Doe") && !strstr(imported.study, "Doe"), "no one is named", file, line);
    return imported;
}

#define FIXED                                                                                                          \
    "# 1. Time results were received.\n# 2. MD5 hash of participant's IP address.\n# 3. Controller name.\n"            \
    "# 4. Item number.\n# 5. Element number.\n# 6. Type.\n# 7. Group.\n"
#define PENN FIXED "# 8. PennElementType.\n# 9. PennElementName.\n# 10. Parameter.\n# 11. Value.\n# 12. EventTime.\n"
#define FIRST "1614600000,0cc175b9c0f1b6a831c399e269772661,"
#define SECOND "1614600009,0cc175b9c0f1b6a831c399e269772661,"

static void test_ibex_without_its_comments(void **state G_GNUC_UNUSED)
{
    assert_standard(FIRST "Form,1,0,intro,NULL,name,Jane Doe\n"                     //
                    FIRST "DashedSentence,5,0,amb,1,1,Ann_knew,400,false,x\n"       //
                    FIRST "DashedSentence,5,0,amb,1,2,Bo_left.,700,false,x\n"       //
                    FIRST "Question,5,1,amb,1,Did Bo?,Yes,1,2000\n"                 //
                    SECOND "DashedSentence,6,0,unamb,1,1,Ann_knew%2C,450,false,x\n" //
                    SECOND "DashedSentence,6,0,unamb,1,2,Bo_left.,500,false,x\n");
}

#define DASHED FIXED "# 8. Word number.\n# 9. Word.\n# 10. Reading time.\n# 11. Newline?\n# 12. Sentence.\n"

static void test_ibex_counts_on_from_a_context(void **state G_GNUC_UNUSED)
{
    assert_standard(DASHED FIRST "DashedSentence,5,0,amb,1,1,Ann knew,400,false,x\n" //
                    FIRST "DashedSentence,5,1,amb,1,1,Bo left.,700,false,x\n"        //
                    SECOND "DashedSentence,6,0,unamb,1,1,Ann knew%2C,450,false,x\n"  //
                    SECOND "DashedSentence,6,1,unamb,1,1,Bo left.,500,false,x\n");
}

static void test_ibex_faults(void **state G_GNUC_UNUSED)
{
    assert_refused(import_text(DASHED FIRST "DashedSentence,5,0,amb,1,1,Ann,400\n"),
                   "in.txt:13: this line has 10 fields");
    assert_refused(import_text(FIXED "# 8. Field name.\n# 9. Field value.\n" FIRST "Form,1,0,intro,NULL,name,Jane\n"),
                   "has logged a reading time");
    assert_refused(import_text("# 2. MD5 hash\n[false,0,[\"Word\"],[[[0,"),
                   "in.txt:2: this line of raw results is cut");
}

static void test_ibex_never_mixes_two_tasks(void **state G_GNUC_UNUSED)
{
    const char *file =
        FIRST "Maze,5,0,a,1,0,Go,x-x,0,yes,900,Go on.\n" FIRST "Maze,5,0,a,1,1,on.,elm,1,no,800,Go on.\n" FIRST
              "DashedSentence,6,0,b,2,1,Hi.,300,false,Hi.\n";
    Imported maze = import_text(file);
    assert_contains(maze.observed, "1,1,a,0,900\n1,1,a,1,\n");
    assert_contains(maze.study, "method = maze");
    assert_contains(maze.err, "left out 1 rows of another task");
    assert_contains(import_text(file, "--about=method=self-paced").observed, "ms\n1,2,b,1,300\n");
}

#define TIMED "# 16. Reading time.\n# 17. Newline?.\n# 18. Sentence (or sentence MD5).\n# 19. Comments.\n"
#define CONTROLLER "PennController,5,0,main,NULL,Controller-DashedSentence,d,"

static void test_pcibex_with_columns_renamed_and_moved(void **state G_GNUC_UNUSED)
{
    Imported imported = assert_standard(PENN "# 13. ID.\n# 14. item.\n# 15. kind.\n" TIMED                 //
                                            FIRST CONTROLLER "1,Ann knew,9,Jane Doe,1,amb,400,false,s,c\n" //
                                        FIRST CONTROLLER "2,Bo left.,9,Jane Doe,1,amb,700,false,s,c\n"
                                             "# 13. item_no.\n# 14. ID.\n# 15. Bedingung.\n"                 //
                                        SECOND CONTROLLER "1,Ann knew%2C,9,1,John Doe,unamb,450,false,s,c\n" //
                                        SECOND CONTROLLER "2,Bo left.,9,1,John Doe,unamb,500,false,s,c\n");
    assert_contains(imported.err, "took the logged column 'Bedingung' for a new name of 'kind'");
}

#define KEY "PennController,5,0,amb,1,Key,"
#define CONTROL_KEY "PennController,6,0,unamb,1,Key,"

static void test_pcibex_keys_go_by_the_clock(void **state G_GNUC_UNUSED)
{
    assert_standard(PENN "# 13. Comments.\n" FIRST KEY "2-Bo left.,PressedKey, ,2100,c\n" //
                    FIRST KEY "0-Ann knew,PressedKey, ,1400,c\n"                          //
                    FIRST KEY "dashed-start,PressedKey, ,1000,c\n"                        //
                    FIRST KEY "answer,PressedKey,F,5000,c\n"                              //
                    SECOND CONTROL_KEY "dashed-start,PressedKey, ,7000,c\n"               //
                    SECOND CONTROL_KEY "0-Ann knew%2C,PressedKey, ,7450,c\n"              //
                    SECOND CONTROL_KEY "2-Bo left.,PressedKey, ,7950,c\n");
    Imported unstarted = import_text(PENN "# 13. Comments.\n" FIRST KEY "0-Ann knew,PressedKey, ,1400,c\n" //
                                     FIRST KEY "1-Bo left.,PressedKey, ,2100,c\n");
    assert_contains(unstarted.observed, "1,1,amb,1,\n1,1,amb,2,700\n");
}

static void test_pcibex_results_with_a_header(void **state G_GNUC_UNUSED)
{
    assert_standard("Results.reception.time,MD5.hash.of.participant.s.IP.address,PennElementType,Parameter,Value,item,"
                    "cond,Reading.time\n"
                    "11,aa,PennController,_Trial_,Start,1,amb,NA\n"
                    "11,aa,Controller-DashedSentence,1,Ann knew,1,amb,400\n"
                    "11,aa,Controller-DashedSentence,2,Bo left.,1,amb,700\n"
                    "12,aa,Controller-DashedSentence,1,Ann knew%2C,1,unamb,450\n"
                    "12,aa,Controller-DashedSentence,2,Bo left.,1,unamb,500\n");
}

static void test_jspsych_json(void **state G_GNUC_UNUSED)
{
    assert_standard(
        "[{\"trial_type\":\"survey-text\",\"response\":{\"name\":\"Jane Doe\"},\"rt\":9000},\n"
        " {\"trial_type\":\"spr\",\"item\":1,\"cond\":\"amb\",\"spr_words\":[\"___ ___\",\"Ann knew\",\"Bo left.\"],"
        "\"spr_rts\":[90,400,700],\"spr_rts_total\":[90,490,1190]}]\n"
        "[{\"trial_type\":\"spr\",\"item\":1,\"cond\":\"unamb\",\"spr_words\":[\"\",\"Ann knew,\",\"Bo left.\"],"
        "\"spr_rts\":[80,450,500],\"spr_rts_total\":[80,530,1030]}]\n");
    assert_refused(import_text("[{\"trial_type\":\"spr\",\n\"rt\":"), "this is not valid JSON");
}

static void test_jspsych_screens_in_order(void **state G_GNUC_UNUSED)
{
    assert_standard("run_id,task,item,condition,stimulus,rt\n"
                    "1,fixation,1,amb,<p>+</p>,500\n"
                    "1,spr,1,amb,<p>Ann&nbsp;knew -- -----</p>,400\n"
                    "1,spr,1,amb,<p><span style='visibility: hidden'>Ann knew</span> <b>Bo</b> left.</p>,700\n"
                    "1,question,1,amb,Did Bo?,2000\n"
                    "2,spr,1,unamb,<p>Ann knew&#44; __ ____.</p>,450\n"
                    "2,spr,1,unamb,<p>_________Bo left.</p>,500\n");
}

static void test_gorilla_times_from_the_start_of_the_screen(void **state G_GNUC_UNUSED)
{
    g_autoptr(GString) file = g_string_new(
        "Participant Public ID\tZone Type\tReaction Time\tResponse\tSpreadsheet: Item\tSpreadsheet: Cond\n");
    for (int reader = 1; reader <= 9; reader++)
        g_string_append_printf(
            file,
            "Doe%d\tcontent_reading\t400\tAnn knew\t1\ta\nDoe%d\tcontent_reading\t700\tthat Bo\t1\ta\n"
            "Doe%d\tcontent_reading\t%d\thad left.\t1\ta\nDoe%d\tresponse_keyboard\t900\tYes\t1\ta\n",
            reader, reader, reader, 1200 + reader, reader);
    Imported imported = import_text(g_string_append(file, "END OF FILE\n")->str);
    assert_contains(imported.items, "1,a,Ann knew,that Bo,had left.\n");
    assert_contains(imported.observed, "9,1,a,1,400\n9,1,a,2,300\n9,1,a,3,509\n");
    assert_contains(imported.err, "--cumulative");
}

#define FRAME(level, fields) "Level: " level "\n*** LogFrame Start ***\n" fields "*** LogFrame End ***\n"
#define HEADER(subject) "*** Header Start ***\nSubject: " subject "\nName: Jane Doe\n*** Header End ***\n"
#define WORD(text, ms) FRAME("3", "Chunk: " text "\nShow.RTTime: 9" ms "\nShow.RT: " ms "\n")

static void test_eprime_frames_inherit(void **state G_GNUC_UNUSED)
{
    assert_standard(HEADER("1") WORD("Ann knew", "400") WORD("Bo left.", "700")
                        FRAME("2", "Item: 1\nCond: amb\nProbe.RT: 1500\n") //
                    HEADER("2") WORD("Ann knew,", "450") WORD("Bo left.", "500")
                        FRAME("2", "Item: 1\nCond: unamb\nProbe.RT: 1600\n"));
    assert_refused(import_text(HEADER("1") FRAME("2", "Picture: a.png\n")), "export a table from E-DataAid");
}

static void test_eyelink_ignores_the_trial_s_own_time(void **state G_GNUC_UNUSED)
{
    Imported imported =
        import_text("RECORDING_SESSION_LABEL\tRT\titem\tIA_ID\tIA_LABEL\tIA_DWELL_TIME\tIA_FIRST_RUN_DWELL_TIME\n"
                    "s1\t2000\t1\t1\tAnn knew\t600\t.\ns1\t2000\t1\t2\tBo left.\t800\t300\n"
                    "s1\t2000\t1\t.\t.\t50\t50\n");
    assert_contains(imported.observed, "s1,1,all,1,ia_first_run_dwell_time,\ns1,1,all,2,ia_first_run_dwell_time,300\n"
                                       "s1,1,all,1,ia_dwell_time,600\ns1,1,all,2,ia_dwell_time,800\n");
    assert_refused(import_text("RECORDING_SESSION_LABEL\tCURRENT_FIX_DURATION\titem\ns1\t200\t1\n"),
                   "Interest Area Report");
}

static void test_linger_items_give_regions_to_results(void **state G_GNUC_UNUSED)
{
    const char *items = scratch_file("items",
                                     "# gp 1 a\nThe ice_cream@N\ndid@V melt@V today.\n? Did it? Y\n\n"
                                     "# filler 1 -\nSo long.\n",
                                     -1);
    Imported imported = import_text("kim\tgp\t1\ta\t0\tThe\t-\t300\nkim\tgp\t1\ta\t1\tice cream\t-\t400\n"
                                    "kim\tgp\t1\ta\t2\tdid\t-\t200\nkim\tgp\t1\ta\t3\tmelt\t-\t250\n"
                                    "kim\tgp\t1\ta\t4\ttoday.\t-\t500\n",
                                    "--sentences", items);
    assert_string_equal(imported.items, "item,condition,before_n,n,v,to_the_end\n1,a,The,ice cream,did melt,today.\n");
    assert_contains(imported.observed, "1,1,a,v,450\n");
}

static void test_wide_tables(void **state G_GNUC_UNUSED)
{
    assert_standard("name;item;cond;RT2;Text2;RT1;Text1;question_rt\n"
                    "Jane Doe;1;amb;700;Bo left.;400;Ann knew;2000\nJohn Doe;1;unamb;500;Bo left.;450;Ann knew,;2100\n",
                    "--participant=name");
    assert_standard("pp,item,cond,sentence,R1,R2\n1,1,amb,Ann knew | Bo left.,400,700\n"
                    "2,1,unamb,\"Ann knew, | Bo left.\",450,500\n");
    assert_standard(
        "pp,item,cond,w1,w2,key.rt,key.keys,key_2.rt,key_2.keys\n1,,,,,,,,\n"
        "1,1,amb,Ann knew,Bo left.,[0.4],space,[0.7],space\n2,1,unamb,\"Ann knew,\",Bo left.,0.45,space,0.5,space\n");
    assert_standard(
        "pp,item,cond,a,b,x,y\n1,1,amb,Ann knew,Bo left.,400,700\n2,1,unamb,\"Ann knew,\",Bo left.,450,500\n",
        "--time=x,y", "--word=a,b");
    assert_standard("pp,position,item,cond,segA,segB,timeA,timeB\n1,7,1,amb,Ann knew,Bo left.,400,700\n"
                    "2,9,1,unamb,\"Ann knew,\",Bo left.,450,500\n");
    Imported named = import_text("item,start,middle,end,end_rt,start_rt\n1,Ann knew,that,Bo left.,700,400\n");
    assert_contains(named.items, "start,middle,end\n1,all,Ann knew,that,Bo left.\n");
    assert_contains(named.observed, "1,1,all,start,400\n1,1,all,middle,\n1,1,all,end,700\n");
    assert_contains(import_text("item,w1,w2,FP1,FP2,TT1,TT2\n1,Ann knew,Bo left.,200,300,400,500\n").observed,
                    "1,1,all,2,fp,300\n1,1,all,1,tt,400\n");
}

static void test_wide_tables_that_leave_a_doubt(void **state G_GNUC_UNUSED)
{
    assert_refused(import_text("item,w1,w2,a1.rt,a2.rt,b1.rt,b2.rt\n1,Go,on.,400,500,600,700\n"),
                   "could start at 'a1.rt' or at 'b1.rt'; name one with --time");
    assert_refused(import_text("item,condition,a,b,x\n1,p,Go,on.,400\n2,p,Come,in.,500\n"), "'x' holds numbers");
    assert_contains(import_text("item,w1,w2,rt1,rt2,rt3\n1,Go,on.,400,500,600\n").err,
                    "warning: 3 columns of times and 2");
}

static void test_lists_in_cells(void **state G_GNUC_UNUSED)
{
    assert_standard("pp;region;item;cond;chunks;times\n1;2;1;amb;['Ann knew', 'Bo left.'];[400, 700]\n"
                    "2;2;1;unamb;['Ann knew,', 'Bo left.'];[450, 500]\n");
    assert_standard("pp\titem\tcond\tsentence\tRTs\n1\t1\tamb\tAnn knew|Bo left.\t400;700\n"
                    "2\t1\tunamb\tAnn knew,|Bo left.\t450;500\n");
    assert_standard("pp\titem\tcond\tresults\n"
                    "1\t1\tamb\t[{\"word\":\"Ann knew\",\"rt\":400},{\"word\":\"Bo left.\",\"rt\":700}]\n"
                    "2\t1\tunamb\t[{\"word\":\"Ann knew,\",\"rt\":450},{\"word\":\"Bo left.\",\"rt\":500}]\n");
    assert_refused(import_text("item;words;rt\n1;['Go', 'on.'];[90, 400, 700]\n"),
                   "in.txt:2: this trial has 3 times for 2");
}

static void test_a_folder_with_a_file_for_each_participant(void **state G_GNUC_UNUSED)
{
    scratch_file("runs/Doe_a.csv", "item,cond,region,text,rt\n1,amb,1,Ann knew,400\n1,amb,2,Bo left.,700\n", -1);
    scratch_file("runs/Doe_b.csv", "RT;text;region;condition;item\n450;Ann knew,;1;unamb;1\n500;Bo left.;2;unamb;1\n",
                 -1);
    Outcome outcome = run_synsem(NULL, "import", scratch_path("runs"), "--out", scratch_path("joined"));
    check_standard((Imported){.err = outcome.err,
                              .study = file_text(scratch_path("joined/study.ini")),
                              .items = file_text(scratch_path("joined/items.csv")),
                              .observed = file_text(scratch_path("joined/observed.csv"))},
                   __FILE__, __LINE__);
    scratch_file("runs/third.csv", "item,cond,region,text,rt\n1,amb,1,Ann knew,400\n1,amb,1,Ann knew,400\n", -1);
    outcome = run_synsem(NULL, "import", scratch_path("runs"), "--dry-run");
    assert_true(g_regex_match_simple("third.csv:3: duplicate of \\S*third.csv:2", outcome.err, 0, 0));
    scratch_file("runs/third.csv", "Go | on.\n", -1);
    assert_contains(run_synsem(NULL, "import", scratch_path("runs"), "--dry-run").err, "import files of one kind");
}

/* The manual's table has a row for each format, in the order that they are tried. */
static void test_the_manual_lists_every_format(void **state G_GNUC_UNUSED)
{
    const char *rest = strstr(file_text("docs/importing.md"), "## Formats");
    assert_non_null(rest);
    rest = strstr(rest, "|---");
    for (size_t i = 0; format_at(i); i++) {
        g_autofree char *row = g_strdup_printf("\n| %s |", format_at(i)->name);
        rest = strchr(rest + 1, '\n');
        if (g_ascii_strncasecmp(rest, row, strlen(row)) != 0)
            fail_msg("docs/importing.md needs the row%s", row);
    }
    assert_true(g_str_has_prefix(strchr(rest + 1, '\n'), "\n\n"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_ibex_without_its_comments),
        cmocka_unit_test(test_ibex_counts_on_from_a_context),
        cmocka_unit_test(test_ibex_faults),
        cmocka_unit_test(test_ibex_never_mixes_two_tasks),
        cmocka_unit_test(test_pcibex_with_columns_renamed_and_moved),
        cmocka_unit_test(test_pcibex_keys_go_by_the_clock),
        cmocka_unit_test(test_pcibex_results_with_a_header),
        cmocka_unit_test(test_jspsych_json),
        cmocka_unit_test(test_jspsych_screens_in_order),
        cmocka_unit_test(test_gorilla_times_from_the_start_of_the_screen),
        cmocka_unit_test(test_eprime_frames_inherit),
        cmocka_unit_test(test_eyelink_ignores_the_trial_s_own_time),
        cmocka_unit_test(test_linger_items_give_regions_to_results),
        cmocka_unit_test(test_wide_tables),
        cmocka_unit_test(test_wide_tables_that_leave_a_doubt),
        cmocka_unit_test(test_lists_in_cells),
        cmocka_unit_test(test_a_folder_with_a_file_for_each_participant),
        cmocka_unit_test(test_the_manual_lists_every_format),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
