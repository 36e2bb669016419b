/* Evidence from phrase-structure trees, gold or parsed. */
#include "semantics/functions.h"
#include "train/fit/evidence.h"

typedef struct {
    Evidence *evidence;
    GArray *pairs;     /* TreePair */
    GArray *arguments; /* FitArgument */
    GArray *heads;     /* uint32_t */
} Reader;

static void read_pairs(Reader *reader, const Tree *tree)
{
    pairs_of_tree(tree, reader->pairs);
    for (guint i = 0; i < reader->pairs->len; i++) {
        const TreePair *pair = &g_array_index(reader->pairs, TreePair, i);
        FitArgument argument = fit_argument_of(pair);
        g_array_append_val(reader->arguments, argument);
        if (i + 1 < reader->pairs->len && pair[1].head == pair->head)
            continue;
        uint32_t head = evidence_head(reader->evidence, pair->head->word, pair->head->label);
        evidence_add_arguments(reader->evidence, head, &g_array_index(reader->arguments, FitArgument, 0), NULL,
                               reader->arguments->len);
        g_array_set_size(reader->arguments, 0);
    }
}

static void read_tree(Tree *tree, void *data)
{
    Reader *reader = data;
    if (training_excludes_tree(reader->evidence->training, tree))
        return;
    read_pairs(reader, tree);
    g_array_set_size(reader->heads, 0);
    for (const Tree *node = tree; node; node = tree_walk(tree, node)) {
        if (!node->word)
            continue;
        uint32_t head = evidence_head(reader->evidence, node->word, node->label);
        g_array_append_val(reader->heads, head);
    }
    evidence_add_neighbours(reader->evidence, &g_array_index(reader->heads, uint32_t, 0), reader->heads->len);
}

bool evidence_read_trees(Evidence *evidence, GError **error)
{
    const Training *training = evidence->training;
    g_autoptr(GArray) pairs = g_array_new(FALSE, FALSE, sizeof(TreePair));
    g_autoptr(GArray) arguments = g_array_new(FALSE, FALSE, sizeof(FitArgument));
    g_autoptr(GArray) heads = g_array_new(FALSE, FALSE, sizeof(uint32_t));
    Reader reader = {evidence, pairs, arguments, heads};
    for (guint i = 0; i < training->trees->len; i++)
        read_tree(training->trees->pdata[i], &reader);
    for (guint i = 0; i < training->parsed->len; i++)
        if (!treebank_read(training->parsed->pdata[i], read_tree, &reader, error))
            return false;
    return true;
}
