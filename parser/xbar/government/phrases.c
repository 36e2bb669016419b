#include "xbar/government/phrases.h"

#include "syntax/trees/heads.h"
#include "xbar/lexicon/function_words.h"
#include "xbar/lexicon/hyphens.h"

#include <string.h>

/* A category below this share of a word's uses is rare: the verb in "parts", the noun in "fell". */
static const double RARE_CATEGORY = 0.03;
/* A conjunction or interjection is read as a word of another category from this share of its uses on. */
static const double OTHER_USE = 0.3;
/* How often a word heads an NP: a numeral, an adjective that picks out ("the same", "the best"), and any other ("the
 * poor"). They only order a word's readings. */
static const double NUMERAL_ALONE = 0.3, SELECTOR_ALONE = 0.1, ADJECTIVE_ALONE = 0.01;

const Xbar *phrase_specifier(const Xbar *phrase)
{
    for (const XbarLink *link = phrase->left; link; link = link->inner)
        if (link->role == XBAR_SPECIFIER)
            return link->phrase;
    return NULL;
}

bool phrase_has_right(const Xbar *phrase, XbarRole role)
{
    const XbarLink *link = phrase->right;
    while (link && link->role != role)
        link = link->inner;
    return link != NULL;
}

static Sort sort_of_verb_phrase(const Xbar *phrase)
{
    if (phrase_specifier(phrase) || phrase->entry->form == FORM_TENSED)
        return SORT_OTHER;
    if (phrase->entry->form == FORM_BASE)
        return SORT_BASE;
    return phrase->entry->form == FORM_GERUND ? SORT_GERUND : SORT_PARTICIPLE;
}

Sort phrase_sort(const Xbar *phrase)
{
    switch (phrase->category) {
    case CATEGORY_NOUN:
        return SORT_NOMINAL;
    case CATEGORY_VERB:
        return sort_of_verb_phrase(phrase);
    case CATEGORY_INFL:
        if (phrase->entry && phrase->entry->form == FORM_INFINITIVE)
            return SORT_INFINITIVE;
        return phrase_specifier(phrase) || (!phrase->entry && !phrase_tense(phrase)) ? SORT_CLAUSE : SORT_PREDICATE;
    case CATEGORY_COMP:
        return SORT_COMP;
    case CATEGORY_PREPOSITION:
        return SORT_PREPOSITIONAL;
    case CATEGORY_ADJECTIVE:
        return SORT_ADJECTIVAL;
    case CATEGORY_ADVERB:
        return SORT_ADVERBIAL;
    case CATEGORY_PARTICLE:
        return SORT_PARTICLE;
    case CATEGORY_GENITIVE:
        return SORT_GENITIVE;
    case CATEGORY_DETERMINER:
        return SORT_DETERMINER;
    case CATEGORY_NUMBER:
        return SORT_NUMERAL;
    default:
        return SORT_OTHER;
    }
}

const Entry *phrase_opener(const Xbar *phrase)
{
    if (phrase->category != CATEGORY_COMP)
        return NULL;
    if (phrase->entry)
        return phrase->entry;
    const Xbar *wh = phrase_specifier(phrase);
    while (wh && !entry_has(wh->entry, FEATURE_WH))
        wh = phrase_specifier(wh);
    return wh ? wh->entry : NULL;
}

const Entry *phrase_tense(const Xbar *clause)
{
    if (clause->entry)
        return clause->entry;
    for (const XbarLink *link = clause->right; link; link = link->inner)
        if (link->role == XBAR_COMPLEMENT)
            return link->phrase->entry;
    return NULL;
}

bool phrase_lacks_determiner(const Xbar *phrase)
{
    return entry_has(phrase->entry, FEATURE_COUNTABLE) && !phrase->left;
}

size_t phrase_first_token(const Xbar *phrase)
{
    while (phrase->left || !phrase->entry) {
        const XbarLink *link = phrase->left ? phrase->left : phrase->right;
        while (!phrase->left && link->inner)
            link = link->inner;
        phrase = link->phrase;
    }
    return phrase->token;
}

bool entry_is_one_of(const Entry *entry, const char *words)
{
    return entry && label_is_listed(entry->word, words);
}

const Xbar *phrase_headless(Arena *arena, Category category, const Xbar *first)
{
    /* A subject stays on the right edge until its verb comes, so that it can still grow. */
    if (category == CATEGORY_INFL)
        return xbar_attach_right(arena, xbar_empty(arena, category), XBAR_SPECIFIER, first);
    bool specifies =
        category != CATEGORY_NOUN || first->category == CATEGORY_DETERMINER || first->category == CATEGORY_GENITIVE;
    return xbar_attach_left(arena, xbar_empty(arena, category), specifies ? XBAR_SPECIFIER : XBAR_ADJUNCT, first);
}

const Xbar *phrase_project(Arena *arena, const Entry *entry, size_t token)
{
    const Xbar *phrase = xbar_project(arena, entry, token);
    if (entry->category == CATEGORY_VERB && entry->form == FORM_TENSED)
        return xbar_attach_right(arena, xbar_empty(arena, CATEGORY_INFL), XBAR_COMPLEMENT, phrase);
    if (entry->category == CATEGORY_NOUN && entry_has(entry, FEATURE_WH))
        return phrase_headless(arena, CATEGORY_COMP, phrase);
    return phrase;
}

