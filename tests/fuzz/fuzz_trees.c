/* Penn-format trees. */
#include "fuzz/fuzzing.h"

#include "train/corpora/treebank.h"

static void print_tree(Tree *tree, void *text)
{
    g_assert(tree_is(tree, "TOP") && tree->first);
    tree_print(tree, true, text);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autoptr(GString) text = g_string_new(NULL);
    treebank_read_text((const char *)data, size, "trees", print_tree, text, NULL);
    return 0;
}
