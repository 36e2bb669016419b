/* Every predictor is scored alike, and the scores say how sure they are. Through the real binary. */
#include "support/datasets.h"
#include "support/result_cells.h"
#include "support/support.h"

#include "dataset/dataset.h"
#include "tables/table.h"

#define CHEAPEST "--model", "tests/parser/base/format-1/tiny.model", "--theory", "syntax-only"
#define TABLES "--figures", "none", "--out", scratch_path("out")
#define SCORES scratch_path("out/scores.csv")
#define REGIONS scratch_path("out/regions.csv")

static const char *succeed(Outcome run)
{
    if (run.status != 0)
        fail_msg("%s", run.err);
    return run.err;
}

/* A theory's costs from the last run's words.csv, as the value of --predictions. */
static char *given_back(const char *theory)
{
    g_autoptr(Problems) problems = problems_new();
    g_autoptr(Table) table = table_open(scratch_path("out/words.csv"), NULL, problems);
    g_autoptr(GString) file = g_string_new("sentence_id\tword\tcost\n");
    size_t sentence = 0;
    while (table_next(table)) {
        if (!g_str_equal(table_cell(table, table_column(table, "theory")), theory))
            continue;
        sentence += g_str_equal(table_cell(table, table_column(table, "position")), "1");
        g_string_append_printf(file, "%zu\t%s\t%s\n", sentence, table_text(table, table_column(table, "word")),
                               table_cell(table, table_column(table, "cost")));
    }
    return g_strdup_printf("copy-%s=%s", theory, scratch_file(theory, file->str, -1));
}

/* The copy has no parses and no link, so it lacks some of the theory's rows. Costs are written to ten digits. */
static void check_copy(const char *theory)
{
    g_autofree char *start = g_strdup_printf("huang2024,copy-%s,", theory);
    g_autofree char *rows = result_rows(SCORES, start);
    g_auto(GStrv) lines = g_strsplit(g_strchomp(rows), "\n", -1);
    assert_true(g_strv_length(lines) >= 5);
    for (char **line = lines; *line; line++) {
        (*line)[strcspn(*line, ",") + 1] = '\0';
        g_autofree char *own = g_strdup_printf("huang2024,%s,%s", theory, *line);
        g_autofree char *copy = g_strconcat(start, *line, NULL);
        for (const char *const *column = TABLE_COLUMNS("value", "n", "low", "high", "p"); *column; column++)
            assert_near(result_number(SCORES, copy, *column), result_number(SCORES, own, *column), 1e-8);
    }
    g_autofree char *pair = g_strdup_printf("huang2024,spearman,%s,copy-%s,", theory, theory);
    g_autofree char *test = result_rows(scratch_path("out/comparisons.csv"), pair);
    assert_string_equal(test, "0,0,0,1\n");
}

static void costs_given_back_get_the_theorys_scores(G_GNUC_UNUSED void **state)
{
    succeed(run_synsem(NULL, "eval", "huang2024", "--theory", "synsem,synsem-plus", TABLES));
    g_autofree char *paper = given_back("synsem");
    g_autofree char *plus = given_back("synsem-plus");
    for (int spread = 0; spread < 2; spread++) {
        succeed(run_synsem(NULL, "eval", "huang2024", "--theory", "synsem,synsem-plus", "--predictions", paper,
                           "--predictions", plus, TABLES, spread ? "--spillover" : "--jobs=1"));
        check_copy("synsem");
        check_copy("synsem-plus");
    }
}

/* Every word costs `usual`, but for the fourth of each sentence. */
static const char *costs_flag(const char *folder, double usual, double fourth)
{
    g_autoptr(Problems) problems = problems_new();
    g_autoptr(Dataset) dataset = dataset_load(folder, NULL, problems);
    g_autoptr(GString) file = g_string_new("sentence,word,cost\n");
    for (size_t i = 0; i < dataset->sentence_count; i++)
        for (size_t word = 0; word < dataset->sentences[i].word_count; word++)
            g_string_append_printf(file, "%s,%s,%g\n", dataset->sentences[i].text, dataset->sentences[i].words[word],
                                   word == 3 ? fourth : usual);
    static char flag[4096];
    g_snprintf(flag, sizeof flag, "lm=%s", scratch_file("lm.csv", file->str, -1));
    return flag;
}

static const char *with_method(const char *name, const char *method, DatasetFiles files)
{
    g_autofree char *study = g_strconcat(SMALL_STUDY, "[study]\nmethod = ", method, "\n", NULL);
    files.study = study;
    return scratch_dataset(name, files);
}

