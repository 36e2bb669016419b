#include "semantics/genders.h"

#include "base/symbols.h"

struct Genders {
    Symbols masculine, feminine;
};

static void *load(BlobReader *reader)
{
    Genders genders;
    genders.masculine = symbols_read(reader);
    genders.feminine = symbols_read(reader);
    return reader->damaged ? NULL : g_memdup2(&genders, sizeof genders);
}

const ModelPart GENDERS_PART = {"genders", "--wordnet", load, g_free};

Gender genders_find(const Genders *genders, const char *lemma)
{
    if (symbols_find(&genders->masculine, lemma) != NO_SYMBOL)
        return MASCULINE;
    return symbols_find(&genders->feminine, lemma) != NO_SYMBOL ? FEMININE : GENDER_UNCLEAR;
}
