#include "theories/race/polaroid_words.h"

#include <math.h>
#include <string.h>

/* A category's handicap grows by this much each time its frequency halves, once it is below half the commonest's. */
static const double HANDICAP_PER_HALVING = 1.5;
/* An inflection with less than this share of the commonest form's frequency is doubtful. */
static const double DOUBTFUL_FORM = 0.15;
/* The rating of a hyphenated word as an adjective. */
static const double COMPOUND_ADJECTIVE = 0.6;

/* Names, pronouns and wh-words are rated apart from the rest of their categories. */
static double rating(Entries entries, const Entry *entry)
{
    double sum = 0;
    for (const Entry *other = entries.at; other < entries.at + entries.count; other++)
        if (other->category == entry->category &&
            !((other->features ^ entry->features) & (FEATURE_NAME | FEATURE_PRONOUN | FEATURE_WH)))
            sum += other->probability;
    return sum;
}

static const Entry *twin(Entries entries, const Entry *entry)
{
    for (const Entry *other = entries.at; other < entries.at + entries.count; other++) {
        if (entry->category == CATEGORY_VERB && other->form == FORM_PARTICIPLE)
            return other;
        if (entry->category == CATEGORY_PREPOSITION && entry_has(other, FEATURE_SUBORDINATOR))
            return other;
    }
    return NULL;
}

static bool is_plain(const Entry *entry)
{
    return entry->form == FORM_BASE || strcmp(entry->tag, "VBP") == 0;
}

static bool is_past(const Entry *entry)
{
    return strcmp(entry->tag, "VBD") == 0 || entry->form == FORM_PARTICIPLE;
}

/* The model's guess from spelling gives a rare word a little of every tag: "sank" as a noun or participle. */
static bool is_doubtful(const Knowledge *knowledge, const Entry *commonest, const Entry *entry)
{
    if (entry->category == CATEGORY_OTHER)
        return commonest->valence != NULL;
    if (entry->category != commonest->category)
        return race_is_listed(knowledge, commonest) && entry->valence && !race_is_listed(knowledge, entry);
    if (entry->category == CATEGORY_NOUN && entry->valence && commonest->valence)
        return entry->probability < DOUBTFUL_FORM * commonest->probability;
    if (entry->category != CATEGORY_VERB || entry_has(entry, FEATURES_AUXILIARY))
        return false;
    bool regular = g_str_has_suffix(entry->word, "ed");
    bool twins = (regular && is_past(entry) && is_past(commonest)) || (is_plain(entry) && is_plain(commonest));
    return !twins && entry->probability < DOUBTFUL_FORM * commonest->probability;
}

static void add_handicaps(PolaroidWord *word)
{
    double best = 0, adjective = 0, preposition = 0;
    for (const Meaning *meaning = word->at; meaning < word->at + word->count; meaning++) {
        best = MAX(best, meaning->rating);
        if (meaning->word.entry->category == CATEGORY_ADJECTIVE)
            adjective = meaning->rating;
        if (meaning->word.entry->category == CATEGORY_PREPOSITION)
            preposition = meaning->rating;
    }
    for (Meaning *meaning = word->at; meaning < word->at + word->count; meaning++) {
        Category category = meaning->word.entry->category;
        double halvings = log2(best / meaning->rating) - 1;
        meaning->handicap = halvings > 0 ? (int)lround(HANDICAP_PER_HALVING * halvings) : USUAL;
        /* A head is attached so much faster than a premodifier that any noun reading would win. */
        if (category == CATEGORY_NOUN && meaning->rating < adjective)
            meaning->handicap += VERY_RARE;
        /* Minimal Attachment: "before" begins a PP until a verb shows that it began a clause, or no DP comes. */
        if (entry_has(meaning->word.entry, FEATURE_SUBORDINATOR) && preposition >= meaning->rating)
            meaning->handicap += VERY_RARE;
        if ((category == CATEGORY_ADVERB || category == CATEGORY_ADJECTIVE) && preposition >= meaning->rating)
            meaning->handicap += RARE;
        if (category == CATEGORY_CONJUNCTION && meaning->rating < best)
            meaning->handicap += RARE;
    }
}

PolaroidWord race_polaroid_word(Arena *arena, const Knowledge *knowledge, Entries entries, size_t token,
                                bool hyphenated)
{
    PolaroidWord word = {0};
    for (const Entry *entry = entries.at; entry < entries.at + entries.count; entry++)
        word.at[word.count++] = (Meaning){{entry, token, twin(entries, entry)}, rating(entries, entry), USUAL};
    if (hyphenated && entries.at->category != CATEGORY_ADJECTIVE) {
        Entry *adjective = ARENA_NEW(arena, Entry, 1);
        *adjective = (Entry){.word = entries.at->word,
                             .lemma = entries.at->word,
                             .tag = "JJ",
                             .category = CATEGORY_ADJECTIVE,
                             .probability = COMPOUND_ADJECTIVE};
        word.at[word.count++] = (Meaning){{adjective, token, NULL}, COMPOUND_ADJECTIVE, USUAL};
    }
    add_handicaps(&word);
    for (Meaning *meaning = word.at + 1; meaning < word.at + entries.count; meaning++)
        meaning->handicap += is_doubtful(knowledge, entries.at, meaning->word.entry) ? REMOTE_READING : USUAL;
    return word;
}

void race_polaroid_settle(PolaroidWord *word, const Entry *reading)
{
    for (size_t i = 0; i < word->count; i++)
        if (word->at[i].word.entry == reading)
            *word = (PolaroidWord){{{word->at[i].word, word->at[i].rating, USUAL}}, 1};
}
