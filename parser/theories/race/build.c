#include "theories/race/build.h"

static const Xbar *project(Arena *arena, const Word *word)
{
    return xbar_project(arena, word->entry, word->token);
}

static bool is_clausal(Kind kind)
{
    return kind == KIND_GERUND || kind == KIND_INFINITIVE || kind == KIND_THAT || kind == KIND_QUESTION;
}

static void note_in_clause(Site *clause, const Slot *slot)
{
    if (slot->role == XBAR_SPECIFIER) {
        clause->has_subject = true;
    } else if (slot->relation == RELATION_PREMODIFIER) {
        clause->question |= slot->kind == KIND_QUESTION;
        clause->topic |= !clause->has_subject && is_clausal(slot->kind);
    } else {
        clause->gap &= clause->has_subject || slot->kind != KIND_FINITE;
        clause->headed = clause->complemented = true;
    }
}

/* `site` with the slot marked as filled. */
static Site *fill(Arena *arena, const Site *site, const Slot *slot)
{
    Site *up = race_copy(arena, site);
    if (site_is(site, CATEGORY_INFL)) {
        note_in_clause(up, slot);
    } else if (site_is(site, CATEGORY_VERB) && slot->kind == KIND_DP && !entry_has(site_head(site), FEATURE_BE)) {
        up->objects++;
    } else if (site_is(site, CATEGORY_NOUN)) {
        up->headed = up->modified = true;
    } else if (slot->kind != KIND_PARTICLE && (slot->kind != KIND_ADVERB || slot->role == XBAR_COMPLEMENT)) {
        up->complemented |= slot->role == XBAR_COMPLEMENT;
        up->modified = true;
    }
    up->adverb |= slot->kind == KIND_ADVERB;
    return up;
}

static Site *open_phrase(Arena *arena, const Site *site, const Slot *slot, const Xbar *phrase)
{
    return race_open(arena, site, fill(arena, site, slot), slot->kind, slot->role, phrase);
}

static void set_head(Site *site, Arena *arena, const Word *word)
{
    Xbar *phrase = ARENA_NEW(arena, Xbar, 1);
    *phrase = (Xbar){.category = site->phrase->category, .entry = word->entry, .token = word->token};
    site->phrase = phrase;
    site->headed = true;
    site->token = word->token;
}

/* What was taken for the head turns out to modify one that is yet to come. */
static void demote_head(Arena *arena, Site *site)
{
    if (!site_head(site))
        return;
    race_add_left(arena, site, XBAR_ADJUNCT, xbar_project(arena, site_head(site), site->phrase->token));
    site->phrase = xbar_empty(arena, site->phrase->category);
    site->headed = false;
}

static const Site *add_premodifier(Arena *arena, Site *site, const Word *word)
{
    demote_head(arena, site);
    race_add_left(arena, site, XBAR_ADJUNCT, project(arena, word));
    site->token = word->token;
    return site;
}

static const Site *add_head(Arena *arena, Site *site, const Word *word)
{
    if (entry_has(word->entry, FEATURE_DEGREE))
        return add_premodifier(arena, site, word);
    demote_head(arena, site);
    set_head(site, arena, word);
    unsigned number = word->entry->features & FEATURES_NUMBER;
    site->number = number ? number : FEATURES_NUMBER;
    return site;
}

static const Site *add_determiner(Arena *arena, Site *site, const Word *word, const Xbar *specifier)
{
    const Xbar *determiner = &(Xbar){.category = CATEGORY_DETERMINER, .entry = word->entry, .token = word->token};
    site->determiner =
        specifier ? xbar_attach_left(arena, determiner, XBAR_SPECIFIER, specifier) : project(arena, word);
    site->phrase = xbar_empty(arena, CATEGORY_NOUN);
    site->left = NULL;
    site->headed = false;
    site->token = word->token;
    return site;
}

static const Site *begin_nominal(Arena *arena, Site *site, const Word *word)
{
    const Entry *entry = word->entry;
    if (entry->category == CATEGORY_DETERMINER)
        return add_determiner(arena, site, word, NULL);
    if (entry_has(entry, FEATURE_PRONOUN | FEATURE_NAME))
        site->determiner = NULL;
    bool head = entry->category == CATEGORY_NOUN || entry->category == CATEGORY_NUMBER;
    return head ? add_head(arena, site, word) : add_premodifier(arena, site, word);
}

Site *race_open_nominal(Arena *arena, const Site *site, const Slot *slot)
{
    Site *nominal = open_phrase(arena, site, slot, xbar_empty(arena, CATEGORY_NOUN));
    nominal->determiner = xbar_empty(arena, CATEGORY_DETERMINER);
    return nominal;
}

Site *race_open_clause(Arena *arena, const Site *site, const Slot *slot)
{
    Site *clause = open_phrase(arena, site, slot, xbar_empty(arena, CATEGORY_INFL));
    const Site *above = site_is(site, CATEGORY_CONJUNCTION) ? site->up : site;
    clause->main = above->main;
    clause->gap = slot->kind == KIND_CONTACT || (site_is(site, CATEGORY_COMP) && site->gap);
    return clause;
}

