#include "xbar/word_feed.h"

#include "xbar/lexicon/hyphens.h"
#include "xbar/lexicon/idioms.h"

#include <string.h>

/* A reading with less of a word's uses is not gone back for: the verb in "the old man the boats". */
static const double LEAST_READING = 0.01;

/* A word that is a tensed verb this often must be one, if it is to have earlier words read again. */
static const double LIKELY_VERB = 0.3;

/* What is kept of each token. */
typedef struct {
    Cue cue;
    void *state; /* before the token */
    guint piece_count;
    unsigned events; /* as it was last read */
} Place;

typedef struct {
    const WordFeed *feed;
    Place *places;
    size_t now;        /* the token in hand */
    size_t first_open; /* nothing before a breakdown is read again */
} Progress;

typedef struct {
    bool broken;
    bool demotes;    /* a tensed verb */
    double cost;     /* of the earlier words */
    unsigned events; /* that those did not have before */
} Outcome;

static void save(const Progress *progress, size_t token)
{
    const WordFeed *feed = progress->feed;
    Place *place = &progress->places[token];
    if (!place->state)
        place->state = ARENA_NEW(feed->arena, uint64_t, feed->state_size / sizeof(uint64_t) + 1);
    memcpy(place->state, feed->state, feed->state_size);
    place->piece_count = feed->pieces->len;
}

static bool is_tensed(const Entry *entry)
{
    return entry && entry->form == FORM_TENSED;
}

/* Whether a word that was taken for a tensed verb, or that broke down as a likely one, has become a modifier. */
static bool is_demoted(const Cue *before, const Cue *after, bool in_hand)
{
    const Entry *now = after->taken;
    if (after->demotes && !before->demotes)
        return true;
    if (!now || (now->form != FORM_PARTICIPLE && now->category != CATEGORY_ADJECTIVE && !in_hand))
        return false;
    return in_hand ? now->category != CATEGORY_INFL && now->form != FORM_TENSED && now->form != FORM_BASE &&
                         now->tensed_share >= LIKELY_VERB
                   : is_tensed(before->taken);
}

/* Reads from `first` to the token in hand. Only a final reading leaves a trace, and only on that token. */
static Outcome read_from(const Progress *progress, size_t first, bool final)
{
    const WordFeed *feed = progress->feed;
    Outcome outcome = {0};
    memcpy(feed->state, progress->places[first].state, feed->state_size);
    g_ptr_array_set_size(feed->pieces, (gint)progress->places[first].piece_count);
    for (size_t index = first; index <= progress->now && (final || !outcome.broken); index++) {
        Place *place = &progress->places[index];
        Token *token = &feed->run->tokens[index], kept = *token;
        bool shown = final && index == progress->now;
        Cue trial = place->cue;
        if (final)
            save(progress, index);
        *token = (Token){.text = kept.text, .word = kept.word, .explanation = shown ? kept.explanation : NULL};
        feed->take(feed->state, index, final ? &place->cue : &trial);
        outcome.broken |= (token->events & EVENT_BREAKDOWN) != 0;
        outcome.demotes |= !final && is_demoted(&place->cue, &trial, index == progress->now);
        outcome.cost += index < progress->now ? token->cost : 0;
        outcome.events |= index < progress->now ? token->events & ~place->events : 0;
        place->events = final ? token->events : place->events;
        if (!shown)
            *token = kept;
    }
    return outcome;
}

static void read_finally(const Progress *progress, size_t first, const char *note)
{
    GString *explanation = progress->feed->run->tokens[progress->now].explanation;
    if (explanation)
        g_string_assign(explanation, note);
    read_from(progress, first, true);
}

/* A verb without a subject may show that an earlier verb was a noun, or a noun a verb. It must not free an object by
 * making an adverb of "past" or a noun of "mending" or "won". */
static bool frees_object(const Entry *taken, const Entry *other)
{
    if (taken->category == CATEGORY_PREPOSITION)
        return other->category != CATEGORY_COMP;
    return taken->valence ? taken->form == FORM_GERUND || strcmp(taken->tag, "VBD") == 0 : other->valence != NULL;
}

static bool may_become(const Progress *progress, const Entry *taken, const Entry *other, size_t words_back)
{
    if (!taken || other->probability < LEAST_READING || other->category > CATEGORY_COMP ||
        (other->category == taken->category && other->form == taken->form && other->features == taken->features))
        return false;
    Entries in_hand = progress->places[progress->now].cue.offered;
    if (in_hand.count > 0 && in_hand.at->tensed_share >= LIKELY_VERB && frees_object(taken, other))
        return false;
    return words_back <=
           (is_tensed(other) && !is_tensed(taken) ? progress->feed->open_verbs : progress->feed->open_words);
}

