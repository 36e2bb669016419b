#include "score/costs/outside.h"

#include "base/typed_names.h"
#include "dataset/predictions/predictions.h"
#include "score/costs/language_model.h"

#include <string.h>

bool outside_name_is_free(const char *name)
{
    return *name && !synsem_theory_find(name) && !g_str_equal(name, POSITION_ONLY) &&
           !g_str_equal(name, CONDITION_ONLY);
}

/* Takes `costs`. */
static void set_costs(Prediction *prediction, size_t sentence, double *costs)
{
    size_t count = prediction->dataset->sentences[sentence].word_count;
    const char **events = g_new(const char *, count);
    for (size_t word = 0; word < count; word++)
        events[word] = "";
    prediction->sentences[sentence] = (SentenceCosts){.costs = costs, .events = events};
}

static void add_costs(Evaluation *evaluation, DatasetResult *result, const char *name, const Predictions *file,
                      Problems *problems)
{
    Prediction *prediction = evaluation_add_prediction(result, evaluation_add_outside_predictor(evaluation, name));
    for (size_t i = 0; i < result->dataset->sentence_count; i++)
        set_costs(prediction, i, predictions_costs(file, result->dataset->sentences[i].text, problems));
}

void outside_add_language_model(Evaluation *evaluation, const char *model, bool correct_spaces, Problems *problems)
{
    g_autoptr(GPtrArray) sentences = g_ptr_array_new();
    for (guint i = 0; i < evaluation->datasets->len; i++) {
        const Dataset *dataset = ((const DatasetResult *)evaluation->datasets->pdata[i])->dataset;
        for (size_t k = 0; k < dataset->sentence_count; k++)
            g_ptr_array_add(sentences, &dataset->sentences[k]);
    }
    g_autoptr(GPtrArray) costs = language_model_costs(model, correct_spaces, sentences, problems);
    g_autofree char *name = language_model_name(model);
    for (guint i = 0, next = 0; costs && i < evaluation->datasets->len; i++) {
        Prediction *prediction = evaluation_add_prediction(evaluation->datasets->pdata[i],
                                                           evaluation_add_outside_predictor(evaluation, name));
        for (size_t k = 0; k < prediction->dataset->sentence_count; k++, next++)
            set_costs(prediction, k, g_steal_pointer(&costs->pdata[next]));
    }
}

static double share_held(const Predictions *file, const Dataset *dataset)
{
    size_t held = 0;
    for (size_t i = 0; i < dataset->sentence_count; i++)
        held += predictions_have(file, dataset->sentences[i].text);
    return (double)held / (double)dataset->sentence_count;
}

void outside_add_file(Evaluation *evaluation, const char *name, const char *path, GPtrArray *notes, Problems *problems)
{
    /* Datasets may share the odd sentence. A file with more than this was meant for the dataset, and must be whole. */
    static const double CHANCE_SHARE = 0.1;
    g_autoptr(Predictions) file = predictions_read(path, problems);
    if (!file)
        return;
    guint count = evaluation->datasets->len, best = 0;
    g_autofree double *shares = g_new(double, count);
    for (guint i = 0; i < count; i++) {
        shares[i] = share_held(file, ((const DatasetResult *)evaluation->datasets->pdata[i])->dataset);
        best = shares[i] > shares[best] ? i : best;
    }
    for (guint i = 0; i < count; i++) {
        DatasetResult *result = evaluation->datasets->pdata[i];
        if (i != best && shares[i] <= CHANCE_SHARE)
            continue;
        if (evaluation_prediction(result, name)) {
            problems_add(problems, path, 0, "another file gives the costs of '%s' for %s; give this one another name",
                         name, result->dataset->name);
            continue;
        }
        add_costs(evaluation, result, name, file, problems);
        if (notes)
            g_ptr_array_add(notes,
                            g_strdup_printf("%s on %s: %s", name, result->dataset->name, predictions_describe(file)));
    }
}

/* Stand-in sentences are there to be replaced, and the costs that came with them then no longer apply. */
static void add_bundled_file(Evaluation *evaluation, DatasetResult *result, const char *name, const char *path,
                             Problems *problems)
{
    const Dataset *dataset = result->dataset;
    g_autoptr(Predictions) file = predictions_read(path, problems);
    if (!file)
        return;
    if ((dataset->original_items || g_str_equal(dataset->study.stimuli, "stand-in")) && share_held(file, dataset) < 1) {
        g_ptr_array_add(evaluation->notes,
                        g_strdup_printf("%s: passed over %s, whose file in predictions/ lacks some of these sentences; "
                                        "add --lm MODEL, or --predictions",
                                        dataset->name, name));
        return;
    }
    guint known = evaluation->predictors->len;
    add_costs(evaluation, result, name, file, problems);
    if (evaluation->predictors->len > known)
        ((Predictor *)evaluation->predictors->pdata[known])->bundled = true;
}

static void add_bundled(Evaluation *evaluation, DatasetResult *result, Problems *problems)
{
    g_autofree char *folder = g_build_filename(result->dataset->folder, "predictions", NULL);
    g_autoptr(GPtrArray) files = names_in_folder(folder);
    for (guint i = 0; i < files->len; i++) {
        char *name = files->pdata[i];
        if (!g_utf8_validate(name, -1, NULL) ||
            !g_regex_match_simple("^[^.].*\\.(csv|tsv|rds)$", name, G_REGEX_CASELESS, 0))
            continue;
        g_autofree char *path = g_build_filename(folder, name, NULL);
        *strrchr(name, '.') = '\0';
        if (!outside_name_is_free(name))
            problems_add(problems, path, 0, "'%s' is the name of a built-in theory; rename the file", name);
        else if (!evaluation_prediction(result, name))
            add_bundled_file(evaluation, result, name, path, problems);
    }
}

void outside_add_bundled(Evaluation *evaluation, Problems *problems)
{
    for (guint i = 0; i < evaluation->datasets->len; i++)
        add_bundled(evaluation, evaluation->datasets->pdata[i], problems);
}
