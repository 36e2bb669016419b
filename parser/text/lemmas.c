#include "text/lemmas.h"

#include "text/lemmas_layout.h"

/* Longer than any of WordNet's single words. */
enum { MAX_WORD = 64 };

typedef struct {
    size_t count;
    const char *text;
    const StoredLemma *lemmas;
    size_t irregular_count;
    const StoredIrregular *irregular;
} ClassTable;

struct Lemmas {
    ClassTable classes[CLASS_ADVERB + 1];
    const VerbFrames *frames; /* two for each verb */
};

typedef struct {
    const char *tags; /* each followed by a blank */
    const char *suffix;
    const char *ending;
} SuffixRule;

/* WordNet's rules of detachment (morphy(7)), by tag. */
static const SuffixRule RULES[] = {
    {"NNS NNPS VBZ ", "s", ""}, {"NNS NNPS VBZ ", "es", ""}, {"NNS NNPS VBZ ", "ies", "y"}, {"NNS NNPS ", "men", "man"},
    {"VBD VBN ", "ed", "e"},    {"VBD VBN ", "ed", ""},      {"VBD VBN ", "ied", "y"},      {"VBG ", "ing", "e"},
    {"VBG ", "ing", ""},        {"JJR RBR ", "er", "e"},     {"JJR RBR ", "er", ""},        {"JJS RBS ", "est", "e"},
    {"JJS RBS ", "est", ""},
};

static const IrregularForm CONTRACTIONS[] = {
    {"'s", "be"}, {"'re", "be"}, {"'m", "be"}, {"'ve", "have"}, {"'d", "have"}};

static void load_class(BlobReader *reader, ClassTable *table)
{
    size_t length = 0;
    table->text = blob_get_array(reader, &length, 1);
    table->lemmas = blob_get_array(reader, &table->count, sizeof(StoredLemma));
    table->irregular = blob_get_array(reader, &table->irregular_count, sizeof(StoredIrregular));
    reader->damaged |= length > 0 && table->text[length - 1] != '\0';
    for (size_t i = 0; i < table->count; i++)
        reader->damaged |= table->lemmas[i].text >= length;
    for (size_t i = 0; i < table->irregular_count; i++)
        reader->damaged |= table->irregular[i].form >= length || table->irregular[i].lemma >= table->count;
}

static void *load_lemmas(BlobReader *reader)
{
    Lemmas *lemmas = g_new0(Lemmas, 1);
    for (size_t i = 0; i < G_N_ELEMENTS(lemmas->classes); i++)
        load_class(reader, &lemmas->classes[i]);
    lemmas->frames = blob_get_exactly(reader, 2 * lemmas->classes[CLASS_VERB].count, sizeof(VerbFrames));
    if (reader->damaged)
        g_clear_pointer(&lemmas, g_free);
    return lemmas;
}

const ModelPart LEMMAS_PART = {"lemmas", "--wordnet", load_lemmas, g_free};

/* The first of `count` records whose text is not before `text`. Both kinds of record start with their text's place. */
static size_t lower_bound(const ClassTable *table, const void *records, size_t count, size_t size, const char *text)
{
    size_t low = 0;
    while (low < count) {
        size_t middle = (low + count) / 2;
        const uint32_t *place = (const void *)((const char *)records + middle * size);
        if (strcmp(table->text + *place, text) < 0)
            low = middle + 1;
        else
            count = middle;
    }
    return low;
}

static const StoredLemma *find_stored(const ClassTable *table, const char *text)
{
    size_t i = lower_bound(table, table->lemmas, table->count, sizeof(StoredLemma), text);
    return i < table->count && strcmp(table->text + table->lemmas[i].text, text) == 0 ? &table->lemmas[i] : NULL;
}

static const StoredLemma *commoner(const StoredLemma *first, const StoredLemma *second)
{
    return !first || (second && second->frequency > first->frequency) ? second : first;
}

static const StoredLemma *find_irregular(const ClassTable *table, const char *word)
{
    const StoredLemma *best = NULL;
    size_t i = lower_bound(table, table->irregular, table->irregular_count, sizeof(StoredIrregular), word);
    for (; i < table->irregular_count && strcmp(table->text + table->irregular[i].form, word) == 0; i++)
        best = commoner(best, &table->lemmas[table->irregular[i].lemma]);
    return best;
}

