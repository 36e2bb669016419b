#include "theories/shared/entries.h"

#include "syntax/lexicon.h"
#include "theories/shared/function_words.h"

#include <string.h>

/* A rarer tag is taken for an error of the treebank or an effect of smoothing. Function words collect more of those. */
static const double RAREST_TAG = 0.002, RAREST_FUNCTION_TAG = 0.02;
/* A tag with this much of a word stands even if WordNet lacks it. */
static const double SURE_TAG = 0.8;
/* The probability of a noun or verb reading that only WordNet knows. */
static const double WORDNET_READING = 0.001;
/* A form that the treebank has under one of two tags with the same spelling gets this much of it under the other. */
static const double TWIN_SHARE = 0.05;
/* A frame is the word's own from this probability on. Frames with a clause or a second object are seldom a word's by
 * mistake, so less will do. */
static const double OWN_FRAME = 0.04, OWN_RARE_FRAME = 0.015;
/* Nouns that are bare less often than this need a determiner. Lists and headlines leave any noun bare at times. */
static const double BARE_SHARE = 0.15;
/* The cache is emptied between sentences once it holds this many words. */
enum { CACHED_WORDS = 1 << 16 };

struct Dictionary {
    const Lexicon *lexicon;
    const Lemmas *lemmas;
    const Frames *frames;
    Arena *arena;
    GHashTable *cache[2]; /* token to Entries; the second is for the first word of a sentence */
};

typedef struct {
    Entry at[MAX_ENTRIES];
    size_t count;
} Readings;

const char *category_name(Category category)
{
    static const char *const NAMES[CATEGORY_COUNT] = {"N",   "V",   "A",    "Adv",  "P",    "Prt",   "Det",
                                                      "Num", "Gen", "Infl", "Comp", "Conj", "Punct", "X"};
    return NAMES[category];
}

Dictionary *dictionary_new(const SynsemModel *model, GError **error)
{
    Dictionary dictionary = {.lexicon = model_part(model, &LEXICON_PART, error)};
    if (!dictionary.lexicon)
        return NULL;
    dictionary.frames = model_part(model, &FRAMES_PART, error);
    if (!dictionary.frames)
        return NULL;
    if (model_has_part(model, &LEMMAS_PART)) {
        dictionary.lemmas = model_part(model, &LEMMAS_PART, error);
        if (!dictionary.lemmas)
            return NULL;
    }
    dictionary.arena = arena_new();
    dictionary.cache[0] = g_hash_table_new(g_str_hash, g_str_equal);
    dictionary.cache[1] = g_hash_table_new(g_str_hash, g_str_equal);
    return g_memdup2(&dictionary, sizeof dictionary);
}

void dictionary_free(Dictionary *dictionary)
{
    if (!dictionary)
        return;
    g_hash_table_unref(dictionary->cache[0]);
    g_hash_table_unref(dictionary->cache[1]);
    arena_free(dictionary->arena);
    g_free(dictionary);
}

void dictionary_start(Dictionary *dictionary)
{
    if (g_hash_table_size(dictionary->cache[0]) + g_hash_table_size(dictionary->cache[1]) < CACHED_WORDS)
        return;
    g_hash_table_remove_all(dictionary->cache[0]);
    g_hash_table_remove_all(dictionary->cache[1]);
    arena_clear(dictionary->arena);
}

const Frames *dictionary_frames(const Dictionary *dictionary)
{
    return dictionary->frames;
}

static bool has_frames(const Entry *entry)
{
    return entry->category == CATEGORY_VERB || entry->category == CATEGORY_ADJECTIVE ||
           (entry->category == CATEGORY_NOUN && !entry_has(entry, FEATURE_PRONOUN | FEATURE_NAME));
}

WordClass entry_class(const Entry *entry)
{
    if (entry->category == CATEGORY_VERB)
        return CLASS_VERB;
    return entry->category == CATEGORY_NOUN ? CLASS_NOUN : CLASS_ADJECTIVE;
}

