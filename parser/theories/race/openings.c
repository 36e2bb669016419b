/* Which words can begin which phrases, and how well. */
#include "theories/race/consultants.h"

#include <string.h>

/* Below this share of uses with an object, a participle is seldom passive. */
static const double PASSIVE_SHARE = 0.25;
/* A verb takes a particle as a matter of course if it does so in this share of its uses. */
static const double USUAL_PARTICLE = 0.01;

static Opening head_if(bool condition)
{
    return condition ? OPENING_HEAD : OPENING_NONE;
}

static bool is_verb(const Entry *entry, Form form)
{
    return entry->category == CATEGORY_VERB && entry->form == form;
}

static bool is_prenominal(const Entry *entry)
{
    if (entry->category == CATEGORY_VERB)
        return !entry_is_auxiliary(entry) &&
               (entry->form == FORM_GERUND ||
                (entry->form == FORM_PARTICIPLE && entry_transitivity(entry) >= PASSIVE_SHARE));
    return entry->category == CATEGORY_ADJECTIVE ||
           (entry->category == CATEGORY_ADVERB && !entry_has(entry, FEATURE_NEGATION));
}

static Opening nominal_opening(const Entry *entry)
{
    if (entry_has(entry, FEATURE_WH))
        return OPENING_NONE;
    if (entry->category == CATEGORY_NOUN)
        return entry_has(entry, FEATURE_PRONOUN | FEATURE_NAME) ? OPENING_HEAD : OPENING_MORPHEME;
    if (is_prenominal(entry))
        return OPENING_PREMODIFIER;
    return head_if(entry->category == CATEGORY_DETERMINER || entry->category == CATEGORY_NUMBER);
}

static Opening modifier_opening(const Entry *entry, Category category)
{
    if (entry_has(entry, FEATURE_DEGREE))
        return OPENING_HEAD;
    if (category == CATEGORY_ADJECTIVE && entry->category == CATEGORY_ADVERB && !entry_has(entry, FEATURE_NEGATION))
        return OPENING_PREMODIFIER;
    return head_if(entry->category == category);
}

static Opening head_opening(const Site *site, const Entry *entry)
{
    if (site_is(site, CATEGORY_NOUN))
        return head_if(entry->category == CATEGORY_NUMBER ||
                       (entry->category == CATEGORY_NOUN && !entry_has(entry, FEATURE_PRONOUN)));
    return head_if(entry->category == site->phrase->category ||
                   (site->kind != KIND_ADVERB && is_verb(entry, FORM_PARTICIPLE)) ||
                   (site->kind == KIND_WH && entry->category == CATEGORY_ADVERB));
}

static Opening clause_opening(const Slot *slot, const Entry *entry)
{
    bool subject = nominal_opening(entry) != OPENING_NONE && !entry_has(entry, FEATURE_ACCUSATIVE);
    bool front = entry->category == CATEGORY_PREPOSITION || entry_has(entry, FEATURE_SUBORDINATOR);
    return subject || (front && slot->kind == KIND_CLAUSE) ? OPENING_CLAUSE : OPENING_NONE;
}

static Opening participle_opening(const Site *site, const Slot *slot, const Entry *entry, Form form)
{
    if (!is_verb(entry, form) || (slot->kind == KIND_PASSIVE && entry_has(entry, FEATURE_BE | FEATURE_HAVE)))
        return OPENING_NONE;
    return site_is(site, CATEGORY_NOUN) ? OPENING_CLAUSE : OPENING_HEAD;
}

