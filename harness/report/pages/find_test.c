#include "report/pages/score_slots.h"

bool slot_find_test(const PairedTests *tests, const char *dataset, const char *metric, const char *theory,
                    const char *versus, PairedTest *found)
{
    for (guint i = 0; i < tests->len; i++) {
        PairedTest test = g_array_index(tests, PairedTest, i);
        if (g_str_equal(test.theory, versus))
            test = (PairedTest){test.dataset,     test.metric, test.versus, test.theory,
                                -test.difference, -test.high,  -test.low,   test.p};
        *found = test;
        if (g_str_equal(test.dataset, dataset) && g_str_equal(test.metric, metric) &&
            g_str_equal(test.theory, theory) && g_str_equal(test.versus, versus))
            return true;
    }
    return false;
}
