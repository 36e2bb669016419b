/* Building up and freeing an Evaluation. */
#include "score/evaluation.h"

void sentence_costs_free(SentenceCosts *sentences, size_t count)
{
    for (size_t i = 0; sentences && i < count; i++) {
        g_free(sentences[i].costs);
        g_free(sentences[i].unspread);
        g_bytes_unref(sentences[i].workings);
        g_free((void *)sentences[i].events);
        g_clear_pointer(&sentences[i].result, synsem_result_free);
    }
    g_free(sentences);
}

static void prediction_free(gpointer data)
{
    Prediction *prediction = data;
    sentence_costs_free(prediction->sentences, prediction->dataset->sentence_count);
    for (size_t method = 0; method < METHOD_COUNT; method++)
        sentence_costs_free(prediction->by_method[method], prediction->dataset->sentence_count);
    for (size_t i = 0; prediction->measures && i < prediction->dataset->measure_count; i++) {
        g_free(prediction->measures[i].regions);
        regression_free(prediction->measures[i].regression);
        g_clear_pointer(&prediction->measures[i].words, g_array_unref);
    }
    g_free(prediction->measures);
    g_free(prediction->findings);
    g_free(prediction->item_effects);
    g_free(prediction);
}

static void dataset_result_free(gpointer data)
{
    DatasetResult *result = data;
    g_ptr_array_unref(result->predictions);
    g_free(result->passes_filter);
    for (size_t i = 0; i < result->dataset->measure_count; i++)
        word_times_free(result->word_times[i]);
    g_free(result->word_times);
    dataset_free(result->dataset);
    g_free(result);
}

static void predictor_free(gpointer data)
{
    g_free(((Predictor *)data)->name);
    g_free(data);
}

void evaluation_free(Evaluation *evaluation)
{
    if (!evaluation)
        return;
    g_ptr_array_unref(evaluation->datasets);
    g_ptr_array_unref(evaluation->predictors);
    g_ptr_array_unref(evaluation->scores);
    g_clear_pointer(&evaluation->comparisons, g_array_unref);
    g_clear_pointer(&evaluation->links, g_ptr_array_unref);
    g_ptr_array_unref(evaluation->left_out);
    g_ptr_array_unref(evaluation->notes);
    paper_tables_free(evaluation->paper);
    g_strfreev(evaluation->parser_options);
    g_free(evaluation);
}

static const Predictor *add_predictor(Evaluation *evaluation, const char *name, Predictor predictor)
{
    for (guint i = 0; i < evaluation->predictors->len; i++)
        if (g_str_equal(((const Predictor *)evaluation->predictors->pdata[i])->name, name))
            return evaluation->predictors->pdata[i];
    predictor.name = g_strdup(name);
    g_ptr_array_add(evaluation->predictors, g_memdup2(&predictor, sizeof predictor));
    return evaluation->predictors->pdata[evaluation->predictors->len - 1];
}

static void add_theory(Evaluation *evaluation, const SynsemTheory *theory)
{
    add_predictor(evaluation, theory->name,
                  (Predictor){.kind = PREDICTOR_THEORY,
                              .summary = theory->summary,
                              .control = g_str_equal(theory->name, SYNTAX_ONLY),
                              .in_ms = theory->costs_in_ms});
}

Evaluation *evaluation_new_without_controls(const SynsemModel *model, const SynsemTheory *const *theories)
{
    Evaluation *evaluation = g_new(Evaluation, 1);
    *evaluation = (Evaluation){.model = model,
                               .predictors = g_ptr_array_new_with_free_func(predictor_free),
                               .datasets = g_ptr_array_new_with_free_func(dataset_result_free),
                               .scores = scores_new(),
                               .left_out = g_ptr_array_new(),
                               .notes = g_ptr_array_new_with_free_func(g_free)};
    for (; *theories; theories++)
        add_theory(evaluation, *theories);
    return evaluation;
}