Opening race_opening(const Site *site, const Slot *slot, const Entry *entry)
{
    switch (slot->kind) {
    case KIND_DP:
    case KIND_APPOSITIVE:
        return nominal_opening(entry);
    case KIND_EMPHATIC:
        return head_if(entry_has(entry, FEATURE_ACCUSATIVE) && strstr(entry->word, "sel"));
    case KIND_TIME:
        if (entry->category == CATEGORY_NOUN)
            return head_if(entry_has(entry, FEATURE_TIME));
        return head_if(nominal_opening(entry) == OPENING_HEAD || entry->category == CATEGORY_ADJECTIVE);
    case KIND_AP:
        return modifier_opening(entry, CATEGORY_ADJECTIVE);
    case KIND_ADVERB:
        return modifier_opening(entry, CATEGORY_ADVERB);
    case KIND_PP:
        return head_if(entry->category == CATEGORY_PREPOSITION);
    case KIND_PARTICLE:
        return head_if(entry->category == CATEGORY_PARTICLE);
    case KIND_ASIDE:
        return head_if(entry->category == CATEGORY_OTHER);
    case KIND_THAT:
        return head_if(entry_has(entry, FEATURE_DECLARATIVE));
    case KIND_QUESTION:
        return head_if(entry_has(entry, FEATURE_INTERROGATIVE));
    case KIND_RELATIVE:
        return head_if(entry_has(entry, FEATURE_RELATIVE));
    case KIND_ADVERBIAL:
        return head_if(entry_has(entry, FEATURE_SUBORDINATOR));
    case KIND_CLAUSE:
    case KIND_CONTACT:
        return clause_opening(slot, entry);
    case KIND_INFINITIVE:
        return head_if(entry->form == FORM_INFINITIVE);
    case KIND_FINITE:
        if (entry->form != FORM_TENSED)
            return OPENING_NONE;
        return entry->category == CATEGORY_INFL ? OPENING_HEAD : OPENING_MORPHEME;
    case KIND_INVERTED:
        return head_if(entry->form == FORM_TENSED &&
                       (entry_is_auxiliary(entry) || (site->complemented && entry_takes(entry, FRAME_CLAUSE))));
    case KIND_BASE:
        if (!is_verb(entry, FORM_BASE))
            return OPENING_NONE;
        return site->headed ? OPENING_HEAD : OPENING_MORPHEME;
    case KIND_PERFECT:
    case KIND_PASSIVE:
        return participle_opening(site, slot, entry, FORM_PARTICIPLE);
    case KIND_GERUND:
        return participle_opening(site, slot, entry, FORM_GERUND);
    case KIND_HEAD:
        return head_opening(site, entry);
    case KIND_PRENOMINAL:
        return head_if(is_prenominal(entry));
    case KIND_DETERMINER:
        return head_if(entry->category == CATEGORY_DETERMINER);
    case KIND_GENITIVE:
        return head_if(entry->category == CATEGORY_GENITIVE);
    default:
        return OPENING_NONE;
    }
}

/* Of the first word of a DP, whatever its place. */
static int nominal_mismatch(const Entry *entry)
{
    if (entry->category == CATEGORY_VERB)
        return UNUSUAL;
    if (entry->category == CATEGORY_ADVERB)
        return entry_has(entry, FEATURE_DEGREE) ? USUAL : UNUSUAL;
    if (entry_has(entry, FEATURE_TIME) && !entry_has(entry, FEATURE_PLURAL))
        return RARE;
    return entry_has(entry, FEATURE_COUNTABLE) ? UNUSUAL : USUAL;
}

/* Case theory: a subject is nominative, and nothing else is. */
static int case_mismatch(const Site *site, const Slot *slot, const Entry *entry)
{
    if (slot->role == XBAR_SPECIFIER && site->gap && site->kind != KIND_CONTACT &&
        nominal_opening(entry) != OPENING_HEAD)
        return UNUSUAL; /* a fronted phrase is most often the subject itself */
    if (slot->role == XBAR_SPECIFIER)
        return entry_has(entry, FEATURE_ACCUSATIVE) && !site->fragment ? IMPOSSIBLE : USUAL;
    if (!entry_has(entry, FEATURE_NOMINATIVE))
        return USUAL;
    return slot->role == XBAR_CONJUNCT ? VERY_RARE + LESS_USUAL : IMPOSSIBLE;
}

static int head_mismatch(const Knowledge *knowledge, const Site *site, const Entry *entry)
{
    const Entry *before = site_head(site);
    /* In "she finally managed", the adverb begins no modifier. */
    if (!site_is(site, CATEGORY_NOUN))
        return knowledge->wide && site->role == XBAR_ADJUNCT && entry->form == FORM_PARTICIPLE &&
                       entry->tensed_share > 0
                   ? VERY_RARE
                   : USUAL;
    if (site->kind == KIND_TIME && !knowledge->peripheral && entry->category == CATEGORY_NOUN &&
        !entry_has(entry, FEATURE_TIME))
        return IMPOSSIBLE;
    if (!before || before->category == CATEGORY_NUMBER)
        return USUAL;
    if (entry_has(entry, FEATURE_TIME) && !entry_has(entry, FEATURE_COUNTABLE | FEATURE_PLURAL))
        return RARE;
    /* A compound ties with a main verb, and an animate noun is sooner a subject: The woman works. */
    if (entry_has(entry, FEATURE_PLURAL) && before->valence && race_is_animate(knowledge, before))
        return LESS_USUAL;
    bool like = entry->category == CATEGORY_NOUN && entry_has(before, FEATURE_NAME) == entry_has(entry, FEATURE_NAME);
    return like ? USUAL : LESS_USUAL;
}

