#include "theories/jurafsky/trained.h"

#include "base/symbols.h"
#include "syntax/lexicon.h"

#include <string.h>

/* Given the word, a tag or a frame that is rarer than this comes from smoothing alone, and is left out. */
static const double RAREST_TAG = 0.002, RAREST_ENTRY = 1e-5;

/* One of the categories into which valence splits a verb's tag. */
typedef struct {
    uint32_t category;
    Frame frame;
} FramedVerb;

static const char *const VERB_TAGS[] = {"VB", "VBD", "VBG", "VBN", "VBP", "VBZ"};

typedef struct {
    Symbols names;
    const uint32_t *counts;
    double word_count;
    Constructions *constructions;
    FramedVerb verbs[G_N_ELEMENTS(VERB_TAGS)][2 * FRAME_COUNT];
    size_t verb_count[G_N_ELEMENTS(VERB_TAGS)];
    double frame_uses[FRAME_COUNT];
    double verb_uses;
} Rules;

struct TrainedGrammar {
    const Rules *rules;
    const Lexicon *lexicon;
    const Frames *frames;
    const Lemmas *lemmas; /* may be NULL */
};

CategoryName category_refined(const char *label, const char *refinement)
{
    CategoryName name;
    g_strlcpy(name.text, label, sizeof name.text);
    if (*refinement) {
        g_strlcat(name.text, ":", sizeof name.text);
        g_strlcat(name.text, refinement, sizeof name.text);
    }
    return name;
}

static CategoryName lower_case(const char *word)
{
    CategoryName lower = category_refined(word, "");
    for (char *letter = lower.text; *letter; letter++)
        *letter = g_ascii_tolower(*letter);
    return lower;
}

CategoryName category_of_word(const char *tag, const char *word)
{
    return category_refined(tag, lower_case(word).text);
}

CategoryName category_of_noun(const char *tag, const char *word, const Frames *frames, const Lemmas *lemmas)
{
    const char *lemma = lemmas_find(lemmas, word, tag);
    return category_refined(tag, frames_names_time(frames, lemma ? lemma : lower_case(word).text) ? "TIME" : "");
}

CategoryName category_of_verb(const char *tag, Frame frame, bool passive)
{
    CategoryName name;
    g_snprintf(name.text, sizeof name.text, "%s%s<%s>", tag, passive ? ":passive" : "", frame_name(frame));
    return name;
}

CategoryName category_of_modifier(const char *tag)
{
    return category_refined(tag, "MODIFIER");
}

bool tag_is_quote(const char *tag)
{
    return strcmp(tag, "``") == 0 || strcmp(tag, "''") == 0;
}

static void free_rules(void *part)
{
    constructions_free(((Rules *)part)->constructions);
    g_free(part);
}

static bool load_states(Rules *rules, BlobReader *reader)
{
    size_t count = 0;
    const uint32_t *stops = blob_get_array(reader, &count, sizeof *stops);
    const uint32_t *offsets = blob_get_offsets(reader, count);
    const CountedStep *steps = blob_get_exactly(reader, reader->damaged ? 0 : offsets[count], sizeof *steps);
    for (size_t i = 0; i < count && !reader->damaged; i++) {
        RuleState *state = rule_state_at(rules->constructions, constructions_add_state(rules->constructions));
        double total = stops[i];
        for (uint32_t j = offsets[i]; j < offsets[i + 1]; j++)
            total += steps[j].count;
        if (total == 0)
            return false;
        state->stop = stops[i] / total;
        for (uint32_t j = offsets[i]; j < offsets[i + 1]; j++) {
            if (steps[j].category >= rules->names.count || steps[j].state >= count)
                return false;
            g_array_append_vals(state->steps, &(RuleStep){steps[j].category, steps[j].state, steps[j].count / total},
                                1);
        }
    }
    return !reader->damaged;
}

static bool load_categories(Rules *rules, const uint32_t *starts)
{
    for (uint32_t i = 0; i < rules->names.count; i++) {
        const char *name = symbols_name(&rules->names, i);
        if (!*name || rules->counts[i] == 0 ||
            (starts[i] != NO_STATE && starts[i] >= rules->constructions->states->len))
            return false;
        g_autofree char *label = g_strndup(name, 1 + strcspn(name + 1, ":<"));
        constructions_add_category(rules->constructions, name, label, label);
        construction_at(rules->constructions, i)->start = starts[i];
        rules->word_count += starts[i] == NO_STATE ? rules->counts[i] : 0;
    }
    rules->constructions->root = symbols_find(&rules->names, "TOP");
    return rules->constructions->root != NO_SYMBOL;
}

static void list_verbs(Rules *rules)
{
    for (size_t tag = 0; tag < G_N_ELEMENTS(VERB_TAGS); tag++)
        for (unsigned i = 0; i < 2 * FRAME_COUNT; i++) {
            Frame frame = (Frame)(i / 2);
            uint32_t category = symbols_find(&rules->names, category_of_verb(VERB_TAGS[tag], frame, i % 2).text);
            if (category == NO_SYMBOL)
                continue;
            rules->verbs[tag][rules->verb_count[tag]++] = (FramedVerb){category, frame};
            rules->frame_uses[frame] += rules->counts[category];
            rules->verb_uses += rules->counts[category];
        }
}

