#include "score/time/regression.h"

#include "score/time/cost_bins.h"
#include "score/time/cross_validation.h"

/* Intervals over fewer items are not to be trusted, and ten terms need a few words each. */
enum { FEWEST_ITEMS = 5, FEWEST_WORDS = TERM_COUNT + 5 };
/* The figures that get intervals: the terms, and then the sum of the cost terms. */
enum { FIGURE_TOTAL = TERM_COUNT, FIGURE_COUNT };

char *regression_obstacle(const TimedWords *timed)
{
    size_t words = 0;
    for (guint i = 0; i < timed->words->len; i++)
        words += g_array_index(timed->words, TimedWord, i).count > 0;
    if (timed->in_seconds)
        return g_strdup("the times look like seconds; multiply them by 1000 to give milliseconds");
    if (timed->trimmed > timed->rows->len)
        return g_strdup("most times are outside the limits of trimming; check their unit, or give other limits, or "
                        "none, with --trim");
    if (timed->items->len < FEWEST_ITEMS)
        return g_strdup_printf("too few items have times: %u, where it takes %d", timed->items->len, FEWEST_ITEMS);
    if (words < FEWEST_WORDS)
        return g_strdup_printf("too few words have times: %zu, where it takes %d", words, FEWEST_WORDS);
    return NULL;
}

static WordTerms *terms_with_costs(const TimedWords *timed, const double *costs)
{
    WordTerms *terms = g_new(WordTerms, timed->words->len);
    for (guint word = 0; word < timed->words->len; word++) {
        memcpy(terms[word], g_array_index(timed->words, TimedWord, word).terms, sizeof terms[word]);
        for (size_t lag = 0; lag < LAGS && (double)lag < terms[word][TERM_POSITION]; lag++)
            terms[word][TERM_COST + lag] = costs[word - lag];
    }
    return terms;
}

static const char *why_unfit(const LeastSquares *fit)
{
    if (fit->rows <= fit->parameters)
        return "there are too few times for the terms and the participants' intercepts";
    if (fit->fates[TERM_COST] == TERM_CONSTANT)
        return "its cost is constant over the timed words";
    if (fit->fates[TERM_COST] == TERM_COLLINEAR)
        return "its cost is collinear with word length, frequency and position, and so can add nothing to them";
    return NULL;
}

static double *find_residuals(const TimedWords *timed, const WordTerms *terms, const Sums *sums,
                              const LeastSquares *fit, double *fitted)
{
    g_autofree double *intercepts = g_new(double, sums->participant_count);
    double mean_intercept = 0;
    for (size_t i = 0; i < sums->participant_count; i++) {
        intercepts[i] = least_squares_intercept(fit, &sums->participants[i]);
        if (sums->participants[i].count > 0)
            mean_intercept += intercepts[i] * sums->participants[i].count / fit->rows;
    }
    for (guint word = 0; word < timed->words->len; word++)
        fitted[word] = mean_intercept + least_squares_predict(fit, terms[word]);
    double *residuals = g_new(double, timed->rows->len);
    for (guint i = 0; i < timed->rows->len; i++) {
        const TimedRow *row = &g_array_index(timed->rows, TimedRow, i);
        residuals[i] = row->ms - fitted[row->word] + mean_intercept - intercepts[row->participant];
    }
    return residuals;
}

/* Adds the influences of one participant's rows in an item, which start at `first`, and gives where they end. */
static size_t add_cell(Influences *influences, const TimedWords *timed, const WordTerms *terms, const Sums *sums,
                       const TimedItem *item, const LeastSquares *rest, const double *residuals, size_t first)
{
    const TimedRow *rows = (const TimedRow *)timed->rows->data;
    WordTerms pulls = {0};
    size_t end = first;
    for (; end < item->end_row && rows[end].participant == rows[first].participant; end++) {
        WordTerms centred;
        centre_terms(terms[rows[end].word], &sums->participants[rows[end].participant], centred);
        for (size_t term = 0; term < TERM_COUNT; term++)
            pulls[term] += centred[term] * residuals[end];
    }
    size_t participant = timed_cluster(timed, first);
    for (size_t term = 0; term < TERM_COUNT; term++) {
        double shift = 0;
        for (size_t k = 0; k < TERM_COUNT; k++)
            shift += rest->inverse[term][k] * pulls[k];
        influences_add(influences, item->item, participant, term, shift);
        if (term < TERM_COST + LAGS)
            influences_add(influences, item->item, participant, FIGURE_TOTAL, shift);
    }
    return end;
}

/* A fit leans towards each item, and so hides some of the item's noise. An influence is therefore taken against the fit
 * without that item, as in the jackknife. False if the cost's slope rests on a single item. */
static bool estimate_terms(Regression *regression, const TimedWords *timed, const WordTerms *terms, const Sums *sums,
                           const LeastSquares *fit, const double *residuals)
{
    g_autoptr(Influences) influences = timed_influences(timed, FIGURE_COUNT);
    for (guint index = 0; index < timed->items->len; index++) {
        const TimedItem *item = &g_array_index(timed->items, TimedItem, index);
        LeastSquares rest = least_squares_without(fit, sums, timed, terms, item);
        if (rest.fates[TERM_COST] != TERM_FITTED)
            return false;
        for (size_t row = item->first_row; row < item->end_row;)
            row = add_cell(influences, timed, terms, sums, item, &rest, residuals, row);
    }
    double total = 0;
    for (size_t term = 0; term < TERM_COUNT; term++) {
        regression->terms[term] =
            influences_estimate(influences, term, fit->fates[term] == TERM_FITTED ? fit->slopes[term] : NAN);
        total += term < TERM_COST + LAGS ? fit->slopes[term] : 0;
    }
    regression->total = influences_estimate(influences, FIGURE_TOTAL, total);
    return true;
}

static void estimate_gain(Regression *regression, const TimedWords *timed, const WordTerms *terms, const Sums *sums,
                          const Weights *weights)
{
    g_autoptr(Influences) influences = timed_influences(timed, 1);
    regression->gain = influences_estimate(influences, 0, cross_validate(timed, terms, sums, influences));
    if (!weights)
        return;
    regression->gain_draws = g_new(double, DRAWS);
    influences_draw(influences, 0, regression->gain.value, weights, regression->gain_draws);
}

Regression *regression_new(const TimedWords *timed, const double *costs, const Weights *weights, const char **why)
{
    g_autofree WordTerms *own_terms = terms_with_costs(timed, costs);
    const WordTerms *terms = (const WordTerms *)own_terms;
    g_autoptr(Sums) sums = sums_new(timed, terms, 0, 1);
    LeastSquares fit = least_squares(sums, true);
    *why = why_unfit(&fit);
    if (*why)
        return NULL;
    g_autoptr(Regression) regression = g_new0(Regression, 1);
    regression->rows = timed->rows->len;
    regression->fitted = g_new(double, timed->words->len);
    g_autofree double *residuals = find_residuals(timed, terms, sums, &fit, regression->fitted);
    if (!estimate_terms(regression, timed, terms, sums, &fit, residuals)) {
        *why = "its cost is constant, or collinear with the covariates, in all the items but one";
        return NULL;
    }
    cost_bins_fill(regression, timed, terms, residuals);
    estimate_gain(regression, timed, terms, sums, weights);
    return g_steal_pointer(&regression);
}