static bool starts_quotation(const Run *run, size_t token)
{
    return token > 0 && run->tokens[token - 1].word == run->tokens[token].word &&
           strcmp(run->tokens[token - 1].text, "\"") == 0;
}

/* A hyphenated word is read as its last part ("well-known"), or whole if that is a function word ("run-down"). */
static Entries entries_at(Dictionary *dictionary, Arena *arena, const Run *run, size_t token, bool starts_sentence)
{
    Entries entries = dictionary_entries(dictionary, run->tokens[token].text, starts_sentence);
    if (token == 0 || !is_hyphen_within_word(run, token - 1) || entries.at[0].valence ||
        entry_has(entries.at, FEATURE_NAME) || entries.at[0].category == CATEGORY_NUMBER)
        return entries;
    g_autofree char *whole = g_strconcat(run->tokens[token - 2].text, "-", run->tokens[token].text, NULL);
    return dictionary_entries(dictionary, arena_strdup(arena, whole), starts_sentence);
}

static InputKind kind_of_mark(const Entry *mark)
{
    if (entry_has(mark, FEATURE_STOP))
        return strchr(":;", mark->word[0]) ? INPUT_PAUSE : INPUT_FULL_STOP;
    return entry_has(mark, FEATURE_COMMA) || g_str_has_suffix(mark->tag, "RB-") ? INPUT_COMMA : INPUT_SILENT;
}

static bool is_rare(Entries entries, const Entry *entry)
{
    double share = 0;
    for (size_t i = 0; i < entries.count; i++)
        share += entries.at[i].category == entry->category ? entries.at[i].probability : 0;
    return share < RARE_CATEGORY;
}

static void add_projections(Input *input, Arena *arena, const Entry *entry, size_t token, bool rare, Reach reach)
{
    input->at[input->count++] = (Projection){phrase_project(arena, entry, token), entry, entry->probability, rare};
    if (entry->form == FORM_BASE && entry_has(entry, FEATURE_BE)) {
        Entry *subjunctive = ARENA_NEW(arena, Entry, 1);
        *subjunctive = *entry;
        subjunctive->form = FORM_TENSED;
        input->at[input->count++] =
            (Projection){phrase_project(arena, subjunctive, token), subjunctive, RARE_CATEGORY, true};
    }
    bool numeral = entry->category == CATEGORY_NUMBER;
    bool possessive = reach == REACH_PERIPHERY && entry_is_one_of(entry, " his ");
    if (rare || !(numeral || possessive || entry->category == CATEGORY_ADJECTIVE))
        return;
    Xbar *nominal = ARENA_NEW(arena, Xbar, 1);
    *nominal = (Xbar){.category = CATEGORY_NOUN, .entry = entry, .token = token};
    bool usual = numeral || strcmp(entry->tag, "JJS") == 0 ||
                 entry_is_one_of(entry, " same other first second third last next former latter ") ||
                 (reach != REACH_NARROW && entry_is_one_of(entry, " own "));
    double probability = entry->probability * (numeral ? NUMERAL_ALONE : usual ? SELECTOR_ALONE : ADJECTIVE_ALONE);
    input->at[input->count++] = (Projection){nominal, entry, probability, !usual && reach != REACH_PERIPHERY};
}

/* "Both" and "well" are read as words, though they are more often a conjunction and an interjection. */
static bool has_other_use(Entries entries)
{
    double share = 0;
    for (size_t i = 0; i < entries.count; i++)
        share += entries.at[i].category < CATEGORY_CONJUNCTION ? entries.at[i].probability : 0;
    return share >= OTHER_USE;
}

Input input_read(Dictionary *dictionary, Arena *arena, const Run *run, size_t token, bool starts_sentence, Cue *cue)
{
    Input input = {.kind = INPUT_SILENT};
    if (cue->within_idiom || is_hyphen_within_word(run, token) || is_hyphen_within_word(run, token + 1))
        return input;
    Entries entries = cue->offered =
        cue->idiom.count ? cue->idiom
                         : entries_at(dictionary, arena, run, token, starts_sentence || starts_quotation(run, token));
    if (entries.at[0].category == CATEGORY_PUNCTUATION) {
        input.kind = kind_of_mark(entries.at);
    } else if (entries.at[0].category == CATEGORY_CONJUNCTION && !has_other_use(entries)) {
        input.kind = INPUT_CONJUNCTION;
        add_projections(&input, arena, entries.at, token, false, REACH_NARROW);
    } else if (entries.at[0].category != CATEGORY_OTHER || has_other_use(entries)) {
        input.kind = INPUT_WORD;
        for (const Entry *entry = entries.at; entry < entries.at + entries.count; entry++)
            if (entry->category < CATEGORY_CONJUNCTION && (!cue->only || entry == cue->only))
                add_projections(&input, arena, entry, token, !cue->only && is_rare(entries, entry),
                                reach_for(dictionary, cue));
    }
    return input;
}
