#include "score/costs/regions.h"

#include "score/statistics/effect_plan.h"

double region_sum(const Sentence *sentence, const SentenceCosts *costs, size_t region)
{
    double sum = 0;
    for (size_t word = 0; word < sentence->word_count; word++)
        if (sentence->word_regions[word] == region)
            sum += costs->costs[word];
    return sum;
}

RegionCosts *region_costs_new(const Dataset *dataset, const SentenceCosts *sentences, bool subtracts_control)
{
    size_t width = dataset->critical_count;
    RegionCosts *costs = g_new(RegionCosts, 1);
    *costs = (RegionCosts){dataset, g_new0(double, dataset->sentence_count *width), subtracts_control};
    for (size_t i = 0; i < dataset->sentence_count; i++) {
        for (size_t critical = 0; critical < width; critical++) {
            double *cost = &costs->costs[i * width + critical];
            const CriticalRegion *region = &dataset->critical[critical];
            if (!sentences)
                *cost = (double)(width - critical);
            for (size_t part = 0; sentences && sentences[i].costs && part < region->part_count; part++)
                *cost += region_sum(&dataset->sentences[i], &sentences[i], region->parts[part]);
        }
    }
    return costs;
}

void region_costs_free(RegionCosts *costs)
{
    if (costs)
        g_free(costs->costs);
    g_free(costs);
}

/* Each side of a contrast is a mean over the items of one condition, so a control's costs are taken off item by item.
 */
static void mean_costs(const RegionCosts *costs, const Sample *sample, size_t condition, bool net, double *means)
{
    static const guint8 once = 1;
    const Dataset *dataset = costs->dataset;
    size_t width = dataset->critical_count, draws = sample->weights ? DRAWS : 1;
    size_t control = net && costs->subtracts_control ? dataset->conditions[condition].control : DATASET_NONE;
    g_autofree unsigned *counts = g_new0(unsigned, draws);
    for (size_t item = sample->first_item; item < sample->end_item; item++) {
        size_t sentence = dataset_sentence(dataset, item, condition);
        if (sentence == DATASET_NONE || (sample->kept && !sample->kept[sentence]))
            continue;
        const guint8 *weights = sample->weights ? &sample->weights[item * DRAWS] : &once;
        for (size_t draw = 0; draw < draws; draw++)
            counts[draw] += weights[draw];
        for (size_t critical = 0; critical < width; critical++) {
            double cost = costs->costs[sentence * width + critical];
            if (control != DATASET_NONE)
                cost = statistics_difference(cost,
                                             costs->costs[dataset_sentence(dataset, item, control) * width + critical]);
            for (size_t draw = 0; cost != 0 && draw < draws; draw++)
                means[critical * draws + draw] += weights[draw] * cost;
        }
    }
    for (size_t critical = 0; critical < width; critical++)
        for (size_t draw = 0; draw < draws; draw++)
            means[critical * draws + draw] = counts[draw] ? means[critical * draws + draw] / counts[draw] : NAN;
}

typedef struct {
    const RegionCosts *costs;
    const Sample *sample;
    size_t draws;
    GPtrArray *found; /* 2 * condition + net -> the result of mean_costs(), once it is needed */
} Means;

static const double *mean_of(Means *means, size_t condition, bool net, size_t critical)
{
    gpointer *found = &means->found->pdata[2 * condition + net];
    if (!*found) {
        *found = g_new0(double, means->costs->dataset->critical_count * means->draws);
        mean_costs(means->costs, means->sample, condition, net, *found);
    }
    return (const double *)*found + critical * means->draws;
}

static void find_effect(Means *means, size_t first, size_t second, size_t critical, double *effect)
{
    bool net = second == DATASET_NONE || contrast_sides(means->costs->dataset, first, second).count > 2;
    const double *own = mean_of(means, first, net, critical);
    const double *other = second == DATASET_NONE ? NULL : mean_of(means, second, net, critical);
    for (size_t draw = 0; draw < means->draws; draw++)
        effect[draw] = other ? statistics_difference(own[draw], other[draw]) : own[draw];
}

void regions_estimate(const RegionCosts *costs, const Sample *sample, double *effects, double *differences)
{
    const Dataset *dataset = costs->dataset;
    g_autoptr(GPtrArray) found = g_ptr_array_new_with_free_func(g_free);
    g_ptr_array_set_size(found, (gint)(2 * dataset->condition_count));
    Means means = {costs, sample, sample->weights ? DRAWS : 1, found};
    for (size_t i = 0; i < dataset->contrast_count * dataset->critical_count; i++) {
        const Contrast *contrast = &dataset->contrasts[i / dataset->critical_count];
        find_effect(&means, contrast->condition, contrast->versus, i % dataset->critical_count,
                    &effects[i * means.draws]);
    }
    for (size_t i = 0; differences && i < dataset->finding_count; i++) {
        const Finding *finding = &dataset->findings[i];
        find_effect(&means, finding->condition, finding->versus, finding->critical, &differences[i * means.draws]);
    }
}
