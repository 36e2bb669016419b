#include "score/scores.h"

#include <math.h>

static void score_free(gpointer data)
{
    Score *score = data;
    g_free(score->dataset);
    g_free(score->theory);
    g_free(score->metric);
    g_free(score);
}

Scores *scores_new(void)
{
    return g_ptr_array_new_with_free_func(score_free);
}

Score *scores_add(Scores *scores, const char *dataset, const char *theory, const char *metric, double value, size_t n)
{
    Score *score = g_new(Score, 1);
    *score = (Score){g_strdup(dataset), g_strdup(theory), g_strdup(metric), value, n, NAN, NAN, NAN, NAN, NULL};
    g_ptr_array_add(scores, score);
    return score;
}

const Score *scores_find(const Scores *scores, const char *dataset, const char *theory, const char *metric)
{
    for (guint i = 0; i < scores->len; i++) {
        const Score *score = scores->pdata[i];
        if (g_str_equal(score->dataset, dataset) && g_str_equal(score->theory, theory) &&
            g_str_equal(score->metric, metric))
            return score;
    }
    return NULL;
}
