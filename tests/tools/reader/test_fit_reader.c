/* Effects that `reader` itself predicts, given to the fit as observed, give its numbers back. */
#include "base/handles.h"
#include "support/datasets.h"
#include "support/support.h"
#include "theories/reader/numbers.h"

/* Three words before, three critical words, and the rest; each condition before its control. */
static const char *const ROWS[][5] = {
    {"npz", "While the man read the book", "was", "lying", "on"},
    {"npz_control", "While the man read, the book", "was", "lying", "on"},
    {"nps", "The man read the book", "was", "lying", "on"},
    {"nps_control", "The man read that the book", "was", "lying", "on"},
    {"number", "The key to the doors", "were", "lying", "on"},
    {"number_control", "The keys to the doors", "were", "lying", "on"},
};
enum { CRITICAL = 3 };

static const char *made_up_study(SynsemParser *parser, const char *name, const char *method)
{
    assert_true(synsem_parser_set(parser, "method", method, NULL));
    g_autoptr(GString) items = g_string_new("item,condition,start,w0,w1,w2,rest\n");
    g_autoptr(GString) observed = g_string_new("condition,region,ms\n");
    for (size_t i = 0; i < G_N_ELEMENTS(ROWS); i++) {
        const char *const *row = ROWS[i];
        g_string_append_printf(items, "1,%s,\"%s\",%s,%s,%s,the floor.\n", row[0], row[1], row[2], row[3], row[4]);
        g_autofree char *text = g_strjoin(" ", row[1], row[2], row[3], row[4], NULL);
        g_autoptr(SynsemResult) result = synsem_parse(parser, "reader", text, NULL);
        for (size_t word = 0; word < CRITICAL; word++)
            g_string_append_printf(
                observed, "%s,w%zu,%f\n", row[0], word,
                300 + synsem_result_word(result, synsem_result_length(result) - CRITICAL + word)->cost);
    }
    g_autofree char *study =
        g_strdup_printf("[study]\nmethod = %s\n[design]\nregions = start w0 w1 w2 rest\ncritical = w0 w1 w2\n", method);
    return scratch_dataset(name, (DatasetFiles){.study = study, .items = items->str, .observed = observed->str});
}

static const char *links_of(const double *numbers)
{
    static const char *const METHODS[] = {"self-paced", "eye-tracking", "maze"};
    static const char *const TERMS[] = {"cost", "cost_1", "cost_2", "total"};
    g_autoptr(GString) links = g_string_new("theory,method,measure,term,estimate,low,high\n");
    for (size_t method = 0; method < G_N_ELEMENTS(METHODS); method++)
        for (size_t term = 0; term < G_N_ELEMENTS(TERMS); term++)
            g_string_append_printf(links, "fit-surprisal,%s,,%s,%f,,\n", METHODS[method], TERMS[term],
                                   term == SPREAD                          ? 1
                                   : method * SPREAD + term <= NUMBER_MAZE ? numbers[method * SPREAD + term]
                                                                           : 0);
    return scratch_file("links.csv", links->str, -1);
}

static void recovers_the_numbers_that_made_the_effects(G_GNUC_UNUSED void **state)
{
    g_autoptr(SynsemModel) model = synsem_model_open(NULL, NULL);
    g_autoptr(SynsemParser) parser = synsem_parser_new(model);
    g_autoptr(GHashTable) shipped = fits_read("parser/models/reader.csv", NULL);
    const double *made = fits_without(shipped, NULL);
    g_autofree char *build = g_path_get_dirname(SYNSEM_BINARY);
    g_autofree char *program = g_build_filename(build, "tools/reader/fit_reader", NULL);
    const char *arguments[] = {program,
                               links_of(made),
                               scratch_path("numbers.csv"),
                               scratch_path("tables"),
                               made_up_study(parser, "one", "self-paced"),
                               made_up_study(parser, "two", "self-paced"),
                               made_up_study(parser, "eyes", "eye-tracking"),
                               NULL};
    Outcome outcome = run_program(NULL, arguments);
    assert_string_equal(outcome.err, "");
    g_autoptr(GHashTable) fitted = fits_read(scratch_path("numbers.csv"), NULL);
    for (size_t i = 0; i < NUMBER_COUNT; i++)
        assert_near(fits_without(fitted, NULL)[i], made[i], 0.02 + 0.03 * made[i]);
    assert_near(fits_without(fitted, "eyes")[NUMBER_REPAIR], made[NUMBER_REPAIR], 0.03 * made[NUMBER_REPAIR]);
    assert_contains(file_text(scratch_path("tables/reader-scores.csv")), "\nfitted,reader,median_factor,1");

    arguments[5] = NULL;
    assert_contains(run_program(NULL, arguments).err, "two sets of materials");
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(recovers_the_numbers_that_made_the_effects)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