Evaluation *evaluation_new(const SynsemModel *model, const SynsemTheory *const *theories)
{
    Evaluation *evaluation = evaluation_new_without_controls(model, theories);
    add_theory(evaluation, synsem_theory_find(SYNTAX_ONLY));
    add_predictor(evaluation, POSITION_ONLY,
                  (Predictor){.kind = PREDICTOR_POSITION,
                              .summary = "the earlier a critical region, the more it costs, whatever its words",
                              .control = true});
    return evaluation;
}

const Predictor *evaluation_add_outside_predictor(Evaluation *evaluation, const char *name)
{
    return add_predictor(evaluation, name,
                         (Predictor){.kind = PREDICTOR_OUTSIDE, .summary = "word costs read from a file"});
}

Prediction *evaluation_add_prediction(DatasetResult *result, const Predictor *predictor)
{
    Prediction *prediction = (Prediction *)evaluation_prediction(result, predictor->name);
    if (prediction)
        return prediction;
    prediction = g_new(Prediction, 1);
    *prediction = (Prediction){.dataset = result->dataset, .predictor = predictor};
    if (predictor->kind != PREDICTOR_POSITION)
        prediction->sentences = g_new0(SentenceCosts, result->dataset->sentence_count);
    g_ptr_array_add(result->predictions, prediction);
    return prediction;
}

/* The tables name a dataset by its folder. */
static bool check_name(const Evaluation *evaluation, const Dataset *dataset, Problems *problems)
{
    const DatasetResult *other = evaluation_dataset(evaluation, dataset->name);
    if (other)
        return problems_add(problems, dataset->folder, 0, "%s has the same name; give one, or rename a folder",
                            other->dataset->folder);
    if (g_str_equal(dataset->name, POOLED))
        return problems_add(problems, dataset->folder, 0,
                            "the name '" POOLED "' stands for all datasets together; rename the folder");
    return true;
}

DatasetResult *evaluation_add_dataset(Evaluation *evaluation, const char *folder, const DatasetOptions *options,
                                      Problems *problems)
{
    g_autoptr(Dataset) dataset = dataset_load(folder, options, problems);
    if (!dataset || !check_name(evaluation, dataset, problems))
        return NULL;
    DatasetResult *result = g_new(DatasetResult, 1);
    *result = (DatasetResult){.dataset = g_steal_pointer(&dataset),
                              .pooled = true,
                              .predictions = g_ptr_array_new_with_free_func(prediction_free)};
    result->word_times = g_new0(WordTimes *, result->dataset->measure_count);
    for (guint i = 0; i < evaluation->predictors->len; i++) {
        const Predictor *predictor = evaluation->predictors->pdata[i];
        if (predictor->kind != PREDICTOR_OUTSIDE)
            evaluation_add_prediction(result, predictor);
    }
    g_ptr_array_add(evaluation->datasets, result);
    return result;
}

const SentenceCosts *prediction_sentences(const Prediction *prediction, Method method)
{
    return prediction->by_method[method] ? prediction->by_method[method] : prediction->sentences;
}

void prediction_append_costs(const Prediction *prediction, Method method, GArray *costs)
{
    const SentenceCosts *sentences = prediction_sentences(prediction, method);
    for (size_t i = 0; i < prediction->dataset->sentence_count; i++)
        g_array_append_vals(costs, sentence_own_costs(&sentences[i]),
                            (guint)prediction->dataset->sentences[i].word_count);
}

const Prediction *evaluation_prediction(const DatasetResult *result, const char *predictor)
{
    for (guint i = 0; i < result->predictions->len; i++) {
        const Prediction *prediction = result->predictions->pdata[i];
        if (g_str_equal(prediction->predictor->name, predictor))
            return prediction;
    }
    return NULL;
}

const DatasetResult *evaluation_dataset(const Evaluation *evaluation, const char *name)
{
    for (guint i = 0; i < evaluation->datasets->len; i++) {
        const DatasetResult *result = evaluation->datasets->pdata[i];
        if (g_str_equal(result->dataset->name, name))
            return result;
    }
    return NULL;
}
