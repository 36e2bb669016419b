/* Correlations, p-values and scaling, against values worked out by hand. */
#include "support/support.h"

#include "score/costs/scaling.h"
#include "score/statistics/statistics.h"

#define VALUES(...) ((double[]){__VA_ARGS__})

static void correlations_match_sums_by_hand(G_GNUC_UNUSED void **state)
{
    /* Squared rank differences sum to 4: 1 - 6 * 4 / (5 * 24). */
    assert_near(statistics_spearman(VALUES(1, 2, 3, 4, 5), VALUES(20, 10, 400, 30, 5000), 5), 0.8, 1e-12);
    /* Ranks 1, 2.5, 2.5, 4 against 1 to 4: 4.5 / sqrt(4.5 * 5). */
    assert_near(statistics_spearman(VALUES(1, 2, 2, 3), VALUES(1, 2, 3, 4), 4), 0.948683298, 1e-9);
    /* 3 / sqrt(2 * 14 / 3). */
    assert_near(statistics_pearson(VALUES(1, 2, 3), VALUES(1, 2, 4), 3), 0.981980506, 1e-9);
    assert_true(statistics_pearson(VALUES(0.1, 0.2, 0.7), VALUES(0.3, 0.6, 2.1), 3) == 1);
}

static void rounding_noise_breaks_no_tie(G_GNUC_UNUSED void **state)
{
    assert_near(statistics_spearman(VALUES(0.1, 0.1 + 0.2, 0.3, 0.4), VALUES(1, 2, 3, 4), 4), 0.948683298, 1e-9);
    assert_true(isnan(statistics_pearson(VALUES(0.3, 0.1 + 0.2, 0.3), VALUES(1, 2, 3), 3)));
}

static void undefined_correlations_are_nan(G_GNUC_UNUSED void **state)
{
    assert_true(isnan(statistics_spearman(NULL, NULL, 0)));
    assert_true(isnan(statistics_spearman(VALUES(1, 2), VALUES(1, 2), 2)));
    assert_true(isnan(statistics_spearman(VALUES(5, 5, 5), VALUES(1, 2, 3), 3)));
    assert_true(isnan(statistics_spearman(VALUES(1, NAN, 3), VALUES(1, 2, 3), 3)));
    assert_true(isnan(statistics_correlation_p(NAN, 10)));
}

static void p_matches_the_table_of_critical_values(G_GNUC_UNUSED void **state)
{
    assert_near(statistics_correlation_p(0.632, 10), 0.05, 0.0005);
    assert_near(statistics_correlation_p(-0.765, 10), 0.01, 0.0005);
    assert_true(statistics_correlation_p(0.99, 100) > 0);
}

static void permutations_stay_within_groups(G_GNUC_UNUSED void **state)
{
    /* Of 24 orders, the actual one and its reverse correlate perfectly. */
    const double *rising = VALUES(1, 2, 3, 4);
    assert_near(statistics_permutation_p(statistics_spearman, rising, rising, (size_t[]){0, 0, 0, 0}, NULL, 4),
                2.0 / 24, 1e-12);
    /* Two pairs have four orders, and the reverse is not among them. */
    assert_near(statistics_permutation_p(statistics_spearman, rising, rising, (size_t[]){0, 0, 1, 1}, NULL, 4), 0.25,
                1e-12);
    /* Pairs of one kind, as on shared materials, turn together, which leaves two orders. */
    assert_near(statistics_permutation_p(statistics_spearman, rising, rising, (size_t[]){0, 0, 1, 1},
                                         (size_t[]){7, 7, 7, 7}, 4),
                0.5, 1e-12);
}

static void many_permutations_are_sampled(G_GNUC_UNUSED void **state)
{
    /* 15 pairs, of which 11 agree: the sign test, 2 * (1365 + 455 + 105 + 15 + 1) / 2^15. */
    double x[30], y[30];
    size_t groups[30];
    for (size_t i = 0; i < 30; i++) {
        groups[i] = i / 2;
        x[i] = (double)(i % 2);
        y[i] = groups[i] < 11 ? x[i] : 1 - x[i];
    }
    assert_near(statistics_permutation_p(statistics_pearson, x, y, groups, NULL, 30), 0.1185, 0.01);
}

static void intervals_are_the_central_95_percent(G_GNUC_UNUSED void **state)
{
    double values[202], low, high;
    for (size_t i = 0; i <= 200; i++)
        values[i] = 200 - (double)i;
    values[201] = NAN;
    statistics_interval(values, 202, &low, &high);
    assert_near(low, 5, 1e-9);
    assert_near(high, 195, 1e-9);
    statistics_interval(VALUES(1, NAN, NAN), 3, &low, &high);
    assert_true(isnan(low) && isnan(high));
    /* tanh(1.96 / sqrt(100)). */
    statistics_spearman_interval(0, 103, &low, &high);
    assert_near(high, 0.1935, 0.0001);
}

static void check_scaled(void (*scale)(double *, size_t), double *values, const double *expected, size_t n)
{
    scale(values, n);
    for (size_t i = 0; i < n; i++) {
        if (isnan(expected[i]))
            assert_true(isnan(values[i]));
        else
            assert_near(values[i], expected[i], 0.0005);
    }
}

static void scaling_follows_the_paper(G_GNUC_UNUSED void **state)
{
    check_scaled(scaling_observed, VALUES(23, 44, 49), VALUES(0.198, 0.379, 0.422), 3);
    check_scaled(scaling_observed, VALUES(45, -31), VALUES(0.987, 0.013), 2);
    check_scaled(scaling_observed, VALUES(44, 0), VALUES(1, 0), 2);
    check_scaled(scaling_observed, VALUES(30, NAN, 10), VALUES(0.75, NAN, 0.25), 3);
    check_scaled(scaling_predicted, VALUES(-1, 0, 2), VALUES(0, 0.25, 0.75), 3);
    check_scaled(scaling_predicted, VALUES(0, 0, NAN), VALUES(0.5, 0.5, NAN), 3);
    check_scaled(scaling_predicted, VALUES(-0.3, -0.1 - 0.2), VALUES(0.5, 0.5), 2);
    check_scaled(scaling_difference, VALUES(30, -10), VALUES(0.75, -0.25), 2);
    check_scaled(scaling_difference, VALUES(0, 0), VALUES(0, 0), 2);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(correlations_match_sums_by_hand),
        cmocka_unit_test(rounding_noise_breaks_no_tie),
        cmocka_unit_test(undefined_correlations_are_nan),
        cmocka_unit_test(p_matches_the_table_of_critical_values),
        cmocka_unit_test(permutations_stay_within_groups),
        cmocka_unit_test(many_permutations_are_sampled),
        cmocka_unit_test(intervals_are_the_central_95_percent),
        cmocka_unit_test(scaling_follows_the_paper),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
