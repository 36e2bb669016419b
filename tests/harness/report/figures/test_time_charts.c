/* The figures of milliseconds, through the real command, on times made up at 7 ms for a unit of the cost `made`. */
#include "support/support.h"

#include "support/datasets.h"

#include <stdbool.h>

enum { ITEMS = 40, READERS = 8, WORDS = 7, GARDEN_PATH_WORD = 3, GARDEN_PATH_COST = 10, MS_A_UNIT = 7 };

typedef struct {
    GString *items, *times, *costs;
    GRand *random;
    int sentences;
} Files;

static void add_sentence(Files *files, int item, const char *condition, const double *costs, const char *const *words)
{
    g_string_append_printf(files->items, "%d,%s", item, condition);
    files->sentences++;
    for (int word = 0; word < WORDS; word++) {
        bool starts_region =
            *condition && (word == GARDEN_PATH_WORD || word == GARDEN_PATH_WORD + 1 || word == WORDS - 1);
        g_string_append_printf(files->items, "%s%s", !word ? "" : starts_region ? "," : " ", words[word]);
        g_string_append_printf(files->costs, "%d,%s,%g\n", files->sentences, words[word], costs[word]);
        for (int reader = 0; reader < READERS; reader++)
            g_string_append_printf(files->times, "%d,%d,%s%d,%.1f\n", reader, item, condition, word + 1,
                                   300 + 10 * reader + MS_A_UNIT * costs[word] +
                                       g_rand_double_range(files->random, -9, 9));
    }
    g_string_append_c(files->items, '\n');
}

static void add_item(Files *files, int item, bool text)
{
    static const char *const vocabulary[] = {"a", "the", "dog", "horse", "quickly", "saw", "beautiful", "of", "window"};
    const char *words[WORDS];
    double costs[WORDS];
    for (int word = 0; word < WORDS; word++) {
        words[word] = vocabulary[g_rand_int_range(files->random, 0, G_N_ELEMENTS(vocabulary))];
        costs[word] = g_rand_int_range(files->random, 1, 15);
    }
    add_sentence(files, item, text ? "" : "hard_control,", costs, words);
    costs[GARDEN_PATH_WORD] += GARDEN_PATH_COST;
    if (text)
        return;
    words[0] = "Which";
    add_sentence(files, item, "hard,", costs, words);
}

static const char *made_up(const char *name, bool text)
{
    g_autoptr(GString) items = g_string_new(text ? "item,text\n" : "item,condition,start,verb,next,end\n");
    g_autoptr(GString) times =
        g_string_new(text ? "participant,item,position,ms\n" : "participant,item,condition,position,ms\n");
    g_autoptr(GString) costs = g_string_new("sentence_id,word,surprisal\n");
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    Files files = {items, times, costs, random, 0};
    for (int item = 1; item <= ITEMS; item++)
        add_item(&files, item, text);
    g_autofree char *study =
        g_strconcat("[study]\nmethod = self-paced\n[design]\n",
                    text ? "kind = text\n" : "regions = start verb next end\ncritical = verb next\n", NULL);
    const char *folder = scratch_dataset(name, (DatasetFiles){.study = study, .items = items->str});
    g_autofree char *times_name = g_build_filename(name, "word_times.csv", NULL);
    g_autofree char *costs_name = g_build_filename(name, "predictions", "made.csv", NULL);
    scratch_file(times_name, times->str, -1);
    scratch_file(costs_name, costs->str, -1);
    return folder;
}

/* The x or y (`column` 2 or 3) of the row of a figure's data that ends as the pattern says. */
static double drawn(const char *figure, int column, const char *ending)
{
    g_autofree char *pattern = g_strdup_printf("^(?:[^,\n]*,){%d}([^,\n]*),.*%s$", column, ending);
    g_auto(GStrv) parts = g_regex_split_simple(pattern, file_text(scratch_path(figure)), G_REGEX_MULTILINE, 0);
    if (g_strv_length(parts) < 2)
        fail_msg("%s has no row that ends in %s", figure, ending);
    return g_ascii_strtod(parts[1], NULL);
}

static void running_text_gets_its_regression_and_three_figures(void **state)
{
    (void)state;
    Outcome run = run_synsem(NULL, "eval", made_up("text", true), "-t", "surprisal", "--out", scratch_path("a"));
    assert_int_equal(run.status, 0);
    const char *report = file_text(scratch_path("a/REPORT.md"));
    assert_contains(report, "**Word by word.** Highest of 2 predictors: made,");
    assert_contains(report, "The regression of 2,240 reading times");
    assert_true(g_regex_match_simple("\\| made \\| (6\\.9|7\\.0)\\d \\(", report, 0, 0));
    assert_true(drawn("a/plots/text-gain.csv", 2, ",made") >
                10 * fabs(drawn("a/plots/text-gain.csv", 2, ",surprisal")));
    assert_near(drawn("a/plots/text-words.csv", 3, ",made,\\w+,"),
                drawn("a/plots/text-words.csv", 3, ",observed,\\w+,"), 6);
    /* The link's line starts at the first bin. */
    assert_near(drawn("a/plots/text-link.csv", 3, ",made,the link,,"),
                drawn("a/plots/text-link.csv", 3, ",made,observed,,"), 2);
}

static void an_effect_is_drawn_word_by_word_in_milliseconds(void **state)
{
    (void)state;
    const char *link = scratch_path("link.csv");
    assert_int_equal(run_synsem(NULL, "calibrate", made_up("corpus", true), "-t", "surprisal", "--out", link).status,
                     0);
    Outcome run = run_synsem(NULL, "eval", made_up("study", false), "-t", "surprisal", "--link", link, "--out",
                             scratch_path("b"));
    assert_int_equal(run.status, 0);
    assert_near(drawn("b/plots/study-words.csv", 3, ",hard,observed,0,"), MS_A_UNIT * GARDEN_PATH_COST, 2);
    assert_near(drawn("b/plots/study-words.csv", 3, ",hard,made,0,"), MS_A_UNIT * GARDEN_PATH_COST, 2);
    assert_near(drawn("b/plots/study-words.csv", 3, ",hard,made,1,"), 0, 2);
    assert_near(drawn("b/plots/study-ms.csv", 3, ",hard,made,verb,"), MS_A_UNIT * GARDEN_PATH_COST, 2);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(running_text_gets_its_regression_and_three_figures),
        cmocka_unit_test(an_effect_is_drawn_word_by_word_in_milliseconds),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
