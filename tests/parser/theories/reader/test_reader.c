/* The times of `reader` on the English model, and its file of numbers. */
#include "base/handles.h"
#include "support/support.h"
#include "theories/reader/numbers.h"

static const char TRAP[] = "While the man read the book was lying on the floor.";
static const char CONTROL[] = "While the man read, the book was lying on the floor.";
enum { CRITICAL = 6, REPAIR = 1 };

static SynsemModel *model;

static SynsemResult *read_with(const char *option, const char *value, const char *sentence)
{
    g_autoptr(SynsemParser) parser = synsem_parser_new(model);
    assert_true(synsem_parser_set(parser, option, value, NULL));
    SynsemResult *result = synsem_parse(parser, "reader", sentence, NULL);
    assert_non_null(result);
    return result;
}

static double part_total(const SynsemResult *result, size_t part)
{
    double total = 0;
    for (size_t word = 0; word < synsem_result_length(result); word++)
        total += synsem_result_part(result, word, part)->cost;
    return total;
}

static double effect(const char *method, const char *trap, const char *control, size_t word)
{
    g_autoptr(SynsemResult) hard = read_with("method", method, trap);
    g_autoptr(SynsemResult) easy = read_with("method", method, control);
    return synsem_result_word(hard, word)->cost - synsem_result_word(easy, word)->cost;
}

/* Readers of the SAP Benchmark lost 336 ms over three words on such sentences. */
static void a_garden_path_costs_hundreds_of_ms_and_the_method_spreads_them(G_GNUC_UNUSED void **state)
{
    double self_paced[3], maze[3];
    for (size_t lag = 0; lag < 3; lag++) {
        self_paced[lag] = effect("self-paced", TRAP, CONTROL, CRITICAL + lag);
        maze[lag] = effect("maze", TRAP, CONTROL, CRITICAL + lag);
    }
    assert_in_range(self_paced[0] + self_paced[1] + self_paced[2], 336 / 3, 336 * 3);
    assert_true(self_paced[1] + self_paced[2] > self_paced[0]);
    assert_true(maze[0] > 3 * self_paced[0] / 2 && maze[0] > 5 * fabs(maze[1]));
}

static void no_time_is_lost_at_the_end_and_parts_add_up(G_GNUC_UNUSED void **state)
{
    g_autoptr(SynsemResult) spread = read_with("method", "self-paced", "While the man read the book fell.");
    g_autoptr(SynsemResult) unspread = read_with("method", "maze", "While the man read the book fell.");
    assert_true(part_total(spread, REPAIR) > 50);
    assert_near(part_total(spread, REPAIR), part_total(unspread, REPAIR), 1e-9);
    for (size_t word = 0; word < synsem_result_length(spread); word++) {
        double sum = 0;
        for (size_t part = 0; synsem_result_part(spread, word, part); part++)
            sum += synsem_result_part(spread, word, part)->cost;
        assert_near(sum, synsem_result_word(spread, word)->cost, 1e-9);
    }
}

static void says_what_was_believed_and_undone(G_GNUC_UNUSED void **state)
{
    g_autoptr(SynsemResult) trap = read_with("explain", "true", TRAP);
    const SynsemRepair *repair = synsem_result_repair(trap, CRITICAL, 0);
    assert_string_equal(repair->believed, "\"book\" as object of \"read\"");
    assert_int_equal(repair->word, 5);
    assert_true(repair->belief_before > 0.8 && repair->belief_after < 0.3);
    assert_contains(synsem_result_word(trap, CRITICAL)->explanation, repair->believed);
    assert_string_equal(synsem_result_word(trap, CRITICAL)->event, "revision");
    g_autoptr(SynsemResult) control = read_with("explain", "true", CONTROL);
    for (size_t word = 0; word < synsem_result_length(control); word++)
        assert_string_equal(synsem_result_word(control, word)->event, "");
}

static void bias_and_plausibility_move_the_time(G_GNUC_UNUSED void **state)
{
    assert_true(effect("maze", "The editor wrote the story was", "The editor believed the story was", 5) > 20);
    assert_true(effect("maze", "As the man drank the beer was", "As the man drank the fence was", 6) > 20);
    assert_true(effect("maze", "As the man drank the fence", "As the man drank the beer", 5) > 20);
}

static void a_wrong_number_or_tense_costs(G_GNUC_UNUSED void **state)
{
    assert_true(effect("maze", "The keys to the door is", "The key to the door is", 5) > 50);
    assert_true(effect("maze", "The boy hurt themselves", "The boys hurt themselves", 3) > 50);
    assert_true(effect("maze", "She bought it tomorrow", "She bought it yesterday", 3) > 50);
}

static void leaves_materials_out_when_asked(G_GNUC_UNUSED void **state)
{
    g_autoptr(SynsemResult) all = read_with("without", NULL, TRAP);
    g_autoptr(SynsemResult) unknown = read_with("without", "never fitted", TRAP);
    g_autoptr(SynsemResult) without = read_with("without", "garnsey1997", TRAP);
    assert_near(part_total(unknown, REPAIR), part_total(all, REPAIR), 0);
    assert_true(part_total(without, REPAIR) != part_total(all, REPAIR));
}

static void assert_numbers_refused(const char *text, const char *reason)
{
    g_autoptr(GError) error = NULL;
    assert_null(fits_read(text ? scratch_file("reader.csv", text, -1) : scratch_path("absent.csv"), &error));
    assert_contains(error->message, reason);
}

static void has_at_most_twelve_numbers_and_refuses_damaged_ones(G_GNUC_UNUSED void **state)
{
    assert_true(NUMBER_COUNT <= 12);
    assert_numbers_refused(NULL, "absent.csv");
    assert_numbers_refused("", "some numbers are missing");
    assert_numbers_refused("without,name,value\n,repair,3\n", "some numbers are missing");
    assert_numbers_refused("without,name,value\n,repair,3\n,clash,much\n", "reader.csv:3: expected");
    assert_numbers_refused("without,name,value\n,colour,3\n", "reader.csv:2: expected");
}

int main(void)
{
    model = synsem_model_open(NULL, NULL);
    assert_non_null(model);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_garden_path_costs_hundreds_of_ms_and_the_method_spreads_them),
        cmocka_unit_test(no_time_is_lost_at_the_end_and_parts_add_up),
        cmocka_unit_test(says_what_was_believed_and_undone),
        cmocka_unit_test(bias_and_plausibility_move_the_time),
        cmocka_unit_test(a_wrong_number_or_tense_costs),
        cmocka_unit_test(leaves_materials_out_when_asked),
        cmocka_unit_test(has_at_most_twelve_numbers_and_refuses_damaged_ones),
    };
    int failures = cmocka_run_group_tests(tests, NULL, NULL);
    synsem_model_close(model);
    return failures;
}
