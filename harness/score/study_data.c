#include "score/study_data.h"

#include "score/time/regression.h"
#include "score/time/word_effects.h"

StudyData *study_data_new(const SynsemModel *model, DatasetResult *result, const Trim *trim)
{
    const Dataset *dataset = result->dataset;
    StudyData *study = g_new(StudyData, 1);
    *study = (StudyData){result, bootstrap_weights(dataset), g_new0(MeasureData, dataset->measure_count), NULL};
    if (result->passes_filter)
        study->filtered = observed_new(dataset, dataset->measures, study->weights, result->passes_filter);
    for (size_t i = 0; i < dataset->measure_count; i++) {
        const Measure *measure = &dataset->measures[i];
        MeasureData *data = &study->measures[i];
        data->observed = observed_new(dataset, measure, study->weights, NULL);
        data->reliability = reliability_of(data->observed);
        if (measure->word_times.count == 0)
            continue;
        data->timed = timed_words_new();
        timed_words_add(data->timed, model, dataset, measure, trim);
        g_autofree char *obstacle = regression_obstacle(data->timed);
        data->obstacle = g_intern_string(obstacle);
        data->words = word_effects_observed(dataset, measure);
        result->word_times[i] = timed_words_means(data->timed, dataset, measure, trim);
    }
    return study;
}

void study_data_free(StudyData *study)
{
    for (size_t i = 0; i < study->result->dataset->measure_count; i++) {
        observed_free(study->measures[i].observed);
        timed_words_free(study->measures[i].timed);
        g_clear_pointer(&study->measures[i].words, g_array_unref);
    }
    observed_free(study->filtered);
    weights_free(study->weights);
    g_free(study->measures);
    g_free(study);
}
