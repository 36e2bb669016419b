#include "score/project.h"

#include "base/handles.h"
#include "base/locations.h"
#include "score/costs/outside.h"
#include "score/replication/norms.h"
#include "score/statistics/statistics.h"

static guint add_datasets(Evaluation *evaluation, const char *subfolder, ProjectPurpose purpose, Problems *problems)
{
    g_autofree char *folder = locations_path(subfolder);
    g_autoptr(GPtrArray) paths = locations_list_datasets(folder);
    const char *const *studies = (const char *const *)evaluation->paper->studies;
    DatasetOptions options = {.ignore_originals = purpose == PROJECT_FOR_FLOORS};
    for (guint i = 0; i < paths->len; i++) {
        DatasetResult *result = evaluation_add_dataset(evaluation, paths->pdata[i], &options, problems);
        if (!result)
            continue;
        result->downloaded = g_str_equal(subfolder, "data");
        result->pooled = !result->downloaded && (purpose != PROJECT_FOR_FLOORS || !*studies ||
                                                 g_strv_contains(studies, result->dataset->name));
    }
    return paths->len;
}

static char *pair_key(const char *verb, const char *noun)
{
    g_autofree char *key = g_strconcat(verb, " ", noun, NULL);
    return g_utf8_strdown(key, -1);
}

/* Ratings name verbs by their lemmas, which the readings have. Any reading of any word will do. */
static void add_pairs(GHashTable *pairs, const Dataset *dataset, const Sentence *sentence, const SynsemResult *result)
{
    for (size_t word = 0; result && word < sentence->word_count; word++) {
        for (size_t reading = 0; reading < synsem_result_word(result, word)->reading_count; reading++) {
            for (size_t i = 0; i < synsem_result_reading(result, word, reading)->pair_count; i++) {
                const SynsemPair *pair = synsem_result_pair(result, word, reading, i);
                if (sentence->word_regions[pair->verb_word] == dataset->verb_region &&
                    sentence->word_regions[pair->argument_word] == dataset->argument_region)
                    g_hash_table_add(pairs, pair_key(pair->verb, sentence->words[pair->argument_word]));
            }
        }
    }
}

/* The ratings of the verbs and nouns that the dataset's ambiguity pairs. */
static GPtrArray *ratings_of_items(const GPtrArray *ratings, const Prediction *prediction)
{
    const Dataset *dataset = prediction->dataset;
    g_autoptr(GHashTable) pairs = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (size_t i = 0; i < dataset->sentence_count; i++)
        add_pairs(pairs, dataset, &dataset->sentences[i], prediction->sentences[i].result);
    GPtrArray *subset = g_ptr_array_new();
    for (guint i = 0; i < ratings->len; i++) {
        const Rating *rating = ratings->pdata[i];
        g_autofree char *key = pair_key(rating->verb, rating->noun);
        if (g_hash_table_contains(pairs, key))
            g_ptr_array_add(subset, ratings->pdata[i]);
    }
    return subset;
}

static GPtrArray *choose_ratings(const Evaluation *evaluation, const NormsSet *set, GPtrArray *ratings, GError **error)
{
    if (!*set->items)
        return g_ptr_array_ref(ratings);
    const DatasetResult *result = evaluation_dataset(evaluation, set->items);
    if (!result || result->dataset->ambiguity == AMBIGUITY_NONE) {
        problem_fail(error, "expected/analyses.ini", 0, "'%s' is no dataset with an ambiguity; correct 'items' in [%s]",
                     set->items, set->name);
        return NULL;
    }
    return ratings_of_items(ratings, evaluation_prediction(result, PAPER_THEORY));
}

static bool score_norms(Evaluation *evaluation, const NormsSet *set, GError **error)
{
    g_autoptr(GPtrArray) all = norms_read(set->path, error);
    g_autoptr(GPtrArray) ratings = all ? choose_ratings(evaluation, set, all, error) : NULL;
    if (!ratings)
        return false;
    for (char **estimate = evaluation->paper->estimates; *estimate; estimate++) {
        NormsScore score;
        if (!norms_score(evaluation->model, *estimate, ratings, &score, error))
            return false;
        Score *row = scores_add(evaluation->scores, set->name, *estimate, METRIC_SPEARMAN, score.rho, score.covered);
        row->p = score.p;
        statistics_spearman_interval(score.rho, score.covered, &row->low, &row->high);
        scores_add(evaluation->scores, set->name, *estimate, METRIC_COVERAGE, (double)score.covered / (double)score.n,
                   score.n);
    }
    return true;
}

static bool load(Evaluation *evaluation, ProjectPurpose purpose, GError **error)
{
    g_autoptr(Problems) problems = problems_new();
    evaluation->paper = paper_tables_read(evaluation->model, problems);
    if (!evaluation->paper)
        return problems_check(problems, error);
    if (purpose == PROJECT_FOR_FLOORS)
        g_ptr_array_set_size(evaluation->paper->settings, 0);
    if (add_datasets(evaluation, "datasets", purpose, problems) == 0)
        problems_add(problems, locations_home(), 0, "there is no dataset in datasets/; is SYNSEM_HOME right?");
    evaluation->paper->has_data |= add_datasets(evaluation, "data", purpose, problems) > 0;
    outside_add_bundled(evaluation, problems);
    return problems_check(problems, error);
}

Evaluation *project_evaluate(const SynsemModel *model, ProjectPurpose purpose, const RunOptions *options,
                             GError **error)
{
    g_autoptr(GPtrArray) theories = g_ptr_array_new();
    g_autoptr(SynsemParser) parser = synsem_parser_new(model);
    for (size_t i = 0; synsem_theory_at(i); i++) {
        const char *name = synsem_theory_at(i)->name;
        if (g_str_equal(name, PAPER_THEORY) || ((!options->theories || g_strv_contains(options->theories, name)) &&
                                                synsem_parser_has_parts(parser, name, NULL)))
            g_ptr_array_add(theories, (gpointer)synsem_theory_at(i));
    }
    g_ptr_array_add(theories, NULL);
    g_autoptr(Evaluation) evaluation = evaluation_new(model, (const SynsemTheory *const *)theories->pdata);
    if (!load(evaluation, purpose, error) || !evaluation_run(evaluation, options, error))
        return NULL;
    for (guint i = 0; i < evaluation->paper->norms->len; i++) {
        const NormsSet *set = evaluation->paper->norms->pdata[i];
        if (!set->skipped && !score_norms(evaluation, set, error))
            return NULL;
    }
    return g_steal_pointer(&evaluation);
}

bool project_needs_data(const Evaluation *evaluation, const char *dataset)
{
    for (guint i = 0; i < evaluation->paper->norms->len; i++)
        if (g_str_equal(((const NormsSet *)evaluation->paper->norms->pdata[i])->name, dataset))
            return true;
    const DatasetResult *result = evaluation_dataset(evaluation, dataset);
    return result && result->downloaded;
}
