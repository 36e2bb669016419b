#include "syntax/probabilities/lexicon.h"

#include <math.h>

/* How many sightings a guess from the ending is worth, against a word's own counts and against a longer ending's. Set
 * on MASC dev. */
static const float GUESS_WEIGHT = 0.5F, SHORTER_ENDING_WEIGHT = 8;
/* A word seen once with one tag keeps the others; a common word loses those that only smoothing gave it. */
static const double RAREST_TAG = 2e-4;

static bool are_counts(const float *counts, size_t length)
{
    static const float LEAST = 1e-12F, MOST = 1e12F;
    for (size_t i = 0; i < length; i++)
        if (!(counts[i] >= LEAST && counts[i] <= MOST))
            return false;
    return true;
}

static OutcomeCounts read_counts(BlobReader *reader, uint32_t tag_count)
{
    OutcomeCounts table = {.keys = symbols_read(reader)};
    table.starts = blob_get_offsets(reader, table.keys.count);
    size_t length = reader->damaged ? 0 : table.starts[table.keys.count];
    table.outcomes = blob_get_exactly(reader, length, sizeof *table.outcomes);
    table.counts = blob_get_exactly(reader, length, sizeof *table.counts);
    for (size_t i = 0; i < length && !reader->damaged; i++)
        reader->damaged = table.outcomes[i] / 2U >= tag_count;
    reader->damaged = reader->damaged || !are_counts(table.counts, length);
    return table;
}

static void *load(BlobReader *reader)
{
    Lexicon lexicon = {.tags = symbols_read(reader)};
    lexicon.words = read_counts(reader, lexicon.tags.count);
    lexicon.endings = read_counts(reader, lexicon.tags.count);
    size_t setting_count;
    const float *settings = blob_get_array(reader, &setting_count, sizeof *settings);
    lexicon.tag_totals = blob_get_exactly(reader, lexicon.tags.count, sizeof *lexicon.tag_totals);
    if (reader->damaged || lexicon.tags.count < 2 || lexicon.tags.count > MAX_TAGS || setting_count == 0 ||
        !are_counts(settings, setting_count) || !are_counts(lexicon.tag_totals, lexicon.tags.count))
        return NULL;
    lexicon.unknown_count = settings[0];
    lexicon.listed_guess = setting_count > 1 ? settings[1] : 1;
    lexicon.penn_tags = g_new0(char *, lexicon.tags.count + 1);
    for (uint32_t tag = 0; tag < lexicon.tags.count; tag++)
        lexicon.penn_tags[tag] =
            g_strndup(symbols_name(&lexicon.tags, tag), tag_length(symbols_name(&lexicon.tags, tag)));
    return g_memdup2(&lexicon, sizeof lexicon);
}

static void lexicon_free(void *lexicon)
{
    g_strfreev(((Lexicon *)lexicon)->penn_tags);
    g_free(lexicon);
}

const ModelPart LEXICON_PART = {"lexicon", "--treebank", load, lexicon_free};

bool lexicon_knows(const Lexicon *lexicon, const char *token)
{
    Spelling spelling = spelling_of(token);
    return symbols_find(&lexicon->words.keys, spelling.key) != NO_SYMBOL;
}

Spelling spelling_in_usual_case(const Lexicon *lexicon, const char *token)
{
    Spelling spelling = spelling_of(token);
    const OutcomeCounts *words = &lexicon->words;
    uint32_t row = symbols_find(&words->keys, spelling.key);
    float counts[2] = {0};
    for (uint32_t i = row == NO_SYMBOL ? 0 : words->starts[row]; row != NO_SYMBOL && i < words->starts[row + 1]; i++)
        counts[words->outcomes[i] % 2] += words->counts[i];
    spelling.capital = spelling.capital && counts[1] > counts[0];
    return spelling;
}

