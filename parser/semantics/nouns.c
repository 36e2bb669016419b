#include "semantics/nouns.h"

#include "base/error.h"
#include "text/word_lists.h"

static const char *const PERSONAL_PRONOUNS[] = {
    "i",        "me",      "you",     "he",        "him",        "she",      "her", "we",   "us",
    "myself",   "himself", "herself", "ourselves", "yourselves", "yourself", "who", "whom", "someone",
    "somebody", "anyone",  "anybody", "everyone",  "everybody",  "nobody",   NULL,
};
static const char *const PLURAL_PRONOUNS[] = {"they", "them", "themselves", "those", "these", NULL};
static const char *const NEUTER_PRONOUNS[] = {"it",        "itself",   "this",       "that",    "what", "which",
                                              "something", "anything", "everything", "nothing", NULL};

static void free_nouns(void *part)
{
    g_free(((Nouns *)part)->ends);
    g_free(part);
}

static void *load_nouns(BlobReader *reader)
{
    Nouns nouns = {.names = symbols_read(reader)};
    size_t sense_count = (size_t)nouns.names.count * NOUN_SENSES;
    nouns.senses = blob_get_exactly(reader, sense_count, sizeof *nouns.senses);
    nouns.shares = blob_get_exactly(reader, sense_count, sizeof *nouns.shares);
    nouns.parents = blob_get_array(reader, &nouns.class_count, sizeof *nouns.parents);
    nouns.files = blob_get_exactly(reader, nouns.class_count, sizeof *nouns.files);
    reader->damaged |= nouns.names.count < NOUN_STAND_INS;
    for (size_t i = 0; i < sense_count && !reader->damaged; i++)
        reader->damaged = nouns.senses[i] >= nouns.class_count || (i % NOUN_SENSES == 0 && nouns.shares[i] == 0);
    for (size_t i = 1; i < nouns.class_count && !reader->damaged; i++)
        reader->damaged = nouns.parents[i] >= i;
    if (reader->damaged)
        return NULL;
    nouns.ends = g_new0(uint32_t, nouns.class_count);
    for (uint32_t end = (uint32_t)nouns.class_count; end > 0; end--) {
        uint32_t class = end - 1, parent = class > 0 ? nouns.parents[class] : 0;
        nouns.ends[class] = MAX(nouns.ends[class], end);
        nouns.ends[parent] = MAX(nouns.ends[parent], nouns.ends[class]);
    }
    return g_memdup2(&nouns, sizeof nouns);
}

const ModelPart NOUNS_PART = {"noun-classes", "--wordnet", load_nouns, free_nouns};

bool nouns_match(const Nouns *nouns, size_t noun_count, size_t class_count, GError **error)
{
    return (nouns->names.count == noun_count && nouns->class_count == class_count) ||
           fail(error, "the model's thematic fit was trained with another WordNet than its nouns; train both again");
}

/* A capitalised word is a common noun only if that is a kind of person or group: "President", but not "Bill". */
static uint32_t find_name(const Nouns *nouns, const Lemmas *lemmas, const char *text, uint32_t common)
{
    Lemma lemma;
    if (!text || !lemmas_look_up(lemmas, CLASS_NOUN, text, &lemma))
        return NOUN_NAME;
    if (common < nouns->names.count && lemma.frequency > 0 && (lemma.file == FILE_PERSON || lemma.file == FILE_GROUP))
        return common;
    if (lemma.file == FILE_TIME)
        return common == NO_SYMBOL ? NOUN_NUMBER : NOUN_NAME;
    return lemma.file == FILE_LOCATION ? NOUN_PLACE_NAME : lemma.file == FILE_GROUP ? NOUN_GROUP_NAME : NOUN_NAME;
}

uint32_t nouns_find(const Nouns *nouns, const Lemmas *lemmas, const char *word, const char *tag)
{
    if (word_is_among(word, PERSONAL_PRONOUNS))
        return NOUN_PERSONAL_PRONOUN;
    if (word_is_among(word, PLURAL_PRONOUNS))
        return NOUN_THEY;
    if (word_is_among(word, NEUTER_PRONOUNS))
        return NOUN_IT;
    if (strcmp(tag, "CD") == 0)
        return NOUN_NUMBER;
    if (!g_str_has_prefix(tag, "NN"))
        return NO_SYMBOL;
    const char *lemma = lemmas_find(lemmas, word, tag);
    uint32_t noun = lemma ? symbols_find(&nouns->names, lemma) : NO_SYMBOL;
    if (tag[2] == 'P' || (lemma && noun == NO_SYMBOL))
        return find_name(nouns, lemmas, lemma, noun);
    const char *hyphen = strrchr(word, '-');
    return noun == NO_SYMBOL && hyphen ? nouns_find(nouns, lemmas, hyphen + 1, tag) : noun;
}

size_t nouns_path(const Nouns *nouns, uint32_t class, uint32_t path[NOUN_MAX_DEPTH])
{
    size_t length = 0;
    for (; class > 0 && length < NOUN_MAX_DEPTH; class = nouns->parents[class])
        path[length++] = class;
    return length;
}

const char *nouns_file_name(unsigned file)
{
    static const char *const NAMES[] = {
        [4] = "act", "animal",   "artifact", "attribute", "body",   "cognition", "communication", "event", "feeling",
        "food",      "group",    "location", "motive",    "object", "person",    "phenomenon",    "plant", "possession",
        "process",   "quantity", "relation", "shape",     "state",  "substance", "time",
    };
    return file < G_N_ELEMENTS(NAMES) && NAMES[file] ? NAMES[file] : "entity";
}
