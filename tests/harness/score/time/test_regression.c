/* The regression and the links, through the real binary. reference.R wrote made_up/, lm.csv and lmer.csv. */
#include "support/datasets.h"
#include "support/result_cells.h"
#include "support/support.h"

#include "dataset/dataset.h"
#include "score/time/time_results.h"

#define HERE "tests/harness/score/time/"
#define MADE_UP "tests/harness/score/time/made_up"
#define TINY "--model", "tests/parser/base/format-1/tiny.model", "--theory", "surprisal"
#define TABLES "--figures", "none", "--out", scratch_path("out")

static const char *succeed(Outcome run)
{
    if (run.status != 0)
        fail_msg("%s", run.err);
    return run.err;
}

static double term_of(const char *dataset, const char *term, const char *column)
{
    g_autofree char *start = g_strdup_printf("%s,lm,,%s,", dataset, term);
    return result_number(scratch_path("out/regression.csv"), start, column);
}

static double answer(const char *file, const char *term, const char *column)
{
    g_autofree char *start = g_strconcat(term, ",", NULL);
    return result_number(file, start, column);
}

static void estimates_are_those_of_lm(G_GNUC_UNUSED void **state)
{
    assert_contains(succeed(run_synsem(NULL, "eval", MADE_UP, TINY, TABLES)), "made_up: trimmed 3 of ");
    for (size_t i = 0; i < TERM_COUNT; i++) {
        const char *term = term_name(i);
        double estimate = answer(HERE "lm.csv", term, "estimate"), margin = answer(HERE "lm.csv", term, "margin");
        assert_near(term_of("made_up", term, "estimate"), estimate, 1e-7 * fabs(estimate));
        assert_near(term_of("made_up", term, "high"), estimate + margin, 1e-6);
        assert_near(term_of("made_up", term, "low"), estimate - margin, 1e-6);
    }
    assert_near(result_number(scratch_path("out/scores.csv"), "made_up,lm,delta_log_likelihood,", "value"),
                answer(HERE "lm.csv", "gain", "estimate"), 1e-7);
    assert_null(strstr(succeed(run_synsem(NULL, "eval", MADE_UP, TINY, TABLES, "--trim", "none")), "trimmed"));
    assert_true(fabs(term_of("made_up", "cost", "estimate") - answer(HERE "lm.csv", "cost", "estimate")) > 0.1);
}

static Dataset *load(const char *folder)
{
    g_autoptr(Problems) problems = problems_new();
    Dataset *dataset = dataset_load(folder, NULL, problems);
    assert_non_null(dataset);
    return dataset;
}

typedef double (*CostOf)(const Dataset *dataset, const Sentence *sentence, size_t word);

/* The value of --predictions for a predictor called lm. */
static const char *costs_flag(const char *folder, CostOf cost_of)
{
    g_autoptr(Dataset) dataset = load(folder);
    g_autoptr(GString) file = g_string_new("sentence\tword\tcost\n");
    for (size_t i = 0; i < dataset->sentence_count; i++) {
        const Sentence *sentence = &dataset->sentences[i];
        for (size_t word = 0; word < sentence->word_count; word++)
            g_string_append_printf(file, "%s\t%s\t%.12g\n", sentence->text, sentence->words[word],
                                   cost_of(dataset, sentence, word));
    }
    static char flag[4096];
    g_snprintf(flag, sizeof flag, "lm=%s", scratch_file("lm.tsv", file->str, -1));
    return flag;
}

static double unigram_surprisal(const Dataset *dataset, const Sentence *sentence, size_t word)
{
    double same = 0, all = 0;
    for (size_t i = 0; i < dataset->sentence_count; i++) {
        for (char **other = dataset->sentences[i].words; *other; other++) {
            same += g_str_equal(*other, sentence->words[word]);
            all++;
        }
    }
    return -log2(same / all);
}

