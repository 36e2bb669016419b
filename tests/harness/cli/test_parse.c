/* `synsem parse` through the real binary: awkward sentences, formats, limits, pipes and threads. */
#include "support/support.h"
#include "train/corpora/treebank.h"

#include <gio/gio.h>
#include <jansson.h>
#include <unistd.h>

#define HEADER "sentence,position,word,theory,cost,event\n"

enum { MOST_ROWS = 600, PIPE_PATIENCE_SECONDS = 120 };

typedef struct {
    size_t count;
    double costs[MOST_ROWS];
    double total;
} Costs;

static const char *csv_of(const char *input, const char *theories)
{
    Outcome outcome = run_synsem(input, "parse", "--format", "csv", "--theory", theories);
    assert_string_equal(outcome.err, "");
    assert_int_equal(outcome.status, 0);
    return outcome.out;
}

/* The costs of one sentence. A word may hold commas, so the cost is found from the row's end. */
static Costs costs_in(const char *csv, unsigned sentence)
{
    assert_true(g_str_has_prefix(csv, HEADER));
    g_auto(GStrv) rows = g_strsplit(csv + strlen(HEADER), "\n", -1);
    Costs costs = {0};
    for (char **row = rows; *row && **row; row++) {
        if (strtoul(*row, NULL, 10) != sentence)
            continue;
        *strrchr(*row, ',') = '\0';
        char *cell = strrchr(*row, ',') + 1, *end = NULL;
        double cost = g_ascii_strtod(cell, &end);
        assert_true(end > cell && !*end && isfinite(cost) && cost >= 0 && costs.count < MOST_ROWS);
        costs.costs[costs.count++] = cost;
        costs.total += cost;
    }
    return costs;
}

static void assert_same_costs(Costs first, Costs second, size_t count)
{
    assert_true(count > 0 && first.count >= count && second.count >= count);
    assert_memory_equal(first.costs, second.costs, count * sizeof(double));
}

static size_t count_in(const char *text, char character)
{
    size_t count = 0;
    for (; *text; text++)
        count += *text == character;
    return count;
}

static void the_first_word_has_a_surprisal(G_GNUC_UNUSED void **state)
{
    const char *csv = csv_of("Dogs bark.\n", "surprisal");
    assert_contains(csv, HEADER "1,1,Dogs,surprisal,");
    assert_contains(csv, "\n1,2,bark.,surprisal,");
    assert_true(costs_in(csv, 1).costs[0] > 5); /* far fewer than one sentence in 32 starts so */
}

static void typography_changes_no_cost(G_GNUC_UNUSED void **state)
{
    const char *csv = csv_of("She didn't leave.\nShe didn’t leave.\n"
                             "She said, \"Sit down\".\nShe said, “Sit down”.\n"
                             "The well-known chef's dog hasn't eaten.\n"
                             "It fell off the roof .\nIt fell off the roof.\n",
                             "all");
    size_t theories = costs_in(csv, 1).count / 3;
    assert_contains(csv, "\n1,2,didn't,surprisal,");
    assert_contains(csv, "\n2,2,didn’t,surprisal,");
    assert_same_costs(costs_in(csv, 1), costs_in(csv, 2), 3 * theories);
    assert_same_costs(costs_in(csv, 3), costs_in(csv, 4), 4 * theories);
    assert_int_equal(costs_in(csv, 5).count, 6 * theories);
    assert_near(costs_in(csv, 6).total, costs_in(csv, 7).total, 1e-6);
}

static void brackets_in_a_sentence_leave_its_tree_balanced(G_GNUC_UNUSED void **state)
{
    Outcome outcome = run_synsem("The cat (a tabby) purred.\nOh :) (((\n", "parse", "--format", "trees");
    g_auto(GStrv) trees = g_strsplit(outcome.out, "\n", -1);
    assert_int_equal(g_strv_length(trees), 3);
    assert_contains(trees[0], " -LRB-) ");
    assert_contains(trees[0], "(VBD purred)");
    g_autoptr(Arena) arena = arena_new();
    for (size_t i = 0; i < 2; i++) {
        assert_int_equal(count_in(trees[i], '('), count_in(trees[i], ')'));
        assert_non_null(tree_from_text(trees[i], arena, NULL));
    }
}

