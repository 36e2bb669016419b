#include "score/statistics/effect_plan.h"

ContrastSides contrast_sides(const Dataset *dataset, size_t first, size_t second)
{
    size_t control = dataset->conditions[first].control;
    if (second == DATASET_NONE)
        return (ContrastSides){control == DATASET_NONE ? 1 : 2, {first, control}, {1, -1}};
    size_t second_control = dataset->conditions[second].control;
    return (ContrastSides){control == DATASET_NONE || second_control == DATASET_NONE ? 2 : 4,
                           {first, second, control, second_control},
                           {1, -1, -1, 1}};
}

static double mean_value(Mean mean)
{
    return mean.count > 0 ? mean.sum / mean.count : NAN;
}

void effect_plan_apply(const EffectPlan *plan, const Mean *cells, double *effects)
{
    const EffectTerm *terms = (const EffectTerm *)plan->terms->data;
    for (size_t effect = 0, i = 0; effect < plan->effect_count; effect++) {
        double added = 0, taken = 0;
        size_t first = i;
        for (; i < plan->terms->len && terms[i].effect == effect; i++)
            *(terms[i].sign > 0 ? &added : &taken) += mean_value(cells[terms[i].cell]);
        effects[effect] = i > first ? statistics_difference(added, taken) : NAN;
    }
}

/* For each cell, a GSList of its terms. */
static GPtrArray *terms_by_cell(const EffectPlan *plan)
{
    GPtrArray *lists = g_ptr_array_new_with_free_func((GDestroyNotify)g_slist_free);
    g_ptr_array_set_size(lists, (gint)plan->cell_count);
    for (guint i = 0; i < plan->terms->len; i++) {
        EffectTerm *term = &g_array_index(plan->terms, EffectTerm, i);
        lists->pdata[term->cell] = g_slist_prepend(lists->pdata[term->cell], term);
    }
    return lists;
}

Influences *effect_plan_estimate(const EffectPlan *plan, Trials trials, const guint32 *cells, double *effects)
{
    g_autofree Mean *means = g_new0(Mean, plan->cell_count + 1);
    size_t last_item = 0, last_participant = 0;
    for (size_t i = 0; i < trials.count; i++) {
        if (cells[i] == NO_CELL)
            continue;
        means[cells[i]].sum += trials.rows[i].ms;
        means[cells[i]].count++;
        last_item = MAX(last_item, trials.rows[i].item);
        last_participant = MAX(last_participant, trials.rows[i].participant);
    }
    effect_plan_apply(plan, means, effects);

    g_autoptr(GPtrArray) terms = terms_by_cell(plan);
    Influences *influences = influences_new(plan->effect_count, last_item + 1, last_participant + 1);
    for (size_t i = 0; i < trials.count; i++) {
        if (cells[i] == NO_CELL || !terms->pdata[cells[i]])
            continue;
        const Trial *trial = &trials.rows[i];
        double share = statistics_difference(trial->ms, mean_value(means[cells[i]])) / means[cells[i]].count;
        for (const GSList *link = terms->pdata[cells[i]]; link; link = link->next) {
            const EffectTerm *term = link->data;
            influences_add(influences, trial->item, trial->participant, term->effect, term->sign * share);
        }
    }
    return influences;
}
