#include "score/time/cost_bins.h"

#include "score/statistics/influences.h"

#include <gsl/gsl_sort.h>

/* Each bin takes an equal share of the rows that are left, and words of equal cost stay together. */
static guint8 *sort_into_bins(Regression *regression, const TimedWords *timed, const WordTerms *terms)
{
    size_t count = timed->words->len, left = timed->rows->len;
    g_autofree size_t *order = g_new(size_t, count);
    gsl_sort_index(order, &terms[0][TERM_COST], TERM_COUNT, count);
    guint8 *bins = g_new0(guint8, count);
    CostBin *bin = NULL;
    double last_cost = NAN;
    for (size_t i = 0; i < count; i++) {
        double rows = g_array_index(timed->words, TimedWord, order[i]).count, cost = terms[order[i]][TERM_COST];
        if (rows == 0)
            continue;
        if (!bin || (cost != last_cost && bin->count * (COST_BINS + 1 - regression->bin_count) >= left)) {
            left -= bin ? bin->count : 0;
            bin = &regression->bins[regression->bin_count++];
        }
        bins[order[i]] = (guint8)(regression->bin_count - 1);
        bin->count += (size_t)rows;
        bin->cost += rows * cost;
        last_cost = cost;
    }
    return bins;
}

void cost_bins_fill(Regression *regression, const TimedWords *timed, const WordTerms *terms, const double *residuals)
{
    g_autofree guint8 *bins = sort_into_bins(regression, timed, terms);
    const TimedRow *rows = (const TimedRow *)timed->rows->data;
    double count = timed->rows->len, mean_ms = 0, mean_cost = 0, mean_residuals[COST_BINS] = {0};
    for (guint i = 0; i < timed->rows->len; i++) {
        mean_residuals[bins[rows[i].word]] += residuals[i];
        mean_ms += rows[i].ms / count;
    }
    for (size_t i = 0; i < regression->bin_count; i++) {
        mean_cost += regression->bins[i].cost / count;
        regression->bins[i].cost /= (double)regression->bins[i].count;
        mean_residuals[i] /= (double)regression->bins[i].count;
    }
    g_autoptr(Influences) influences = timed_influences(timed, regression->bin_count);
    for (guint index = 0; index < timed->items->len; index++) {
        const TimedItem *item = &g_array_index(timed->items, TimedItem, index);
        for (size_t i = item->first_row; i < item->end_row; i++) {
            size_t bin = bins[rows[i].word];
            influences_add(influences, item->item, timed_cluster(timed, i), bin,
                           (residuals[i] - mean_residuals[bin]) / (double)regression->bins[bin].count);
        }
    }
    for (size_t i = 0; i < regression->bin_count; i++) {
        CostBin *bin = &regression->bins[i];
        double on_line = mean_ms + regression->terms[TERM_COST].value * (bin->cost - mean_cost);
        bin->ms = influences_estimate(influences, i, on_line + mean_residuals[i]);
    }
}
