#include "score/replication/norms.h"

#include "base/handles.h"
#include "score/statistics/statistics.h"
#include "tables/table.h"

#include <math.h>

static void free_rating(void *data)
{
    Rating *rating = data;
    g_free(rating->verb);
    g_free(rating->noun);
    g_free(rating->role);
    g_free(rating);
}

static void read_rows(Table *table, GPtrArray *ratings)
{
    int verb = table_column(table, "verb"), noun = table_column(table, "noun");
    int role = table_column(table, "role"), score = table_column(table, "score");
    while (table_next(table)) {
        Rating rating = {0};
        if (!table_number(table, score, &rating.score))
            continue;
        if (!*table_cell(table, verb) || !*table_cell(table, noun) || !*table_cell(table, role) ||
            isnan(rating.score)) {
            table_problem(table, "a rating needs a verb, a noun, a role and a score; fill them in or remove the row");
            continue;
        }
        rating.verb = g_strdup(table_cell(table, verb));
        rating.noun = g_strdup(table_cell(table, noun));
        rating.role = g_strdup(table_cell(table, role));
        g_ptr_array_add(ratings, g_memdup2(&rating, sizeof rating));
    }
}

GPtrArray *norms_read(const char *path, GError **error)
{
    g_autoptr(Problems) problems = problems_new();
    g_autoptr(GPtrArray) ratings = g_ptr_array_new_with_free_func(free_rating);
    g_autoptr(Table) table = table_open(path, TABLE_COLUMNS("verb", "noun", "role", "score"), problems);
    if (table)
        read_rows(table, ratings);
    if (ratings->len == 0 && problems_count(problems) == 0)
        problems_add(problems, path, 0, "no ratings; add a row of verb, noun, role and score for each");
    return problems_check(problems, error) ? g_steal_pointer(&ratings) : NULL;
}

SynsemFit *norms_open_fit(const SynsemModel *model, const char *estimate, GError **error)
{
    char *message = NULL;
    SynsemFit *fit = synsem_fit_new(model, estimate, &message);
    if (!fit)
        library_failed(message, error);
    return fit;
}

bool norms_score(const SynsemModel *model, const char *estimate, const GPtrArray *ratings, NormsScore *score,
                 GError **error)
{
    g_autoptr(SynsemFit) fit = norms_open_fit(model, estimate, error);
    if (!fit)
        return false;
    g_autofree double *observed = g_new(double, ratings->len + 1);
    g_autofree double *predicted = g_new(double, ratings->len + 1);
    size_t covered = 0;
    for (guint i = 0; i < ratings->len; i++) {
        const Rating *rating = ratings->pdata[i];
        observed[covered] = rating->score;
        /* Probabilities can be so small that, as they are, their differences would pass for rounding noise. */
        predicted[covered] = log(synsem_fit_rate(fit, rating->verb, rating->noun, rating->role));
        covered += isfinite(predicted[covered]) ? 1 : 0;
    }
    double rho = statistics_spearman(observed, predicted, covered);
    *score = (NormsScore){ratings->len, covered, rho, statistics_correlation_p(rho, covered)};
    return true;
}