const Site *race_settle(Arena *arena, const Site *site)
{
    if (!site_is(site, CATEGORY_COMP) || site->complemented)
        return site;
    Site *comp = race_copy(arena, site);
    comp->headed = true;
    return race_open_clause(arena, comp, &(Slot){KIND_CLAUSE, RELATION_REQUIRED, XBAR_COMPLEMENT, USUAL});
}

const Site *race_conjoin(Arena *arena, const Site *site, const Xbar *conjunction)
{
    Site *first = race_copy(arena, site);
    if (site_is(site, CATEGORY_NOUN)) {
        first->number = FEATURES_NUMBER;
        first->modified = true;
    }
    first->headed = true;
    Site *conj = race_open(arena, site, first, KIND_CONJUNCTION, XBAR_CONJUNCT, conjunction);
    conj->gap = site->gap;
    return conj;
}

static const Site *begin_comp(Arena *arena, const Site *site, const Slot *slot, const Word *word)
{
    static const Slot WH = {KIND_WH, RELATION_REQUIRED, XBAR_SPECIFIER, USUAL};
    bool fronted = word->entry->category != CATEGORY_COMP;
    Site *comp = open_phrase(arena, site, slot, fronted ? xbar_empty(arena, CATEGORY_COMP) : project(arena, word));
    comp->token = word->token;
    comp->main = slot->kind == KIND_QUESTION && site->main && !site->headed;
    comp->gap = fronted && !(slot->kind == KIND_RELATIVE && site_is(site, CATEGORY_PREPOSITION));
    return fronted ? begin_nominal(arena, race_open_nominal(arena, comp, &WH), word) : comp;
}

static const Site *begin_modifier(Arena *arena, const Site *site, const Slot *slot, const Word *word)
{
    Category category = slot->kind == KIND_AP ? CATEGORY_ADJECTIVE : CATEGORY_ADVERB;
    Site *modifier = open_phrase(arena, site, slot, xbar_empty(arena, category));
    return word->entry->category == category ? add_head(arena, modifier, word) : add_premodifier(arena, modifier, word);
}

/* A modal, "to" or an inverted auxiliary heads the clause that waits for it, or else a new one. */
static const Site *begin_infl(Arena *arena, const Site *site, const Slot *slot, const Word *word)
{
    bool awaited = site_is(site, CATEGORY_INFL) && !site->headed && slot->relation != RELATION_PREMODIFIER;
    Site *clause = awaited ? race_copy(arena, site) : open_phrase(arena, site, slot, xbar_empty(arena, CATEGORY_INFL));
    clause->gap &= !awaited || site->has_subject || slot->kind != KIND_FINITE;
    clause->has_subject = slot->kind != KIND_INVERTED;
    set_head(clause, arena, word);
    return clause;
}

static const Site *begin_clause(Arena *arena, const Site *site, const Slot *slot, const Word *word)
{
    Site *clause = race_open_clause(arena, site, slot);
    clause->token = word->token;
    Slot first = {KIND_DP, RELATION_REQUIRED, XBAR_SPECIFIER, USUAL};
    if (race_opening(clause, &first, word->entry) == OPENING_NONE)
        first = (Slot){word->entry->category == CATEGORY_PREPOSITION ? KIND_PP : KIND_ADVERBIAL, RELATION_PREMODIFIER,
                       XBAR_ADJUNCT, USUAL};
    return race_attach(arena, clause, &first, word);
}

static const Site *begin_headed(Arena *arena, const Site *site, const Slot *slot, const Word *word)
{
    Site *up = fill(arena, site, slot);
    if (slot->kind == KIND_PP)
        up->preposition = word->entry;
    Site *phrase = race_open(arena, site, up, slot->kind, slot->role, project(arena, word));
    phrase->twin = word->twin;
    return phrase;
}

const Site *race_attach(Arena *arena, const Site *site, const Slot *slot, const Word *word)
{
    switch (slot->kind) {
    case KIND_DP:
    case KIND_APPOSITIVE:
    case KIND_EMPHATIC:
    case KIND_TIME:
        return begin_nominal(arena, race_open_nominal(arena, site, slot), word);
    case KIND_HEAD:
        return add_head(arena, race_copy(arena, site), word);
    case KIND_PRENOMINAL:
        return add_premodifier(arena, race_copy(arena, site), word);
    case KIND_DETERMINER:
        return add_determiner(arena, race_copy(arena, site), word, site->left ? site->left->phrase : site->determiner);
    case KIND_GENITIVE:
        return add_determiner(arena, race_copy(arena, site), word, race_phrase(arena, site));
    case KIND_AP:
    case KIND_ADVERB:
        return begin_modifier(arena, site, slot, word);
    case KIND_THAT:
    case KIND_QUESTION:
    case KIND_RELATIVE:
    case KIND_ADVERBIAL:
        return begin_comp(arena, site, slot, word);
    case KIND_CLAUSE:
    case KIND_CONTACT:
        return begin_clause(arena, site, slot, word);
    case KIND_CONJUNCTION:
    case KIND_END:
        return site;
    default:
        if (word->entry->category == CATEGORY_INFL || slot->kind == KIND_INVERTED)
            return begin_infl(arena, site, slot, word);
        return begin_headed(arena, site, slot, word);
    }
}
