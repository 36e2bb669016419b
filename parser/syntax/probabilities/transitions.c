#include "syntax/probabilities/transitions.h"

static void *load(BlobReader *reader)
{
    Transitions transitions = {.categories = blob_get_number(reader)};
    if (transitions.categories > MAX_CATEGORIES)
        return NULL;
    transitions.usual = blob_get_exactly(reader, transition_count(transitions.categories), 1);
    return g_memdup2(&transitions, sizeof transitions);
}

const ModelPart TRANSITIONS_PART = {"transitions", "--treebank and --prose", load, g_free};