bool dictionary_selects(const Dictionary *dictionary, const Entry *head, const Entry *preposition)
{
    if (!head || !preposition)
        return false;
    /* "Of" marks the complement of any noun or quantifier. */
    if ((head->category == CATEGORY_NOUN || head->category == CATEGORY_NUMBER) && strcmp(preposition->word, "of") == 0)
        return true;
    if (head->category == CATEGORY_VERB && frames_lists_preposition(dictionary->lemmas, head->lemma, preposition->word))
        return true;
    return has_frames(head) && frames_selects(dictionary->frames, entry_class(head), head->lemma, preposition->word);
}

/* Tags that give the same reading, such as JJ and JJR, are one entry. */
static void add_tag(Readings *readings, const char *word, const char *tag, double probability)
{
    Entry found[MAX_TAG_READINGS];
    size_t count = function_words_read(word, tag, found);
    for (Entry *entry = found; entry < found + count; entry++) {
        entry->probability *= probability;
        Entry *same = readings->at, *end = readings->at + readings->count;
        while (same < end &&
               (same->category != entry->category || same->form != entry->form || same->features != entry->features))
            same++;
        if (same < end)
            same->probability += entry->probability;
        else if (readings->count < MAX_ENTRIES)
            readings->at[readings->count++] = *entry;
    }
}

static double tag_probability(const Readings *readings, const char *tag)
{
    for (size_t i = 0; i < readings->count; i++)
        if (strcmp(readings->at[i].tag, tag) == 0)
            return readings->at[i].probability;
    return 0;
}

static void add_twin(Readings *readings, const char *word, const char *one, const char *other)
{
    double first = tag_probability(readings, one), second = tag_probability(readings, other);
    if ((first > 0) != (second > 0))
        add_tag(readings, word, first > 0 ? other : one, (first + second) * TWIN_SHARE);
}

static void add_from_wordnet(const Dictionary *dictionary, Readings *readings, const char *word)
{
    static const struct {
        const char *tag, *ending;
    } FORMS[] = {{"NN", ""}, {"VB", ""}, {"NNS", "s"}, {"VBZ", "s"}, {"VBD", "ed"}, {"VBG", "ing"}};
    for (size_t i = 0; i < G_N_ELEMENTS(FORMS); i++) {
        if (!g_str_has_suffix(word, FORMS[i].ending) || tag_probability(readings, FORMS[i].tag) > 0)
            continue;
        const char *lemma = lemmas_find(dictionary->lemmas, word, FORMS[i].tag);
        if (lemma && (strcmp(lemma, word) == 0) == (FORMS[i].ending[0] == '\0'))
            add_tag(readings, word, FORMS[i].tag, WORDNET_READING);
    }
}

static void add_frames(Dictionary *dictionary, Entry *entry)
{
    const char *lemma = lemmas_find(dictionary->lemmas, entry->word, entry->tag);
    entry->lemma = lemma ? lemma : entry->word;
    Valence *valence = ARENA_NEW(dictionary->arena, Valence, 1);
    *valence = frames_valence(dictionary->frames, dictionary->lemmas, entry_class(entry), entry->lemma);
    entry->valence = valence;
    for (Frame frame = 0; frame < FRAME_COUNT; frame++) {
        bool rare = frame == FRAME_CLAUSE || frame == FRAME_NP_CLAUSE || frame == FRAME_NP_NP;
        if (valence->probability[frame] >= (rare ? OWN_RARE_FRAME : OWN_FRAME))
            entry->frames |= 1U << frame;
    }
    if (entry->category != CATEGORY_NOUN)
        return;
    if (frames_names_time(dictionary->frames, entry->lemma))
        entry->features |= FEATURE_TIME;
    if (!entry_has(entry, FEATURE_PLURAL) && frames_bare(dictionary->frames, entry->lemma) < BARE_SHARE)
        entry->features |= FEATURE_COUNTABLE;
}

static int more_probable(const void *left, const void *right, G_GNUC_UNUSED void *data)
{
    const Entry *first = left, *second = right;
    return (first->probability < second->probability) - (first->probability > second->probability);
}

static bool is_open_class(const char *tag)
{
    return tag[0] == 'V' || tag[0] == 'J' || strcmp(tag, "NN") == 0 || strcmp(tag, "NNS") == 0;
}

static bool is_irregular_participle(const char *word, const WordTag *commonest)
{
    return strcmp(commonest->tag, "VBN") == 0 && (g_str_has_suffix(word, "en") || g_str_has_suffix(word, "wn") ||
                                                  g_str_has_suffix(word, "rn") || g_str_has_suffix(word, "ne"));
}