static bool is_vowel(char letter)
{
    return strchr("aeiou", letter) != NULL;
}

static const StoredLemma *find_regular(const ClassTable *table, const char *word, const char *tag)
{
    const StoredLemma *best = NULL;
    size_t length = strlen(word);
    for (const SuffixRule *rule = RULES; rule < RULES + G_N_ELEMENTS(RULES); rule++) {
        const char *listed = strstr(rule->tags, tag);
        if (!listed || listed[strlen(tag)] != ' ' || length <= strlen(rule->suffix) ||
            !g_str_has_suffix(word, rule->suffix))
            continue;
        size_t stem = length - strlen(rule->suffix);
        /* "taped" is not from "tap", which would have doubled its consonant. */
        if (best && !*rule->ending && stem > 1 && is_vowel(word[stem - 2]))
            continue;
        char candidate[MAX_WORD];
        g_strlcpy(candidate, word, stem + 1);
        g_strlcpy(candidate + stem, rule->ending, sizeof candidate - stem);
        best = commoner(best, find_stored(table, candidate));
    }
    return best;
}

static const ClassTable *table_for_tag(const Lemmas *lemmas, const char *tag)
{
    static const char *const PREFIXES[] = {"NN", "VB", "JJ", "RB"};
    for (size_t i = 0; lemmas && i < G_N_ELEMENTS(PREFIXES); i++)
        if (g_str_has_prefix(tag, PREFIXES[i]))
            return &lemmas->classes[i];
    return NULL;
}

const char *lemmas_find(const Lemmas *lemmas, const char *word, const char *tag)
{
    const ClassTable *table = table_for_tag(lemmas, tag);
    char lower[MAX_WORD];
    if (!table || g_strlcpy(lower, word, sizeof lower) >= sizeof lower)
        return NULL;
    for (char *letter = lower; *letter; letter++)
        *letter = g_ascii_tolower(*letter);
    for (size_t i = 0; tag[0] == 'V' && lower[0] == '\'' && i < G_N_ELEMENTS(CONTRACTIONS); i++)
        if (strcmp(lower, CONTRACTIONS[i].form) == 0)
            return CONTRACTIONS[i].lemma;

    bool uninflected = tag[2] == '\0' || strcmp(tag + 2, "P") == 0;
    const StoredLemma *found = uninflected ? find_stored(table, lower) : NULL;
    if (!found)
        found = find_irregular(table, lower);
    if (!found && !uninflected)
        found = find_regular(table, lower, tag);
    if (!found)
        found = find_stored(table, lower);
    return found ? table->text + found->text : NULL;
}

size_t lemmas_count(const Lemmas *lemmas, WordClass class)
{
    return lemmas ? lemmas->classes[class].count : 0;
}

Lemma lemmas_at(const Lemmas *lemmas, WordClass class, size_t index)
{
    const ClassTable *table = &lemmas->classes[class];
    const StoredLemma *stored = &table->lemmas[index];
    Lemma lemma = {table->text + stored->text, stored->frequency, stored->file, stored->proper != 0, 0, 0};
    if (class == CLASS_VERB) {
        lemma.frames = lemmas->frames[2 * index];
        lemma.first_frames = lemmas->frames[2 * index + 1];
    }
    return lemma;
}

bool lemmas_look_up(const Lemmas *lemmas, WordClass class, const char *text, Lemma *lemma)
{
    const StoredLemma *stored = lemmas ? find_stored(&lemmas->classes[class], text) : NULL;
    if (stored && lemma)
        *lemma = lemmas_at(lemmas, class, (size_t)(stored - lemmas->classes[class].lemmas));
    return stored != NULL;
}

size_t lemmas_irregular_count(const Lemmas *lemmas, WordClass class)
{
    return lemmas ? lemmas->classes[class].irregular_count : 0;
}

IrregularForm lemmas_irregular_at(const Lemmas *lemmas, WordClass class, size_t index)
{
    const ClassTable *table = &lemmas->classes[class];
    const StoredIrregular *stored = &table->irregular[index];
    return (IrregularForm){table->text + stored->form, table->text + table->lemmas[stored->lemma].text};
}