static void the_form_of_the_file_changes_nothing(G_GNUC_UNUSED void **state)
{
    const char *clean = csv_of("Dogs bark.\nThe café closed.\n", "surprisal");
    assert_string_equal(csv_of("\uFEFFDogs bark.\r\n\r\n \t\r\nThe\u00a0café  closed.", "surprisal"), clean);
    assert_string_equal(csv_of("Dogs bark.\rThe caf\xe9 closed.\r", "surprisal"), clean);
    const char *file = scratch_file("sentences.txt", "Dogs bark.\nThe café closed.\n", -1);
    assert_string_equal(run_synsem(NULL, "parse", file, "--format=csv", "-t", "surprisal").out, clean);
    assert_string_equal(
        run_synsem(NULL, "parse", "-s", "Dogs bark.", "-s", "The café closed.", "--format=csv", "-t", "surprisal").out,
        clean);
    assert_string_equal(csv_of("", "surprisal"), HEADER);
}

static void an_unknown_word_is_surprising(G_GNUC_UNUSED void **state)
{
    const char *csv = csv_of("The blorf slept.\nThe horse slept.\n", "surprisal");
    assert_true(costs_in(csv, 1).costs[1] > costs_in(csv, 2).costs[1]);
}

static void word_salad_harms_no_other_line(G_GNUC_UNUSED void **state)
{
    const char *csv = csv_of("Dogs bark.\nthe the of of , and\n猫 🙂 \x01 =1+1 ...\nDogs bark.\n", "all");
    size_t theories = costs_in(csv, 1).count / 2;
    assert_int_equal(costs_in(csv, 2).count, 6 * theories);
    assert_int_equal(costs_in(csv, 3).count, 4 * theories);
    assert_contains(csv, ",'=1+1,");
    assert_same_costs(costs_in(csv, 1), costs_in(csv, 4), 2 * theories);
}

static void neither_place_nor_threads_change_a_cost(G_GNUC_UNUSED void **state)
{
    static const char *const OTHERS[] = {"Cats sleep.", "Read it.", "The old man left.", "Who won?", "the of"};
    static const char SENTENCE[] = "The horse raced past the barn fell.\n";
    g_autoptr(GString) input = g_string_new(NULL);
    for (size_t line = 1; line < 500; line++)
        g_string_append_printf(input, "%s\n", OTHERS[line % G_N_ELEMENTS(OTHERS)]);
    g_string_append(input, SENTENCE);
    const char *serial = run_synsem(input->str, "parse", "--format=csv", "--theory=all", "--jobs=1").out;
    assert_string_equal(run_synsem(input->str, "parse", "--format=csv", "--theory=all", "--jobs=3").out, serial);
    Costs alone = costs_in(csv_of(SENTENCE, "all"), 1);
    assert_same_costs(costs_in(serial, 500), alone, alone.count);
}

static void a_prefix_costs_the_same_as_in_the_whole(G_GNUC_UNUSED void **state)
{
    const char *csv = csv_of("The horse raced past\nThe horse raced past the barn fell.\n", "surprisal");
    assert_same_costs(costs_in(csv, 1), costs_in(csv, 2), 4);
}