/* The cost terms lie within one of lmer's standard errors, and the covariates within two. */
static void estimates_on_maze_trials_are_close_to_lmer(G_GNUC_UNUSED void **state)
{
    const char *folder = "data/maze_fillers";
    if (!g_file_test(folder, G_FILE_TEST_EXISTS))
        skip();
    succeed(run_synsem(NULL, "eval", folder, TINY, TABLES, "--predictions", costs_flag(folder, unigram_surprisal)));
    for (size_t i = 0; i < TERM_COUNT; i++) {
        const char *term = term_name(i);
        double estimate = term_of("maze_fillers", term, "estimate"), margin = answer(HERE "lmer.csv", term, "margin");
        assert_near(estimate, answer(HERE "lmer.csv", term, "estimate"), i < TERM_LENGTH ? margin / 2 : margin);
        assert_near(term_of("maze_fillers", term, "high") - estimate, margin, margin / 2);
    }
}

static double uneven_cost(G_GNUC_UNUSED const Dataset *dataset, const Sentence *sentence, size_t word)
{
    return (double)((sentence->item * 7 + word * word * 5 + sentence->item * word) % 13 + 1);
}

/* The made-up sentences with other times: 7 ms a bit, and no noise. */
static const char *exact_dataset(const char *name, const char *method, size_t items, double unit)
{
    g_autoptr(Dataset) dataset = load(MADE_UP);
    g_autoptr(GString) times = g_string_new("participant,item,position,ms\n");
    for (size_t i = 0; i < 3 * items; i++) {
        const Sentence *sentence = &dataset->sentences[i / 3];
        for (size_t word = 0; word < sentence->word_count; word++)
            g_string_append_printf(times, "p%zu,%s,%zu,%g\n", i % 3, dataset->items[sentence->item], word + 1,
                                   unit * (250 + 40 * (double)(i % 3) + 7 * uneven_cost(dataset, sentence, word)));
    }
    g_autofree char *study = g_strdup_printf("[study]\nmethod = %s\n[design]\nkind = text\n", method);
    g_autofree char *path = g_build_filename(name, "word_times.csv", NULL);
    scratch_file(path, times->str, -1);
    return scratch_dataset(name, (DatasetFiles){.study = study, .items = file_text(MADE_UP "/items.csv")});
}

static void seven_ms_a_bit_come_back_as_seven(G_GNUC_UNUSED void **state)
{
    const char *folder = exact_dataset("exact", "self-paced", 12, 1);
    succeed(run_synsem(NULL, "eval", folder, TINY, TABLES, "--predictions", costs_flag(folder, uneven_cost)));
    for (size_t i = 0; i < TERM_COUNT; i++)
        assert_near(term_of("exact", term_name(i), "estimate"), i == TERM_COST ? 7 : 0, 1e-6);
    /* The first item's words cost 1, 6 and 8, and the first of them has no word before it. */
    const char *trials = scratch_path("out/trials.csv");
    g_autofree char *rows = result_rows(trials, "exact,p1,1,text,,text,");
    assert_contains(rows, ",1,297,0,");
    assert_contains(rows, ",1,0,0\n");
    assert_contains(rows, ",8,6,1\n");
    assert_contains(file_text(trials),
                    ",ms,trimmed,length,length_1,length_2,frequency,frequency_1,frequency_2,position,"
                    "surprisal,surprisal_1,surprisal_2,syntax-only,syntax-only_1,syntax-only_2,lm,lm_1,lm_2\n");
}

/* 2 at the noun of the ambiguous sentences, and 1 elsewhere. */
static double garden_path_cost(const Dataset *dataset, const Sentence *sentence, size_t word)
{
    return !dataset->conditions[sentence->condition].is_control && word == 3 ? 2 : 1;
}

static const char *experiment(const char *name, const char *method)
{
    g_autofree char *study = g_strconcat(SMALL_STUDY, "[study]\nmethod = ", method, "\n", NULL);
    return scratch_dataset(name,
                           (DatasetFiles){.study = study,
                                          .observed = "condition,region,effect_ms\n"
                                                      "good,noun,10\ngood,ending,4\nbad,noun,10\nbad,ending,4\n"});
}

