#include "effects.h"

#include <math.h>

static void free_result(void *result)
{
    synsem_result_free(result);
}

/* NaN if there are no times. */
static double mean_time(const Measure *measure, size_t condition, size_t region)
{
    double sum = 0, count = 0;
    for (size_t i = 0; i < measure->observation_count; i++) {
        const Observation *time = &measure->observations[i];
        if (time->condition == condition && time->region == region) {
            sum += time->sum;
            count += (double)time->count;
        }
    }
    return count > 0 ? sum / count : NAN;
}

/* A joined region has times of its own, or else is the sum of its parts. */
static double region_time(const Dataset *dataset, const Measure *measure, size_t condition, size_t critical)
{
    double whole = mean_time(measure, condition, dataset->region_count + critical), sum = 0;
    for (size_t part = 0; part < dataset->critical[critical].part_count; part++)
        sum += mean_time(measure, condition, dataset->critical[critical].parts[part]);
    return isnan(whole) ? sum : whole;
}

static bool covers(const CriticalRegion *critical, size_t region)
{
    for (size_t part = 0; part < critical->part_count; part++)
        if (critical->parts[part] == region)
            return true;
    return false;
}

/* Adds `sign` times the condition's mean amounts. As in the theory, what would fall past the last word lands on it. */
static void add_amounts(const Dataset *dataset, const GPtrArray *results, size_t condition, double sign, Effect *effect)
{
    double count = 0;
    for (size_t i = 0; i < dataset->sentence_count; i++)
        count += dataset->sentences[i].condition == condition;
    for (size_t i = 0; i < dataset->sentence_count; i++) {
        const Sentence *sentence = &dataset->sentences[i];
        for (size_t word = 0; sentence->condition == condition && word < sentence->word_count; word++) {
            for (size_t lag = 0; lag < SPREAD; lag++) {
                size_t shown_in = sentence->word_regions[MIN(word + lag, sentence->word_count - 1)];
                for (size_t critical = 0; critical < dataset->critical_count; critical++)
                    for (size_t part = 0; covers(&dataset->critical[critical], shown_in) && part < PART_COUNT; part++)
                        effect->regions[critical].amounts[part][lag] +=
                            sign * synsem_result_part(results->pdata[i], word, part)->amount / count;
            }
        }
    }
}

static void add_effect(GArray *effects, const Dataset *dataset, const Measure *measure, const Contrast *contrast,
                       const GPtrArray *results)
{
    size_t baseline = dataset_baseline(dataset, contrast);
    if (baseline == DATASET_NONE)
        return;
    Effect effect = {g_intern_string(dataset->name), g_intern_string(dataset->study.materials),
                     g_intern_string(contrast->name), measure->method, .region_count = dataset->critical_count};
    add_amounts(dataset, results, contrast->condition, 1, &effect);
    add_amounts(dataset, results, baseline, -1, &effect);
    RegionEffect *sum = &effect.regions[effect.region_count];
    sum->name = "";
    for (size_t i = 0; i < effect.region_count; i++) {
        RegionEffect *region = &effect.regions[i];
        region->name = g_intern_string(dataset->critical[i].name);
        region->observed = region_time(dataset, measure, contrast->condition, i) -
                           (dataset->observed_effects ? 0 : region_time(dataset, measure, baseline, i));
        sum->observed += region->observed;
        for (size_t part = 0; part < PART_COUNT; part++)
            for (size_t lag = 0; lag < SPREAD; lag++)
                sum->amounts[part][lag] += region->amounts[part][lag];
    }
    if (!isnan(sum->observed))
        g_array_append_val(effects, effect);
}

bool effects_add(GArray *effects, const char *folder, SynsemParser *parser, GError **error)
{
    g_autoptr(Problems) problems = problems_new();
    g_autoptr(Dataset) dataset = dataset_load(folder, &(DatasetOptions){.ignore_originals = true}, problems);
    if (!problems_check(problems, error))
        return false;
    if (dataset->critical_count > MOST_REGIONS || dataset->observation_count == 0 ||
        dataset->measures->method == METHOD_UNKNOWN)
        return problem_fail(error, folder, 0, "the fit needs a method, and times in at most %d critical regions",
                            MOST_REGIONS);
    g_autoptr(GPtrArray) results = g_ptr_array_new_with_free_func(free_result);
    for (size_t i = 0; i < dataset->sentence_count; i++) {
        char *message = NULL;
        g_ptr_array_add(results, synsem_parse(parser, "reader", dataset->sentences[i].text, &message));
        if (message)
            return library_failed(message, error);
    }
    bool taken[METHOD_COUNT] = {[METHOD_UNKNOWN] = true};
    for (const Measure *measure = dataset->measures; measure < dataset->measures + dataset->measure_count; measure++) {
        for (size_t i = 0; !taken[measure->method] && i < dataset->contrast_count; i++)
            add_effect(effects, dataset, measure, &dataset->contrasts[i], results);
        taken[measure->method] = true;
    }
    return true;
}
