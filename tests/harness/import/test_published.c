/* Right values on other people's files. Each test is skipped without its files: those of `make data`, or a folder
 * in SYNSEM_SAMPLES that has Shaohua Fang's trials as fang2021-trials.csv. */
#include "support/support.h"

#include "dataset/dataset.h"
#include "tables/table.h"

static void need(const char *path)
{
    if (!g_file_test(path, G_FILE_TEST_EXISTS))
        skip();
}

static Dataset *load(const char *folder)
{
    g_autoptr(Problems) problems = problems_new();
    Dataset *dataset = dataset_load(folder, NULL, problems);
    assert_non_null(dataset);
    return dataset;
}

/* The mean of a column over the rows that have the two values. */
static double mean_where(const char *path, const char *const *columns, const char *first, const char *second)
{
    g_autoptr(Problems) problems = problems_new();
    g_autoptr(Table) table = table_open(path, columns, problems);
    int first_column = table_column(table, columns[0]), second_column = table_column(table, columns[1]);
    double sum = 0, count = 0, value;
    while (table_next(table))
        if (g_str_equal(table_cell(table, first_column), first) &&
            g_str_equal(table_cell(table, second_column), second)) {
            assert_true(table_number(table, table_column(table, columns[2]), &value));
            sum += value;
            count++;
        }
    assert_true(count > 0);
    return sum / count;
}

static void test_means_of_real_trials(void **state G_GNUC_UNUSED)
{
    const char *samples = g_getenv("SYNSEM_SAMPLES");
    if (!samples)
        skip();
    g_autofree char *trials = g_build_filename(samples, "fang2021-trials.csv", NULL);
    assert_int_equal(run_synsem(NULL, "import", trials, "--out", scratch_path("fang")).status, 0);
    g_autoptr(Dataset) dataset = load(scratch_path("fang"));
    assert_int_equal(dataset->sentence_count, 64);
    const char *times = scratch_path("fang/observed.csv"), *const *columns = TABLE_COLUMNS("condition", "region", "ms");
    assert_near(mean_where(times, columns, "np_s", "3"), 1138.6, 0.05);
    assert_near(mean_where(times, columns, "np_s_control", "3"), 934.1, 0.05);
    assert_near(mean_where(times, columns, "np_z", "3"), 1399.4, 0.05);
    assert_near(mean_where(times, columns, "np_z_control", "3"), 1010.4, 0.05);
}

static void test_language_models_on_the_sap_benchmark(void **state G_GNUC_UNUSED)
{
    need("data/sap");
    g_autoptr(Dataset) dataset = load("data/sap");
    assert_int_equal(dataset->sentence_count, 144);
    assert_int_equal(dataset->observation_count, 216);
    assert_int_equal(run_synsem(NULL, "eval", "data/sap", "--theory", "surprisal", "--out", scratch_path("sap")).status,
                     0);
    const char *scores = scratch_path("sap/scores.csv"), *const *columns = TABLE_COLUMNS("theory", "metric", "value");
    assert_near(mean_where(scores, columns, "gpt2", "spearman_by_item"), 0.306, 0.0005);
    assert_near(mean_where(scores, columns, "gpt2", "spearman_by_item:mvrr"), -0.067, 0.0005);
    assert_near(mean_where(scores, columns, "gpt2", "spearman_by_item:nps"), 0.436, 0.0005);
    assert_near(mean_where(scores, columns, "gpt2", "spearman_by_item:npz"), 0.375, 0.0005);
    assert_near(mean_where(scores, columns, "lstm", "spearman_by_item"), 0.243, 0.0005);
}

static void test_syntaxgym_suites(void **state G_GNUC_UNUSED)
{
    static const struct {
        const char *folder;
        size_t items;
    } SUITES[] = {{"data/syntaxgym_mvrr", 28}, {"data/syntaxgym_npz_ambig", 24}, {"data/syntaxgym_npz_obj", 24}};
    need(SUITES[0].folder);
    for (size_t i = 0; i < G_N_ELEMENTS(SUITES); i++) {
        g_autoptr(Dataset) dataset = load(SUITES[i].folder);
        assert_int_equal(dataset->sentence_count, 4 * SUITES[i].items);
        assert_int_equal(formula_term_count(dataset->formulas->pdata[0]), 8);
    }
}

static const char *critical_word(const Dataset *dataset)
{
    const Sentence *sentence = &dataset->sentences[0];
    size_t word = 0;
    while (sentence->word_regions[word] != dataset->critical[0].parts[0])
        word++;
    return sentence->words[word];
}

/* The benchmark's files do not all count their positions from the same number. */
static void test_the_critical_word_is_the_verb(void **state G_GNUC_UNUSED)
{
    need("data/sap_agreement");
    g_autoptr(Dataset) agreement = load("data/sap_agreement");
    g_autoptr(Dataset) attachment = load("data/sap_attachment");
    assert_string_equal(critical_word(agreement), "deserves");
    assert_string_equal(critical_word(attachment), "is");
}

static void test_sizes_of_the_other_downloads(void **state G_GNUC_UNUSED)
{
    static const struct {
        const char *folder;
        size_t sentences, word_times;
    } SIZES[] = {{"data/ucl_self_paced", 205, 1726},   {"data/ucl_eye_tracking", 205, 1726},
                 {"data/maze_fillers", 60, 16192},     {"data/taraban1988_published", 52, 0},
                 {"data/rayner1983_published", 18, 0}, {"data/pickering1998_np0_published", 96, 0},
                 {"data/sap_relative", 48, 0}};
    need(SIZES[0].folder);
    for (size_t i = 0; i < G_N_ELEMENTS(SIZES); i++) {
        g_autoptr(Dataset) dataset = load(SIZES[i].folder);
        assert_int_equal(dataset->sentence_count, SIZES[i].sentences);
        assert_int_equal(dataset->measures[0].word_times.count, SIZES[i].word_times);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_means_of_real_trials),
        cmocka_unit_test(test_language_models_on_the_sap_benchmark),
        cmocka_unit_test(test_syntaxgym_suites),
        cmocka_unit_test(test_the_critical_word_is_the_verb),
        cmocka_unit_test(test_sizes_of_the_other_downloads),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