static void costs_are_spread_only_when_asked(G_GNUC_UNUSED void **state)
{
    const char *paced = with_method("paced", "self-paced", (DatasetFiles){0}), *words = scratch_path("out/words.csv");
    const char *costs = costs_flag(paced, 0, 100);
    succeed(run_synsem(NULL, "eval", paced, CHEAPEST, "--predictions", costs, TABLES));
    assert_near(result_number(words, "paced,lm,1,bad,noun,4,", "cost"), 100, 0);
    assert_contains(succeed(run_synsem(NULL, "eval", paced, with_method("eyes", "eye-tracking", (DatasetFiles){0}),
                                       CHEAPEST, "--predictions", costs, TABLES, "--spillover")),
                    "--spillover leaves out eyes");
    assert_near(result_number(words, "paced,lm,1,bad,noun,4,", "cost"), 28, 1e-9);
    assert_near(result_number(words, "paced,lm,1,bad,ending,5,", "cost"), 49, 1e-9);
    assert_near(result_number(words, "paced,lm,1,bad,ending,6,", "cost"), 23, 1e-9);
    assert_near(result_number(words, "eyes,lm,1,bad,noun,4,", "cost"), 100, 0);
}

static void a_theory_in_ms_takes_the_studys_method_and_is_not_spread(G_GNUC_UNUSED void **state)
{
    const char *paced = with_method("paced", "self-paced", (DatasetFiles){0});
    const char *maze = with_method("maze", "Maze task", (DatasetFiles){0});
    succeed(run_synsem(NULL, "eval", paced, maze, "--theory", "reader", TABLES, "--spillover"));
    double in_paced = result_number(REGIONS, "paced,reader,good,ending,", "predicted_ms");
    double in_maze = result_number(REGIONS, "maze,reader,good,ending,", "predicted_ms");
    assert_true(fabs(in_paced - in_maze) > 1e-3);
    assert_near(result_number(REGIONS, "paced,reader,good,ending,", "predicted"), in_paced, 1e-6);
    succeed(run_synsem(NULL, "eval", paced, "--theory", "reader", TABLES, "--method", "maze"));
    assert_near(result_number(REGIONS, "paced,reader,good,ending,", "predicted_ms"), in_maze, 1e-6);
}

static void controls_are_subtracted_unless_costs_are_rare(G_GNUC_UNUSED void **state)
{
    /* The fourth word is in the noun's region with and without "that". */
    const char *folder = scratch_dataset("rare", (DatasetFiles){0});
    succeed(run_synsem(NULL, "eval", folder, CHEAPEST, "--predictions", costs_flag(folder, 0, 5), TABLES));
    assert_near(result_number(REGIONS, "rare,lm,good,noun,", "predicted"), 5, 0);
    succeed(run_synsem(NULL, "eval", folder, CHEAPEST, "--predictions", costs_flag(folder, 0, 5), TABLES,
                       "--subtract-controls"));
    assert_near(result_number(REGIONS, "rare,lm,good,noun,", "predicted"), 0, 0);
    succeed(run_synsem(NULL, "eval", folder, CHEAPEST, "--predictions", costs_flag(folder, 1, 5), TABLES));
    assert_near(result_number(REGIONS, "rare,lm,good,noun,", "predicted"), 0, 0);
    succeed(run_synsem(NULL, "eval", folder, CHEAPEST, "--predictions", costs_flag(folder, 0, 0.5), TABLES));
    assert_near(result_number(REGIONS, "rare,lm,good,noun,", "predicted"), 0, 0);
}

static void centring_leaves_a_constant_predictor_nothing(G_GNUC_UNUSED void **state)
{
    g_autoptr(GString) three = g_string_new(SMALL_STUDY);
    g_string_replace(three, "critical = noun", "critical = verb noun", 1);
    const char *pairs = scratch_dataset(
        "pairs", (DatasetFiles){.observed = "condition,region,effect_ms\ngood,noun,45\ngood,ending,55\n"});
    const char *triples = scratch_dataset(
        "triples",
        (DatasetFiles){.study = three->str,
                       .observed = "condition,region,effect_ms\ngood,verb,36\ngood,noun,34\ngood,ending,30\n"});
    succeed(run_synsem(NULL, "eval", pairs, triples, CHEAPEST, "--predictions", costs_flag(pairs, 1, 1), TABLES));
    /* Ranks 4 5 3 2 1 against 4.5 4.5 2 2 2: 7.5 / sqrt(10 * 7.5). */
    assert_near(result_number(SCORES, "pooled,lm,spearman,", "value"), 0.8660254, 1e-6);
    assert_true(isnan(result_number(SCORES, "pooled,lm,spearman_centred,", "value")));
    /* Centred, position-only has ranks 4.5 1.5 4.5 3 1.5 against 1 5 4 3 2: -3 / sqrt(10 * 9). */
    assert_near(result_number(SCORES, "pooled,position-only,spearman_centred,", "value"), -0.3162278, 1e-6);
    assert_near(result_number(SCORES, "pooled_without_pairs,position-only,spearman,", "n"), 3, 0);
}

