#include "score/scores.h"

#include "tables/table.h"

#include <math.h>

static void score_free(gpointer data)
{
    Score *score = data;
    g_free(score->dataset);
    g_free(score->theory);
    g_free(score->metric);
    g_free(score->evidence);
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

void scores_read(Scores *scores, const char *path, Problems *problems)
{
    g_autoptr(Table) table = table_open(path, TABLE_COLUMNS("dataset", "theory", "metric", "value", "n"), problems);
    while (table && table_next(table)) {
        double value, n;
        if (table_number(table, table_column(table, "value"), &value) &&
            table_number(table, table_column(table, "n"), &n))
            scores_add(scores, table_text(table, table_column(table, "dataset")),
                       table_text(table, table_column(table, "theory")),
                       table_text(table, table_column(table, "metric")), value, n > 0 && n < G_MAXINT ? (size_t)n : 0);
    }
}
