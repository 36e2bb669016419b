#include "theories/race/edge.h"

const char *race_kind_name(Kind kind)
{
    static const char *const NAMES[KIND_COUNT] = {
        [KIND_DP] = "DP",
        [KIND_APPOSITIVE] = "DP in apposition",
        [KIND_EMPHATIC] = "emphatic pronoun",
        [KIND_TIME] = "DP of time",
        [KIND_WH] = "wh-phrase",
        [KIND_AP] = "AP",
        [KIND_ADVERB] = "adverb",
        [KIND_PP] = "PP",
        [KIND_PARTICLE] = "particle",
        [KIND_ASIDE] = "aside",
        [KIND_THAT] = "that-clause",
        [KIND_QUESTION] = "wh-clause",
        [KIND_RELATIVE] = "relative clause",
        [KIND_ADVERBIAL] = "adverbial clause",
        [KIND_CLAUSE] = "clause",
        [KIND_CONTACT] = "bare relative clause",
        [KIND_INFINITIVE] = "infinitive",
        [KIND_FINITE] = "main verb",
        [KIND_INVERTED] = "inverted auxiliary",
        [KIND_BASE] = "bare VP",
        [KIND_PERFECT] = "perfect VP",
        [KIND_PASSIVE] = "passive VP",
        [KIND_GERUND] = "-ing VP",
        [KIND_HEAD] = "head",
        [KIND_PRENOMINAL] = "premodifier",
        [KIND_DETERMINER] = "determiner",
        [KIND_GENITIVE] = "genitive",
        [KIND_CONJUNCTION] = "conjunction",
        [KIND_END] = "end of the sentence",
    };
    return NAMES[kind];
}

Site *race_copy(Arena *arena, const Site *site)
{
    Site *copy = ARENA_NEW(arena, Site, 1);
    *copy = *site;
    return copy;
}

const Site *race_root(Arena *arena, size_t token, bool fragment)
{
    return race_copy(arena, &(Site){.kind = KIND_CLAUSE,
                                    .rest_complete = true,
                                    .token = token,
                                    .phrase = xbar_empty(arena, CATEGORY_INFL),
                                    .number = FEATURES_NUMBER,
                                    .main = true,
                                    .fragment = fragment});
}

Site *race_open(Arena *arena, const Site *before, const Site *up, Kind kind, XbarRole role, const Xbar *phrase)
{
    bool island = site_is(up, CATEGORY_NOUN) || !up->headed;
    return race_copy(arena, &(Site){.kind = kind,
                                    .role = role,
                                    .up = up,
                                    .before = before,
                                    .depth = up->depth + 1,
                                    .rest_complete = up->rest_complete && race_is_complete(up),
                                    .token = phrase->entry ? phrase->token : up->token,
                                    .phrase = phrase,
                                    .headed = phrase->entry != NULL,
                                    .gap = up->gap && !island && kind != KIND_ADVERBIAL,
                                    .number = FEATURES_NUMBER});
}

void race_add_left(Arena *arena, Site *site, XbarRole role, const Xbar *phrase)
{
    Left *left = ARENA_NEW(arena, Left, 1);
    *left = (Left){role, phrase, site->left};
    site->left = left;
}

/* On whichever side of the head is open. */
static void add_dependent(Arena *arena, Site *site, XbarRole role, const Xbar *phrase)
{
    if (site->headed)
        site->phrase = xbar_attach_right(arena, site->phrase, role, phrase);
    else
        race_add_left(arena, site, role, phrase);
}

static bool nominal_is_complete(const Site *site)
{
    if (site->kind == KIND_TIME)
        return site->headed && (entry_has(site_head(site), FEATURE_TIME) || site->modified);
    /* The rich, the same, John's. */
    if (!site->headed && site->determiner && site->determiner->entry)
        return site->left ? site->left->phrase->category != CATEGORY_ADVERB : site->determiner->left != NULL;
    return site->headed;
}

static bool clause_is_complete(const Site *site)
{
    if (site->complemented || site->fragment)
        return true;
    /* What seemed to begin a bare relative can be a time: We met the man the next day. */
    if (!site->headed)
        return !site->has_subject && (site->question || (site->kind == KIND_CONTACT && site->topic));
    /* An elided VP: He can. */
    return site->has_subject && site_head(site) && site_head(site)->form == FORM_TENSED;
}

bool race_is_complete(const Site *site)
{
    switch (site->phrase->category) {
    case CATEGORY_NOUN:
        return nominal_is_complete(site);
    case CATEGORY_INFL:
        return clause_is_complete(site);
    case CATEGORY_PREPOSITION:
        return site->complemented || site->gap;
    case CATEGORY_COMP:
        return site->complemented;
    default:
        return site->headed;
    }
}

const Xbar *race_phrase(Arena *arena, const Site *site)
{
    const Xbar *phrase = site->phrase;
    for (const Left *left = site->left; left; left = left->further)
        phrase = xbar_attach_left(arena, phrase, left->role, left->phrase);
    return site->determiner ? xbar_attach_right(arena, site->determiner, XBAR_COMPLEMENT, phrase) : phrase;
}

static void note_subject(Site *clause, const Site *subject)
{
    clause->subject = subject->phrase;
    clause->number = subject->number;
    if (entry_has(site_head(subject), FEATURE_TIME) && !clause->headed) {
        clause->has_subject = false;
        clause->topic = true;
    }
}

/* Whether a VP, taken for active, still has a theta-grid by which it could be passive. */
static bool can_reduce(const Site *site)
{
    const Entry *verb = site->twin;
    if (!verb || site->objects > 1 || entry_has(verb, FEATURES_AUXILIARY))
        return false;
    if (site->objects == 1)
        return entry_takes(verb, FRAME_NP_NP) || entry_takes(verb, FRAME_NP_PREDICATE);
    if (site->complemented)
        return entry_takes(verb, FRAME_NP_INFINITIVE) || entry_takes(verb, FRAME_NP_PREDICATE) ||
               entry_takes(verb, FRAME_NP_CLAUSE) || entry_takes(verb, FRAME_SMALL_CLAUSE);
    /* A mostly intransitive verb keeps only that grid once it has been used so. */
    return entry_is_mostly_transitive(verb);
}

const Site *race_close(Arena *arena, const Site *site)
{
    Site *up = race_copy(arena, site->up);
    add_dependent(arena, up, site->role, race_phrase(arena, site));
    if (site_is(up, CATEGORY_INFL) && site->kind == KIND_DP && site->role == XBAR_SPECIFIER)
        note_subject(up, site);
    else if (site_is(up, CATEGORY_INFL) && site->kind == KIND_FINITE)
        up->reducible = can_reduce(site) ? site->twin : NULL;
    else if (site_is(up, CATEGORY_VERB) && site->kind == KIND_DP)
        up->object = site_head(site);
    return up;
}

const Xbar *race_tree(Arena *arena, const Site *site)
{
    while (site->up)
        site = race_close(arena, site);
    return race_phrase(arena, site);
}
