#include "score/costs/outside.h"

#include "base/typed_names.h"
#include "dataset/predictions/predictions.h"

#include <string.h>

bool outside_name_is_free(const char *name)
{
    return *name && !synsem_theory_find(name) && !g_str_equal(name, POSITION_ONLY);
}

static void add_costs(Evaluation *evaluation, DatasetResult *result, const char *name, const Predictions *file,
                      Problems *problems)
{
    Prediction *prediction = evaluation_add_prediction(result, evaluation_add_outside_predictor(evaluation, name));
    for (size_t i = 0; i < result->dataset->sentence_count; i++) {
        const Sentence *sentence = &result->dataset->sentences[i];
        SentenceCosts *costs = &prediction->sentences[i];
        costs->costs = predictions_costs(file, sentence->text, problems);
        costs->events = g_new(const char *, sentence->word_count);
        for (size_t word = 0; word < sentence->word_count; word++)
            costs->events[word] = "";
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
        if (!outside_name_is_free(name)) {
            problems_add(problems, path, 0, "'%s' is the name of a built-in theory; rename the file", name);
        } else if (!evaluation_prediction(result, name)) {
            g_autoptr(Predictions) file = predictions_read(path, problems);
            if (file)
                add_costs(evaluation, result, name, file, problems);
        }
    }
}

void outside_add_bundled(Evaluation *evaluation, Problems *problems)
{
    for (guint i = 0; i < evaluation->datasets->len; i++)
        add_bundled(evaluation, evaluation->datasets->pdata[i], problems);
}
