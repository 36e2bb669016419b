#include "train/lexicon/noun_classes.h"

#include <math.h>

/* Each stand-in, and the noun whose first sense is its class; the root if there is none. */
static const char *const STAND_INS[NOUN_STAND_INS][2] = {
    [NOUN_PERSONAL_PRONOUN] = {"(he)", "person"},
    [NOUN_NAME] = {"(name)", "person"},
    [NOUN_PLACE_NAME] = {"(place)", "region"},
    [NOUN_GROUP_NAME] = {"(group)", "organization"},
    [NOUN_THEY] = {"(they)", ""},
    [NOUN_IT] = {"(it)", ""},
    [NOUN_NUMBER] = {"(number)", "measure"},
};

typedef struct {
    SymbolSet *names;
    GArray *senses; /* as nodes */
    GArray *shares;
    GNode *root;
    GNode **nodes;           /* by synset; only those that are needed. Each holds its file, and later its class. */
    GArray *parents, *files; /* by class */
} Builder;

static GNode *node_of(Builder *builder, const Synset *synset)
{
    if (!synset)
        return builder->root;
    if (!builder->nodes[synset->index])
        builder->nodes[synset->index] =
            g_node_prepend_data(node_of(builder, synset->hypernym), GUINT_TO_POINTER(synset->file));
    return builder->nodes[synset->index];
}

static void add_noun(Builder *builder, const char *name, GNode *const *senses, const double *weights)
{
    double total = 0;
    for (size_t i = 0; i < NOUN_SENSES; i++)
        total += weights[i];
    symbol_set_add(builder->names, name);
    for (size_t i = 0; i < NOUN_SENSES; i++) {
        uint8_t share = (uint8_t)MAX(lround(NOUN_SHARE_WHOLE * weights[i] / total), weights[i] > 0);
        GNode *node = senses[i] ? senses[i] : builder->root;
        g_array_append_val(builder->shares, share);
        g_array_append_val(builder->senses, node);
    }
}

static bool is_written_small(const Synset *synset, const char *text)
{
    for (size_t i = 0; i < synset->word_count; i++)
        if (strcmp(synset->words[i], text) == 0)
            return true;
    return false;
}

size_t noun_classes_senses(const WordnetWord *word, const WordnetSense *senses[NOUN_SENSES])
{
    size_t count = 0;
    for (size_t i = 0; i < word->sense_count && count < NOUN_SENSES; i++)
        if (is_written_small(word->senses[i].synset, word->text))
            senses[count++] = &word->senses[i];
    return count;
}

static void add_word(Builder *builder, const WordnetWord *word)
{
    const WordnetSense *senses[NOUN_SENSES];
    GNode *nodes[NOUN_SENSES] = {0};
    double weights[NOUN_SENSES] = {0};
    size_t count = noun_classes_senses(word, senses);
    for (size_t i = 0; i < count; i++) {
        nodes[i] = node_of(builder, senses[i]->synset);
        weights[i] = wordnet_sense_weight(senses[i], i);
    }
    if (count > 0)
        add_noun(builder, word->text, nodes, weights);
}

static gboolean number_class(GNode *node, void *data)
{
    GArray *parents = ((Builder *)data)->parents;
    uint8_t file = (uint8_t)GPOINTER_TO_UINT(node->data);
    g_array_append_val(((Builder *)data)->files, file);
    node->data = GUINT_TO_POINTER(parents->len);
    uint32_t parent = node->parent ? GPOINTER_TO_UINT(node->parent->data) : 0;
    g_array_append_val(parents, parent);
    return FALSE;
}

GByteArray *noun_classes_write(const Wordnet *wordnet)
{
    g_autoptr(SymbolSet) names = symbol_set_new();
    g_autoptr(GArray) senses = g_array_new(FALSE, FALSE, sizeof(GNode *));
    g_autoptr(GArray) shares = g_array_new(FALSE, FALSE, sizeof(uint8_t));
    g_autoptr(GArray) parents = g_array_new(FALSE, FALSE, sizeof(uint32_t));
    g_autoptr(GArray) files = g_array_new(FALSE, FALSE, sizeof(uint8_t));
    g_autoptr(GNode) root = g_node_new(NULL);
    g_autofree GNode **nodes = g_new0(GNode *, wordnet->synsets[CLASS_NOUN]->len + 1);
    Builder builder = {names, senses, shares, root, nodes, parents, files};
    for (size_t i = 0; i < NOUN_STAND_INS; i++) {
        const WordnetWord *word = wordnet_find(wordnet, CLASS_NOUN, STAND_INS[i][1]);
        /* A class of its own, so that pronouns and names say nothing about the word "person" itself. */
        GNode *above = node_of(&builder, word ? word->senses[0].synset : NULL);
        GNode *own[NOUN_SENSES] = {g_node_prepend_data(above, above->data)};
        add_noun(&builder, STAND_INS[i][0], own, (double[NOUN_SENSES]){1});
    }
    for (guint i = 0; i < wordnet->words[CLASS_NOUN]->len; i++) {
        const WordnetWord *word = wordnet->words[CLASS_NOUN]->pdata[i];
        if (!strpbrk(word->text, "_("))
            add_word(&builder, word);
    }
    g_node_traverse(root, G_PRE_ORDER, G_TRAVERSE_ALL, -1, number_class, &builder);
    g_autofree uint32_t *classes = g_new(uint32_t, senses->len);
    for (guint i = 0; i < senses->len; i++)
        classes[i] = GPOINTER_TO_UINT(g_array_index(senses, GNode *, i)->data);

    GByteArray *blob = g_byte_array_new();
    symbol_set_write(names, blob);
    blob_put_array(blob, classes, senses->len, sizeof *classes);
    blob_put_array(blob, shares->data, shares->len, sizeof(uint8_t));
    blob_put_array(blob, parents->data, parents->len, sizeof(uint32_t));
    blob_put_array(blob, files->data, files->len, sizeof(uint8_t));
    return blob;
}
