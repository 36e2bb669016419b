/* Runs the command of each case in a copy of its folder, and checks the right answer. */
#include "support/support.h"

#include "base/typed_names.h"
#include "dataset/dataset.h"
#include "tables/table.h"

#include <string.h>

typedef struct {
    const char *name;
    void (*check)(const char *folder, Outcome outcome); /* beyond expected.csv; may be NULL */
    int status;
} Case;

static const char *file_in(const char *folder, const char *name)
{
    g_autofree char *path = g_build_filename(folder, name, NULL);
    return file_text(path);
}

/* "control" is called "ambiguous_control" once it has been paired. */
static const Sentence *find_sentence(const Dataset *dataset, const char *item, const char *condition)
{
    for (size_t i = 0; i < dataset->sentence_count; i++) {
        const Sentence *sentence = &dataset->sentences[i];
        const char *name = dataset->items[sentence->item];
        if (g_str_equal(name + strcspn(name, G_CSET_DIGITS), item) &&
            g_str_has_suffix(dataset->conditions[sentence->condition].name, condition))
            return sentence;
    }
    fail_msg("there is no item %s in the condition %s", item, condition);
    return NULL;
}

/* The region that comes `place`th in the sentence, from 1, with its words. */
static size_t find_region(const Sentence *sentence, double place, GString *text)
{
    size_t region = DATASET_NONE;
    for (size_t word = 0, count = 0; word < sentence->word_count; word++) {
        count += word == 0 || sentence->word_regions[word] != sentence->word_regions[word - 1];
        if ((double)count == place) {
            region = sentence->word_regions[word];
            g_string_append_printf(text, "%s%s", text->len ? " " : "", sentence->words[word]);
        }
    }
    return region;
}

static Observation find_times(const Dataset *dataset, const Sentence *sentence, size_t region)
{
    for (size_t i = 0; i < dataset->measures[0].observation_count; i++) {
        Observation times = dataset->measures[0].observations[i];
        if (times.item == sentence->item && times.condition == sentence->condition && times.region == region)
            return times;
    }
    return (Observation){0};
}

static void check_means(const char *folder, const char *expected)
{
    g_autoptr(Problems) problems = problems_new();
    g_autofree char *study = g_build_filename(folder, "study", NULL);
    g_autoptr(Dataset) dataset = dataset_load(study, NULL, problems);
    g_autoptr(Table) table = table_open(expected, TABLE_COLUMNS("item", "condition", "region", "text"), problems);
    assert_non_null(dataset);
    size_t sentences = 0, timed = 0;
    while (table_next(table)) {
        double place = NAN, mean = NAN, count = NAN;
        assert_true(table_number(table, 2, &place) && table_number(table, 4, &mean) && table_number(table, 5, &count));
        const Sentence *sentence = find_sentence(dataset, table_cell(table, 0), table_cell(table, 1));
        g_autoptr(GString) text = g_string_new(NULL);
        Observation times = find_times(dataset, sentence, find_region(sentence, place, text));
        assert_string_equal(text->str, table_cell(table, 3));
        assert_int_equal(times.count, (size_t)count);
        if (count > 0)
            assert_near(times.sum / count, mean, 0.001);
        sentences += place == 1;
        timed += count > 0;
    }
    assert_int_equal(dataset->sentence_count, sentences);
    assert_int_equal(dataset->measures[0].observation_count, timed);
    assert_null(strstr(file_in(folder, "study/observed.csv"), "zq0"));
}

/* The last cell of a line of output. */
static double cost_in(const char *out, guint line)
{
    g_auto(GStrv) lines = g_strsplit(out, "\n", -1);
    assert_true(line + 1 < g_strv_length(lines));
    g_auto(GStrv) cells = g_strsplit(lines[line], ",", -1);
    for (guint i = g_strv_length(cells); i-- > 0;)
        if (strchr(cells[i], '.') && g_ascii_strtod(cells[i], NULL) != 0)
            return g_ascii_strtod(cells[i], NULL);
    fail_msg("there is no cost in %s", lines[line]);
    return NAN;
}

static void check_capitals(const char *folder G_GNUC_UNUSED, Outcome outcome)
{
    assert_near(cost_in(outcome.out, 0), cost_in(outcome.out, 2), 0);
    assert_near(cost_in(outcome.out, 1), cost_in(outcome.out, 3), 0);
}

static void check_several_sentences(const char *folder G_GNUC_UNUSED, Outcome outcome)
{
    assert_near(cost_in(outcome.out, 0), cost_in(outcome.out, 1), 0);
}

static void check_positive_costs(const char *folder G_GNUC_UNUSED, Outcome outcome)
{
    assert_true(cost_in(outcome.out, 0) > 0 && cost_in(outcome.out, 1) > 0);
}

static void check_negated(const char *folder, Outcome outcome)
{
    check_positive_costs(folder, outcome);
    assert_contains(outcome.err, "log probabilities");
}

static void check_four_measures(const char *folder, Outcome outcome G_GNUC_UNUSED)
{
    const char *times = file_in(folder, "study/observed.csv");
    assert_contains(times, "1,1,ambiguous,2,ia_first_run_dwell_time,426\n");
    assert_contains(times, "1,1,ambiguous,2,ia_first_fixation_duration,366\n");
    assert_contains(times, "1,1,ambiguous,2,ia_regression_path_duration,556\n");
    assert_contains(times, "1,1,ambiguous,2,ia_dwell_time,516\n");
}

