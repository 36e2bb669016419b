#include "score/costs/word_costs.h"

#include "base/handles.h"
#include "base/progress.h"
#include "base/workers.h"
#include "score/costs/intended.h"
#include "score/costs/workings.h"

#ifdef __GLIBC__
#include <malloc.h>
#endif

/* The item browser shows the competitors that matter, and every reading kept adds to the size of its page. */
static const char *const READINGS_SHOWN = "4";

typedef struct {
    const SynsemModel *model;
    const RunOptions *options;
    Progress *progress;
    GError *error; /* of the first sentence that failed */
    int failed;    /* atomic */
} Runner;

typedef struct {
    Series *const *series;
    size_t series_count;
    size_t sentence;
    GError *error;
} Job;

static bool set_option(SynsemParser *parser, const char *name, const char *value, GError **error)
{
    char *message = NULL;
    return synsem_parser_set(parser, name, value, &message) || library_failed(message, error);
}

static bool set_user_options(SynsemParser *parser, const RunOptions *options, GError **error)
{
    for (const char *const *option = options->parser_options; option && *option; option += 2)
        if (!set_option(parser, option[0], option[1], error))
            return false;
    return true;
}

static bool set_options(SynsemParser *parser, const Runner *runner, const Series *series, GError **error)
{
    const CostSetting *setting = series->setting;
    /* Readings are large, and only the paper's model and its variant choose among them. The others explain themselves.
     */
    bool ranks = g_str_has_prefix(series->theory, PAPER_THEORY);
    bool readings = series->needs_readings || (series->with_workings && ranks),
         explain = series->with_workings && !ranks;
    char f[G_ASCII_DTOSTR_BUF_SIZE];
    return set_option(parser, "readings", readings ? READINGS_SHOWN : NULL, error) &&
           set_option(parser, "explain", explain ? "true" : NULL, error) &&
           set_option(parser, "method", series->method ? dataset_method_name(series->method) : NULL, error) &&
           set_option(parser, "without", series->held_out ? series->dataset->study.materials : NULL, error) &&
           set_option(parser, "conflict", setting ? setting->conflict : NULL, error) &&
           set_option(parser, "revision", setting ? setting->revision : NULL, error) &&
           set_option(parser, "verbs", setting ? setting->verbs : NULL, error) &&
           set_option(parser, "f", setting ? g_ascii_dtostr(f, sizeof f, series->f) : NULL, error) &&
           set_user_options(parser, runner->options, error);
}

static bool run_series(SynsemParser *parser, const Runner *runner, const Series *series, size_t index, GError **error)
{
    const Sentence *sentence = &series->dataset->sentences[index];
    const Condition *condition = &series->dataset->conditions[sentence->condition];
    if (series->setting && (condition->is_control || (series->development_only && !condition->development)))
        return true;
    if (!set_options(parser, runner, series, error))
        return false;
    char *message = NULL;
    g_autoptr(SynsemResult) result = synsem_parse(parser, series->theory, sentence->text, &message);
    if (!result)
        return library_failed(message, error);
    if (synsem_result_length(result) != sentence->word_count)
        return problem_fail(error, NULL, 0, "the parser finds %zu words here, not %zu; remove invisible characters",
                            synsem_result_length(result), sentence->word_count);

    SentenceCosts *costs = &series->sentences[index];
    costs->costs = g_new(double, sentence->word_count);
    for (size_t word = 0; word < sentence->word_count; word++)
        costs->costs[word] = synsem_result_word(result, word)->cost;
    if (series->setting)
        return true;
    costs->events = g_new(const char *, sentence->word_count);
    for (size_t word = 0; word < sentence->word_count; word++)
        costs->events[word] = g_intern_string(synsem_result_word(result, word)->event);
    /* A result is far larger than its costs, so what is needed of it is taken now. */
    if (series->with_workings)
        costs->workings = workings_pack(result);
    if (series->dataset->ambiguity == AMBIGUITY_NONE || condition->is_control)
        return true;
    costs->recovered = intended_exists(series->dataset) && intended_is_recovered(series->dataset, sentence, result);
    if (series->needs_readings)
        costs->result = g_steal_pointer(&result);
    return true;
}

static void *new_parser(void *data)
{
    return synsem_parser_new(((const Runner *)data)->model);
}

static void free_parser(void *parser)
{
    synsem_parser_free(parser);
}

static void work(void *task, void *parser, void *data)
{
    Job *job = task;
    Runner *runner = data;
    for (size_t i = 0; i < job->series_count && !g_atomic_int_get(&runner->failed); i++) {
        const Series *series = job->series[i];
        if (!run_series(parser, runner, series, job->sentence, &job->error)) {
            g_prefix_error(&job->error, "%s:%zu: %s: ", series->dataset->items_path,
                           series->dataset->sentences[job->sentence].line, series->theory);
            return;
        }
    }
}

static void deliver(void *task, void *data)
{
    Job *job = task;
    Runner *runner = data;
    if (job->error && !runner->error) {
        runner->error = g_steal_pointer(&job->error);
        g_atomic_int_set(&runner->failed, true);
    }
    progress_advance(runner->progress, 1);
    g_clear_error(&job->error);
    g_free(job);
}

/* Tries each theory on one sentence. A theory that cannot run fails here, and no dataset gets the blame. */
static bool try_theories(const Runner *runner, const GPtrArray *all_series, GError **error)
{
    g_autoptr(SynsemParser) parser = synsem_parser_new(runner->model);
    if (!set_user_options(parser, runner->options, error))
        return false;
    g_autoptr(GHashTable) tried = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < all_series->len; i++) {
        const char *theory = ((const Series *)all_series->pdata[i])->theory;
        if (!g_hash_table_add(tried, (gpointer)theory))
            continue;
        char *message = NULL;
        g_autoptr(SynsemResult) result = synsem_parse(parser, theory, "The", &message);
        if (!result)
            return library_failed(message, error);
    }
    return true;
}

static GPtrArray *list_jobs(const GPtrArray *all_series)
{
    Series *const *series = (Series *const *)all_series->pdata;
    GPtrArray *jobs = g_ptr_array_new();
    for (guint start = 0, end = 0; start < all_series->len; start = end) {
        while (end < all_series->len && series[end]->dataset == series[start]->dataset)
            end++;
        for (size_t i = 0; i < series[start]->dataset->sentence_count; i++)
            g_ptr_array_add(jobs, g_memdup2(&(Job){series + start, end - start, i, NULL}, sizeof(Job)));
    }
    return jobs;
}

bool word_costs_run(const SynsemModel *model, const GPtrArray *series, const RunOptions *options, GError **error)
{
    Runner runner = {.model = model, .options = options};
    if (!try_theories(&runner, series, error))
        return false;
    g_autoptr(GPtrArray) jobs = list_jobs(series);
    g_autoptr(Progress) progress = runner.progress = progress_new("sentences", jobs->len);
    Workers *workers = workers_new(options->jobs, &(Work){new_parser, free_parser, work, deliver}, &runner);
    for (guint i = 0; i < jobs->len; i++)
        workers_add(workers, jobs->pdata[i]);
    workers_finish(workers);
#ifdef __GLIBC__
    /* Or else what the threads' parsers held stays with the process, and the report comes on top of it. */
    malloc_trim(0);
#endif
    if (runner.error)
        g_propagate_error(error, runner.error);
    return !runner.failed;
}
