#include "score/time/least_squares.h"

#include <gsl/gsl_linalg.h>

/* A term is dropped if less than this share of its squares is left: of the raw ones after the intercepts, where
 * rounding alone leaves about 1e-14, and of those after the other terms, which a copy in fewer digits may leave. */
static const double CONSTANT_BELOW = 1e-11, COLLINEAR_BELOW = 1e-7;

static void add_word(Sums *sums, const TimedWord *word, const double *terms)
{
    for (size_t i = 0; i < TERM_COUNT; i++) {
        for (size_t k = 0; k < TERM_COUNT; k++)
            sums->products[i][k] += word->count * terms[i] * terms[k];
        sums->products[COLUMN_MS][i] = sums->products[i][COLUMN_MS] += word->sum * terms[i];
    }
    sums->products[COLUMN_MS][COLUMN_MS] += word->squares;
}

Sums *sums_new(const TimedWords *timed, const WordTerms *terms, size_t first, size_t step)
{
    Sums *sums = g_new0(Sums, 1);
    sums->participant_count = timed->participant_count;
    sums->participants = g_new0(Totals, timed->participant_count);
    for (size_t index = first; index < timed->items->len; index += step) {
        const TimedItem *item = &g_array_index(timed->items, TimedItem, index);
        for (size_t word = item->first_word; word < item->end_word; word++)
            add_word(sums, &g_array_index(timed->words, TimedWord, word), terms[word]);
        for (size_t i = item->first_row; i < item->end_row; i++) {
            const TimedRow *row = &g_array_index(timed->rows, TimedRow, i);
            Totals *totals = &sums->participants[row->participant];
            totals->count++;
            for (size_t term = 0; term < TERM_COUNT; term++)
                totals->sums[term] += terms[row->word][term];
            totals->sums[COLUMN_MS] += row->ms;
        }
    }
    return sums;
}

void sums_complement(Sums *part, const Sums *whole)
{
    for (size_t i = 0; i < COLUMN_COUNT; i++)
        for (size_t k = 0; k < COLUMN_COUNT; k++)
            part->products[i][k] = statistics_difference(whole->products[i][k], part->products[i][k]);
    for (size_t p = 0; p < part->participant_count; p++) {
        Totals *totals = &part->participants[p];
        totals->count = whole->participants[p].count - totals->count;
        for (size_t i = 0; i < COLUMN_COUNT; i++)
            totals->sums[i] = statistics_difference(whole->participants[p].sums[i], totals->sums[i]);
    }
}

void sums_free(Sums *sums)
{
    g_free(sums->participants);
    g_free(sums);
}

/* Taking each participant's means from their rows is the same as fitting their intercepts. */
static void centre(const Sums *sums, Products within, LeastSquares *fit)
{
    memcpy(within, sums->products, sizeof(Products));
    for (size_t p = 0; p < sums->participant_count; p++) {
        const Totals *totals = &sums->participants[p];
        if (totals->count == 0)
            continue;
        fit->rows += totals->count;
        fit->parameters++;
        for (size_t i = 0; i < COLUMN_COUNT; i++) {
            double mean = totals->sums[i] / totals->count;
            for (size_t k = 0; k < COLUMN_COUNT; k++)
                within[i][k] -= mean * totals->sums[k];
        }
    }
}

typedef struct {
    size_t count;
    size_t terms[TERM_COUNT];
    double factor[TERM_COUNT][TERM_COUNT]; /* Cholesky's, of those terms' products */
} Basis;

static gsl_matrix_view factor_of(Basis *basis)
{
    return gsl_matrix_view_array_with_tda(&basis->factor[0][0], basis->count, basis->count, TERM_COUNT);
}

static void extend(Basis *basis, Products within, size_t term)
{
    basis->terms[basis->count++] = term;
    for (size_t i = 0; i < basis->count; i++)
        for (size_t k = 0; k < basis->count; k++)
            basis->factor[i][k] = within[basis->terms[i]][basis->terms[k]];
    gsl_matrix_view factor = factor_of(basis);
    gsl_linalg_cholesky_decomp1(&factor.matrix);
}

