/* `synsem eval` and `synsem validate`. The figures come from outside costs, so that they can be worked out by hand. */
#include "support/datasets.h"
#include "support/support.h"

#include <stdbool.h>
#include <string.h>

#define CHEAPEST "--theory", "syntax-only"

static const char *const FINDINGS = "region,condition,relation,versus,strength\n"
                                    "noun,bad,harder,good,reliable\n"
                                    "ending,bad,harder,good,trend\n";

/* Every word costs 2, but for the noun and "was" of the ambiguous sentences. Less the controls, the noun and the ending
 * cost 1 and 3, then 1 and 5, in the condition good; 4 and -1, then 2 and -1, in bad. */
static const char *outside_costs(void)
{
    static const struct {
        const char *start, *noun, *last;
        int noun_cost, was_cost;
    } items[] = {{"She heard", "story", "true.", 3, 5},
                 {"He knew", "answer", "wrong.", 3, 7},
                 {"She heard", "house", "sold.", 6, 1},
                 {"He knew", "water", "cold.", 4, 1}};
    g_autoptr(GString) file = g_string_new("sentence,word,surprisal\n");
    for (size_t i = 0; i < 2 * G_N_ELEMENTS(items); i++) {
        bool control = i % 2;
        g_autofree char *sentence = g_strdup_printf("%s %sthe %s was %s", items[i / 2].start, control ? "that " : "",
                                                    items[i / 2].noun, items[i / 2].last);
        g_auto(GStrv) words = g_strsplit(sentence, " ", -1);
        for (size_t word = 0; words[word]; word++) {
            int cost = word == 3 ? items[i / 2].noun_cost : word == 4 ? items[i / 2].was_cost : 2;
            g_string_append_printf(file, "%s,%s,%d\n", sentence, words[word], control ? 2 : cost);
        }
    }
    static char flag[4096];
    g_snprintf(flag, sizeof flag, "lm=%s", scratch_file("lm.csv", file->str, -1));
    return flag;
}

static const char *table(const char *name)
{
    g_autofree char *path = g_build_filename(scratch_path("out"), name, NULL);
    return file_text(path);
}

static void evaluate(const char *name, DatasetFiles files)
{
    Outcome run = run_synsem(NULL, "eval", scratch_dataset(name, files), CHEAPEST, "--predictions", outside_costs(),
                             "--out", scratch_path("out"));
    if (run.status != 0)
        fail_msg("%s", run.err);
}

static void effects_are_scaled_and_correlated(G_GNUC_UNUSED void **state)
{
    evaluate("d", (DatasetFiles){.observed = "condition,region,effect_ms\n"
                                             "good,noun,30\ngood,ending,10\nbad,noun,45\nbad,ending,-3\n",
                                 .findings = FINDINGS,
                                 .formulas = "formula\n[(4;%bad%) - (4;%good%)] > 2\n"});
    assert_contains(table("words.csv"), "dataset,theory,item,condition,region,position,word,cost,event\n");
    assert_contains(table("words.csv"), "\nd,lm,1,bad,noun,4,house,6,\n");
    assert_contains(table("regions.csv"), "dataset,theory,condition,region,observed,predicted,observed_scaled,"
                                          "predicted_scaled,predicted_ms,observed_low,observed_high\n");
    assert_contains(table("regions.csv"), "d,lm,bad,noun,45,3,0.98,1,,,\nd,lm,bad,ending,-3,-1,0.02,0,,,\n"
                                          "d,lm,good,noun,30,1,0.75,0.2,,,\nd,lm,good,ending,10,4,0.25,0.8,,,\n");
    /* The items differ by 3 and 1 at the noun, and by -4 and -6 at the ending. */
    assert_contains(table("findings.csv"),
                    "dataset,theory,region,condition,relation,versus,strength,difference,low,high,matched\n");
    assert_contains(table("findings.csv"), "d,lm,noun,bad,harder,good,reliable,2,1,3,1\n"
                                           "d,lm,ending,bad,harder,good,trend,-5,-6,-4,0\n");
    assert_contains(table("findings.csv"), "d,position-only,noun,bad,harder,good,reliable,0,0,0,0\n");
    /* Ranks 4 1 3 2 against 4 1 2 3: rho = 1 - 6 * 2 / 60, whose p is .2. All four orders give .8 or 1. */
    assert_contains(table("scores.csv"), "dataset,theory,metric,value,n,low,high,p\n");
    assert_contains(table("scores.csv"),
                    "d,lm,spearman,0.8,4,0.8,0.8,0.2\nd,lm,spearman_permutation,0.8,4,0.8,0.8,1\n");
    assert_contains(table("scores.csv"), "pooled,lm,findings_matched,1,2,");
    assert_contains(table("scores.csv"), "d,lm,accuracy,0.5,2,0,1,\n");
    assert_contains(table("scores.csv"), "d,syntax-only,recovered,");
    assert_contains(table("REPORT.md"), "Small");
}

