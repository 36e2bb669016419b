#include "theories/race/revisions.h"

#include "theories/race/build.h"

/* While another clause still waits for its verb, only a verb with a clause in this share of its uses takes one more. */
static const double PREFERS_CLAUSE = 0.15;

static const Revised NONE = {NULL, REVISION_NONE, USUAL};

static const Xbar *with_relative(Arena *arena, const Xbar *subject, const Xbar *relative)
{
    if (subject->category != CATEGORY_DETERMINER)
        return xbar_attach_right(arena, subject, XBAR_ADJUNCT, relative);
    return xbar_replace_right(arena, subject, with_relative(arena, subject->right->phrase, relative));
}

Revised race_reduce(Arena *arena, const Site *site)
{
    const XbarLink *predicate = site->phrase->right;
    if (!site->reducible || !site->rest_complete || !site->subject || predicate->inner ||
        entry_has(site->subject->entry, FEATURE_NOMINATIVE))
        return NONE;
    const Left *subject = site->left;
    while (subject->role != XBAR_SPECIFIER)
        subject = subject->further;
    Xbar *passive = ARENA_NEW(arena, Xbar, 1);
    *passive = *predicate->phrase;
    passive->entry = site->reducible;
    const Xbar *relative = passive;
    for (const Left *adverb = site->left; adverb != subject; adverb = adverb->further)
        relative = xbar_attach_left(arena, relative, XBAR_ADJUNCT, adverb->phrase);

    Site *clause = race_copy(arena, site);
    clause->phrase = xbar_empty(arena, CATEGORY_INFL);
    clause->headed = clause->complemented = false;
    clause->reducible = NULL;
    clause->left = subject->further;
    race_add_left(arena, clause, XBAR_SPECIFIER, with_relative(arena, subject->phrase, relative));
    return (Revised){clause, REVISION_REDUCE, UNUSUAL};
}

/* The best slot of a kind at `site`; its handicap is IMPOSSIBLE if there is none. */
static Slot find_slot(const Knowledge *knowledge, const Site *site, bool pause, Kind kind)
{
    Slots slots;
    race_slots(knowledge, site, pause, &slots);
    Slot best = {.handicap = IMPOSSIBLE};
    for (const Slot *slot = slots.at; slot < slots.at + slots.count; slot++)
        if (slot->kind == kind && slot->handicap < best.handicap)
            best = *slot;
    return best;
}

/* He knew the answer was wrong. */
static Revised clause_for_object(Arena *arena, const Knowledge *knowledge, const Site *object)
{
    const Site *verb = object->before;
    Slot slot = find_slot(knowledge, verb, false, KIND_CLAUSE);
    const double *frames = site_head(verb)->valence->probability;
    bool preferred = frames[FRAME_CLAUSE] + frames[FRAME_NP_CLAUSE] >= PREFERS_CLAUSE;
    if (slot.handicap == IMPOSSIBLE || !(object->rest_complete || preferred))
        return NONE;
    return (Revised){race_open_clause(arena, verb, &slot), REVISION_LOWER, slot.handicap};
}

/* He kissed Mary and her sister laughed. */
static Revised clause_for_conjunct(Arena *arena, const Site *first, const Xbar *conjunction)
{
    while (!site_is(first, CATEGORY_INFL) || first->kind == KIND_INFINITIVE)
        first = race_close(arena, first);
    if (!first->complemented)
        return NONE;
    if (conjunction)
        first = race_conjoin(arena, first, conjunction);
    Slot slot = {KIND_CLAUSE, RELATION_EXPECTED, conjunction ? XBAR_COMPLEMENT : XBAR_ADJUNCT, USUAL};
    return (Revised){race_open_clause(arena, first, &slot), REVISION_LOWER, conjunction ? USUAL : LESS_USUAL};
}

/* He left after the show ended. */
static Revised clause_for_preposition(Arena *arena, const Knowledge *knowledge, const Site *preposition)
{
    const Site *host = preposition->before;
    Slot slot = find_slot(knowledge, host, false, KIND_ADVERBIAL);
    while (slot.handicap == IMPOSSIBLE && host->up && race_is_complete(host)) {
        host = race_close(arena, host);
        slot = find_slot(knowledge, host, false, KIND_ADVERBIAL);
    }
    if (slot.handicap == IMPOSSIBLE)
        return NONE;
    Word comp = {preposition->twin, preposition->phrase->token, NULL};
    return (Revised){race_settle(arena, race_attach(arena, host, &slot, &comp)), REVISION_CATEGORY,
                     slot.handicap + LESS_USUAL};
}

static Revised clause_in_place_of(Arena *arena, const Knowledge *knowledge, const Site *site)
{
    const Site *before = site->before;
    if (site->kind == KIND_APPOSITIVE)
        return clause_for_conjunct(arena, before, NULL);
    if (site_is(before, CATEGORY_CONJUNCTION))
        return clause_for_conjunct(arena, before->before, before->phrase);
    if (site_is(before, CATEGORY_VERB))
        return clause_for_object(arena, knowledge, site);
    if (site_is(before, CATEGORY_PREPOSITION) && before->twin)
        return clause_for_preposition(arena, knowledge, before);
    return NONE;
}

Revised race_lower_subject(Arena *arena, const Knowledge *knowledge, const Site *site)
{
    if ((site->kind != KIND_DP && site->kind != KIND_APPOSITIVE) || !race_is_complete(site) ||
        entry_has(site_head(site), FEATURE_ACCUSATIVE))
        return NONE;
    Revised revised = clause_in_place_of(arena, knowledge, site);
    if (!revised.site)
        return NONE;
    Site *clause = race_copy(arena, revised.site);
    race_add_left(arena, clause, XBAR_SPECIFIER, race_phrase(arena, site));
    clause->has_subject = true;
    clause->subject = site->phrase;
    clause->number = site->number;
    return (Revised){clause, revised.revision, revised.handicap + race_closing_handicap(site)};
}

Revised race_lower_adjective(Arena *arena, const Knowledge *knowledge, const Site *site)
{
    if (site->kind != KIND_AP || !site->headed || site->modified)
        return NONE;
    Slot slot = find_slot(knowledge, site->before, false, KIND_DP);
    if (slot.handicap == IMPOSSIBLE)
        return NONE;
    Site *nominal = race_open_nominal(arena, site->before, &slot);
    race_add_left(arena, nominal, XBAR_ADJUNCT, race_phrase(arena, site));
    nominal->token = site->token;
    return (Revised){nominal, REVISION_LOWER, slot.handicap};
}