static void a_link_from_the_fillers_predicts_the_experiment(G_GNUC_UNUSED void **state)
{
    const char *folder = experiment("lab", "self-paced"), *link = scratch_path("link.csv");
    const char *fillers = exact_dataset("lab/fillers", "self-paced", 12, 1);
    succeed(
        run_synsem(NULL, "calibrate", folder, TINY, "--predictions", costs_flag(fillers, uneven_cost), "--out", link));
    assert_near(result_number(link, "lm,self-paced,,total,", "estimate"), 7, 1e-6);
    assert_contains(file_text(link), ",lab_fillers\n");

    succeed(run_synsem(NULL, "eval", folder, TINY, TABLES, "--predictions", costs_flag(folder, garden_path_cost),
                       "--link", link));
    assert_near(result_number(scratch_path("out/regions.csv"), "lab,lm,good,noun,", "predicted_ms"), 7, 1e-6);
    /* It misses by 3 and by 4 ms, and gives 7 of 14. */
    assert_near(result_number(scratch_path("out/scores.csv"), "lab,lm,error_ms,", "value"), sqrt(12.5), 1e-6);
    assert_near(result_number(scratch_path("out/scores.csv"), "lab,lm,size_ratio,", "value"), 0.5, 1e-6);
    assert_false(g_file_test(scratch_path("out/trials.csv"), G_FILE_TEST_EXISTS));
}

static void a_link_carries_costs_to_later_words(G_GNUC_UNUSED void **state)
{
    const char *folder = experiment("lags", "self-paced");
    const char *link = scratch_file(
        "lags.csv",
        "theory,method,term,estimate\nlm,self-paced,cost,5\nlm,self-paced,cost_1,3\nlm,self-paced,cost_2,2\n", -1);
    succeed(run_synsem(NULL, "eval", folder, TINY, TABLES, "--predictions", costs_flag(folder, garden_path_cost),
                       "--link", link, "--spillover"));
    assert_near(result_number(scratch_path("out/regions.csv"), "lags,lm,bad,noun,", "predicted_ms"), 5, 1e-9);
    assert_near(result_number(scratch_path("out/regions.csv"), "lags,lm,bad,ending,", "predicted_ms"), 5, 1e-9);
}

static void a_link_is_chosen_by_its_measure(G_GNUC_UNUSED void **state)
{
    g_autofree char *study = g_strconcat(SMALL_STUDY, "measure = total\n[study]\nmethod = eye tracking\n", NULL);
    const char *folder = scratch_dataset(
        "eyes", (DatasetFiles){.study = study,
                               .observed = "measure,condition,region,effect_ms\ntotal,good,noun,1\nIA_FIRST_RUN_DWELL_"
                                           "TIME,good,noun,1\nfirst_pass_residual,good,noun,1\n"});
    const char *link = scratch_file("eyes.csv",
                                    "theory,method,measure,term,estimate\nlm,eye-tracking,regression_path,cost,9\nlm,"
                                    "eye-tracking,first_pass,cost,2\n",
                                    -1);
    succeed(run_synsem(NULL, "eval", folder, TINY, TABLES, "--predictions", costs_flag(folder, garden_path_cost),
                       "--link", link));
    const char *measures = scratch_path("out/measures.csv");
    assert_near(result_number(measures, "eyes,lm,total,good,noun,", "predicted_ms"), 9, 0);
    assert_near(result_number(measures, "eyes,lm,ia_first_run_dwell_time,good,noun,", "predicted_ms"), 2, 0);
    assert_near(result_number(measures, "eyes,lm,first_pass_residual,good,noun,", "predicted_ms"), 2, 0);
}

/* Huang et al. (2024) have 19, 16 and 20 ms, which include about 8, 4 and 0 ms for the controls' extra words
 * (docs/milliseconds.md). Their readers and fillers were others, so a factor of 2 is allowed. */
static void the_built_in_link_gives_gpt2_about_the_published_sizes(G_GNUC_UNUSED void **state)
{
    if (!g_file_test("data/sap", G_FILE_TEST_EXISTS))
        skip();
    succeed(run_synsem(NULL, "eval", "data/sap", TINY, TABLES));
    static const struct {
        const char *name;
        double ms;
    } published[] = {{"mvrr", 19 - 8}, {"nps", 16 - 4}, {"npz", 20}};
    for (size_t i = 0; i < G_N_ELEMENTS(published); i++) {
        double sum = 0;
        for (const char *const *region = (const char *const[]){"critical", "next1", "next2", NULL}; *region; region++) {
            g_autofree char *start = g_strdup_printf("sap,gpt2,%s,%s,", published[i].name, *region);
            sum += result_number(scratch_path("out/regions.csv"), start, "predicted_ms");
        }
        assert_near(log2(sum / published[i].ms), 0, 1);
    }
}