/* Smoothing lends a rare word the tags of words that end like it: "sank" is no noun, nor "stolen" a past tense. */
static bool is_spurious(const Dictionary *dictionary, const char *word, const WordTag *tags, size_t index)
{
    const char *tag = tags[index].tag;
    if (strcmp(tag, "VBD") == 0 && is_irregular_participle(word, tags))
        return true;
    const char *lemma = lemmas_find(dictionary->lemmas, word, tag);
    if (strcmp(tag, "VBN") == 0 && lemma && strcmp(lemma, word) == 0 && tags[index].probability < RAREST_FUNCTION_TAG)
        return true;
    if (strcmp(tag, "ADD") == 0 || strcmp(tag, "FW") == 0)
        return index > 0;
    if (!is_open_class(tag) || lemma)
        return false;
    bool listed = false;
    for (const char *const *other = (const char *const[]){"NN", "NNS", "VB", "VBZ", "VBD", "VBG", NULL}; *other;
         other++)
        listed |= lemmas_find(dictionary->lemmas, word, *other) != NULL;
    return listed && tags[index].probability < SURE_TAG;
}

static Readings read_word(const Dictionary *dictionary, const char *token, const char *word, bool starts_sentence)
{
    WordTag tags[MAX_WORD_TAGS];
    size_t count = lexicon_tags(dictionary->lexicon, token, starts_sentence, tags);
    Readings readings = {0};
    const char *mark = function_words_mark(word);
    size_t next = 0;
    while (next + 1 < count && is_spurious(dictionary, word, tags, next))
        next++;
    add_tag(&readings, word, mark ? mark : tags[next].tag, tags[next].probability);
    const Entry *first = readings.at;
    bool content = has_frames(first) && !entry_has(first, FEATURE_BE | FEATURE_HAVE | FEATURE_DO);
    for (size_t i = next + 1; i < count && first->category != CATEGORY_PUNCTUATION; i++)
        if (tags[i].probability >= (content ? RAREST_TAG : RAREST_FUNCTION_TAG) &&
            !is_spurious(dictionary, word, tags, i))
            add_tag(&readings, word, tags[i].tag, tags[i].probability);
    if (content)
        add_from_wordnet(dictionary, &readings, word);
    if (!entry_has(first, FEATURE_BE))
        add_twin(&readings, word, "VB", "VBP");
    if (g_str_has_suffix(word, "ed") && tag_probability(&readings, "VB") == 0)
        add_twin(&readings, word, "VBD", "VBN");
    /* A past tense that is spelt like its base, such as "cost", is a participle as often. */
    const char *base = lemmas_find(dictionary->lemmas, word, "VBD");
    double lacking = tag_probability(&readings, "VBD") - tag_probability(&readings, "VBN");
    if (base && strcmp(base, word) == 0 && lacking > RAREST_FUNCTION_TAG)
        add_tag(&readings, word, "VBN", lacking);
    g_qsort_with_data(readings.at, (int)readings.count, sizeof(Entry), more_probable, NULL);
    return readings;
}

Entries dictionary_entries(Dictionary *dictionary, const char *token, bool starts_sentence)
{
    Entries *entries = g_hash_table_lookup(dictionary->cache[starts_sentence], token);
    if (entries)
        return *entries;
    g_autofree char *lower = g_utf8_strdown(token, -1);
    Readings readings = read_word(dictionary, token, arena_strdup(dictionary->arena, lower), starts_sentence);
    double total = 0;
    for (size_t i = 0; i < readings.count; i++)
        total += readings.at[i].probability;
    Entry *stored = ARENA_NEW(dictionary->arena, Entry, readings.count);
    for (size_t i = 0; i < readings.count; i++) {
        stored[i] = readings.at[i];
        stored[i].probability /= total;
        if (has_frames(&stored[i]))
            add_frames(dictionary, &stored[i]);
    }
    entries = ARENA_NEW(dictionary->arena, Entries, 1);
    *entries = (Entries){readings.count, stored};
    g_hash_table_insert(dictionary->cache[starts_sentence], arena_strdup(dictionary->arena, token), entries);
    return *entries;
}
