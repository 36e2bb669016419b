/* `synsem check` and `synsem reproduce`, on a small project of their own. */
#include "support/datasets.h"
#include "support/support.h"

#include "base/handles.h"
#include "score/project.h"

#define HEADER "dataset,theory,metric,floor,needs\n"

/* Subjects that cannot do what the verb says, and subjects that can: readers stumble early in the first kind, and late
 * in the second. */
static const DatasetFiles RELATIVES = {
    .study = "[design]\nregions = subject verb rest\ncritical = verb rest\nambiguity = mcrr\n"
             "verb = verb\nargument = subject\n",
    .items = "item,condition,subject,verb,rest\n"
             "1,thing,The bread,baked,was good.\n1,person,The woman,baked,was good.\n"
             "2,thing,The letter,sent,was lost.\n2,person,The man,sent,was lost.\n"
             "3,thing,The evidence,examined,was new.\n3,person,The doctor,examined,was new.\n"
             "4,thing,The money,paid,was lost.\n4,person,The company,paid,was lost.\n"
             "5,thing,The house,built,was new.\n5,person,The man,built,was new.\n"
             "6,thing,The car,bought,was old.\n6,person,The woman,bought,was old.\n",
    .observed = "condition,region,effect_ms\nthing,verb,90\nthing,rest,10\nperson,verb,30\nperson,rest,70\n",
    .findings = "region,condition,relation,versus\nverb,thing,harder,person\n",
};
static const char *const REVERSED =
    "condition,region,effect_ms\nthing,verb,10\nthing,rest,90\nperson,verb,70\nperson,rest,30\n";

static const char *floors(const char *rows)
{
    return scratch_file("home/expected/thresholds.csv", rows, -1);
}

static int set_up(G_GNUC_UNUSED void **state)
{
    run_program(NULL, (const char *[]){"rm", "-rf", scratch_path("home"), NULL});
    scratch_dataset("home/datasets/relatives", RELATIVES);
    scratch_file("home/expected/analyses.ini", "[pool]\nfloors = relatives\n[norms_few]\nfile = data/norms/few.csv\n",
                 -1);
    scratch_file("home/expected/published.csv", "dataset,theory,metric,value,n\n", -1);
    scratch_file("home/expected/classics.csv", file_text("expected/classics.csv"), -1);
    floors(HEADER);
    return !g_setenv("SYNSEM_HOME", scratch_path("home"), TRUE);
}

static void check_fails(Outcome run, const char *line)
{
    assert_contains(run.out, line);
    assert_int_equal(run.status, 1);
}

static void recorded_floors_hold_until_the_times_or_the_model_change(G_GNUC_UNUSED void **state)
{
    assert_contains(run_synsem(NULL, "check").err, "has no floors");
    assert_int_equal(run_synsem(NULL, "check", "--record").status, 0);
    assert_int_equal(run_synsem(NULL, "check").status, 0);
    check_fails(run_synsem(NULL, "check", "--semantics", "off"),
                "FAILED  relatives synsem findings_matched: 0 is below its floor of 1");
    scratch_file("home/datasets/relatives/observed.csv", REVERSED, -1);
    check_fails(run_synsem(NULL, "check"), "FAILED  pooled synsem spearman: -");
}

static void missing_and_undefined_metrics_fail(G_GNUC_UNUSED void **state)
{
    scratch_file("home/datasets/relatives/observed.csv", "condition,region,effect_ms\nthing,verb,9\nthing,rest,1\n",
                 -1);
    floors(HEADER "pooled,synsem,spearman,-1,\ngone,synsem,spearman,-1,\n");
    Outcome run = run_synsem(NULL, "check");
    check_fails(run, "FAILED  pooled synsem spearman: undefined, and its floor is -1");
    check_fails(run, "FAILED  gone synsem spearman: missing, and its floor is -1");
}