/* Regresses a column on the basis, and gives the squares that are left. `slopes` is in the basis's order. */
static double regress(Basis *basis, Products within, size_t column, double *slopes)
{
    double left = within[column][column];
    if (basis->count == 0)
        return left;
    for (size_t i = 0; i < basis->count; i++)
        slopes[i] = within[basis->terms[i]][column];
    gsl_matrix_view factor = factor_of(basis);
    gsl_vector_view solution = gsl_vector_view_array(slopes, basis->count);
    gsl_linalg_cholesky_svx(&factor.matrix, &solution.vector);
    for (size_t i = 0; i < basis->count; i++)
        left -= slopes[i] * within[basis->terms[i]][column];
    return left;
}

static TermFate fate_of(Basis *basis, const Sums *sums, Products within, size_t term)
{
    double slopes[TERM_COUNT], floor = CONSTANT_BELOW * sums->products[term][term];
    if (!(within[term][term] > floor))
        return TERM_CONSTANT;
    return regress(basis, within, term, slopes) > fmax(floor, COLLINEAR_BELOW * within[term][term]) ? TERM_FITTED
                                                                                                    : TERM_COLLINEAR;
}

static void solve(LeastSquares *fit, const Sums *sums, bool with_costs)
{
    Basis basis = {0};
    for (size_t turn = 0; turn < (with_costs ? TERM_COUNT : TERM_COUNT - LAGS); turn++) {
        size_t term = (TERM_LENGTH + turn) % TERM_COUNT;
        fit->fates[term] = fate_of(&basis, sums, fit->within, term);
        if (fit->fates[term] == TERM_FITTED)
            extend(&basis, fit->within, term);
    }
    double slopes[TERM_COUNT];
    fit->residual_squares = fmax(0, regress(&basis, fit->within, COLUMN_MS, slopes));
    fit->parameters += (double)basis.count;
    if (basis.count == 0)
        return;
    gsl_matrix_view factor = factor_of(&basis);
    gsl_linalg_cholesky_invert(&factor.matrix);
    for (size_t i = 0; i < basis.count; i++) {
        fit->slopes[basis.terms[i]] = slopes[i];
        for (size_t k = 0; k < basis.count; k++)
            fit->inverse[basis.terms[i]][basis.terms[k]] = basis.factor[i][k];
    }
}

LeastSquares least_squares(const Sums *sums, bool with_costs)
{
    LeastSquares fit = {0};
    centre(sums, fit.within, &fit);
    solve(&fit, sums, with_costs);
    return fit;
}

LeastSquares least_squares_without(const LeastSquares *fit, const Sums *sums, const TimedWords *timed,
                                   const WordTerms *terms, const TimedItem *item)
{
    Products own = {{0}};
    for (size_t index = item->first_row; index < item->end_row; index++) {
        const TimedRow *row = &g_array_index(timed->rows, TimedRow, index);
        WordTerms centred;
        centre_terms(terms[row->word], &sums->participants[row->participant], centred);
        for (size_t i = 0; i < TERM_COUNT; i++)
            for (size_t k = 0; k < TERM_COUNT; k++)
                own[i][k] += centred[i] * centred[k];
    }
    LeastSquares rest = {0};
    for (size_t i = 0; i < TERM_COUNT; i++)
        for (size_t k = 0; k < TERM_COUNT; k++)
            if (fit->fates[i] == TERM_FITTED && fit->fates[k] == TERM_FITTED)
                rest.within[i][k] = fit->within[i][k] - own[i][k];
    solve(&rest, sums, true);
    return rest;
}

double least_squares_predict(const LeastSquares *fit, const double *terms)
{
    double ms = 0;
    for (size_t term = 0; term < TERM_COUNT; term++)
        ms += fit->slopes[term] * terms[term];
    return ms;
}

double least_squares_intercept(const LeastSquares *fit, const Totals *totals)
{
    return totals->count > 0 ? (totals->sums[COLUMN_MS] - least_squares_predict(fit, totals->sums)) / totals->count
                             : NAN;
}
