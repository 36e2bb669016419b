#include "score/statistics/observed.h"

#include "score/costs/scaling.h"

static bool has_words(const Dataset *dataset, size_t condition, size_t region)
{
    for (size_t i = 0; i < dataset->sentence_count; i++) {
        const Sentence *sentence = &dataset->sentences[i];
        for (size_t word = 0; sentence->condition == condition && word < sentence->word_count; word++)
            if (sentence->word_regions[word] == region)
                return true;
    }
    return false;
}

/* A joined region has rows of its own, or else is the sum of its parts. A part without words takes no time. */
static void plan_side(Observed *observed, const Observation *const *rows, EffectTerm term, size_t condition)
{
    const Dataset *dataset = observed->dataset;
    size_t critical = term.effect % dataset->critical_count;
    const CriticalRegion *region = &dataset->critical[critical];
    term.cell = observed_cell(dataset, condition, dataset->region_count + critical);
    if (rows[term.cell]) {
        g_array_append_val(observed->plan.terms, term);
        return;
    }
    guint earlier = observed->plan.terms->len;
    for (size_t part = 0; part < region->part_count; part++) {
        term.cell = observed_cell(dataset, condition, region->parts[part]);
        bool is_last_chance = part + 1 == region->part_count && observed->plan.terms->len == earlier;
        if (rows[term.cell] || is_last_chance || has_words(dataset, condition, region->parts[part]))
            g_array_append_val(observed->plan.terms, term);
    }
}

static void plan_effects(Observed *observed, const Observation *const *rows)
{
    const Dataset *dataset = observed->dataset;
    for (size_t effect = 0; effect < observed->effect_count; effect++) {
        const Contrast *contrast = &dataset->contrasts[effect / dataset->critical_count];
        ContrastSides sides = contrast_sides(dataset, contrast->condition, contrast->versus);
        for (size_t side = 0; side < (dataset->observed_effects ? 1 : sides.count); side++)
            plan_side(observed, rows, (EffectTerm){effect, 0, sides.signs[side]}, sides.conditions[side]);
    }
}

static void estimate_effects(Observed *observed, const Weights *weights, const bool *kept)
{
    const Dataset *dataset = observed->dataset;
    Trials trials = observed->measure->region_times;
    g_autofree guint32 *cells = g_new(guint32, trials.count + 1);
    for (size_t i = 0; i < trials.count; i++) {
        const Trial *trial = &trials.rows[i];
        bool counts =
            !kept || !dataset->observed_by_item || kept[dataset_sentence(dataset, trial->item, trial->condition)];
        cells[i] = counts ? (guint32)observed_cell(dataset, trial->condition, trial->place) : NO_CELL;
    }
    g_autofree double *effects = g_new(double, observed->effect_count + 1);
    g_autoptr(Influences) influences = effect_plan_estimate(&observed->plan, trials, cells, effects);
    for (size_t i = 0; i < observed->effect_count; i++) {
        observed->bars[i] = influences_estimate(influences, i, effects[i]);
        influences_draw(influences, i, effects[i], weights, &observed->effects[i * DRAWS]);
    }
}

/* Published intervals of several means are taken to be independent. */
static void copy_given_bars(Observed *observed, const Observation *const *rows)
{
    g_autofree double *below = g_new0(double, observed->effect_count + 1);
    g_autofree double *above = g_new0(double, observed->effect_count + 1);
    for (guint i = 0; i < observed->plan.terms->len; i++) {
        const EffectTerm *term = &g_array_index(observed->plan.terms, EffectTerm, i);
        const Observation *row = rows[term->cell];
        double down = row ? row->sum - row->low : NAN, up = row ? row->high - row->sum : NAN;
        below[term->effect] = hypot(below[term->effect], term->sign > 0 ? down : up);
        above[term->effect] = hypot(above[term->effect], term->sign > 0 ? up : down);
    }
    for (size_t i = 0; i < observed->effect_count; i++) {
        double value = observed->bars[i].value;
        observed->bars[i] = (Estimate){value, value - below[i], value + above[i]};
    }
}

