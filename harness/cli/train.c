/* `synsem train`: estimates a model from corpora. */
#include "cli/call.h"

typedef struct {
    const char *flag, *value_name, *help;
    char **paths;
} Corpus;

static void print_progress(const char *message, void *data)
{
    (void)data;
    cli_note("%s", message);
}

static int train(SynsemTrainer *trainer, const Corpus *corpora, size_t count, unsigned jobs, const char *out)
{
    char *message = NULL;
    g_autofree char *jobs_text = g_strdup_printf("%u", jobs);
    bool fine = synsem_trainer_set(trainer, "jobs", jobs_text, &message), named = false;
    for (const Corpus *corpus = corpora; corpus < corpora + count; corpus++) {
        for (char **path = corpus->paths; fine && path && *path; path++) {
            fine = synsem_trainer_set(trainer, corpus->flag, *path, &message);
            named = true;
        }
    }
    if (!named || !out)
        return synsem_free(message),
               cli_wrong_call("name at least one corpus, and the model to write with --out; see 'synsem train --help'");
    synsem_trainer_on_progress(trainer, print_progress, NULL);
    int status = fine && synsem_trainer_run(trainer, out, &message) ? STATUS_OK : cli_fail("%s", message);
    synsem_free(message);
    return status;
}

int command_train(int argc, char **argv)
{
    Corpus corpora[] = {
        {"treebank", "PATH", "Penn-format trees, a file or a folder; may be repeated", NULL},
        {"parsed", "PATH", "Trees that a parser made from raw text; may be repeated", NULL},
        {"exclude", "PATH", "Trees whose sentences are left out of every corpus; may be repeated", NULL},
        {"wordnet", "DIR", "WordNet 3.0, for lemmas, rare words and noun classes", NULL},
        {"framenet", "DIR", "FrameNet, for thematic fit", NULL},
        {"propbank", "DIR", "PropBank's frame files, for synsem-plus", NULL},
        {"dependencies", "PATH", "CoNLL-U trees, for synsem-plus; may be repeated", NULL},
        {"base", "FILE", "Keep the parts of this model that the corpora do not replace", NULL},
    };
    enum { COUNT = G_N_ELEMENTS(corpora) };
    g_autofree char *out = NULL;
    GOptionEntry options[COUNT + 2] = {
        [COUNT] = {"out", 'o', 0, G_OPTION_ARG_FILENAME, &out, "The model to write", "FILE"}};
    for (size_t i = 0; i < COUNT; i++)
        options[i] =
            (GOptionEntry){corpora[i].flag,      0, 0, G_OPTION_ARG_FILENAME_ARRAY, &corpora[i].paths, corpora[i].help,
                           corpora[i].value_name};
    const Usage usage = {
        .arguments = "",
        .summary = "Estimates a model from corpora. The same corpora give the same bytes.",
        .examples = "synsem train --treebank my.trees --out my.model\n"
                    "synsem train --base parser/models/english.model --treebank wsj/ --out wsj.model",
        .options = options,
        .shared_flags = FLAG_JOBS,
    };
    g_auto(Call) call = {0};
    SynsemTrainer *trainer = synsem_trainer_new();
    int status = call_read(&call, &usage, argc, argv) ? train(trainer, corpora, COUNT, call.jobs, out) : call.status;
    synsem_trainer_free(trainer);
    for (size_t i = 0; i < COUNT; i++)
        g_strfreev(corpora[i].paths);
    return status;
}
