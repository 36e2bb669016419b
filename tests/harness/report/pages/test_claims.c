/* The rules behind the verdicts on the first screen of the report. */
#include "support/support.h"

#include "report/pages/claims.h"

static Score score(double value, double low, double high, double p)
{
    /* The usual p is always significant here, and must not be the one that counts. */
    return (Score){.value = value, .low = low, .high = high, .p = 0.001, .permutation_p = p};
}

static Replication against_published(Score ours)
{
    return replication_on_correlation(&ours, &(Score){.value = 0.7});
}

static void a_correlation_needs_both_size_and_significance(void **state)
{
    (void)state;
    assert_int_equal(against_published(score(0.65, 0.5, 0.75, 0.01)), REPLICATION_FULL);
    assert_int_equal(against_published(score(0.5, 0.4, 0.6, 0.01)), REPLICATION_WEAKER);
    assert_int_equal(against_published(score(0.65, NAN, NAN, 0.01)), REPLICATION_WEAKER);
    assert_int_equal(against_published(score(0.8, 0.5, 0.9, 0.2)), REPLICATION_INCONCLUSIVE);
    assert_int_equal(against_published(score(0.2, 0.1, 0.3, 0.2)), REPLICATION_FAILED);
    assert_int_equal(against_published(score(-0.6, -0.9, 0.8, 0.01)), REPLICATION_FAILED);
    assert_int_equal(against_published(score(NAN, NAN, NAN, NAN)), REPLICATION_FAILED);
    assert_int_equal(replication_on_correlation(NULL, &(Score){.value = 0.7}), REPLICATION_SKIPPED);

    Score ratings = score(0.29, 0.13, 0.43, 0.001), published = {.value = 0.415};
    assert_int_equal(replication_on_ratings(&ratings, &published, &(Score){.value = 0.38}), REPLICATION_WEAKER);
    assert_int_equal(replication_on_ratings(&ratings, &published, &(Score){.value = 0.1}), REPLICATION_FULL);
}

static Replication advantage(double difference, double p)
{
    return replication_on_advantage(&(PairedTest){.difference = difference, .p = p});
}

static void an_advantage_needs_a_significant_paired_test(void **state)
{
    (void)state;
    assert_int_equal(advantage(0.5, 0.01), REPLICATION_FULL);
    assert_int_equal(advantage(0.5, 0.22), REPLICATION_INCONCLUSIVE);
    assert_int_equal(advantage(-0.5, 0.01), REPLICATION_FAILED);
    assert_int_equal(advantage(NAN, NAN), REPLICATION_FAILED);
    assert_int_equal(replication_on_advantage(NULL), REPLICATION_SKIPPED);
}

static void counts_and_fits_have_their_levels(void **state)
{
    (void)state;
    assert_int_equal(replication_on_count(&(Score){.value = 18, .n = 18}), REPLICATION_FULL);
    assert_int_equal(replication_on_count(&(Score){.value = 10, .n = 18}), REPLICATION_IN_PART);
    assert_int_equal(replication_on_count(&(Score){.value = 9, .n = 18}), REPLICATION_FAILED);
    assert_int_equal(replication_on_fit(0.995), REPLICATION_FULL);
    assert_int_equal(replication_on_fit(0.96), REPLICATION_WEAKER);
    assert_int_equal(replication_on_fit(0.9), REPLICATION_FAILED);
    assert_int_equal(replication_on_fit(NAN), REPLICATION_FAILED);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_correlation_needs_both_size_and_significance),
        cmocka_unit_test(an_advantage_needs_a_significant_paired_test),
        cmocka_unit_test(counts_and_fits_have_their_levels),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
