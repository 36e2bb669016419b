#include "xbar/lexicon/entries.h"

#include "xbar/lexicon/function_words.h"
#include "xbar/lexicon/idioms.h"
#include "xbar/lexicon/tags.h"

#include <string.h>

/* A frame is the word's own from this probability on. Frames with a clause or a second object are seldom a word's by
 * mistake, so less will do. */
static const double OWN_FRAME = 0.04, OWN_RARE_FRAME = 0.015;
/* Nouns that are bare less often than this need a determiner. Lists and headlines leave any noun bare at times. */
static const double BARE_SHARE = 0.15;
/* A lexicographer file of WordNet. */
enum { NOUNS_OF_ACTION = 4 };
/* The cache is emptied between sentences once it holds this many words. */
enum { CACHED_WORDS = 1 << 16 };

struct Dictionary {
    const Lexicon *lexicon;
    const Lemmas *lemmas;
    const Frames *frames;
    const Idioms *idioms; /* may be NULL */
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
    if (model_has_part(model, &IDIOMS_PART)) {
        dictionary.idioms = model_part(model, &IDIOMS_PART, error);
        if (!dictionary.idioms)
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

bool dictionary_is_wide(const Dictionary *dictionary)
{
    return dictionary->idioms != NULL;
}

const Frames *dictionary_frames(const Dictionary *dictionary)
{
    return dictionary->frames;
}

const Lemmas *dictionary_lemmas(const Dictionary *dictionary)
{
    return dictionary->lemmas;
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

double entry_transitivity(const Entry *verb)
{
    double share = 0;
    for (Frame frame = 0; frame < FRAME_COUNT; frame++)
        share += frame_is_transitive(frame) ? verb->valence->probability[frame] : 0;
    return share;
}

double entry_intransitivity(const Entry *verb)
{
    return verb->valence->probability[FRAME_INTRANSITIVE] + verb->valence->probability[FRAME_PP];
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

bool dictionary_names_action(const Dictionary *dictionary, const Entry *noun)
{
    Lemma lemma;
    return dictionary->lemmas && lemmas_look_up(dictionary->lemmas, CLASS_NOUN, noun->lemma, &lemma) &&
           lemma.file == NOUNS_OF_ACTION;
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

/* A word that has a use already keeps it as it is. */
static void add_idiom(const Dictionary *dictionary, const char *text, Readings *readings)
{
    static const Entry USES[IDIOM_USES] = {
        [IDIOM_PREPOSITION] = {.tag = "IN", .category = CATEGORY_PREPOSITION},
        [IDIOM_SUBORDINATOR] = {.tag = "IN", .category = CATEGORY_COMP, .features = FEATURE_SUBORDINATOR},
        [IDIOM_ADVERB] = {.tag = "RB", .category = CATEGORY_ADVERB},
        [IDIOM_CONJUNCTION] = {.tag = "CC", .category = CATEGORY_CONJUNCTION},
    };
    for (IdiomUse use = 0; use < IDIOM_USES && readings->count < MAX_ENTRIES; use++) {
        Entry entry = USES[use];
        entry.word = entry.lemma = text;
        entry.probability = idioms_share(dictionary->idioms, text, use);
        for (size_t i = 0; i < readings->count; i++)
            entry.probability *= readings->at[i].category != entry.category;
        if (entry.probability > 0)
            readings->at[readings->count++] = entry;
    }
}

static Readings read_word(const Dictionary *dictionary, const char *token, const char *word, bool starts_sentence)
{
    Tags tags = tags_of_word(dictionary->lexicon, dictionary->lemmas, token, word, starts_sentence);
    Readings readings = {0};
    for (size_t i = 0; i < tags.count; i++)
        add_tag(&readings, word, tags.at[i].tag, tags.at[i].probability);
    add_idiom(dictionary, word, &readings);
    return readings;
}

static Entries *store(Dictionary *dictionary, Readings *readings)
{
    g_qsort_with_data(readings->at, (int)readings->count, sizeof(Entry), more_probable, NULL);
    double total = 0, tensed = 0;
    for (size_t i = 0; i < readings->count; i++) {
        total += readings->at[i].probability;
        tensed += readings->at[i].form == FORM_TENSED ? readings->at[i].probability : 0;
    }
    Entry *stored = ARENA_NEW(dictionary->arena, Entry, readings->count);
    for (size_t i = 0; i < readings->count; i++) {
        stored[i] = readings->at[i];
        stored[i].probability /= total;
        stored[i].tensed_share = tensed / total;
        if (has_frames(&stored[i]))
            add_frames(dictionary, &stored[i]);
    }
    Entries *entries = ARENA_NEW(dictionary->arena, Entries, 1);
    *entries = (Entries){readings->count, stored};
    return entries;
}

Entries dictionary_entries(Dictionary *dictionary, const char *token, bool starts_sentence)
{
    Entries *entries = g_hash_table_lookup(dictionary->cache[starts_sentence], token);
    if (entries)
        return *entries;
    g_autofree char *lower = g_utf8_strdown(token, -1);
    Readings readings = read_word(dictionary, token, arena_strdup(dictionary->arena, lower), starts_sentence);
    entries = store(dictionary, &readings);
    g_hash_table_insert(dictionary->cache[starts_sentence], arena_strdup(dictionary->arena, token), entries);
    return *entries;
}

Entries dictionary_idiom(Dictionary *dictionary, const Token *tokens, size_t count)
{
    g_autoptr(GString) text = g_string_new(NULL);
    for (size_t i = 0; i < count; i++)
        g_string_append(g_string_append(text, i ? " " : ""), tokens[i].text);
    uint32_t idiom =
        dictionary->idioms ? symbols_find(&dictionary->idioms->names, g_string_ascii_down(text)->str) : NO_SYMBOL;
    if (idiom == NO_SYMBOL)
        return (Entries){0};
    const char *name = symbols_name(&dictionary->idioms->names, idiom);
    Entries *entries = g_hash_table_lookup(dictionary->cache[false], name);
    if (!entries) {
        Readings readings = {0};
        add_idiom(dictionary, name, &readings);
        entries = store(dictionary, &readings);
        g_hash_table_insert(dictionary->cache[false], (void *)name, entries);
    }
    return *entries;
}
