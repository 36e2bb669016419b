#include "theories/race/hypothesizers.h"

#include "theories/race/arguments.h"
#include "theories/race/revisions.h"

#include <math.h>
#include <string.h>

/* Figure 10. */
enum { EXPECTED_TIME = 1, PLURAL_SUBJECT_TIME = 2, PREMODIFIER_TIME = 3, G_MORPHEME = 2, G_CLAUSE = 5 };
static const double POSTMODIFIER_TIME = 1.5, E_PRIMED = 0.5, E_POSSIBLE = 1.25;

/* A projection has two nodes above its head. Hypothesizer 5 also visits the verb, and the three nodes of the phrase
 * that bears the role, or the nine of a clause (CP, IP, VP). These counts give the times of section 5.7. */
enum { BAR_LEVELS = 2, PHRASE_NODES = 3, CLAUSE_NODES = 9 };
/* A site's distance says nothing of which reading a word has, so time counts against a handicap only up to here. */
enum { SLOW = 1 + G_CLAUSE };

/* The phrases of the right edge that are searched. It bounds the work for a word. */
enum { REACH = 40 };

static int rounded(double time)
{
    return (int)lround(time);
}

int race_time(const Suggestion *suggestion)
{
    return rounded(suggestion->time) + (suggestion->reread ? rounded(suggestion->reread->time) : 0);
}

int race_standing(const Suggestion *suggestion)
{
    return MIN(rounded(suggestion->time), SLOW) + suggestion->handicap;
}

bool race_rebuilds(const Suggestion *suggestion)
{
    return suggestion->revision == REVISION_REDUCE || suggestion->revision == REVISION_LOWER;
}

static bool beats(const Suggestion *one, const Suggestion *other)
{
    if (race_standing(one) != race_standing(other))
        return race_standing(one) < race_standing(other);
    if (!one->reread != !other->reread)
        return !one->reread;
    if (one->time != other->time)
        return one->time < other->time;
    if (one->primed != other->primed)
        return one->primed;
    if (one->meaning.rating != other->meaning.rating)
        return one->meaning.rating > other->meaning.rating;
    if (one->distance != other->distance)
        return one->distance < other->distance;
    return one->revision > other->revision;
}

static void suggest(Race *race, Suggestion suggestion, int hypothesizer, double time)
{
    suggestion.hypothesizer = hypothesizer;
    suggestion.time = time;
    size_t place = race->count;
    while (place > 0 && beats(&suggestion, &race->at[place - 1]))
        place--;
    if (place == MAX_SUGGESTIONS)
        return;
    race->count = MIN(race->count + 1, MAX_SUGGESTIONS);
    memmove(&race->at[place + 1], &race->at[place], (race->count - place - 1) * sizeof suggestion);
    race->at[place] = suggestion;
}

static bool is_expected(const Suggestion *link)
{
    return link->slot.relation == RELATION_REQUIRED || link->slot.relation == RELATION_EXPECTED;
}

static void structural_expectation(Race *race, const Suggestion *link, Opening opening)
{
    if (is_expected(link) && opening == OPENING_HEAD)
        suggest(race, *link, 1, EXPECTED_TIME);
}

static void plural_subject(Race *race, const Suggestion *link, Opening opening)
{
    const Xbar *subject = link->site->subject;
    if (link->slot.kind == KIND_FINITE && opening == OPENING_MORPHEME && subject && subject->entry &&
        subject->token == 0 && link->meaning.word.token == 1 && strcmp(subject->entry->tag, "NNS") == 0)
        suggest(race, *link, 2, PLURAL_SUBJECT_TIME);
}

static void postmodifier(Race *race, const Suggestion *link, Opening opening, const Knowledge *knowledge)
{
    if (link->slot.relation != RELATION_POSTMODIFIER || opening == OPENING_CLAUSE)
        return;
    Suggestion suggestion = *link;
    suggestion.primed = race_is_primed(knowledge, site_head(link->site), link->meaning.word.entry);
    double existence = suggestion.primed ? E_PRIMED : E_POSSIBLE;
    suggest(race, suggestion, 3, POSTMODIFIER_TIME * existence * (double)link->distance);
}

/* It starts from the expectation, as hypothesizer 1 does, so T counts only the levels of the expected phrase; in a
 * compound, only the noun that is there already. */