static void studies_of_the_same_materials_count_once(G_GNUC_UNUSED void **state)
{
    succeed(run_synsem(NULL, "eval", "clifton2003_e1", "clifton2003_e2", "trueswell1994_e1", "trueswell1994_e2",
                       "mcrae1998", CHEAPEST, TABLES));
    assert_near(result_number(SCORES, "pooled,position-only,spearman,", "n"), 30, 0);
    assert_near(result_number(SCORES, "pooled_without_trueswell1994,position-only,spearman,", "n"), 6, 0);
    /* Two conditions of three regions have 36 orders, however many studies repeat them. */
    double orders = 36 * result_number(SCORES, "pooled_without_mcrae1998,position-only,spearman_permutation,", "p");
    assert_near(orders, round(orders), 1e-6);
    assert_true(orders >= 1);
    assert_near(result_number(SCORES, "pooled,position-only,spearman@first_pass,", "n"), 24, 0);
    assert_near(result_number(scratch_path("out/measures.csv"),
                              "trueswell1994_e1,position-only,first_pass,animate,by_phrase,", "observed"),
                75, 0);
    assert_near(result_number(SCORES, "mcrae1998,position-only,findings_tied,", "value"), 2, 0);
    assert_near(result_number(SCORES, "mcrae1998,position-only,findings_opposed,", "value"), 0, 0);
}

static void published_intervals_become_error_bars(G_GNUC_UNUSED void **state)
{
    const char *effects = scratch_dataset(
        "effects",
        (DatasetFiles){.observed = "condition,region,effect_ms,low,high\ngood,noun,30,10,55\ngood,ending,10,,\n"});
    const char *means = scratch_dataset(
        "means",
        (DatasetFiles){.observed =
                           "condition,region,ms,low,high\ngood,noun,330,300,360\ngood_control,noun,300,260,340\n"});
    succeed(run_synsem(NULL, "eval", effects, means, CHEAPEST, TABLES));
    assert_near(result_number(REGIONS, "effects,syntax-only,good,noun,", "observed_low"), 10, 0);
    assert_near(result_number(REGIONS, "effects,syntax-only,good,noun,", "observed_high"), 55, 0);
    assert_true(isnan(result_number(REGIONS, "effects,syntax-only,good,ending,", "observed_low")));
    assert_near(result_number(REGIONS, "means,syntax-only,good,noun,", "observed_high"), 30 + 50, 1e-9);
}

static void participants_give_error_bars_and_a_ceiling(G_GNUC_UNUSED void **state)
{
    /* The four readers' effects in `good` are 10, 20, 30 and 60 at the noun. All rank the four effects alike. */
    g_autoptr(GString) times = g_string_new("participant,condition,region,effect_ms\n");
    static const int effects[] = {10, 20, 30, 60};
    for (int i = 0; i < 4; i++)
        g_string_append_printf(times, "%d,good,noun,%d\n%d,good,ending,100\n%d,bad,noun,200\n%d,bad,ending,300\n", i,
                               effects[i], i, i, i);
    succeed(
        run_synsem(NULL, "eval", scratch_dataset("four", (DatasetFiles){.observed = times->str}), CHEAPEST, TABLES));
    /* R: t.test(c(10, 20, 30, 60))$conf.int */
    assert_near(result_number(REGIONS, "four,syntax-only,good,noun,", "observed_low"), -4.374349, 1e-5);
    assert_near(result_number(REGIONS, "four,syntax-only,good,noun,", "observed_high"), 64.374349, 1e-5);
    assert_near(result_number(SCORES, "four,syntax-only,ceiling,", "value"), 1, 0);
    assert_near(result_number(scratch_path("out/trials.csv"), "four,3,,good,,noun,", "ms"), 60, 0);
}

