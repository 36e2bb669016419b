/* `synsem train`: estimates a model from corpora. */
#include "base/authorship.h"
#include "base/handles.h"
#include "cli/call.h"

typedef struct {
    const char *flag, *value_name, *help;
    bool is_evidence;
    char **paths;
} Corpus;

static void print_progress(const char *message, void *data)
{
    (void)data;
    cli_note("%s", message);
}

static bool set_all(SynsemTrainer *trainer, const Corpus *corpora, size_t count, char **message)
{
    for (const Corpus *corpus = corpora; corpus < corpora + count; corpus++)
        for (char **path = corpus->paths; path && *path; path++)
            if (!synsem_trainer_set(trainer, corpus->flag, *path, message))
                return false;
    return true;
}

static int train(const Corpus *corpora, size_t count, const Call *call, bool prose, const char *out)
{
    bool named = false;
    for (size_t i = 0; i < count; i++)
        named |= corpora[i].paths && corpora[i].is_evidence;
    if (!named || !out)
        return cli_wrong_call("name at least one corpus, and the model to write with --out; see 'synsem train --help'");
    g_autoptr(GError) error = NULL;
    if (!call->force && !authorship_check_model(out, &error))
        return cli_fail_with(error);
    char *message = NULL;
    g_autofree char *jobs_text = g_strdup_printf("%u", call->jobs);
    g_autoptr(SynsemTrainer) trainer = synsem_trainer_new();
    synsem_trainer_on_progress(trainer, print_progress, NULL);
    bool trained = synsem_trainer_set(trainer, "jobs", jobs_text, &message) &&
                   synsem_trainer_set(trainer, "prose", prose ? "true" : "false", &message) &&
                   set_all(trainer, corpora, count, &message) && synsem_trainer_run(trainer, out, &message);
    int status = trained ? STATUS_OK : cli_fail("%s", message);
    synsem_free(message);
    return status;
}

int command_train(int argc, char **argv)
{
    Corpus corpora[] = {
        {"treebank", "PATH", "Penn-format trees, a file or a folder; may be repeated", true, NULL},
        {"parsed", "PATH", "trees that a parser made from raw text; may be repeated", true, NULL},
        {"exclude", "PATH", "trees whose sentences are not trained on; may be repeated", false, NULL},
        {"wordnet", "DIR", "WordNet 3.0, for lemmas, rare words and noun classes", true, NULL},
        {"framenet", "DIR", "FrameNet, for thematic fit", true, NULL},
        {"propbank", "DIR", "PropBank's frame files, for synsem-plus", true, NULL},
        {"dependencies", "PATH", "CoNLL-U trees, for synsem-plus; may be repeated", true, NULL},
        {"self-train", "FILE", "parse the other corpora's text into FILE, and learn from that too", false, NULL},
        {"seed", "N", "start the parser's random numbers from N (default: 1)", false, NULL},
        {"base", "FILE", "keep the parts of this model that the corpora do not replace", false, NULL},
    };
    enum { COUNT = G_N_ELEMENTS(corpora) };
    g_autofree char *out = NULL;
    gboolean prose = FALSE;
    GOptionEntry options[COUNT + 3] = {
        [COUNT] = {"prose", 0, 0, G_OPTION_ARG_NONE, &prose, "learn the grammar mostly from complete sentences", NULL},
        {"out", 'o', 0, G_OPTION_ARG_FILENAME, &out, "the model to write", "FILE"},
    };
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
        .shared_flags = FLAG_JOBS | FLAG_FORCE,
    };
    g_auto(Call) call = {0};
    int status = call_read(&call, &usage, argc, argv) ? train(corpora, COUNT, &call, prose, out) : call.status;
    for (size_t i = 0; i < COUNT; i++)
        g_strfreev(corpora[i].paths);
    return status;
}