static void *load_rules(BlobReader *reader)
{
    Rules *rules = g_new0(Rules, 1);
    uint32_t culprit = 0;
    rules->constructions = constructions_new();
    rules->names = symbols_read(reader);
    rules->counts = blob_get_exactly(reader, rules->names.count, sizeof *rules->counts);
    const uint32_t *starts = blob_get_exactly(reader, rules->names.count, sizeof *starts);
    if (!load_states(rules, reader) || !load_categories(rules, starts) ||
        !constructions_solve(rules->constructions, &culprit, NULL)) {
        free_rules(rules);
        return NULL;
    }
    list_verbs(rules);
    return rules;
}

const ModelPart RULES_PART = {"rules", "--treebank", load_rules, free_rules};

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
    return g_memdup2(&grammar, sizeof grammar);
}

void trained_grammar_free(TrainedGrammar *grammar)
{
    g_free(grammar);
}

const Constructions *trained_grammar_constructions(const TrainedGrammar *grammar)
{
    return grammar->rules->constructions;
}

/* Bayes' rule: P(word | category) / P(word) is P(category | word) / P(category). */
static void add_entry(const Rules *rules, LexicalEntry entry, double given_word, GArray *entries)
{
    if (entry.category == NO_SYMBOL || given_word < RAREST_ENTRY)
        return;
    entry.likelihood = given_word * rules->word_count / rules->counts[entry.category];
    g_array_append_val(entries, entry);
}

/* The rules already say how often the average verb has each frame; the verb's valence takes the place of that. */
static void add_verb(const TrainedGrammar *grammar, const char *token, size_t tag, double probability, GArray *entries)
{
    const Rules *rules = grammar->rules;
    CategoryName lower = lower_case(token);
    const char *lemma = lemmas_find(grammar->lemmas, token, VERB_TAGS[tag]);
    Valence valence = frames_valence(grammar->frames, grammar->lemmas, CLASS_VERB, lemma ? lemma : lower.text);
    uint32_t modifier = symbols_find(&rules->names, category_of_modifier(VERB_TAGS[tag]).text);
    double as_modifier = modifier == NO_SYMBOL ? 0 : rules->counts[modifier] / MAX(rules->verb_uses, 1);
    double shares[2 * FRAME_COUNT];
    double total = as_modifier;
    for (size_t i = 0; i < rules->verb_count[tag]; i++) {
        FramedVerb verb = rules->verbs[tag][i];
        shares[i] = valence.probability[verb.frame] * rules->counts[verb.category] / rules->frame_uses[verb.frame];
        total += shares[i];
    }
    for (size_t i = 0; i < rules->verb_count[tag]; i++) {
        FramedVerb verb = rules->verbs[tag][i];
        LexicalEntry entry = {verb.category, 0, frame_name(verb.frame), valence.probability[verb.frame]};
        add_entry(rules, entry, probability * shares[i] / total, entries);
    }
    add_entry(rules, (LexicalEntry){.category = modifier}, probability * as_modifier / total, entries);
}

static void add_tag(const TrainedGrammar *grammar, const char *token, WordTag tag, GArray *entries)
{
    const Symbols *names = &grammar->rules->names;
    uint32_t category = symbols_find(names, category_of_word(tag.tag, token).text);
    for (size_t i = 0; category == NO_SYMBOL && i < G_N_ELEMENTS(VERB_TAGS); i++)
        if (strcmp(tag.tag, VERB_TAGS[i]) == 0) {
            add_verb(grammar, token, i, tag.probability, entries);
            return;
        }
    if (category == NO_SYMBOL && g_str_has_prefix(tag.tag, "NN"))
        category = symbols_find(names, category_of_noun(tag.tag, token, grammar->frames, grammar->lemmas).text);
    if (category == NO_SYMBOL)
        category = symbols_find(names, tag.tag);
    add_entry(grammar->rules, (LexicalEntry){.category = category}, tag.probability, entries);
}

/* The lexicon is smoothed, and gives a rare word some chance of every open class. WordNet knows better. */
static bool is_ruled_out(const TrainedGrammar *grammar, const char *token, const WordTag *tags, size_t which)
{
    const char *tag = tags[which].tag;
    bool is_open =
        g_str_has_prefix(tag, "VB") || g_str_has_prefix(tag, "JJ") || strcmp(tag, "NN") == 0 || strcmp(tag, "NNS") == 0;
    return which > 0 && is_open && lemmas_find(grammar->lemmas, token, tags[0].tag) &&
           !lemmas_find(grammar->lemmas, token, tag);
}

void trained_grammar_entries(const TrainedGrammar *grammar, const char *token, bool starts_sentence, GArray *entries)
{
    WordTag tags[MAX_WORD_TAGS];
    size_t count = lexicon_tags(grammar->lexicon, token, starts_sentence, tags);
    for (size_t i = 0; i < count && !tag_is_quote(tags[0].tag); i++)
        if (!is_ruled_out(grammar, token, tags, i) && tags[i].probability > RAREST_TAG)
            add_tag(grammar, token, tags[i], entries);
}
