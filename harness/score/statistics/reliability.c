#include "score/statistics/reliability.h"

#include <gsl/gsl_randist.h>

/* The mean of so many has a standard error of about .01 on 70 points. */
enum { SPLITS = 50 };

/* The trials, with a cell each, and the points that the cells' means give. */
typedef struct {
    const Observed *observed;
    Trials trials;
    size_t *cells;
    size_t cell_count, point_count;
} Halving;

static Halving halve_text(const Observed *observed)
{
    const Dataset *dataset = observed->dataset;
    Halving halving = {.observed = observed, .trials = observed->measure->word_times};
    g_autofree size_t *starts = g_new(size_t, dataset->sentence_count);
    for (size_t i = 0; i < dataset->sentence_count; i++) {
        starts[i] = halving.cell_count;
        halving.point_count = halving.cell_count += dataset->sentences[i].word_count;
    }
    halving.cells = g_new(size_t, halving.trials.count + 1);
    for (size_t i = 0; i < halving.trials.count; i++)
        halving.cells[i] = starts[halving.trials.rows[i].item] + halving.trials.rows[i].place;
    return halving;
}

static Halving halve_experiment(const Observed *observed)
{
    const Dataset *dataset = observed->dataset;
    size_t items = dataset->observed_by_item ? dataset->item_count : 1;
    Trials trials = observed->measure->region_times;
    Halving halving = {observed, trials, g_new(size_t, trials.count + 1), items * observed->plan.cell_count,
                       dataset->observed_by_item ? items * dataset->contrast_count : observed->effect_count};
    for (size_t i = 0; i < trials.count; i++) {
        const Trial *trial = &trials.rows[i];
        halving.cells[i] =
            trial->item * observed->plan.cell_count + observed_cell(dataset, trial->condition, trial->place);
    }
    return halving;
}

static void find_points(const Halving *halving, const Mean *cells, double *points)
{
    const Observed *observed = halving->observed;
    const Dataset *dataset = observed->dataset;
    if (dataset->is_text) {
        for (size_t i = 0; i < halving->cell_count; i++)
            points[i] = cells[i].count > 0 ? cells[i].sum / cells[i].count : NAN;
    } else if (!dataset->observed_by_item) {
        effect_plan_apply(&observed->plan, cells, points);
    } else {
        g_autofree double *effects = g_new(double, observed->effect_count + 1);
        for (size_t item = 0; item < dataset->item_count; item++) {
            effect_plan_apply(&observed->plan, &cells[item * observed->plan.cell_count], effects);
            observed_sum_regions(observed, effects, &points[item * dataset->contrast_count]);
        }
    }
}

/* `n` gets the number of points that both halves have. */
static double correlate_halves(const Halving *halving, const guint8 *half_of, size_t *n)
{
    g_autofree Mean *cells = g_new0(Mean, 2 * halving->cell_count);
    for (size_t i = 0; i < halving->trials.count; i++) {
        const Trial *trial = &halving->trials.rows[i];
        Mean *cell = &cells[half_of[trial->participant] * halving->cell_count + halving->cells[i]];
        cell->sum += trial->ms;
        cell->count++;
    }
    g_autofree double *first = g_new0(double, halving->point_count + 1);
    g_autofree double *second = g_new0(double, halving->point_count + 1);
    find_points(halving, cells, first);
    find_points(halving, cells + halving->cell_count, second);
    *n = 0;
    for (size_t i = 0; i < halving->point_count; i++) {
        if (!isnan(first[i] + second[i])) {
            first[*n] = first[i];
            second[(*n)++] = second[i];
        }
    }
    return statistics_spearman(first, second, *n);
}

Reliability reliability_of(const Observed *observed)
{
    const Dataset *dataset = observed->dataset;
    if (!(dataset->is_text ? dataset->words_by_participant : dataset->observed_by_participant) ||
        dataset->participant_count < 2)
        return (Reliability){NAN, 0};
    Halving halving = dataset->is_text ? halve_text(observed) : halve_experiment(observed);
    g_autofree guint8 *half_of = g_new(guint8, dataset->participant_count);
    for (size_t i = 0; i < dataset->participant_count; i++)
        half_of[i] = i % 2;
    g_autoptr(gsl_rng) generator = statistics_generator("halves");
    double sum = 0;
    size_t defined = 0, most_points = 0;
    for (size_t split = 0; split < SPLITS; split++) {
        gsl_ran_shuffle(generator, half_of, dataset->participant_count, sizeof *half_of);
        size_t n;
        double rho = correlate_halves(&halving, half_of, &n);
        if (isnan(rho))
            continue;
        sum += rho;
        defined++;
        most_points = MAX(most_points, n);
    }
    g_free(halving.cells);
    /* The correction has a pole at -1, so a negative rho is corrected as its opposite would be. */
    double rho = defined ? sum / (double)defined : NAN;
    return (Reliability){2 * rho / (1 + fabs(rho)), most_points};
}