static void refuse(Outcome run, int status, const char *cause)
{
    assert_contains(run.err, cause);
    assert_int_equal(run.status, status);
}

static void a_link_for_something_else_is_refused(G_GNUC_UNUSED void **state)
{
    static const char *const cases[][2] = {
        {"surprisal,maze,cost,30\n", "is for maze, and the study's method is self-paced"},
        {"dlt,self-paced,cost,3\n", "has links for other predictors only"},
        {"surprisal,self-paced,cots,3\n", "other.csv:2: a link has no term 'cots'"},
        {"surprisal,self-paced,cost,3\nsurprisal,self-paced,cost,4\n", "other.csv:3: duplicate row"},
        {"surprisal,self-paced,cost_1,3\n", "lacks the term 'cost'"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *text = g_strconcat("theory,method,term,estimate\n", cases[i][0], NULL);
        refuse(run_synsem(NULL, "eval", experiment("other", "self-paced"), TINY, "--link",
                          scratch_file("other.csv", text, -1)),
               1, cases[i][1]);
    }
}

static double constant_cost(G_GNUC_UNUSED const Dataset *dataset, G_GNUC_UNUSED const Sentence *sentence,
                            G_GNUC_UNUSED size_t word)
{
    return 0.1;
}

static double cost_of_length(G_GNUC_UNUSED const Dataset *dataset, const Sentence *sentence, size_t word)
{
    return (double)strlen(sentence->words[word]) / 3 + (double)word;
}

static void what_cannot_be_fitted_is_named(G_GNUC_UNUSED void **state)
{
    const char *link = scratch_path("never.csv"), *good = exact_dataset("good", "maze", 12, 1);
    refuse(run_synsem(NULL, "calibrate", good, TINY, "--predictions", costs_flag(good, constant_cost), "--out", link),
           1, "no regression for lm: its cost is constant");
    refuse(run_synsem(NULL, "calibrate", good, TINY, "--predictions", costs_flag(good, cost_of_length), "--out", link),
           1, "no regression for lm: its cost is collinear");
    refuse(run_synsem(NULL, "eval", good, TINY, "--predictions", costs_flag(good, cost_of_length)), 0, "is collinear");
    refuse(run_synsem(NULL, "calibrate", exact_dataset("few", "maze", 3, 1), TINY, "--out", link), 1, "too few items");
    refuse(run_synsem(NULL, "calibrate", exact_dataset("seconds", "maze", 12, 0.001), TINY, "--out", link), 1,
           "look like seconds");
    refuse(run_synsem(NULL, "calibrate", exact_dataset("slow", "maze", 12, 1000), TINY, "--out", link), 1,
           "limits of trimming");
    refuse(run_synsem(NULL, "calibrate", experiment("regions", "maze"), TINY, "--out", link), 1,
           "no times word by word");
    refuse(run_synsem(NULL, "calibrate", good, TINY, "--out", link, "--trim", "900:100"), 2, "--trim cannot be");
    refuse(run_synsem(NULL, "calibrate", good, TINY), 2, "--out");
    assert_false(g_file_test(link, G_FILE_TEST_EXISTS));
    const char *mine = scratch_file("mine.csv", "my,own\n1,2\n", -1);
    refuse(run_synsem(NULL, "calibrate", good, TINY, "--out", mine), 1, "--force");
    assert_string_equal(file_text(mine), "my,own\n1,2\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(estimates_are_those_of_lm),
        cmocka_unit_test(estimates_on_maze_trials_are_close_to_lmer),
        cmocka_unit_test(seven_ms_a_bit_come_back_as_seven),
        cmocka_unit_test(a_link_from_the_fillers_predicts_the_experiment),
        cmocka_unit_test(a_link_carries_costs_to_later_words),
        cmocka_unit_test(a_link_is_chosen_by_its_measure),
        cmocka_unit_test(the_built_in_link_gives_gpt2_about_the_published_sizes),
        cmocka_unit_test(a_link_for_something_else_is_refused),
        cmocka_unit_test(what_cannot_be_fitted_is_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