static void explain_change(const Progress *progress, size_t first, const Entry *reading, bool peripheral, GString *out)
{
    if (reading)
        g_string_append_printf(out, "\"%.40s\" is read again, as %s (%s)\n", reading->word,
                               category_name(reading->category), reading->tag);
    if (peripheral)
        g_string_append_printf(out, "the periphery of the grammar is needed from \"%.40s\" on\n",
                               progress->feed->run->tokens[first].text);
}

/* `reading` is for the token `first`, or NULL. Keeps the change if it gets past the token in hand. */
static bool try_change(const Progress *progress, size_t first, const Entry *reading, bool peripheral)
{
    Place *places = progress->places;
    size_t count = progress->now - first + 1;
    g_autofree Place *before = g_memdup2(places + first, count * sizeof *places);
    places[first].cue.only = reading ? reading : places[first].cue.only;
    for (size_t index = first; index <= progress->now; index++)
        places[index].cue.peripheral |= peripheral;
    Outcome outcome = read_from(progress, first, false);
    if (outcome.broken || outcome.demotes) {
        memcpy(places + first, before, count * sizeof *places);
        return false;
    }
    g_autoptr(GString) note = g_string_new(NULL);
    explain_change(progress, first, reading, peripheral, note);
    read_finally(progress, first, note->str);
    const Entry *taken = before->cue.taken;
    bool changes_verb = reading && is_tensed(reading) != is_tensed(taken) && reading->valence && taken->valence;
    if (first < progress->now && progress->feed->charge)
        progress->feed->charge(&progress->feed->run->tokens[progress->now], outcome.cost,
                               changes_verb || outcome.events);
    return true;
}

/* The nearest word first. `earliest` keeps the first token that was read again. */
static bool try_changes(const Progress *progress, bool peripheral, size_t *earliest)
{
    const WordFeed *feed = progress->feed;
    size_t words_back = 0;
    for (size_t first = progress->now + 1; first-- > progress->first_open;) {
        Cue cue = progress->places[first].cue;
        words_back += first < progress->now && cue.taken;
        if (words_back > feed->open_verbs)
            break;
        *earliest = MIN(*earliest, first);
        if (peripheral && words_back <= feed->open_words && try_change(progress, first, NULL, true))
            return true;
        for (const Entry *other = cue.offered.at; first < progress->now && other < cue.offered.at + cue.offered.count;
             other++)
            if (may_become(progress, cue.taken, other, words_back) && try_change(progress, first, other, peripheral))
                return true;
    }
    return false;
}

static void recover(Progress *progress)
{
    for (int round = 0; round < 2; round++) {
        size_t earliest = progress->now;
        if (try_changes(progress, round > 0, &earliest))
            return;
        /* The parser's own record of the words must again be that of the reading that stands. */
        read_finally(progress, earliest, "");
    }
    progress->first_open = progress->now + 1;
}

/* The longest idiom that ends at the token in hand, unless the parser has no place for it. */
static bool take_idiom(const Progress *progress)
{
    const WordFeed *feed = progress->feed;
    Place *places = progress->places;
    size_t now = progress->now;
    for (size_t length = MIN(LONGEST_IDIOM, now + 1 - progress->first_open); length > 1; length--) {
        size_t first = now + 1 - length;
        Entries idiom = dictionary_idiom(feed->dictionary, feed->run->tokens + first, length);
        if (idiom.count == 0 || is_hyphen_within_word(feed->run, now + 1) ||
            (first > 0 && (places[first - 1].cue.within_idiom || is_hyphen_within_word(feed->run, first - 1))))
            continue;
        g_autofree Place *before = g_memdup2(places + first, length * sizeof *places);
        for (size_t index = first; index <= now; index++)
            places[index].cue = index < now ? (Cue){.within_idiom = true} : (Cue){.idiom = idiom};
        bool fits = !read_from(progress, first, false).broken;
        g_autofree char *note = g_strdup_printf("\"%s\" is read as one word\n", idiom.at->word);
        if (!fits)
            memcpy(places + first, before, length * sizeof *places);
        read_finally(progress, first, fits ? note : "");
        return true;
    }
    return false;
}

void word_feed_run(const WordFeed *feed)
{
    Progress progress = {.feed = feed, .places = ARENA_NEW(feed->arena, Place, feed->run->count)};
    for (; progress.now < feed->run->count; progress.now++) {
        save(&progress, progress.now);
        if (!take_idiom(&progress))
            read_from(&progress, progress.now, true);
        if (feed->run->tokens[progress.now].events & EVENT_BREAKDOWN && dictionary_is_wide(feed->dictionary))
            recover(&progress);
    }
}