static void floors_that_need_data_are_skipped_only_without_it(G_GNUC_UNUSED void **state)
{
    floors(HEADER "norms_few,synsem,coverage,0.5,data\nsuite,synsem,accuracy,0,data\n");
    Outcome run = run_synsem(NULL, "check");
    assert_contains(run.out, "skipped norms_few synsem coverage");
    assert_int_equal(run.status, 0);

    scratch_file("home/data/norms/few.csv", "verb,noun,role,score\neat,man,A0,7\neat,apple,A1,7\neat,apple,A0,1\n", -1);
    run = run_synsem(NULL, "check");
    check_fails(run, "FAILED  suite synsem accuracy: missing");
    assert_contains(run.out, "1 held, 1 failed, 0 skipped");
}

static void recording_lowers_no_floor_and_takes_in_new_datasets(G_GNUC_UNUSED void **state)
{
    const char *path = floors(HEADER "pooled,synsem,findings_matched,7,\nrelatives,synsem,findings_matched,0,\n");
    /* Any model finds the rare noun more surprising, and no control tells the two apart. */
    scratch_dataset(
        "home/datasets/new",
        (DatasetFiles){.study = "[design]\nregions = start noun\ncritical = noun\n",
                       .items = "item,condition,start,noun\n1,good,She saw the,man\n1,bad,She saw the,anvil\n",
                       .findings = "region,condition,relation,versus\nnoun,bad,harder,good\n"});
    check_fails(run_synsem(NULL, "check", "--record"),
                "FAILED  pooled synsem findings_matched: 1 is below its floor of 7");
    assert_contains(file_text(path), "\npooled,synsem,findings_matched,7,,\n");
    assert_contains(file_text(path), "\nrelatives,synsem,findings_matched,1,,\n");
    assert_contains(file_text(path), "\nnew,surprisal,findings_matched,1,");
    assert_null(g_strrstr(file_text(path), "-only"));
}

static void a_floor_lies_under_its_result_by_the_spread_of_the_seeds(G_GNUC_UNUSED void **state)
{
    const char *path = floors(HEADER "relatives,synsem,parsed,0.01,\n"
                                     "relatives,surprisal,parsed,0.01,\n");
    scratch_file("home/expected/seeds.csv",
                 "dataset,theory,metric,models,lowest,highest\nrelatives,synsem,parsed,5,0.755,0.96\n", -1);
    Outcome run = run_synsem(NULL, "check", "--record", "--values", scratch_path("values.csv"));
    /* Both parse every sentence: 1 - .205 - .03, and 1 - .1. So does the baseline. */
    assert_contains(file_text(path), "\nrelatives,synsem,parsed,0.76,");
    assert_contains(file_text(path), "\nrelatives,surprisal,parsed,0.9,");
    assert_contains(run.err, "relatives synsem parsed guards little: 0.76 is not above syntax-only (1)");
    assert_contains(file_text(scratch_path("values.csv")), "\nrelatives,synsem,parsed,1,0.76\n");
}

static void the_report_pools_datasets_but_not_downloads(G_GNUC_UNUSED void **state)
{
    scratch_dataset("home/datasets/added", RELATIVES);
    scratch_dataset("home/data/downloaded", RELATIVES);
    assert_int_equal(run_synsem(NULL, "reproduce", "--out", scratch_path("out")).status, 0);
    const char *scores = file_text(scratch_path("out/scores.csv"));
    assert_contains(scores, "\ndownloaded,synsem,findings_matched,1,1,");
    assert_contains(scores, "\npooled,synsem,findings_matched,2,2,");
    assert_contains(scores, "\npooled,synsem:rank/if-worse,findings_matched,2,2,");
    assert_contains(file_text(scratch_path("out/plots/studies/added/README.md")), "scored regions in bold");
}

static const Score *score_of(const Evaluation *evaluation, const char *dataset, const char *theory, const char *metric)
{
    const Score *score = scores_find(evaluation->scores, dataset, theory, metric);
    if (!score)
        fail_msg("there is no %s of %s on %s", metric, theory, dataset);
    return score;
}

