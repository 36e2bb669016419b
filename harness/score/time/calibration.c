#include "score/time/calibration.h"

#include "score/run_notes.h"
#include "score/time/regression.h"

/* NULL if the dataset has no word times of that method and name. */
static const Measure *find_measure(const Dataset *dataset, const Measure *like)
{
    for (size_t i = 0; i < dataset->measure_count; i++) {
        const Measure *measure = &dataset->measures[i];
        if (measure->word_times.count && measure->method == like->method && g_str_equal(measure->name, like->name))
            return measure;
    }
    return NULL;
}

static void fit_link(Evaluation *evaluation, const Predictor *predictor, const Measure *like, const Trim *trim,
                     Links *links, RunNotes *notes)
{
    g_autoptr(TimedWords) timed = timed_words_new();
    g_autoptr(GArray) costs = g_array_new(FALSE, FALSE, sizeof(double));
    g_autoptr(GString) source = g_string_new(NULL);
    Trim limits = {0};
    for (guint i = 0; i < evaluation->datasets->len; i++) {
        const DatasetResult *result = evaluation->datasets->pdata[i];
        const Measure *measure = find_measure(result->dataset, like);
        const Prediction *prediction = evaluation_prediction(result, predictor->name);
        if (!measure || !prediction)
            continue;
        timed_words_add(timed, evaluation->model, result->dataset, measure, trim);
        prediction_append_costs(prediction, measure->method, costs);
        g_string_append_printf(source, "%s%s", source->len ? " " : "", result->dataset->name);
        if (result->dataset->words_by_participant || trim || limits.longest == 0)
            limits = trim_for(result->dataset, measure, trim);
    }
    if (source->len == 0)
        return;
    g_autofree char *place = run_notes_place(source->str, like);
    g_autofree char *obstacle = regression_obstacle(timed);
    const char *why = obstacle;
    g_autoptr(Regression) fit = obstacle ? NULL : regression_new(timed, (const double *)costs->data, NULL, &why);
    run_notes_trimming(notes, place, limits, timed->rows->len, timed->trimmed);
    run_notes_regression(notes, place, predictor->name, fit, why);
    if (fit)
        links_add(links, predictor->name, like, source->str, fit);
}

/* One measure of each method and name. A dataset's default measure comes first, and so is the link of its method. */
static GPtrArray *list_measures(const Evaluation *evaluation)
{
    GPtrArray *measures = g_ptr_array_new();
    for (guint i = 0; i < evaluation->datasets->len; i++) {
        const Dataset *dataset = ((const DatasetResult *)evaluation->datasets->pdata[i])->dataset;
        for (size_t k = 0; k < dataset->measure_count; k++) {
            bool is_new = dataset->measures[k].word_times.count > 0;
            for (guint earlier = 0; is_new && earlier < measures->len; earlier++)
                is_new = find_measure(dataset, measures->pdata[earlier]) != &dataset->measures[k];
            if (is_new)
                g_ptr_array_add(measures, &dataset->measures[k]);
        }
    }
    return measures;
}

Links *calibrate(Evaluation *evaluation, const Trim *trim)
{
    Links *links = links_new();
    g_autoptr(GPtrArray) measures = list_measures(evaluation);
    RunNotes *notes = run_notes_new();
    for (guint i = 0; i < evaluation->predictors->len; i++)
        for (guint k = 0; k < measures->len; k++)
            fit_link(evaluation, evaluation->predictors->pdata[i], measures->pdata[k], trim, links, notes);
    run_notes_finish(notes, evaluation->notes);
    return links;
}
