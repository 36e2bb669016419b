#include "theories/jurafsky/trained.h"

#include "theories/jurafsky/rules.h"
#include "xbar/lexicon/tags.h"

#include <string.h>

/* Given the word, a tag or a frame that is rarer than this comes from smoothing alone, and is left out. */
static const double RAREST_TAG = 0.002, RAREST_ENTRY = 1e-5;

struct TrainedGrammar {
    const Rules *rules;
    const Lexicon *lexicon;
    const Frames *frames;
    const Lemmas *lemmas; /* may be NULL */
    SlotValence *valence;
};

TrainedGrammar *trained_grammar_new(const SynsemModel *model, GError **error)
{
    TrainedGrammar grammar = {.rules = model_part(model, &RULES_PART, error)};
    grammar.lexicon = grammar.rules ? model_part(model, &LEXICON_PART, error) : NULL;
    grammar.frames = grammar.lexicon ? model_part(model, &FRAMES_PART, error) : NULL;
    if (!grammar.frames)
        return NULL;
    if (model_has_part(model, &LEMMAS_PART)) {
        grammar.lemmas = model_part(model, &LEMMAS_PART, error);
        if (!grammar.lemmas)
            return NULL;
    }
    if (grammar.rules->constructions->by_choices)
        grammar.valence = slot_valence_new(model, grammar.rules->constructions, grammar.frames, grammar.lemmas);
    return g_memdup2(&grammar, sizeof grammar);
}

void trained_grammar_free(TrainedGrammar *grammar)
{
    if (grammar)
        slot_valence_free(grammar->valence);
    g_free(grammar);
}

SlotValence *trained_grammar_valence(const TrainedGrammar *grammar)
{
    return grammar->valence;
}

const Constructions *trained_grammar_constructions(const TrainedGrammar *grammar)
{
    return grammar->rules->constructions;
}

/* Until the last step of trained_grammar_entries(), an entry's likelihood holds P(category | word). */
static void add_entry(LexicalEntry entry, GArray *entries)
{
    if (entry.category != NO_SYMBOL && entry.likelihood >= RAREST_ENTRY)
        g_array_append_val(entries, entry);
}

/* The rules say how often the average verb has each frame with this tag. This verb's valence takes the place of the
 * average. It can make the tag rarer than the lexicon says (an intransitive verb is seldom a participle), not commoner.
 */
static void add_verb(const TrainedGrammar *grammar, const char *token, size_t tag, double probability, GArray *entries)
{
    const Rules *rules = grammar->rules;
    const VerbTag *verbs = &rules->verb_tags[tag];
    CategoryName lower = category_lower_case(token);
    const char *lemma = lemmas_find(grammar->lemmas, token, RULES_VERB_TAGS[tag]);
    Valence valence = frames_valence(grammar->frames, grammar->lemmas, CLASS_VERB, lemma ? lemma : lower.text);
    for (Frame frame = 0; rules->constructions->by_choices && frame < FRAME_COUNT; frame++)
        if (frame_without_pp(frame) != frame)
            valence.probability[frame_without_pp(frame)] += valence.probability[frame];
    LexicalEntry split[G_N_ELEMENTS(verbs->entries)];
    double total = 0;
    for (size_t i = 0; i < verbs->count; i++) {
        split[i] = verbs->entries[i];
        if (verbs->frames[i] != FRAME_COUNT) {
            split[i].valence = valence.probability[verbs->frames[i]];
            split[i].likelihood *= split[i].valence / rules->frame_share[verbs->frames[i]];
        }
        total += split[i].likelihood;
    }
    for (size_t i = 0; i < verbs->count; i++) {
        split[i].likelihood *= probability / MAX(total, 1);
        add_entry(split[i], entries);
    }
}

static void add_tag(const TrainedGrammar *grammar, const char *token, WordTag tag, GArray *entries)
{
    const Symbols *names = &grammar->rules->names;
    uint32_t category = symbols_find(names, category_of_word(tag.tag, token).text);
    for (size_t i = 0; category == NO_SYMBOL && i < VERB_TAG_COUNT; i++)
        if (strcmp(tag.tag, RULES_VERB_TAGS[i]) == 0) {
            add_verb(grammar, token, i, tag.probability, entries);
            return;
        }
    if (category == NO_SYMBOL && g_str_has_prefix(tag.tag, "NN"))
        category = symbols_find(names, category_of_noun(tag.tag, token, grammar->frames, grammar->lemmas).text);
    if (category == NO_SYMBOL)
        category = symbols_find(names, tag.tag);
    add_entry((LexicalEntry){.category = category, .likelihood = tag.probability}, entries);
}

static bool can_be_participle(const TrainedGrammar *grammar, const char *token)
{
    Tags tags = tags_of_word(grammar->lexicon, grammar->lemmas, token, category_lower_case(token).text, false);
    for (size_t i = 0; i < tags.count; i++)
        if (strcmp(tags.at[i].tag, "VBN") == 0)
            return true;
    return false;
}

/* The lexicon is smoothed, and gives a rare word some chance of every open class. WordNet knows better.
 * And a full stop is nothing else. */
static bool is_ruled_out(const TrainedGrammar *grammar, const char *token, const WordTag *tags, size_t which)
{
    const char *tag = tags[which].tag;
    bool is_open =
        g_str_has_prefix(tag, "VB") || g_str_has_prefix(tag, "JJ") || strcmp(tag, "NN") == 0 || strcmp(tag, "NNS") == 0;
    if (strcmp(tags[0].tag, ".") == 0 || tag_is_last_resort(tag))
        return which > 0;
    if (grammar->rules->constructions->by_choices && strcmp(tags[0].tag, "VBD") == 0 && strcmp(tag, "VBN") == 0)
        return !can_be_participle(grammar, token); /* ate */
    if (which == 0 || !is_open || !lemmas_find(grammar->lemmas, token, tags[0].tag))
        return false;
    const char *text = lemmas_find(grammar->lemmas, token, tag);
    Lemma lemma = {0};
    return !text || (tag[0] == 'N' && lemmas_look_up(grammar->lemmas, CLASS_NOUN, text, &lemma) && lemma.proper);
}

void trained_grammar_entries(const TrainedGrammar *grammar, const char *token, bool starts_sentence, GArray *entries)
{
    WordTag tags[MAX_WORD_TAGS];
    size_t count = lexicon_tags(grammar->lexicon, token, starts_sentence, tags);
    for (size_t i = 0; i < count && !tag_is_quote(tags[0].tag); i++)
        if (!is_ruled_out(grammar, token, tags, i) && tags[i].probability > RAREST_TAG)
            add_tag(grammar, token, tags[i], entries);
    /* Bayes' rule: P(word | category) / P(word) is P(category | word) / P(category). */
    for (guint i = 0; i < entries->len; i++) {
        LexicalEntry *entry = &g_array_index(entries, LexicalEntry, i);
        entry->likelihood *= grammar->rules->word_count / grammar->rules->counts[entry->category];
    }
}