static void scale_effects(Observed *observed)
{
    observed->shares = g_memdup2(observed->effects, observed->effect_count * DRAWS * sizeof(double));
    scaling_draws(observed->dataset, scaling_observed, observed->shares, DRAWS);
    for (size_t i = 0; i < observed->effect_count; i++) {
        Estimate *bar = &observed->share_bars[i];
        *bar = (Estimate){observed->shares[i * DRAWS], NAN, NAN};
        if (!isnan(observed->bars[i].low))
            bootstrap_interval(&observed->shares[i * DRAWS], &bar->low, &bar->high);
    }
}

/* A share's bar, where the effects' own were given: the effect goes to each end while the others stay. */
static void scale_given_bars(Observed *observed)
{
    const Dataset *dataset = observed->dataset;
    size_t width = dataset->critical_count;
    g_autofree double *values = g_new(double, width + 1);
    for (size_t i = 0; i < observed->effect_count; i++) {
        const Estimate *bars = &observed->bars[i - i % width];
        for (int end = 0; end < 2 && !isnan(observed->bars[i].low); end++) {
            for (size_t k = 0; k < width; k++)
                values[k] = bars[k].value;
            values[i % width] = end ? observed->bars[i].high : observed->bars[i].low;
            (dataset->difference_design ? scaling_difference : scaling_observed)(values, width);
            observed->share_bars[i].low = fmin(observed->share_bars[i].low, values[i % width]);
            observed->share_bars[i].high = fmax(observed->share_bars[i].high, values[i % width]);
        }
    }
}

void observed_sum_regions(const Observed *observed, const double *effects, double *sums)
{
    size_t width = observed->dataset->critical_count;
    for (size_t contrast = 0; contrast < observed->dataset->contrast_count; contrast++) {
        double sum = 0;
        bool any = false;
        for (size_t i = contrast * width; i < (contrast + 1) * width; i++) {
            if (!isnan(observed->effects[i * DRAWS])) {
                sum += effects[i];
                any = true;
            }
        }
        sums[contrast] = any ? sum : NAN;
    }
}

static void find_item_effects(Observed *observed)
{
    const Dataset *dataset = observed->dataset;
    const Measure *measure = observed->measure;
    observed->item_effects = g_new(double, dataset->item_count * dataset->contrast_count + 1);
    g_autofree double *effects = g_new(double, observed->effect_count + 1);
    for (size_t item = 0, i = 0; item < dataset->item_count; item++) {
        g_autofree Mean *cells = g_new0(Mean, observed->plan.cell_count);
        for (; i < measure->observation_count && measure->observations[i].item == item; i++) {
            const Observation *row = &measure->observations[i];
            cells[observed_cell(dataset, row->condition, row->region)] = (Mean){row->sum, (double)row->count};
        }
        effect_plan_apply(&observed->plan, cells, effects);
        observed_sum_regions(observed, effects, &observed->item_effects[item * dataset->contrast_count]);
    }
}

Observed *observed_new(const Dataset *dataset, const Measure *measure, const Weights *weights, const bool *kept)
{
    size_t count = dataset->contrast_count * dataset->critical_count;
    size_t cell_count = observed_cell(dataset, dataset->condition_count, 0);
    Observed *observed = g_new(Observed, 1);
    *observed = (Observed){.dataset = dataset,
                           .measure = measure,
                           .effect_count = count,
                           .plan = {count, cell_count, g_array_new(FALSE, FALSE, sizeof(EffectTerm))},
                           .effects = g_new(double, count *DRAWS),
                           .bars = g_new(Estimate, count),
                           .share_bars = g_new(Estimate, count)};
    /* One row of each cell that has any. */
    g_autofree const Observation **rows = g_new0(const Observation *, cell_count);
    for (size_t i = 0; i < measure->observation_count; i++) {
        const Observation *row = &measure->observations[i];
        rows[observed_cell(dataset, row->condition, row->region)] = row;
    }
    plan_effects(observed, rows);
    estimate_effects(observed, weights, kept);
    scale_effects(observed);
    if (!dataset->observed_by_item && !dataset->observed_by_participant) {
        copy_given_bars(observed, rows);
        scale_given_bars(observed);
    }
    if (dataset->observed_by_item)
        find_item_effects(observed);
    return observed;
}

void observed_free(Observed *observed)
{
    if (!observed)
        return;
    g_array_unref(observed->plan.terms);
    g_free(observed->effects);
    g_free(observed->shares);
    g_free(observed->bars);
    g_free(observed->share_bars);
    g_free(observed->item_effects);
    g_free(observed);
}