/* Without an answer the read would wait for ever, so an alarm ends the test. */
static void answers_each_line_of_a_pipe_before_the_next(G_GNUC_UNUSED void **state)
{
    static const char *const LINES[][2] = {{"Dogs bark.\n", " Dogs)"}, {"Cats sleep.\r\n", " Cats)"}};
    static const char *const JOBS[] = {"--jobs=1", "--jobs=2"};
    alarm(PIPE_PATIENCE_SECONDS);
    for (size_t i = 0; i < G_N_ELEMENTS(JOBS); i++) {
        g_autoptr(GSubprocess) process =
            g_subprocess_new(G_SUBPROCESS_FLAGS_STDIN_PIPE | G_SUBPROCESS_FLAGS_STDOUT_PIPE, NULL, SYNSEM_BINARY,
                             "parse", "--format=trees", JOBS[i], NULL);
        GOutputStream *questions = g_subprocess_get_stdin_pipe(process);
        g_autoptr(GDataInputStream) answers = g_data_input_stream_new(g_subprocess_get_stdout_pipe(process));
        for (size_t line = 0; line < G_N_ELEMENTS(LINES); line++) {
            assert_true(g_output_stream_write_all(questions, LINES[line][0], strlen(LINES[line][0]), NULL, NULL, NULL));
            g_autofree char *answer = g_data_input_stream_read_line(answers, NULL, NULL, NULL);
            assert_contains(answer, LINES[line][1]);
        }
        assert_true(g_output_stream_close(questions, NULL, NULL));
        assert_true(g_subprocess_wait_check(process, NULL, NULL));
    }
    alarm(0);
}

static void append_repeated(GString *text, const char *piece, size_t times)
{
    while (times-- > 0)
        g_string_append(text, piece);
    g_string_append_c(text, '\n');
}

static void refuses_only_the_lines_that_are_too_long(G_GNUC_UNUSED void **state)
{
    g_autoptr(GString) input = g_string_new("\n");
    append_repeated(input, "go ", 501);
    append_repeated(input, "a", 64 * 1024 + 1);
    append_repeated(input, "(", 2001);
    append_repeated(input, "the dog saw cats and ", 100);
    Outcome outcome = run_synsem(input->str, "parse", "--format", "csv");
    assert_int_equal(outcome.status, 1);
    assert_contains(outcome.err, ":2: the sentence has 501 words, and the limit is 500");
    assert_contains(outcome.err, ":3: the sentence is longer than 64 KiB");
    assert_contains(outcome.err, ":4: the sentence has 2001 tokens");
    assert_int_equal(costs_in(outcome.out, 4).count, 500);
}

static void takes_treebank_tokens_as_they_are(G_GNUC_UNUSED void **state)
{
    Outcome outcome = run_synsem("The well-known dog did n't bark .\n", "parse", "--tokenized", "--format", "trees");
    assert_true(g_str_has_prefix(outcome.out, "(TOP (S (NP (DT The) "));
    assert_contains(outcome.out, " well-known) (NN dog)) (VP (VBD did) (RB n't) ");
}

static void tables_fit_the_terminal(G_GNUC_UNUSED void **state)
{
    static const char SENTENCE[] = "The pneumonoultramicroscopicsilicovolcanoconiosis horse raced past the barn fell.";
    static const char *const WIDTHS[] = {"40", "80", "200"};
    for (size_t i = 0; i < G_N_ELEMENTS(WIDTHS); i++) {
        g_setenv("COLUMNS", WIDTHS[i], TRUE);
        Outcome outcome = run_synsem(SENTENCE, "parse", "--theory", "all", "--explain");
        g_auto(GStrv) lines = g_strsplit(outcome.out, "\n", -1);
        for (char **line = lines; *line; line++)
            assert_in_range(g_utf8_strlen(*line, -1), 0, strtoul(WIDTHS[i], NULL, 10));
        assert_contains(strstr(outcome.out, "\nword "), "surprisal");
        assert_contains(outcome.out, "\ntotal ");
    }
    g_unsetenv("COLUMNS");
}

static void a_second_sentence_on_a_line_costs_what_it_does_alone(G_GNUC_UNUSED void **state)
{
    Costs both = costs_in(csv_of(file_text("tests/harness/cli/several-sentences/both.txt"), "surprisal"), 1);
    Costs alone = costs_in(csv_of(file_text("tests/harness/cli/several-sentences/second.txt"), "surprisal"), 1);
    assert_int_equal(both.count, 9);
    assert_memory_equal(both.costs + 4, alone.costs, 5 * sizeof(double));
}