static void real_trials_give_the_published_effects(G_GNUC_UNUSED void **state)
{
    const char *trials = "data/downloads/sap/agreement_data.rds", *folder = scratch_path("sap");
    if (!g_file_test(trials, G_FILE_TEST_EXISTS))
        skip();
    succeed(run_synsem(NULL, "import", trials, "--out", folder));
    succeed(run_synsem(NULL, "eval", folder, CHEAPEST, TABLES));
    /* The differences of R's means, and the estimates of Huang et al. (2024). */
    static const double means[] = {18.4878, 58.2775, 21.9835}, published[] = {20, 58, 21};
    for (size_t i = 0; i < G_N_ELEMENTS(means); i++) {
        g_autofree char *start = g_strdup_printf("sap,syntax-only,np_z_agreement,%zu,", i);
        double low = result_number(REGIONS, start, "observed_low"),
               high = result_number(REGIONS, start, "observed_high");
        assert_near(result_number(REGIONS, start, "observed"), means[i], 1e-3);
        assert_true(0 < low && low < published[i] && published[i] < high);
    }
    assert_true(result_number(SCORES, "sap,syntax-only,ceiling,", "value") >
                result_number(SCORES, "sap,condition-only,spearman_by_item,", "value"));
    g_autofree char *rows = result_rows(scratch_path("out/trials.csv"), "sap,");
    size_t count = 0;
    for (const char *letter = rows; *letter; letter++)
        count += *letter == '\n';
    /* Five trials showed another version of their sentence. */
    assert_int_equal(count, 81924 - 5 * 3);
}

static void items_are_set_against_their_conditions_mean(G_GNUC_UNUSED void **state)
{
    const char *folder = scratch_dataset(
        "items",
        (DatasetFiles){
            .study = "[design]\nregions = a b\ncritical = b\n",
            .items = "item,condition,a,b\n1,x,a,b\n2,x,c,d e\n3,x,f,g h i j\n1,y,k,l\n2,y,m,n o\n3,y,p,q r s t\n",
            .observed =
                "item,condition,region,effect_ms\n1,x,b,10\n2,x,b,20\n3,x,b,30\n1,y,b,100\n2,y,b,300\n3,y,b,200\n"});
    succeed(run_synsem(NULL, "eval", folder, CHEAPEST, "--predictions", costs_flag(folder, 1, 1), TABLES));
    /* The costs are 1, 2 and 4 in both, so rho is 1 in x and .5 in y. */
    assert_near(result_number(SCORES, "items,lm,spearman_within,", "value"), 0.75, 1e-9);
    /* Ranks 1 2 3 4 6 5 against 3 2 1 6 4 5: 1 - 6 * 16 / 210. */
    assert_near(result_number(SCORES, "items,condition-only,spearman_by_item,", "value"), 0.5428571, 1e-6);
}

static void a_part_without_words_takes_no_time(G_GNUC_UNUSED void **state)
{
    const char *folder = scratch_dataset(
        "order", (DatasetFiles){.study = "[design]\nregions = early noun late\ncritical = early+late noun\n",
                                .items = "item,condition,early,noun,late\n1,x,,the cop,ate\n1,x_control,ate,the cop,\n",
                                .observed = "condition,region,ms\nx,late,350\nx_control,early,300\n"});
    succeed(run_synsem(NULL, "eval", folder, CHEAPEST, TABLES));
    assert_near(result_number(REGIONS, "order,syntax-only,x,early+late,", "observed"), 50, 0);
}

static void another_language_gets_a_warning(G_GNUC_UNUSED void **state)
{
    const char *folder = scratch_dataset(
        "german",
        (DatasetFiles){.study = "[design]\nregions = a b\ncritical = a b\n",
                       .items = "item,condition,a,b\n1,x,Während der Bauer pflügte,füllte sich das nasse Feld.\n"});
    assert_contains(succeed(run_synsem(NULL, "eval", folder, "--theory", "surprisal", "--out", scratch_path("de"))),
                    "unknown to the model");
    assert_contains(file_text(scratch_path("de/REPORT.md")), "English");
    assert_contains(succeed(run_synsem(NULL, "validate", folder)), "unknown to the model");
    assert_null(strstr(succeed(run_synsem(NULL, "validate", "mcrae1998")), "unknown to the model"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(costs_given_back_get_the_theorys_scores),
        cmocka_unit_test(costs_are_spread_only_when_asked),
        cmocka_unit_test(a_theory_in_ms_takes_the_studys_method_and_is_not_spread),
        cmocka_unit_test(controls_are_subtracted_unless_costs_are_rare),
        cmocka_unit_test(centring_leaves_a_constant_predictor_nothing),
        cmocka_unit_test(studies_of_the_same_materials_count_once),
        cmocka_unit_test(published_intervals_become_error_bars),
        cmocka_unit_test(participants_give_error_bars_and_a_ceiling),
        cmocka_unit_test(real_trials_give_the_published_effects),
        cmocka_unit_test(items_are_set_against_their_conditions_mean),
        cmocka_unit_test(a_part_without_words_takes_no_time),
        cmocka_unit_test(another_language_gets_a_warning),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
