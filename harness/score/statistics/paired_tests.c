#include "score/statistics/paired_tests.h"

#include "score/statistics/statistics.h"

static void test_samples(const Evidence *first, const Evidence *second, PairedTest *test)
{
    double differences[BOOTSTRAP_SAMPLES];
    size_t defined = 0, not_above = 0, not_below = 0;
    for (size_t i = 0; i < BOOTSTRAP_SAMPLES; i++) {
        differences[i] = (double)first->samples[i] - second->samples[i];
        defined += isnan(differences[i]) ? 0 : 1;
        not_above += differences[i] <= 0;
        not_below += differences[i] >= 0;
    }
    statistics_interval(differences, BOOTSTRAP_SAMPLES, &test->low, &test->high);
    test->p = fmin(1, 2 * (double)(MIN(not_above, not_below) + 1) / (double)(defined + 1));
}

/* A difference must hold both over the items and over the points, so the wider interval and the larger p count. */
static PairedTest compare(const Score *first, const Score *second)
{
    PairedTest test = {first->dataset,
                       first->metric,
                       first->theory,
                       second->theory,
                       statistics_difference(first->value, second->value),
                       NAN,
                       NAN,
                       NAN};
    PairedTest by_points = test;
    test_samples(first->evidence, second->evidence, &test);
    if (first->evidence->point_test)
        first->evidence->point_test(first, second, &by_points);
    test.low = fmin(fmin(test.low, by_points.low), test.difference);
    test.high = fmax(fmax(test.high, by_points.high), test.difference);
    test.p = fmax(test.p, by_points.p);
    return test;
}

PairedTests *paired_tests_new(const Scores *scores)
{
    g_autoptr(GPtrArray) groups = g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref);
    g_autoptr(GHashTable) by_key = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint i = 0; i < scores->len; i++) {
        Score *score = scores->pdata[i];
        if (!score->evidence)
            continue;
        g_autofree char *key = g_strdup_printf("%s/%s/%zu/%" G_GUINT64_FORMAT, score->dataset, score->metric, score->n,
                                               score->evidence->identity);
        if (!g_hash_table_contains(by_key, key)) {
            g_ptr_array_add(groups, g_ptr_array_new());
            g_hash_table_insert(by_key, g_strdup(key), groups->pdata[groups->len - 1]);
        }
        g_ptr_array_add(g_hash_table_lookup(by_key, key), score);
    }
    PairedTests *tests = g_array_new(FALSE, FALSE, sizeof(PairedTest));
    for (guint i = 0; i < groups->len; i++) {
        const GPtrArray *group = groups->pdata[i];
        for (guint first = 0; first < group->len; first++) {
            for (guint second = first + 1; second < group->len; second++) {
                PairedTest test = compare(group->pdata[first], group->pdata[second]);
                g_array_append_val(tests, test);
            }
        }
    }
    return tests;
}

bool paired_tests_find(const PairedTests *tests, const char *dataset, const char *metric, const char *theory,
                       const char *versus, PairedTest *found)
{
    for (guint i = 0; tests && i < tests->len; i++) {
        const PairedTest *test = &g_array_index(tests, PairedTest, i);
        if (!g_str_equal(test->dataset, dataset) || !g_str_equal(test->metric, metric))
            continue;
        if (g_str_equal(test->theory, theory) && g_str_equal(test->versus, versus)) {
            *found = *test;
            return true;
        }
        if (g_str_equal(test->theory, versus) && g_str_equal(test->versus, theory)) {
            *found = (PairedTest){test->dataset,     test->metric, test->versus, test->theory,
                                  -test->difference, -test->high,  -test->low,   test->p};
            return true;
        }
    }
    return false;
}