static void premodifier(Race *race, const Suggestion *link, Opening opening)
{
    if (link->slot.relation == RELATION_PREMODIFIER || (is_expected(link) && opening == OPENING_PREMODIFIER))
        suggest(race, *link, 4, PREMODIFIER_TIME * (link->slot.kind == KIND_HEAD ? 1 : BAR_LEVELS));
}

static void thematic_expectation(Race *race, const Suggestion *link, const Knowledge *knowledge)
{
    Kind kind = link->slot.kind;
    if (link->slot.relation != RELATION_POSTMODIFIER || !site_is(link->site, CATEGORY_VERB))
        return;
    Preference preference = race_preference(knowledge, link->site, kind, link->meaning.word.entry);
    size_t nodes =
        link->distance + 1 + (kind == KIND_INFINITIVE || kind == KIND_ADVERBIAL ? CLAUSE_NODES : PHRASE_NODES);
    Suggestion suggestion = *link;
    suggestion.role = preference.role;
    suggest(race, suggestion, 5, preference.factor * (double)nodes);
}

/* Adding a clause above a phrase is no slower than building one (footnote 4). */
static void revision(Race *race, const Suggestion *link)
{
    if (link->revision == REVISION_REDUCE)
        suggest(race, *link, 6, REDUCED_RELATIVE_TIME);
    else
        suggest(race, *link, 6, 1 + (link->slot.kind == KIND_HEAD ? G_MORPHEME : G_CLAUSE));
}

static void missing_morpheme(Race *race, const Suggestion *link, Opening opening)
{
    if (opening == OPENING_CLAUSE)
        suggest(race, *link, 7, 1 + G_CLAUSE);
    else if (opening == OPENING_MORPHEME && is_expected(link))
        suggest(race, *link, 7, 1 + G_MORPHEME);
}

/* A rare reading needs a context that calls for it, and a noun without a determiner has least of that. */
static bool is_retrieved(const Meaning *meaning, const Slot *slot)
{
    const Entry *entry = meaning->word.entry;
    if (slot->kind != KIND_HEAD && entry->category == CATEGORY_NOUN && entry->valence)
        return meaning->handicap <= RARE;
    return meaning->handicap < REMOTE_READING || (slot->relation == RELATION_REQUIRED && slot->kind != KIND_DP);
}

/* Puts each reading that can open the slot to the hypothesizers. `place` has the site, distance and handicap. */
static void try_slot(const Input *input, Race *race, const Suggestion *place, const Slot *slot)
{
    for (const Meaning *meaning = input->word->at; meaning < input->word->at + input->word->count; meaning++) {
        Opening opening = race_opening(place->site, slot, meaning->word.entry);
        if (opening == OPENING_NONE || !is_retrieved(meaning, slot))
            continue;
        Suggestion link = *place;
        link.slot = *slot;
        link.meaning = *meaning;
        link.handicap += slot->handicap + meaning->handicap;
        link.handicap += race_mismatch(input->knowledge, place->site, slot, meaning->word.entry);
        if (link.handicap >= IMPOSSIBLE)
            continue;
        if (race_rebuilds(&link)) {
            revision(race, &link);
            continue;
        }
        structural_expectation(race, &link, opening);
        plural_subject(race, &link, opening);
        postmodifier(race, &link, opening, input->knowledge);
        premodifier(race, &link, opening);
        thematic_expectation(race, &link, input->knowledge);
        missing_morpheme(race, &link, opening);
    }
}

static void try_revised(const Input *input, Race *race, Suggestion place, Revised revised, Kind kind)
{
    if (!revised.site)
        return;
    place.site = revised.site;
    place.revision = revised.revision;
    place.handicap += revised.handicap;
    try_slot(input, race, &place, &(Slot){kind, RELATION_EXPECTED, XBAR_COMPLEMENT, USUAL});
    Kind premodifier = kind == KIND_FINITE ? KIND_ADVERB : KIND_PRENOMINAL;
    try_slot(input, race, &place, &(Slot){premodifier, RELATION_PREMODIFIER, XBAR_ADJUNCT, RARE});
}

static const Meaning *find_meaning(const PolaroidWord *word, Category category)
{
    for (const Meaning *meaning = word->at; meaning < word->at + word->count; meaning++)
        if (meaning->word.entry->category == category)
            return meaning;
    return NULL;
}

