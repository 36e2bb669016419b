/* The public face of training: it gathers the options, reads the treebanks and runs the stages in order. */
#include "base/error.h"
#include "train/corpora/agents.h"
#include "train/fit/stage_fit.h"
#include "train/grammar/grammar_training.h"
#include "train/grammar/self_training.h"
#include "train/grammar/stage_rules.h"
#include "train/lexicon/frame_counts.h"
#include "train/lexicon/stage_genders.h"
#include "train/lexicon/stage_idioms.h"
#include "train/lexicon/stage_lemmas.h"
#include "train/training.h"

static const TrainingStage STAGES[] = {
    train_lemmas, train_genders, grammar_train,   self_train,     train_frames,
    train_idioms, train_rules,   train_paper_fit, train_plus_fit, NULL,
};

struct SynsemTrainer {
    Training training;
    GPtrArray *treebanks, *exclusions;
    char *base;
    Arena *arena; /* holds the trees during a run */
};

SynsemTrainer *synsem_trainer_new(void)
{
    SynsemTrainer *trainer = g_new0(SynsemTrainer, 1);
    trainer->treebanks = g_ptr_array_new_with_free_func(g_free);
    trainer->exclusions = g_ptr_array_new_with_free_func(g_free);
    trainer->training.parsed = g_ptr_array_new_with_free_func(g_free);
    trainer->training.dependencies = g_ptr_array_new_with_free_func(g_free);
    trainer->training.jobs = trainer->training.seed = 1;
    return trainer;
}

void synsem_trainer_free(SynsemTrainer *trainer)
{
    if (!trainer)
        return;
    g_ptr_array_unref(trainer->treebanks);
    g_ptr_array_unref(trainer->exclusions);
    g_ptr_array_unref(trainer->training.parsed);
    g_ptr_array_unref(trainer->training.dependencies);
    g_free(trainer->training.framenet);
    g_free(trainer->training.wordnet);
    g_free(trainer->training.propbank);
    g_free(trainer->training.self_trained);
    g_free(trainer->base);
    g_free(trainer);
}

static bool set_count(unsigned *count, const char *option, const char *value, GError **error)
{
    guint64 number;
    if (!g_ascii_string_to_unsigned(value, 10, 1, G_MAXUINT16, &number, NULL))
        return fail(error, "%s must be a whole number from 1, not \"%s\"", option, value);
    *count = (unsigned)number;
    return true;
}

static bool set_path(SynsemTrainer *trainer, const char *option, const char *path, GError **error)
{
    Training *training = &trainer->training;
    const struct {
        const char *name;
        GPtrArray *many;
        char **one;
    } options[] = {
        {"treebank", trainer->treebanks, NULL},  {"exclude", trainer->exclusions, NULL},
        {"parsed", training->parsed, NULL},      {"dependencies", training->dependencies, NULL},
        {"framenet", NULL, &training->framenet}, {"wordnet", NULL, &training->wordnet},
        {"propbank", NULL, &training->propbank}, {"base", NULL, &trainer->base},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(options); i++) {
        if (!g_str_equal(option, options[i].name))
            continue;
        if (!g_file_test(path, G_FILE_TEST_EXISTS))
            return fail(error, "%s: no such file or folder (given for --%s)", path, option);
        if (options[i].one) {
            g_free(*options[i].one);
            *options[i].one = g_strdup(path);
        } else {
            g_ptr_array_add(options[i].many, g_strdup(path));
        }
        return true;
    }
    return fail(error, "training has no option \"%s\"", option);
}

static bool set_option(SynsemTrainer *trainer, const char *option, const char *value, GError **error)
{
    Training *training = &trainer->training;
    if (!value)
        return fail(error, "the option \"%s\" needs a value", option);
    if (g_str_equal(option, "jobs"))
        return set_count(&training->jobs, option, value, error);
    if (g_str_equal(option, "seed"))
        return set_count(&training->seed, option, value, error);
    if (g_str_equal(option, "prose")) {
        training->prose = g_str_equal(value, "true");
        return training->prose || g_str_equal(value, "false") || fail(error, "prose must be true or false");
    }
    if (!g_str_equal(option, "self-train"))
        return set_path(trainer, option, value, error);
    g_free(training->self_trained);
    training->self_trained = g_strdup(value);
    return true;
}

bool synsem_trainer_set(SynsemTrainer *trainer, const char *option, const char *value, char **error)
{
    g_autoptr(GError) cause = NULL;
    return set_option(trainer, option, value, &cause) || error_export(cause, error);
}

void synsem_trainer_on_progress(SynsemTrainer *trainer, void (*report)(const char *message, void *data), void *data)
{
    trainer->training.report = report;
    trainer->training.report_data = data;
}

static void exclude_tree(Tree *tree, void *training)
{
    training_exclude_tree(training, tree);
}

static void keep_tree(Tree *tree, void *data)
{
    SynsemTrainer *trainer = data;
    if (!training_excludes_tree(&trainer->training, tree))
        g_ptr_array_add(trainer->training.trees, tree_copy(tree, trainer->arena));
}

static bool read_treebanks(SynsemTrainer *trainer, GError **error)
{
    Training *training = &trainer->training;
    for (guint i = 0; i < trainer->exclusions->len; i++)
        if (!treebank_read(trainer->exclusions->pdata[i], exclude_tree, training, error))
            return false;
    for (guint i = 0; i < trainer->treebanks->len; i++) {
        guint first = training->trees->len;
        if (!treebank_read(trainer->treebanks->pdata[i], keep_tree, trainer, error))
            return false;
        agents_mark(training->trees, first);
    }
    if (trainer->treebanks->len > 0 && training->trees->len == 0)
        return fail(error, "%s: no trees to train on; give a file of trees in Penn brackets",
                    (const char *)trainer->treebanks->pdata[0]);
    return true;
}

static bool train(SynsemTrainer *trainer, const char *model_path, GError **error)
{
    Training *training = &trainer->training;
    g_autofree char *folder = g_path_get_dirname(model_path);
    if (!g_file_test(folder, G_FILE_TEST_IS_DIR))
        return fail(error, "%s: the folder %s does not exist; make it first", model_path, folder);
    training->model = trainer->base ? model_open(trainer->base, error) : model_new();
    if (!training->model || !read_treebanks(trainer, error))
        return false;
    for (const TrainingStage *stage = STAGES; *stage; stage++)
        if (!(*stage)(training, error))
            return false;
    return model_save(training->model, model_path, error);
}

bool synsem_trainer_run(SynsemTrainer *trainer, const char *model_path, char **error)
{
    g_autoptr(GError) cause = NULL;
    Training *training = &trainer->training;
    trainer->arena = arena_new();
    training->trees = g_ptr_array_new();
    gint parsed_count = (gint)training->parsed->len;
    bool trained = train(trainer, model_path, &cause);
    g_ptr_array_set_size(training->parsed, parsed_count);
    g_clear_pointer(&training->model, synsem_model_close);
    g_clear_pointer(&training->trees, g_ptr_array_unref);
    g_clear_pointer(&training->excluded, g_hash_table_unref);
    g_clear_pointer(&trainer->arena, arena_free);
    return trained || error_export(cause, error);
}
