/* The floors of expected/thresholds.csv mean something, and can fail. */
#include "support/support.h"

#include "score/floors/thresholds.h"

#include <string.h>

static const char *const NAMED_STUDIES[] = {"garnsey1997", "mcrae1998", "pickering1998_np0", "rayner1983", NULL};

static GPtrArray *committed(void)
{
    GPtrArray *floors = thresholds_read("expected/thresholds.csv", NULL);
    assert_non_null(floors);
    return floors;
}

static void each_floor_is_above_zero_and_the_named_studies_have_theirs(void **state)
{
    (void)state;
    g_autoptr(GPtrArray) floors = committed();
    g_autoptr(GHashTable) datasets = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < floors->len; i++) {
        const Threshold *floor = floors->pdata[i];
        assert_true(floor->floor > 0);
        g_hash_table_add(datasets, floor->dataset);
    }
    for (const char *const *study = NAMED_STUDIES; *study; study++)
        assert_true(g_hash_table_contains(datasets, *study));
}

/* A project of the four studies alone, with their own floors. */
static void copy_named_studies(void)
{
    scratch_file("home/expected/analyses.ini", "[pool]\n", -1);
    scratch_file("home/expected/published.csv", "dataset,theory,metric,value,n\n", -1);
    assert_int_equal(g_mkdir_with_parents(scratch_path("home/datasets"), 0700), 0);
    for (const char *const *study = NAMED_STUDIES; *study; study++) {
        g_autofree char *folder = g_build_filename("datasets", *study, NULL);
        assert_int_equal(
            run_program(NULL, (const char *const[]){"cp", "-R", folder, scratch_path("home/datasets"), NULL}).status,
            0);
    }
    g_autoptr(GPtrArray) floors = committed();
    for (guint i = floors->len; i-- > 0;) {
        const Threshold *floor = floors->pdata[i];
        if (!g_strv_contains(NAMED_STUDIES, floor->dataset) || !g_str_equal(floor->theory, PAPER_THEORY))
            g_ptr_array_remove_index(floors, i);
    }
    assert_true(thresholds_write(floors, scratch_path("home/expected/thresholds.csv"), NULL));
    g_setenv("SYNSEM_HOME", scratch_path("home"), TRUE);
}

static void a_broken_cost_function_fails_them(void **state)
{
    (void)state;
    copy_named_studies();
    Outcome whole = run_synsem(NULL, "check");
    assert_int_equal(whole.status, 0);
    assert_null(strstr(whole.err, "guards little"));
    /* Without plausibility, and with a revision that costs the same whether or not the new reading is worse. */
    static const char *const faults[][2] = {{"--semantics", "off"}, {"--revision", "fixed"}};
    for (size_t i = 0; i < G_N_ELEMENTS(faults); i++) {
        Outcome broken = run_synsem(NULL, "check", faults[i][0], faults[i][1]);
        assert_int_equal(broken.status, 1);
        assert_contains(broken.out, "is below its floor");
        assert_contains(broken.out, "It guards the claim: synsem");
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_floor_is_above_zero_and_the_named_studies_have_theirs),
        cmocka_unit_test(a_broken_cost_function_fails_them),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
