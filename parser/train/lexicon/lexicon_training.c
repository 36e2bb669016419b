#include "train/lexicon/lexicon_training.h"

#include "syntax/probabilities/lexicon.h"
#include "syntax/trees/heads.h"
#include "train/lexicon/inflections.h"

/* Words seen this rarely stand in for unknown ones. */
static const float RARE_COUNT = 3;
/* The unknown words share their probability as if there were this many. */
static const float UNKNOWN_WORDS = 1e6F;
/* WordNet lists nearly every use of a word that it has, so an ending adds little: "sank" is no noun. */
static const float LISTED_GUESS = 0.05F;
/* A use with this share of its word's count is believed, whatever WordNet says. */
static const float DOUBTFUL_SHARE = 0.1F;

typedef struct {
    const char *key;
    uint8_t outcome;
    float count;
} Sighting;

typedef struct {
    Arena *arena;
    const SymbolSet *tags;
    GArray *words, *endings; /* Sighting */
    SymbolSet *keys;         /* the words of the trees, */
    GHashTable *listed;      /* WordNet's forms, alone and as listing_of() has them */
    float *totals;           /* and their counts */
} Tally;

static void sight(const Tally *tally, GArray *sightings, const char *key, unsigned outcome, float count)
{
    Sighting sighting = {arena_strdup(tally->arena, key), (uint8_t)outcome, count};
    g_array_append_val(sightings, sighting);
}

static int compare_sightings(const void *a, const void *b)
{
    const Sighting *left = a, *right = b;
    int order = strcmp(left->key, right->key);
    return order ? order : left->outcome - right->outcome;
}

/* At the start of a sentence, only names are taken to have a capital of their own. */
static unsigned outcome_of(const Tally *tally, const WordType *type)
{
    bool is_name = g_str_has_prefix(symbol_set_name(tally->tags, type->tag), "NNP");
    return 2U * type->tag + (type->spelling.capital && (!type->at_start || is_name));
}

static char *listing_of(const char *key, const char *tag)
{
    return g_strconcat(key, " ", tag, NULL);
}

/* A rare use that WordNet denies, such as a singular "eggs" or a passive "complained", is mostly an error. */
static bool is_doubtful(const Tally *tally, const WordType *type, float total)
{
    const char *tag = symbol_set_name(tally->tags, type->tag);
    g_autofree char *listing = listing_of(type->spelling.key, tag);
    return word_type_count(type) < DOUBTFUL_SHARE * total && label_is_listed(tag, " NN NNS JJ VB VBP VBZ VBN WRB ") &&
           g_hash_table_contains(tally->listed, type->spelling.key) && !g_hash_table_contains(tally->listed, listing);
}

static void list_inflection(const char *form, const char *tag, bool capital, float count, void *listed)
{
    (void)count;
    if (capital)
        return;
    g_hash_table_add(listed, g_strdup(form));
    g_hash_table_add(listed, listing_of(form, tag));
}

static void sight_inflection(const char *form, const char *tag, bool capital, float count, void *data)
{
    Tally *tally = data;
    uint32_t number = symbol_set_find(tally->tags, tag);
    Spelling spelling = spelling_of(form);
    uint32_t key = symbol_set_find(tally->keys, spelling.key);
    /* The trees would have shown a noun "fell" or "sang" if it were at all common. */
    if (tag[0] != 'V' && key != NO_SYMBOL && tally->totals[key] > RARE_COUNT)
        count *= LISTED_GUESS;
    if (number != NO_SYMBOL)
        sight(tally, tally->words, spelling.key, 2 * number + capital, count);
}

static void count_sightings(Tally *tally, const Derivations *derivations)
{
    SymbolSet *keys = tally->keys;
    float *totals = tally->totals;
    for (guint i = 0; i < derivations->types->len; i++) {
        const WordType *type = derivations_type(derivations, i);
        totals[symbol_set_add(keys, type->spelling.key)] += word_type_count(type);
    }
    for (guint i = 0; i < derivations->types->len; i++) {
        const WordType *type = derivations_type(derivations, i);
        float total = totals[symbol_set_find(keys, type->spelling.key)];
        /* A word that a parser met once or twice has the tag that its ending suggested, which is no news. */
        if (type->treebank_count > 0 || total >= 1)
            sight(tally, tally->words, type->spelling.key, outcome_of(tally, type),
                  word_type_count(type) * (is_doubtful(tally, type, total) ? LISTED_GUESS : 1));
        char ending[KEY_SIZE];
        if (type->treebank_count > 0 && total <= RARE_COUNT)
            for (size_t letters = 0; letters <= LONGEST_ENDING && spelling_ending(&type->spelling, letters, ending);
                 letters++)
                sight(tally, tally->endings, ending, outcome_of(tally, type), (float)type->treebank_count);
    }
}