static void trials_are_averaged_and_correlated_by_item(G_GNUC_UNUSED void **state)
{
    /* The effects are 20, 50, 30 and 10 ms, where the costs are 1, 1, 4 and 2. No ending was timed. */
    evaluate("t",
             (DatasetFiles){.observed = "participant,item,condition,region,ms\n"
                                        "a,1,good,noun,310\nb,1,good,noun,330\nc,1,good,noun,NA\n"
                                        "a,2,good,noun,350\na,1,bad,noun,330\na,2,bad,noun,310\n"
                                        "d,1,good_control,noun,300\nd,2,good_control,noun,300\n"
                                        "d,1,bad_control,noun,300\nd,2,bad_control,noun,300\na,1,good,verb,999\n"});
    assert_contains(table("regions.csv"), "t,lm,good,noun,30,1,1,1,");
    assert_contains(table("regions.csv"), "t,lm,good,ending,,4,,,,,\n");
    /* Ranks 2 4 3 1 against 1.5 1.5 4 3: -1 / sqrt(5 * 4.5). */
    assert_contains(table("scores.csv"), "t,lm,spearman_by_item,-0.2108185107,4,");
    assert_contains(table("scores.csv"), "t,lm,spearman,,2,,,\n");
}

static void differences_keep_their_sign_and_parts_are_summed(G_GNUC_UNUSED void **state)
{
    evaluate("p",
             (DatasetFiles){.study = "[design]\nregions = start verb that noun ending\ncritical = verb+noun ending\n"
                                     "difference = bad - good\n",
                            .items = "item,condition,start,verb,that,noun,ending\n"
                                     "1,good,She,heard,,the story,was true.\n1,bad,She,heard,,the house,was sold.\n",
                            .observed = "condition,region,ms\ngood,verb,300\ngood,noun,400\ngood,ending,530\n"
                                        "bad,verb,304\nbad,noun,406\nbad,ending,500\n"});
    assert_contains(table("regions.csv"), "p,lm,bad - good,verb+noun,10,3,0.25,0.4285714286,,,\n"
                                          "p,lm,bad - good,ending,-30,-4,-0.75,-0.5714285714,,,\n");
}

static void development_conditions_are_not_pooled(G_GNUC_UNUSED void **state)
{
    g_autofree char *study = g_strconcat(SMALL_STUDY, "development = bad\n", NULL);
    evaluate("v", (DatasetFiles){.study = study,
                                 .observed = "condition,region,effect_ms\n"
                                             "good,noun,30\ngood,ending,10\nbad,noun,45\nbad,ending,-3\n",
                                 .findings = FINDINGS});
    assert_contains(table("scores.csv"), "v,lm,spearman,0.8,4,");
    assert_contains(table("scores.csv"), "pooled,lm,spearman,,2,");
    assert_contains(table("findings.csv"), "v,lm,noun,bad,harder,good,reliable,2,1,3,\n");
}

static void a_planned_experiment_gets_predictions(G_GNUC_UNUSED void **state)
{
    evaluate("planned", (DatasetFiles){0});
    assert_contains(table("regions.csv"), "planned,lm,good,noun,,1,,0.2,,,\n");
    assert_contains(table("REPORT.md"), "plots/planned");
}

static void bundled_predictions_are_scored(G_GNUC_UNUSED void **state)
{
    const char *folder = scratch_dataset("b", (DatasetFiles){.findings = FINDINGS});
    scratch_file("b/predictions/mine.csv", file_text(outside_costs() + strlen("lm=")), -1);
    assert_int_equal(run_synsem(NULL, "eval", folder, CHEAPEST, "--out", scratch_path("out")).status, 0);
    assert_contains(table("findings.csv"), "b,mine,noun,bad,harder,good,reliable,2,1,3,1\n");
}

static void results_do_not_depend_on_jobs(G_GNUC_UNUSED void **state)
{
    const char *folder = scratch_dataset("jobs", (DatasetFiles){.findings = FINDINGS});
    assert_int_equal(run_synsem(NULL, "eval", folder, "--jobs", "1", "--out", scratch_path("one")).status, 0);
    assert_int_equal(run_synsem(NULL, "eval", folder, "--jobs", "3", "--out", scratch_path("three")).status, 0);
    Outcome run = run_program(NULL, (const char *[]){"diff", "-r", scratch_path("one"), scratch_path("three"), NULL});
    assert_string_equal(run.out, "");
    assert_int_equal(run.status, 0);
}

