#include "xbar/lexicon/idioms.h"

static void *load_idioms(BlobReader *reader)
{
    Idioms idioms = {.names = symbols_read(reader)};
    idioms.shares = blob_get_exactly(reader, (size_t)idioms.names.count * IDIOM_USES, sizeof *idioms.shares);
    for (size_t i = 0; !reader->damaged && i < (size_t)idioms.names.count * IDIOM_USES; i++)
        reader->damaged = !(idioms.shares[i] >= 0 && idioms.shares[i] <= 1);
    return reader->damaged ? NULL : g_memdup2(&idioms, sizeof idioms);
}

const ModelPart IDIOMS_PART = {"idioms", "--treebank", load_idioms, g_free};

double idioms_share(const Idioms *idioms, const char *text, IdiomUse use)
{
    uint32_t idiom = idioms ? symbols_find(&idioms->names, text) : NO_SYMBOL;
    return idiom == NO_SYMBOL ? 0 : idioms->shares[(size_t)idiom * IDIOM_USES + use];
}