static void the_papers_tables_follow_analyses_ini(G_GNUC_UNUSED void **state)
{
    /* The paper's own development items, since f changes the preferred reading in few sentences. */
    Outcome items = run_program(
        NULL, (const char *[]){"grep", "-E", "^item,|,eq_(good|bad),", "datasets/garnsey1997/items.csv", NULL});
    scratch_dataset("home/datasets/tuning",
                    (DatasetFiles){.study = "[design]\nregions = subject verb that np disambiguation rest\ncritical = "
                                            "np disambiguation\ndevelopment = eq_good eq_bad\n",
                                   .items = items.out,
                                   .observed = "condition,region,effect_ms\neq_bad,np,90\neq_bad,disambiguation,10\n"
                                               "eq_good,np,30\neq_good,disambiguation,70\n"});
    scratch_file("home/expected/analyses.ini",
                 "[pool]\ndevelopment = tuning\n[norms_few]\nfile = data/few.csv\nitems = relatives\n", -1);
    scratch_file("home/data/few.csv",
                 "verb,noun,role,score\nsend,letter,A0,1\nsend,letter,A1,7\nsend,man,A0,6\nsend,bread,A1,4\n", -1);
    g_autoptr(SynsemModel) model = synsem_model_open(NULL, NULL);
    g_autoptr(Evaluation) evaluation = project_evaluate(model, PROJECT_FOR_REPORT, &(RunOptions){.jobs = 1}, NULL);
    assert_non_null(evaluation);

    /* No item sends bread. */
    assert_int_equal(score_of(evaluation, "norms_few", "synsem", METRIC_COVERAGE)->n, 3);
    assert_int_equal(score_of(evaluation, "pooled_without_tuning", "synsem:ratio/ratio", METRIC_SPEARMAN)->n, 4);
    /* The default setting is Rank / If-Worse at f = 1. Another f changes which reading is preferred. */
    const Sweep *sweep = evaluation->paper->sweeps->pdata[3];
    assert_string_equal(sweep->setting->name, "synsem:rank/if-worse");
    assert_near(sweep->pearson[SWEEP_STEPS - 1], score_of(evaluation, "tuning", "synsem", METRIC_PEARSON)->value,
                1e-12);
    assert_false(sweep->pearson[0] == sweep->pearson[SWEEP_STEPS - 1]);
}

static void the_filter_drops_a_whole_item_for_one_sentence(G_GNUC_UNUSED void **state)
{
    scratch_dataset(
        "home/datasets/relatives",
        (DatasetFiles){.items = "item,condition,start,verb,that,noun,ending\n"
                                "1,good,She,knew,,the story,was true.\n1,bad,She,knew,,the house,was sold.\n"
                                "2,good,She,heard,,the story,was true.\n2,bad,She,blorfed,,the house,was sold.\n",
                       .observed = "condition,region,ms\n",
                       .findings = "region,condition,relation,versus\n"});
    g_autoptr(SynsemModel) model = synsem_model_open(NULL, NULL);
    g_autoptr(Evaluation) evaluation = project_evaluate(model, PROJECT_FOR_REPORT, &(RunOptions){.jobs = 1}, NULL);
    assert_non_null(evaluation);
    assert_near(score_of(evaluation, "relatives", "synsem", METRIC_COVERAGE)->value, 0.5, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup(recorded_floors_hold_until_the_times_or_the_model_change, set_up),
        cmocka_unit_test_setup(missing_and_undefined_metrics_fail, set_up),
        cmocka_unit_test_setup(floors_that_need_data_are_skipped_only_without_it, set_up),
        cmocka_unit_test_setup(recording_lowers_no_floor_and_takes_in_new_datasets, set_up),
        cmocka_unit_test_setup(a_floor_lies_under_its_result_by_the_spread_of_the_seeds, set_up),
        cmocka_unit_test_setup(the_report_pools_datasets_but_not_downloads, set_up),
        cmocka_unit_test_setup(the_papers_tables_follow_analyses_ini, set_up),
        cmocka_unit_test_setup(the_filter_drops_a_whole_item_for_one_sentence, set_up),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
