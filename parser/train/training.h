/* What the stages of training share. A stage reads corpora and puts parts into the model; trainer.c lists them. */
#pragma once

#include "base/model_file.h"
#include "train/corpora/treebank.h"

typedef struct {
    SynsemModel *model; /* holds the parts of --base and of earlier stages */
    GPtrArray *trees;   /* Tree: every --treebank, less the sentences of --exclude */
    /* Paths; a corpus that was not named is NULL or empty. */
    GPtrArray *parsed;       /* trees that a parser made from raw text: large, so read them with treebank_read() */
    GPtrArray *dependencies; /* CoNLL-U files, or folders of them */
    char *framenet;
    char *wordnet;
    char *propbank;
    char *self_trained;   /* where to write the trees of self-training */
    bool prose;           /* learn the grammar mostly from complete sentences */
    GHashTable *excluded; /* for training_excludes() */
    unsigned seed;        /* of the grammar's random numbers */
    unsigned jobs;        /* threads that a stage may use; its output must not depend on this */
    void (*report)(const char *message, void *data);
    void *report_data;
} Training;

/* A stage whose corpora were not named does nothing and succeeds. */
typedef bool (*TrainingStage)(const Training *training, GError **error);

void training_report(const Training *training, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* The files at or under `path` whose names end in one of `suffixes` (NULL-ended), sorted. A file gives itself. */
GPtrArray *corpus_files(const char *path, const char *const *suffixes, GError **error);

/* Whether --exclude holds this sentence, however it is tokenised. FrameNet, for one, repeats sentences of MASC. */
bool training_excludes(const Training *training, const char *sentence);
bool training_excludes_tree(const Training *training, const Tree *tree);
void training_exclude_tree(Training *training, const Tree *tree);
