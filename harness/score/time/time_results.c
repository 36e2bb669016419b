#include "score/time/time_results.h"

const char *term_name(size_t term)
{
    static const char *const names[TERM_COUNT] = {"cost",     "cost_1",    "cost_2",      "length",      "length_1",
                                                  "length_2", "frequency", "frequency_1", "frequency_2", "position"};
    return names[term];
}

void regression_free(Regression *regression)
{
    if (!regression)
        return;
    g_free(regression->gain_draws);
    g_free(regression->fitted);
    g_free(regression);
}

void word_times_free(WordTimes *times)
{
    if (!times)
        return;
    g_free(times->first_word);
    g_free(times->means);
    g_free(times);
}