static void a_failure_leaves_the_last_results_whole(G_GNUC_UNUSED void **state)
{
    const char *good = scratch_dataset("good", (DatasetFiles){0}), *out = scratch_path("kept");
    const char *bad =
        scratch_dataset("bad", (DatasetFiles){.observed = "condition,region,effect_ms\ngood,noun,slow\n"});
    const char *const earlier[] = {"kept/REPORT.md", "kept/words.csv", "kept/scores.csv/mine", "kept/regions.csv"};
    for (size_t i = 0; i < G_N_ELEMENTS(earlier); i++)
        scratch_file(earlier[i], "earlier", -1);

    Outcome run = run_synsem(NULL, "eval", good, bad, "--out", out);
    assert_int_equal(run.status, 1);
    assert_contains(run.err, "observed.csv:2: ");
    run = run_program(NULL,
                      (const char *[]){"env", "PATH=/nonexistent", SYNSEM_BINARY, "eval", good, "--out", out, NULL});
    assert_int_equal(run.status, 1);
    assert_contains(run.err, "gnuplot");
    run = run_synsem(NULL, "eval", good, CHEAPEST, "--figures", "none", "--out", out);
    assert_int_equal(run.status, 1);
    assert_contains(run.err, "words.csv: synsem did not write this file");
    run = run_synsem(NULL, "eval", good, CHEAPEST, "--figures", "none", "--out", out, "--force");
    assert_int_equal(run.status, 1);
    assert_contains(run.err, "scores.csv: a folder of this name is in the way");

    for (size_t i = 0; i < G_N_ELEMENTS(earlier); i++)
        assert_string_equal(file_text(scratch_path(earlier[i])), "earlier");
    run = run_program(NULL, (const char *[]){"env", "LC_ALL=C", "ls", "-A", out, NULL});
    assert_string_equal(run.out, "REPORT.md\nregions.csv\nscores.csv\nwords.csv\n");
}

static void wrong_calls_are_explained(G_GNUC_UNUSED void **state)
{
    const char *folder = scratch_dataset("calls", (DatasetFiles){.findings = FINDINGS});
    assert_int_equal(run_synsem(NULL, "eval").status, 2);
    assert_int_equal(run_synsem(NULL, "eval", folder, "--predictions", "file.csv").status, 2);
    assert_int_equal(run_synsem(NULL, "eval", folder, "--predictions", "synsem=file.csv").status, 2);
    assert_int_equal(run_synsem(NULL, "eval", folder, "--out", folder).status, 2);
    assert_string_equal(file_text(scratch_path("calls/findings.csv")), FINDINGS);
    assert_contains(run_synsem(NULL, "eval", "mcrae1989").err, "did you mean 'mcrae1998'?");
    assert_contains(run_synsem(NULL, "eval", folder, folder).err, "has the same name");
    Outcome run = run_synsem(NULL, "eval", "rayner1983", "--predictions", outside_costs());
    assert_int_equal(run.status, 1);
    assert_contains(run.err, "lm.csv");
}

static void built_in_datasets_are_found_from_any_folder(G_GNUC_UNUSED void **state)
{
    Outcome run = run_program(NULL, (const char *[]){"env", "-C", "/", SYNSEM_BINARY, "validate", "mcrae1998", NULL});
    assert_string_equal(run.out,
                        "mcrae1998 is valid. Items: 40; conditions: 4; sentences: 160; times: 6; findings: 3.\n");
}

static void validate_warns_and_lists_problems(G_GNUC_UNUSED void **state)
{
    g_autofree char *items = g_strconcat(SMALL_ITEMS, "3,odd,She,heard,,the blorfx,\n", NULL);
    Outcome run = run_synsem(
        NULL, "validate",
        scratch_dataset("odd", (DatasetFiles){.items = items, .observed = "condition,region,effect_ms\nodd,noun,\n"}));
    assert_int_equal(run.status, 0);
    assert_contains(run.err, "items.csv:10: warning: the model does not know 'blorfx'");
    assert_contains(run.err, "items.csv:10: warning: the critical region 'ending' is empty");
    assert_contains(run.err, "1 missing time");

    DatasetFiles faulty = {.observed = "condition,region,effect_ms\ngod,noun,1\ngood,noun,x\n"};
    run = run_synsem(NULL, "validate", scratch_dataset("faulty", faulty));
    assert_int_equal(run.status, 1);
    assert_contains(run.err, "observed.csv:2: ");
    assert_contains(run.err, "observed.csv:3: ");
}

static void a_mistyped_condition_of_an_item_gets_a_warning(G_GNUC_UNUSED void **state)
{
    g_autoptr(GString) items = g_string_new(SMALL_ITEMS);
    assert_int_equal(g_string_replace(items, "\n2,good,", "\n2,goof,", 1), 1);
    Outcome run = run_synsem(NULL, "validate", scratch_dataset("mistyped", (DatasetFiles){.items = items->str}));
    assert_int_equal(run.status, 0);
    assert_contains(run.err, "warning: item 2 has a control but no sentence in 'good' (1 in all)");
    assert_null(strstr(run_synsem(NULL, "validate", scratch_dataset("sound", (DatasetFiles){0})).err, "has a control"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(effects_are_scaled_and_correlated),
        cmocka_unit_test(trials_are_averaged_and_correlated_by_item),
        cmocka_unit_test(differences_keep_their_sign_and_parts_are_summed),
        cmocka_unit_test(development_conditions_are_not_pooled),
        cmocka_unit_test(a_planned_experiment_gets_predictions),
        cmocka_unit_test(bundled_predictions_are_scored),
        cmocka_unit_test(results_do_not_depend_on_jobs),
        cmocka_unit_test(a_failure_leaves_the_last_results_whole),
        cmocka_unit_test(wrong_calls_are_explained),
        cmocka_unit_test(built_in_datasets_are_found_from_any_folder),
        cmocka_unit_test(validate_warns_and_lists_problems),
        cmocka_unit_test(a_mistyped_condition_of_an_item_gets_a_warning),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
