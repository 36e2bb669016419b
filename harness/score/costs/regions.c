#include "score/costs/regions.h"

#include "score/costs/scaling.h"
#include "score/statistics/statistics.h"

#include <math.h>

typedef struct {
    double sum, weight;
} Mean;

/* Each is a table with a row for each condition. */
typedef struct {
    const Dataset *dataset;
    Mean *costs;     /* by critical region */
    Mean *net_costs; /* the same, less the control's where the predictor subtracts that */
    Mean *times;     /* by Observation.region */
} Means;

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

Sample sample_whole(const Dataset *dataset, const bool *kept)
{
    return (Sample){0, dataset->item_count, NULL, kept};
}

static double mean_value(const Mean *mean)
{
    return mean->weight > 0 ? mean->sum / mean->weight : NAN;
}

static void mean_add(Mean *mean, double sum, double count, double weight)
{
    mean->sum += weight * sum;
    mean->weight += weight * count;
}

static double weight_of(const Dataset *dataset, const Sample *sample, size_t item, size_t condition)
{
    size_t sentence = dataset_sentence(dataset, item, condition);
    if (sentence == DATASET_NONE || (sample->kept && !sample->kept[sentence]))
        return 0;
    return sample->weights ? sample->weights[item] : 1;
}

static void add_costs(Means *means, const RegionCosts *costs, size_t item, size_t condition, double weight)
{
    const Dataset *dataset = means->dataset;
    size_t width = dataset->critical_count;
    size_t control = costs->subtracts_control ? dataset->conditions[condition].control : DATASET_NONE;
    const double *own = &costs->costs[dataset_sentence(dataset, item, condition) * width];
    const double *base =
        control == DATASET_NONE ? NULL : &costs->costs[dataset_sentence(dataset, item, control) * width];
    for (size_t critical = 0; critical < width; critical++) {
        double net = base ? statistics_difference(own[critical], base[critical]) : own[critical];
        mean_add(&means->costs[condition * width + critical], own[critical], 1, weight);
        mean_add(&means->net_costs[condition * width + critical], net, 1, weight);
    }
}

static size_t first_observation_of(const Dataset *dataset, size_t item)
{
    size_t low = 0, high = dataset->observation_count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (dataset->measures[0].observations[middle].item < item)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static size_t time_columns(const Dataset *dataset)
{
    return dataset->region_count + dataset->critical_count;
}

static void add_times(Means *means, const Sample *sample)
{
    const Dataset *dataset = means->dataset;
    bool by_item = dataset->observed_by_item;
    for (size_t i = by_item ? first_observation_of(dataset, sample->first_item) : 0; i < dataset->observation_count;
         i++) {
        const Observation *time = &dataset->measures[0].observations[i];
        if (by_item && time->item >= sample->end_item)
            break;
        mean_add(&means->times[time->condition * time_columns(dataset) + time->region], time->sum, (double)time->count,
                 by_item ? weight_of(dataset, sample, time->item, time->condition) : 1);
    }
}

/* A joined region has rows of its own, or else is the sum of its parts. */
static double mean_time(const Means *means, size_t condition, size_t critical)
{
    const Dataset *dataset = means->dataset;
    const Mean *times = &means->times[condition * time_columns(dataset)];
    if (times[dataset->region_count + critical].weight > 0)
        return mean_value(&times[dataset->region_count + critical]);
    double sum = 0;
    for (size_t part = 0; part < dataset->critical[critical].part_count; part++)
        sum += mean_value(&times[dataset->critical[critical].parts[part]]);
    return sum;
}

static double net_time(const Means *means, size_t condition, size_t critical)
{
    size_t control = means->dataset->conditions[condition].control;
    double time = mean_time(means, condition, critical);
    return control == DATASET_NONE ? time : statistics_difference(time, mean_time(means, control, critical));
}

/* Two conditions are compared net of their controls only if both have one. */
static bool both_controlled(const Dataset *dataset, size_t first, size_t second)
{
    return dataset->conditions[first].control != DATASET_NONE && dataset->conditions[second].control != DATASET_NONE;
}

static double observed_effect(const Means *means, const Contrast *contrast, size_t critical)
{
    size_t first = contrast->condition, second = contrast->versus;
    if (means->dataset->observed_effects)
        return mean_time(means, first, critical);
    if (second == DATASET_NONE)
        return net_time(means, first, critical);
    if (both_controlled(means->dataset, first, second))
        return statistics_difference(net_time(means, first, critical), net_time(means, second, critical));
    return statistics_difference(mean_time(means, first, critical), mean_time(means, second, critical));
}

static double predicted_effect(const Means *means, size_t first, size_t second, size_t critical)
{
    size_t width = means->dataset->critical_count;
    if (second == DATASET_NONE)
        return mean_value(&means->net_costs[first * width + critical]);
    const Mean *costs = both_controlled(means->dataset, first, second) ? means->net_costs : means->costs;
    return statistics_difference(mean_value(&costs[first * width + critical]),
                                 mean_value(&costs[second * width + critical]));
}

static void estimate_contrast(const Means *means, const Contrast *contrast, RegionResult *regions, double *work)
{
    size_t width = means->dataset->critical_count;
    double *observed = work, *predicted = work + width;
    bool any_observed = false;
    for (size_t i = 0; i < width; i++) {
        observed[i] = regions[i].observed = observed_effect(means, contrast, i);
        predicted[i] = regions[i].predicted = predicted_effect(means, contrast->condition, contrast->versus, i);
        any_observed |= !isnan(observed[i]);
    }
    for (size_t i = 0; i < width && any_observed; i++)
        if (isnan(observed[i]))
            predicted[i] = NAN;
    bool difference = means->dataset->difference_design;
    (difference ? scaling_difference : scaling_observed)(observed, width);
    (difference ? scaling_difference : scaling_predicted)(predicted, width);
    for (size_t i = 0; i < width; i++) {
        regions[i].observed_scaled = observed[i];
        regions[i].predicted_scaled = predicted[i];
    }
}

void regions_estimate(const RegionCosts *costs, const Sample *sample, RegionResult *regions, double *differences)
{
    const Dataset *dataset = costs->dataset;
    size_t width = dataset->critical_count, cells = dataset->condition_count * width;
    g_autofree Mean *space = g_new0(Mean, 2 * cells + dataset->condition_count * time_columns(dataset));
    Means means = {dataset, space, space + cells, space + 2 * cells};
    for (size_t item = sample->first_item; item < sample->end_item; item++) {
        for (size_t condition = 0; condition < dataset->condition_count; condition++) {
            double weight = weight_of(dataset, sample, item, condition);
            if (weight > 0)
                add_costs(&means, costs, item, condition, weight);
        }
    }
    add_times(&means, sample);

    g_autofree double *work = g_new(double, 2 * width);
    for (size_t i = 0; i < dataset->contrast_count; i++)
        estimate_contrast(&means, &dataset->contrasts[i], &regions[i * width], work);
    for (size_t i = 0; differences && i < dataset->finding_count; i++) {
        const Finding *finding = &dataset->findings[i];
        differences[i] = predicted_effect(&means, finding->condition, finding->versus, finding->critical);
    }
}