static int clause_mismatch(const Site *site, const Slot *slot, const Entry *entry)
{
    if (nominal_opening(entry) == OPENING_NONE)
        return slot->role == XBAR_CONJUNCT ? LESS_USUAL : RARE;
    if (entry_has(entry, FEATURE_NOMINATIVE))
        return USUAL;
    if (slot->kind == KIND_CLAUSE || nominal_opening(entry) == OPENING_HEAD)
        return nominal_mismatch(entry) + (slot->kind == KIND_CLAUSE ? LESS_USUAL : UNUSUAL);
    /* Only a determiner, name or pronoun marks a subject off from a noun that is itself such a subject. */
    bool nested = site->up->kind == KIND_CONTACT;
    return nested || entry->category != CATEGORY_NOUN || !entry_has(entry, FEATURE_PLURAL) ? IMPOSSIBLE : UNUSUAL;
}

static int preposition_mismatch(const Knowledge *knowledge, const Site *site, const Slot *slot, const Entry *entry)
{
    const Entry *head = site_head(site);
    bool of = strcmp(entry->word, "of") == 0;
    if (site_is(site, CATEGORY_PREPOSITION))
        return of ? USUAL : strcmp(head->word, "from") == 0 ? RARE : VERY_RARE + UNUSUAL;
    if (site_is(site, CATEGORY_INFL))
        return of ? RARE : USUAL;
    if (!site_is(site, CATEGORY_NOUN) || slot->relation != RELATION_POSTMODIFIER || of)
        return USUAL;
    return entry_has(head, FEATURE_NAME | FEATURE_PRONOUN) || !race_might_exist(knowledge, entry) ? RARE : USUAL;
}

static int prenominal_mismatch(const Site *site, const Entry *entry)
{
    if (entry->form == FORM_PARTICIPLE && site_head(site) && site_head(site)->category == CATEGORY_NOUN)
        return IMPOSSIBLE;
    return site->left && entry->category == CATEGORY_ADVERB && !entry_has(entry, FEATURE_DEGREE) ? UNUSUAL : USUAL;
}

static int time_mismatch(const Entry *entry)
{
    static const char *const DEICTICS[] = {"last", "next", "this", "every", "each", "all", NULL};
    if (entry->category == CATEGORY_NOUN)
        return entry_has(entry, FEATURE_COUNTABLE) ? RARE : USUAL;
    if (g_strv_contains(DEICTICS, entry->word))
        return USUAL;
    if (strcmp(entry->word, "that") == 0)
        return UNUSUAL;
    return entry->category == CATEGORY_ADJECTIVE ? VERY_RARE + LESS_USUAL : RARE;
}

static int passive_mismatch(const Slot *slot, const Entry *entry)
{
    if (slot->relation == RELATION_REQUIRED || slot->role == XBAR_CONJUNCT)
        return entry_transitivity(entry) < PASSIVE_SHARE ? UNUSUAL : USUAL;
    if (entry_transitivity(entry) < PASSIVE_SHARE)
        return IMPOSSIBLE;
    return entry_is_mostly_transitive(entry) ? USUAL : RARE;
}

int race_mismatch(const Knowledge *knowledge, const Site *site, const Slot *slot, const Entry *entry)
{
    switch (slot->kind) {
    case KIND_DP:
    case KIND_APPOSITIVE:
        return nominal_mismatch(entry) + case_mismatch(site, slot, entry);
    case KIND_TIME:
        return time_mismatch(entry);
    case KIND_ADVERB:
        /* A negation comes before the main verb, or straight after an auxiliary. */
        return entry_has(entry, FEATURE_NEGATION) && site_is(site, CATEGORY_VERB) &&
                       !entry_is_auxiliary(site_head(site))
                   ? VERY_RARE
                   : USUAL;
    case KIND_HEAD:
        return head_mismatch(knowledge, site, entry);
    case KIND_CLAUSE:
    case KIND_CONTACT:
        return clause_mismatch(site, slot, entry);
    case KIND_PP:
        return preposition_mismatch(knowledge, site, slot, entry);
    case KIND_FINITE:
        return site->number & entry->features ? USUAL : RARE;
    case KIND_INVERTED:
        /* After a wh-word, a form of "be" is sooner the verb of which that word is the subject. */
        return site->gap && entry_has(entry, FEATURE_BE) ? RARE : site->gap ? USUAL : UNUSUAL;
    case KIND_PRENOMINAL:
        return prenominal_mismatch(site, entry);
    case KIND_PASSIVE:
        return passive_mismatch(slot, entry);
    case KIND_QUESTION:
        /* "If" and "when" more often open an adverbial clause. */
        return entry_has(entry, FEATURE_SUBORDINATOR) && slot->handicap > USUAL ? RARE : USUAL;
    case KIND_RELATIVE:
        return entry_has(entry, FEATURE_SUBORDINATOR) && !entry_has(site_head(site), FEATURE_TIME) ? RARE : USUAL;
    case KIND_PARTICLE:
        return frames_particle(knowledge->frames, site_head(site)->lemma, entry->word) < USUAL_PARTICLE ? UNUSUAL
                                                                                                        : USUAL;
    default:
        return USUAL;
    }
}