/* Updates a distribution, worth `weight` sightings, with the counts of `key`. Returns their total. */
static float refine(float *shares, size_t length, float weight, const OutcomeCounts *table, const char *key)
{
    uint32_t row = symbols_find(&table->keys, key);
    if (row == NO_SYMBOL)
        return 0;
    float total = 0;
    for (uint32_t i = table->starts[row]; i < table->starts[row + 1]; i++)
        total += table->counts[i];
    float kept = weight / (total + weight);
    for (size_t outcome = 0; outcome < length; outcome++)
        shares[outcome] *= kept;
    for (uint32_t i = table->starts[row]; i < table->starts[row + 1]; i++)
        shares[table->outcomes[i]] += table->counts[i] / (total + weight);
    return total;
}

float lexicon_discounted(float count)
{
    static const float DISCOUNT = 0.5F;
    return count - DISCOUNT * MIN(count, 1);
}

void lexicon_joint_counts(const Lexicon *lexicon, const Spelling *spelling, float counts[2 * MAX_TAGS])
{
    size_t length = 2 * (size_t)lexicon->tags.count;
    for (size_t outcome = 0; outcome < length; outcome++)
        counts[outcome] = outcome < 2 ? 0 : 1 / (float)(length - 2);
    char ending[KEY_SIZE];
    for (size_t letters = 0; letters <= LONGEST_ENDING && spelling_ending(spelling, letters, ending); letters++)
        if (refine(counts, length, letters ? SHORTER_ENDING_WEIGHT : 1, &lexicon->endings, ending) == 0)
            break;
    if (lexicon->listed_guess < 1 && symbols_find(&lexicon->words.keys, spelling->key) != NO_SYMBOL)
        for (size_t outcome = 0; outcome < length; outcome += 2)
            counts[outcome] *= lexicon->listed_guess;
    float total = refine(counts, length, GUESS_WEIGHT, &lexicon->words, spelling->key);
    total = total > 0 ? lexicon_discounted(total) : lexicon->unknown_count;
    for (size_t outcome = 0; outcome < length; outcome++)
        counts[outcome] *= total;
}

/* Keeps the most probable tags, in order. Returns their new number. */
static size_t insert(WordTag tags[MAX_WORD_TAGS], size_t count, WordTag entry)
{
    if (count == MAX_WORD_TAGS && entry.probability <= tags[count - 1].probability)
        return count;
    size_t place = count < MAX_WORD_TAGS ? count++ : count - 1;
    for (; place > 0 && tags[place - 1].probability < entry.probability; place--)
        tags[place] = tags[place - 1];
    tags[place] = entry;
    return count;
}

size_t lexicon_refined_tags(const Lexicon *lexicon, const Spelling *spelling, bool starts_sentence,
                            WordTag tags[MAX_WORD_TAGS])
{
    float counts[2 * MAX_TAGS];
    lexicon_joint_counts(lexicon, spelling, counts);
    double by_tag[MAX_TAGS], total = 0;
    for (size_t tag = 1; tag < lexicon->tags.count; tag++) {
        by_tag[tag] =
            counts[2 * tag + spelling->capital] + (spelling->capital && starts_sentence ? counts[2 * tag] : 0);
        by_tag[tag] = MAX(by_tag[tag], 1e-30);
        total += by_tag[tag];
    }
    size_t found = 0;
    for (uint8_t tag = 1; tag < lexicon->tags.count; tag++) {
        WordTag entry = {symbols_name(&lexicon->tags, tag), by_tag[tag] / total, by_tag[tag] / lexicon->tag_totals[tag],
                         tag};
        if (entry.probability >= RAREST_TAG)
            found = insert(tags, found, entry);
    }
    return found;
}

size_t lexicon_tags(const Lexicon *lexicon, const char *token, bool starts_sentence, WordTag tags[MAX_WORD_TAGS])
{
    Spelling spelling = spelling_of(token);
    WordTag refined[MAX_WORD_TAGS];
    size_t count = lexicon_refined_tags(lexicon, &spelling, starts_sentence, refined), found = 0;
    for (size_t i = 0; i < count; i++) {
        WordTag entry = refined[i];
        if (!entry.tag)
            continue;
        entry.tag = lexicon->penn_tags[entry.number];
        for (size_t later = i + 1; later < count; later++) {
            if (g_str_equal(lexicon->penn_tags[refined[later].number], entry.tag)) {
                entry.probability += refined[later].probability;
                refined[later].tag = NULL;
            }
        }
        found = insert(tags, found, entry);
    }
    return found;
}