/* Returns how much of the words' counts the discount leaves to unknown words. */
static float write_counts(GArray *sightings, GByteArray *blob)
{
    g_array_sort(sightings, compare_sightings);
    g_autoptr(SymbolSet) keys = symbol_set_new();
    g_autofree uint32_t *starts = g_new0(uint32_t, sightings->len + 1);
    g_autofree uint8_t *outcomes = g_new(uint8_t, sightings->len);
    g_autofree float *counts = g_new0(float, sightings->len);
    g_autofree float *totals = g_new0(float, sightings->len);
    uint32_t length = 0;
    for (guint i = 0; i < sightings->len; i++) {
        const Sighting *sighting = &g_array_index(sightings, Sighting, i);
        uint32_t key = symbol_set_add(keys, sighting->key);
        length += i == 0 || compare_sightings(sighting - 1, sighting) != 0;
        outcomes[length - 1] = sighting->outcome;
        counts[length - 1] += sighting->count;
        totals[key] += sighting->count;
        starts[key + 1] = length;
    }
    symbol_set_write(keys, blob);
    blob_put_array(blob, starts, symbol_set_count(keys) + 1, sizeof *starts);
    blob_put_array(blob, outcomes, length, sizeof *outcomes);
    blob_put_array(blob, counts, length, sizeof *counts);
    double spare = 0;
    for (uint32_t key = 0; key < symbol_set_count(keys); key++)
        spare += totals[key] - lexicon_discounted(totals[key]);
    return (float)spare;
}

static void add_joint_counts(const Lexicon *lexicon, const Spelling *spelling, double times, double *totals)
{
    float counts[2 * MAX_TAGS];
    lexicon_joint_counts(lexicon, spelling, counts);
    for (size_t tag = 0; tag < lexicon->tags.count; tag++)
        totals[tag] += times * (counts[2 * tag] + counts[2 * tag + 1]);
}

/* Sums the smoothed counts by tag, with the very code that parsing uses, so that each tag's emissions add up to 1. */
static void write_tag_totals(GByteArray *blob, uint32_t tag_count)
{
    float stored[MAX_TAGS];
    for (size_t tag = 0; tag < tag_count; tag++)
        stored[tag] = 1;
    g_autoptr(GByteArray) draft = g_byte_array_append(g_byte_array_new(), blob->data, blob->len);
    blob_put_array(draft, stored, tag_count, sizeof *stored);
    BlobReader reader = {draft->data, draft->len, false};
    Lexicon *lexicon = LEXICON_PART.load(&reader);
    double totals[MAX_TAGS] = {0};
    for (uint32_t word = 0; word < lexicon->words.keys.count; word++) {
        Spelling spelling = spelling_of(symbols_name(&lexicon->words.keys, word));
        add_joint_counts(lexicon, &spelling, 1, totals);
    }
    add_joint_counts(lexicon, &(Spelling){.key = " ", .shape = 'a'}, UNKNOWN_WORDS, totals);
    LEXICON_PART.free(lexicon);
    for (size_t tag = 1; tag < tag_count; tag++)
        stored[tag] = (float)totals[tag];
    blob_put_array(blob, stored, tag_count, sizeof *stored);
}

void lexicon_train(const Derivations *derivations, const Lemmas *lemmas, SynsemModel *model)
{
    g_autoptr(Arena) arena = arena_new();
    g_autoptr(GArray) words = g_array_new(FALSE, FALSE, sizeof(Sighting));
    g_autoptr(GArray) endings = g_array_new(FALSE, FALSE, sizeof(Sighting));
    g_autoptr(SymbolSet) keys = symbol_set_new();
    g_autofree float *totals = g_new0(float, derivations->types->len);
    g_autoptr(GHashTable) listed = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    Tally tally = {arena, derivations->tags, words, endings, keys, listed, totals};
    if (lemmas)
        inflections_visit(lemmas, list_inflection, listed);
    count_sightings(&tally, derivations);
    if (lemmas)
        inflections_visit(lemmas, sight_inflection, &tally);

    GByteArray *blob = g_byte_array_new();
    symbol_set_write(derivations->tags, blob);
    float unknown_count = write_counts(words, blob) / UNKNOWN_WORDS;
    write_counts(endings, blob);
    blob_put_array(blob, (float[]){unknown_count, lemmas ? LISTED_GUESS : 1}, 2, sizeof(float));
    write_tag_totals(blob, symbol_set_count(derivations->tags));
    model_put_part(model, &LEXICON_PART, blob);
}
