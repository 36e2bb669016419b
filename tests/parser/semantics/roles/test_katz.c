/* Good-Turing and Katz back-off, against sums done by hand. */
#include "semantics/roles/katz.h"
#include "support/support.h"
#include "train/tally.h"

static Counts stored(Tally *tally, GByteArray *blob)
{
    tally_write(tally, blob);
    BlobReader reader = {blob->data, blob->len, false};
    Counts counts = counts_read(&reader, UINT32_MAX);
    assert_false(reader.damaged);
    return counts;
}

/* 60 items seen once, 20 twice, 10 three times, then 6, 4 and 2: 186 events of 102 kinds. */
static Tally *zipf_tally(void)
{
    static const unsigned KINDS[] = {60, 20, 10, 6, 4, 2};
    Tally *tally = tally_new();
    for (unsigned count = 1; count <= G_N_ELEMENTS(KINDS); count++)
        for (unsigned i = 0; i < KINDS[count - 1]; i++)
            tally_add(tally, 0, tally->len, count);
    return tally;
}

static void good_turing_leaves_the_singletons_share_to_the_unseen(void **state G_GNUC_UNUSED)
{
    g_autoptr(Tally) tally = zipf_tally();
    g_autoptr(GByteArray) blob = g_byte_array_new();
    Katz katz = {stored(tally, blob), .vocabulary = 202};
    katz_estimate(&katz);
    /* Katz's discount for a count of 1 is (2 * 20 / 60 - 6 * 2 / 60) / (1 - 6 * 2 / 60) = 7 / 12. */
    assert_near(katz_probability(&katz, 0, 0), 7.0 / 12 / 186, 1e-12);
    assert_near(katz_probability(&katz, 0, 101), 6.0 / 186, 1e-12);
    assert_near(katz_probability(&katz, 0, 150), 60.0 / 186 / 100, 1e-12);
    assert_near(katz_unsmoothed(&katz, 0, 0), 1.0 / 186, 1e-12);
    assert_near(katz_unsmoothed(&katz, 0, 150), 0, 0);
    katz_clear(&katz);
}

/* Forty counts of 0.25 make 70 singletons in 196 events, and the discount (2 * 20 - 6 * 2) / (70 - 6 * 2). */
static void four_quarters_count_as_one_singleton(void **state G_GNUC_UNUSED)
{
    g_autoptr(Tally) tally = zipf_tally();
    for (int i = 0; i < 40; i++)
        tally_add(tally, 0, tally->len, 0.25);
    g_autoptr(GByteArray) blob = g_byte_array_new();
    Katz katz = {stored(tally, blob), .vocabulary = 242};
    katz_estimate(&katz);
    assert_near(katz_probability(&katz, 0, 0), 28.0 / 58 / 196, 1e-12);
    assert_near(katz_probability(&katz, 0, 141), 28.0 / 58 / 196 / 4, 1e-12);
    assert_near(katz_probability(&katz, 0, 200), 70.0 / 196 / 100, 1e-12);
    katz_clear(&katz);
    katz.rounds_counts = true; /* 100 singletons, as a model of version 0.1.0 must still have it */
    katz_estimate(&katz);
    assert_near(katz_probability(&katz, 0, 0), 28.0 / 88 / 196, 1e-12);
    katz_clear(&katz);
}

static void back_off_sums_to_one_in_every_context(void **state G_GNUC_UNUSED)
{
    enum { CONTEXTS = 4, VOCABULARY = 300 };
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autoptr(Tally) upper_tally = tally_new();
    g_autoptr(Tally) lower_tally = tally_new();
    for (int i = 0; i < 600; i++) {
        uint32_t item = (uint32_t)(VOCABULARY * pow(g_rand_double(random), 4));
        double count = i % 3 ? 1 : 0.25;
        tally_add(upper_tally, (uint64_t)g_rand_int_range(random, 0, CONTEXTS), item, count);
        tally_add(lower_tally, 0, item, count);
    }
    tally_add(upper_tally, CONTEXTS, 0, 50); /* nothing to discount; the context after it is unseen */
    g_autoptr(GByteArray) upper_blob = g_byte_array_new();
    g_autoptr(GByteArray) lower_blob = g_byte_array_new();
    Katz lower = {stored(lower_tally, lower_blob), .vocabulary = VOCABULARY};
    Katz upper = {stored(upper_tally, upper_blob), .lower = &lower, .lower_mask = 0};
    katz_estimate(&lower);
    katz_estimate(&upper);
    for (uint64_t context = 0; context < CONTEXTS + 2; context++) {
        double total = 0;
        for (uint32_t item = 0; item < VOCABULARY; item++) {
            assert_true(katz_probability(&upper, context, item) > 0);
            total += katz_probability(&upper, context, item);
        }
        assert_near(total, 1, 1e-9);
    }
    katz_clear(&upper);
    katz_clear(&lower);
}

static void a_count_out_of_range_is_damage(void **state G_GNUC_UNUSED)
{
    g_autoptr(Tally) tally = zipf_tally();
    g_autoptr(GByteArray) blob = g_byte_array_new();
    tally_write(tally, blob);
    BlobReader reader = {blob->data, blob->len, false};
    assert_int_equal(counts_read(&reader, 101).row_count, 0);
    assert_true(reader.damaged);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(good_turing_leaves_the_singletons_share_to_the_unseen),
        cmocka_unit_test(four_quarters_count_as_one_singleton),
        cmocka_unit_test(back_off_sums_to_one_in_every_context),
        cmocka_unit_test(a_count_out_of_range_is_damage),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
