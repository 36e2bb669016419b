#include "train/grammar/self_training.h"

#include "syntax/search/search.h"
#include "train/corpora/raw_text.h"
#include "train/grammar/grammar_training.h"

#include <gsl/gsl_rng.h>

typedef struct {
    const GArray *sentences;
    /* Trees are drawn by their probabilities. Always taking the best would teach that the less usual attachment, or a
     * reduced relative, is several times rarer than it is. */
    const double *draws;
    char **trees;
    gint next;
} Batch;

typedef struct {
    Batch *batch;
    Search *search;
    GThread *thread;
} Worker;

static void *parse_sentences(void *data)
{
    Worker *worker = data;
    Batch *batch = worker->batch;
    g_autoptr(Arena) arena = arena_new();
    for (guint i; (i = (guint)g_atomic_int_add(&batch->next, 1)) < batch->sentences->len; arena_clear(arena)) {
        const RawSentence *sentence = &g_array_index(batch->sentences, RawSentence, i);
        search_start(worker->search);
        for (size_t token = 0; token < sentence->count; token++)
            search_advance_tagged(worker->search, sentence->tokens[token], sentence->tags[token]);
        GString *text = g_string_new(NULL);
        tree_print(search_tree(worker->search, search_sample(worker->search, batch->draws[i]), arena), true, text);
        batch->trees[i] = g_string_free(g_string_append_c(text, '\n'), FALSE);
    }
    return NULL;
}

static char *parse_all(const Training *training, const GArray *sentences, GError **error)
{
    g_auto(GStrv) trees = g_new0(char *, sentences->len + 1);
    g_autofree double *draws = g_new(double, sentences->len);
    gsl_rng *random = gsl_rng_alloc(gsl_rng_taus2);
    gsl_rng_set(random, training->seed);
    for (guint i = 0; i < sentences->len; i++)
        draws[i] = gsl_rng_uniform(random);
    gsl_rng_free(random);
    Batch batch = {sentences, draws, trees, 0};
    g_autofree Worker *workers = g_new0(Worker, training->jobs);
    unsigned started = 0;
    for (Search *search; started < training->jobs && (search = search_new(training->model, LEXICALISE_HEAD, error));
         started++) {
        search_skim(search);
        workers[started] = (Worker){&batch, search, NULL};
        workers[started].thread = g_thread_new("parse", parse_sentences, &workers[started]);
    }
    for (unsigned i = 0; i < started; i++) {
        g_thread_join(workers[i].thread);
        search_free(workers[i].search);
    }
    return started == training->jobs ? g_strjoinv("", trees) : NULL;
}

static bool write_trees(const Training *training, GError **error)
{
    g_autoptr(Arena) arena = arena_new();
    g_autoptr(GArray) sentences = raw_text_read(training, arena, error);
    if (!sentences)
        return false;
    training_report(training, "self-training: parsing %u sentences", sentences->len);
    g_autofree char *trees = parse_all(training, sentences, error);
    return trees && file_replace(training->self_trained, trees, strlen(trees), error);
}

bool self_train(const Training *training, GError **error)
{
    if (!training->self_trained)
        return true;
    if (!write_trees(training, error))
        return false;
    g_ptr_array_add(training->parsed, g_strdup(training->self_trained));
    return grammar_train(training, error);
}