static void try_revisions(const Input *input, Race *race, Suggestion place)
{
    const PolaroidWord *word = input->word;
    if (!input->edge.pause)
        try_revised(input, race, place, race_lower_adjective(input->arena, input->knowledge, place.site), KIND_HEAD);
    if (!find_meaning(word, CATEGORY_VERB) && !find_meaning(word, CATEGORY_INFL) &&
        !find_meaning(word, CATEGORY_ADVERB))
        return;
    try_revised(input, race, place, race_lower_subject(input->arena, input->knowledge, place.site), KIND_FINITE);
    try_revised(input, race, place, race_reduce(input->arena, place.site), KIND_FINITE);
}

static void try_site(const Input *input, Race *race, Suggestion place)
{
    const Site *site = place.site;
    Slots slots;
    if (input->edge.conjunction) {
        Suggestion conjunct = place;
        conjunct.conjunction = input->edge.conjunction;
        conjunct.handicap += race_closing_handicap(site);
        race_conjunct_slots(input->knowledge, site, &slots);
        for (size_t i = 0; i < slots.count; i++)
            try_slot(input, race, &conjunct, &slots.at[i]);
        /* In "a big and old house", and at the start of a sentence, the conjunction changes nothing. */
        if (site != input->edge.site || site->headed)
            return;
    }
    race_slots(input->knowledge, site, input->edge.pause, &slots);
    for (size_t i = 0; i < slots.count; i++)
        try_slot(input, race, &place, &slots.at[i]);
    if (!input->edge.conjunction)
        try_revisions(input, race, place);
}

static bool ends_sentence(const Input *input, const Site *site)
{
    if (!input->knowledge->peripheral)
        return race_is_complete(site) && site->rest_complete;
    while (site->up && race_can_end(input->knowledge, site))
        site = race_close(input->arena, site);
    return race_can_end(input->knowledge, site);
}

/* A conjunction or a full stop asks only that what came before it be complete. */
static void try_boundary(const Input *input, Race *race, Suggestion place)
{
    const Site *site = place.site;
    const Meaning *conjunction = find_meaning(input->word, CATEGORY_CONJUNCTION);
    bool waits_for_conjunct = input->edge.conjunction && !input->edge.conjunction->right;
    int closing = race_is_complete(site) ? race_closing_handicap(site) : VERY_RARE;
    if (entry_has(input->word->at->word.entry, FEATURE_STOP) && ends_sentence(input, site) && !waits_for_conjunct) {
        place.slot.kind = KIND_END;
        place.meaning = *input->word->at;
        place.handicap += closing;
        suggest(race, place, 1, 0);
    } else if (conjunction) {
        place.slot.kind = KIND_CONJUNCTION;
        place.meaning = *conjunction;
        place.handicap += conjunction->handicap + (site->headed ? closing : USUAL);
        suggest(race, place, 1, EXPECTED_TIME);
    }
}

void race_hypothesize(const Input *input, Race *race)
{
    Suggestion place = {
        .site = input->edge.site, .distance = BAR_LEVELS, .handicap = input->handicap, .reread = input->reread};
    try_boundary(input, race, place);
    for (size_t level = 0; level < REACH; level++) {
        const Site *site = place.site = race_settle(input->arena, place.site);
        try_site(input, race, place);
        if (!site->up || !race_can_end(input->knowledge, site))
            return;
        place.handicap += race_closing_handicap(site);
        place.distance += site->determiner ? 2 * BAR_LEVELS : BAR_LEVELS;
        place.site = race_close(input->arena, site);
    }
}

Edge race_execute(Arena *arena, const Suggestion *suggestion)
{
    const Word *word = &suggestion->meaning.word;
    const Site *site = suggestion->site;
    Slot slot = suggestion->slot;
    if (slot.kind == KIND_CONJUNCTION)
        return (Edge){.site = site, .conjunction = xbar_project(arena, word->entry, word->token)};
    if (suggestion->conjunction) {
        site = race_conjoin(arena, site, suggestion->conjunction);
        slot.role = XBAR_COMPLEMENT;
    }
    return (Edge){.site = race_attach(arena, site, &slot, word)};
}