static void check_fillers_counted(const char *folder G_GNUC_UNUSED, Outcome outcome)
{
    assert_contains(outcome.err, "left out 2 fillers, with 32 times");
}

static void check_linger_items(const char *folder, Outcome outcome G_GNUC_UNUSED)
{
    assert_contains(file_in(folder, "study/items.csv"),
                    "item,condition,open,noun,crit,end\n"
                    "1,ambiguous,While the tailor stitched,the velvet coat,slipped off,the table.\n");
}

static void check_not_english(const char *folder, Outcome outcome)
{
    assert_contains(outcome.err, "English");
    assert_contains(file_in(folder, "r/REPORT.md"), "English");
}

static void check_out_of_memory(const char *folder G_GNUC_UNUSED, Outcome outcome)
{
    assert_contains(outcome.err, "out of memory");
    assert_string_equal(strchr(outcome.err, '\n'), "\n");
}

static void check_nothing_overwritten(const char *folder, Outcome outcome)
{
    assert_contains(outcome.err, "--force");
    assert_string_equal(file_in(folder, "scores.csv"), file_text("tests/cases/out-overwrites/scores.csv"));
    assert_string_equal(file_in(folder, "REPORT.md"), file_text("tests/cases/out-overwrites/REPORT.md"));
}

static void check_compared_by_name(const char *folder, Outcome outcome G_GNUC_UNUSED)
{
    assert_true(g_regex_match_simple("^critical = .*\\b(rc\\w+)\\+\\1_2", file_in(folder, "study/study.ini"),
                                     G_REGEX_MULTILINE, 0));
}

static void check_typo_named(const char *folder G_GNUC_UNUSED, Outcome outcome)
{
    assert_contains(outcome.err, "warning: item 1 in 'ambiguous' has \"the velvte coat\" at line 3");
}

static Case cases[] = {
    {"capitals", check_capitals, 0},
    {"eprime-log", NULL, 0},
    {"extra-first-word", NULL, 0},
    {"eyelink-measures", check_four_measures, 0},
    {"file-per-participant", NULL, 0},
    {"filler-labels", check_fillers_counted, 0},
    {"gorilla-export", NULL, 0},
    {"ibex-chunk-joiners", NULL, 0},
    {"ibex-line-groups", NULL, 0},
    {"ibex-maze", NULL, 0},
    {"ibex-raw-results", NULL, 0},
    {"item-id-holds-condition", NULL, 0},
    {"jspsych-html-stimulus", NULL, 0},
    {"linger-items", check_linger_items, 0},
    {"log-probabilities-not-negated", check_negated, 0},
    {"not-english", check_not_english, 0},
    {"out-of-memory", check_out_of_memory, 1},
    {"out-overwrites", check_nothing_overwritten, 0},
    {"pangoling-table", check_positive_costs, 0},
    {"pcibex-key-presses", NULL, 0},
    {"pcibex-renamed-column", NULL, 0},
    {"rdata", NULL, 0},
    {"regions-change-order", check_compared_by_name, 0},
    {"several-sentences", check_several_sentences, 0},
    {"times-listed-in-a-cell", NULL, 0},
    {"typo-fixed-mid-study", check_typo_named, 0},
    {"wide-times", NULL, 0},
    {"wide-times-read-as-text", NULL, 0},
    {"xlsx", NULL, 0},
};

static void test_case(void **state)
{
    const Case *one = *state;
#ifdef __SANITIZE_ADDRESS__
    if (one->check == check_out_of_memory) /* the sanitizer cannot start in so little */
        skip();
#endif
    g_autofree char *original = g_build_filename("tests/cases", one->name, NULL);
    g_autofree char *means = g_build_filename(original, "expected.csv", NULL);
    g_auto(GStrv) lines = g_strsplit(file_in(original, "expected.txt"), "\n", -1);
    const char *folder = scratch_path(one->name);
    Outcome outcome = run_program(
        NULL,
        TABLE_COLUMNS("sh", "-c", "cp -R \"$1\" \"$2\" && cd \"$2\" && PATH=$(dirname \"$3\"):$PATH && eval \"$4\"",
                      "sh", original, folder, SYNSEM_BINARY, lines[1]));
    if (outcome.status != one->status)
        fail_msg("exit status %d:\n%s", outcome.status, outcome.err);
    assert_null(strstr(outcome.err, "zq0"));
    if (one->check)
        one->check(folder, outcome);
    if (!one->check || g_file_test(means, G_FILE_TEST_EXISTS))
        check_means(folder, means);
}

static void test_no_case_is_left_out(void **state G_GNUC_UNUSED)
{
    g_autoptr(GPtrArray) names = names_in_folder("tests/cases");
    size_t folders = 0;
    for (guint i = 0; i < names->len; i++)
        folders += !strchr(names->pdata[i], '.');
    assert_int_equal(folders, G_N_ELEMENTS(cases));
}

int main(void)
{
    struct CMUnitTest tests[G_N_ELEMENTS(cases) + 1] = {cmocka_unit_test(test_no_case_is_left_out)};
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        tests[i + 1] = (struct CMUnitTest){cases[i].name, test_case, NULL, NULL, &cases[i]};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