static void json_has_the_costs_of_csv_and_the_workings(G_GNUC_UNUSED void **state)
{
    static const char TRAP[] = "While the man read the \"book\" was lying there.";
    Outcome outcome = run_synsem(NULL, "parse", "-s", TRAP, "-s", "猫 \\", "-t", "reader,race", "--format", "json",
                                 "--readings", "1", "--explain");
    assert_int_equal(count_in(outcome.out, '\n'), 2);
    json_t *second = json_loads(strchr(outcome.out, '\n'), 0, NULL);
    assert_int_equal(json_integer_value(json_object_get(second, "sentence")), 2);
    json_decref(second);
    json_t *first = json_loads(outcome.out, JSON_DISABLE_EOF_CHECK, NULL), *costs, *readings, *repairs, *explanations;
    const char *tree;
    assert_int_equal(json_unpack(first, "{s{s{so so so so ss}}}", "theories", "reader", "costs", &costs, "readings",
                                 &readings, "repairs", &repairs, "explanations", &explanations, "tree", &tree),
                     0);
    Costs csv = costs_in(csv_of(TRAP, "reader"), 1);
    assert_int_equal(json_array_size(costs), csv.count);
    for (size_t i = 0; i < csv.count; i++) {
        assert_near(json_number_value(json_array_get(costs, i)), csv.costs[i], 0);
        assert_int_equal(json_array_size(json_array_get(readings, i)), 1);
    }
    assert_string_equal(json_string_value(json_array_get(json_object_get(first, "words"), 5)), "\"book\"");
    assert_int_equal(json_integer_value(json_object_get(json_array_get(json_array_get(repairs, 6), 0), "word")), 6);
    assert_contains(json_string_value(json_array_get(explanations, 6)), "Undone");
    assert_contains(tree, "(TOP ");
    json_decref(first);
    assert_contains(run_synsem("", "parse", "--format", "json", "--readings", "many").err, "--readings cannot be");
    assert_contains(run_synsem("", "parse", "--method", "aloud").err, "self-paced, eye-tracking, maze");
}

static void all_passes_over_what_a_model_cannot_run(G_GNUC_UNUSED void **state)
{
    const char *model = scratch_path("syntax.model");
    assert_int_equal(
        run_synsem(NULL, "train", "--treebank", "tests/parser/base/format-1/tiny.trees", "--out", model).status, 0);
    Outcome all = run_synsem("the dog slept .", "parse", "--model", model, "-t", "all", "--format", "csv");
    assert_int_equal(all.status, 0);
    assert_contains(all.err, "passing over reader: ");
    assert_contains(all.out, ",dlt,");
    assert_null(strstr(all.out, ",reader,"));
    assert_int_equal(run_synsem("the dog slept .", "parse", "--model", model, "-t", "reader").status, 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_first_word_has_a_surprisal),
        cmocka_unit_test(typography_changes_no_cost),
        cmocka_unit_test(brackets_in_a_sentence_leave_its_tree_balanced),
        cmocka_unit_test(the_form_of_the_file_changes_nothing),
        cmocka_unit_test(an_unknown_word_is_surprising),
        cmocka_unit_test(word_salad_harms_no_other_line),
        cmocka_unit_test(neither_place_nor_threads_change_a_cost),
        cmocka_unit_test(a_prefix_costs_the_same_as_in_the_whole),
        cmocka_unit_test(answers_each_line_of_a_pipe_before_the_next),
        cmocka_unit_test(refuses_only_the_lines_that_are_too_long),
        cmocka_unit_test(takes_treebank_tokens_as_they_are),
        cmocka_unit_test(tables_fit_the_terminal),
        cmocka_unit_test(a_second_sentence_on_a_line_costs_what_it_does_alone),
        cmocka_unit_test(json_has_the_costs_of_csv_and_the_workings),
        cmocka_unit_test(all_passes_over_what_a_model_cannot_run),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
