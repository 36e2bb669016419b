/* Phrase grids and the rules for modifiers: the paper's, and as many more as ordinary English needs. */
#include "theories/race/consultants.h"

#include <string.h>

/* What a word does in a smaller share of its uses, such as taking an object, it does only by exception. */
static const double USUAL_SHARE = 0.08;
/* A frame that is not the word's own is still open to it from this probability on. */
static const double POSSIBLE_FRAME = 0.004;

static void add(Slots *slots, Kind kind, Relation relation, XbarRole role, int handicap)
{
    if (handicap >= IMPOSSIBLE)
        return;
    g_assert(slots->count < MAX_SLOTS);
    slots->at[slots->count++] = (Slot){kind, relation, role, handicap};
}

static void require(Slots *slots, Kind kind, int handicap)
{
    add(slots, kind, RELATION_REQUIRED, XBAR_COMPLEMENT, handicap);
}

static void expect(Slots *slots, Kind kind, int handicap)
{
    add(slots, kind, RELATION_EXPECTED, XBAR_COMPLEMENT, handicap);
}

static void allow_after(Slots *slots, Kind kind, int handicap)
{
    add(slots, kind, RELATION_POSTMODIFIER, XBAR_ADJUNCT, handicap);
}

static void allow_before(Slots *slots, Kind kind, int handicap)
{
    add(slots, kind, RELATION_PREMODIFIER, XBAR_ADJUNCT, handicap);
}

static int only_if(bool condition)
{
    return condition ? USUAL : IMPOSSIBLE;
}

static int frame_handicap(const Entry *head, Frame frame)
{
    if (entry_takes(head, frame))
        return USUAL;
    return head && head->valence && head->valence->probability[frame] >= POSSIBLE_FRAME ? RARE : IMPOSSIBLE;
}

static bool prefers(const Entry *head, Frame frame)
{
    return head && head->valence && head->valence->probability[frame] >= USUAL_SHARE;
}

/* "To" is expected as an Infl only after a verb that has it more often so than as a preposition. */
static bool expects_infinitive(const Knowledge *knowledge, const Site *site, Frame frame)
{
    const Entry *verb = site_head(site);
    return entry_takes(verb, frame) && !site->modified &&
           verb->valence->probability[frame] >= frames_preposition(knowledge->frames, CLASS_VERB, verb->lemma, "to");
}

static void auxiliary_slots(const Entry *auxiliary, int handicap, Slots *slots)
{
    static const Kind AFTER_BE[] = {KIND_GERUND, KIND_PASSIVE, KIND_AP, KIND_DP, KIND_PP, KIND_INFINITIVE, KIND_THAT};
    for (size_t i = 0; i < G_N_ELEMENTS(AFTER_BE) && entry_has(auxiliary, FEATURE_BE); i++)
        require(slots, AFTER_BE[i], handicap);
    require(slots, KIND_PERFECT, handicap + only_if(entry_has(auxiliary, FEATURE_HAVE)));
    require(slots, KIND_BASE, handicap + only_if(entry_has(auxiliary, FEATURE_DO)));
}

/* `late` is the handicap of a complement that is not next to its verb. */
static void first_complements(const Knowledge *knowledge, const Site *site, int late, Slots *slots)
{
    const Entry *verb = site_head(site);
    auxiliary_slots(verb, MIN(late, UNUSUAL), slots);
    expect(slots, KIND_QUESTION, entry_has(verb, FEATURE_BE) ? USUAL : MIN(frame_handicap(verb, FRAME_QUESTION), RARE));
    expect(slots, KIND_CLAUSE, frame_handicap(verb, FRAME_CLAUSE));
    if (entry_has(verb, FEATURE_BE))
        return;
    late += site->adverb && !entry_has(verb, FEATURE_HAVE) ? UNUSUAL : USUAL;
    expect(slots, KIND_DP, late + (entry_transitivity(verb) < USUAL_SHARE ? RARE : site->gap ? UNUSUAL : USUAL));
    expect(slots, KIND_THAT, entry_takes(verb, FRAME_CLAUSE) ? USUAL : UNUSUAL);
    expect(slots, KIND_INFINITIVE, only_if(expects_infinitive(knowledge, site, FRAME_INFINITIVE)));
    expect(slots, KIND_GERUND, late + frame_handicap(verb, FRAME_PARTICIPLE));
    expect(slots, KIND_PASSIVE, late + only_if(entry_takes(verb, FRAME_PREDICATE)) + LESS_USUAL);
    expect(slots, KIND_AP, only_if(entry_takes(verb, FRAME_PREDICATE)) + (site->modified ? RARE : USUAL));
    expect(slots, KIND_BASE, late + only_if(entry_takes(verb, FRAME_SMALL_CLAUSE)) + RARE);
}

static void second_complements(const Knowledge *knowledge, const Site *site, int late, Slots *slots)
{
    const Entry *verb = site_head(site);
    /* The grid with a beneficiary survives only if the first object meets its selectional restriction. */
    bool beneficiary = site->objects == 0 || race_is_animate(knowledge, site->object);
    int double_object = frame_handicap(verb, FRAME_NP_NP) + (beneficiary ? USUAL : VERY_RARE + UNUSUAL);
    int predicate = frame_handicap(verb, FRAME_NP_PREDICATE);
    /* Without "be", nothing but the verb's own grid makes a participle with an object passive. */
    if (site->kind == KIND_PASSIVE && site->role == XBAR_ADJUNCT) {
        double_object +=
            only_if(entry_takes(verb, FRAME_NP_NP)) + (site->up->rest_complete ? RARE + LESS_USUAL : USUAL);
        predicate += only_if(prefers(verb, FRAME_NP_PREDICATE)) + (site->up->rest_complete ? RARE : USUAL);
    } else if (site->kind == KIND_PASSIVE) {
        double_object = MIN(double_object, VERY_RARE);
    }
    expect(slots, KIND_DP,
           late + (site->adverb ? UNUSUAL : USUAL) + MIN(double_object, predicate + (beneficiary ? UNUSUAL : RARE)));
    expect(slots, KIND_AP, late + predicate);
    expect(slots, KIND_THAT, MIN(frame_handicap(verb, FRAME_NP_CLAUSE) + (beneficiary ? USUAL : RARE), VERY_RARE));
    expect(slots, KIND_CLAUSE, frame_handicap(verb, FRAME_NP_CLAUSE) + only_if(beneficiary));
    expect(slots, KIND_QUESTION, MIN(MIN(frame_handicap(verb, FRAME_NP_QUESTION), double_object) + RARE, VERY_RARE));
    expect(slots, KIND_INFINITIVE, only_if(expects_infinitive(knowledge, site, FRAME_NP_INFINITIVE)));
    int small_clause = late + only_if(entry_takes(verb, FRAME_SMALL_CLAUSE));
    expect(slots, KIND_BASE, small_clause + UNUSUAL + only_if(site->kind != KIND_PASSIVE));
    expect(slots, KIND_GERUND, small_clause + UNUSUAL);
}

static void verb_slots(const Knowledge *knowledge, const Site *site, bool pause, Slots *slots)
{
    size_t arguments = site->objects + (site->kind == KIND_PASSIVE);
    int late = pause ? IMPOSSIBLE : site->modified ? VERY_RARE : USUAL;
    if (!site->complemented && arguments == 0)
        first_complements(knowledge, site, late, slots);
    if (!site->complemented && !entry_has(site_head(site), FEATURE_BE) && arguments + site->gap >= 1 && arguments < 2)
        second_complements(knowledge, site, late + (arguments == 0 ? UNUSUAL : USUAL), slots);
    expect(slots, KIND_PARTICLE, only_if(!pause) + (site->modified ? VERY_RARE : USUAL));
    allow_after(slots, KIND_PP, USUAL);
    allow_after(slots, KIND_ADVERB, USUAL);
    allow_after(slots, KIND_ADVERBIAL, USUAL);
    allow_after(slots, KIND_INFINITIVE, USUAL);
    allow_after(slots, KIND_TIME, pause ? RARE : USUAL);
    allow_after(slots, KIND_GERUND, pause ? USUAL : RARE);
    allow_after(slots, KIND_PASSIVE, only_if(pause) + UNUSUAL);
    allow_after(slots, KIND_AP, pause ? UNUSUAL : RARE);
    allow_after(slots, KIND_RELATIVE, pause ? LESS_USUAL : VERY_RARE);
    allow_after(slots, KIND_ASIDE, only_if(pause));
    add(slots, site->kind, RELATION_POSTMODIFIER, XBAR_CONJUNCT, only_if(pause) + UNUSUAL);
}

/* All the men, nearly a week. */
static bool can_precede_determiner(const Site *site)
{
    if (!site->left)
        return entry_has(site->determiner->entry, FEATURE_PREDETERMINER);
    bool bare = site->determiner && !site->determiner->entry;
    return bare && !site->left->further && site->left->phrase->category == CATEGORY_ADVERB;
}

static void prenominal_slots(const Site *site, bool pause, Slots *slots)
{
    const Entry *head = site_head(site);
    if (!site->headed) {
        require(slots, KIND_DETERMINER, only_if(can_precede_determiner(site)));
        require(slots, KIND_HEAD, USUAL);
        allow_before(slots, KIND_PRENOMINAL, USUAL);
    } else if (!site->modified && !pause && !entry_has(head, FEATURE_PRONOUN)) {
        /* A further noun makes a premodifier of the one before it. */
        bool number = head->category == CATEGORY_NUMBER;
        bool plural = !number && !entry_has(head, FEATURE_SINGULAR);
        allow_before(slots, KIND_HEAD, plural ? VERY_RARE : USUAL);
        allow_before(slots, KIND_PRENOMINAL, number ? USUAL : plural ? IMPOSSIBLE : RARE);
    }
}

static void noun_slots(const Site *site, bool pause, Slots *slots)
{
    const Entry *head = site_head(site);
    prenominal_slots(site, pause, slots);
    if (!race_is_complete(site) || site->kind == KIND_WH)
        return;
    bool personal = head && (strcmp(head->tag, "PRP") == 0 || strcmp(head->tag, "EX") == 0);
    allow_after(slots, KIND_APPOSITIVE, only_if(pause) + (personal ? RARE : USUAL));
    allow_after(slots, KIND_EMPHATIC, only_if(!pause) + LESS_USUAL);
    if (personal)
        return;
    int headless = race_closing_handicap(site);
    /* A name or a demonstrative needs nothing more to pick out its referent. */
    bool definite = entry_has(head, FEATURE_NAME) || (head && strcmp(head->tag, "DT") == 0);
    int restrictive = headless + (definite ? UNUSUAL : USUAL);
    expect(slots, KIND_GENITIVE, only_if(head && !site->modified && !pause && strcmp(head->tag, "DT") != 0));
    expect(slots, KIND_THAT, only_if(entry_takes(head, FRAME_CLAUSE) && !pause) + (site->modified ? RARE : UNUSUAL));
    expect(slots, KIND_INFINITIVE, only_if(prefers(head, FRAME_INFINITIVE) && !pause && !site->modified));
    allow_after(slots, KIND_PP, headless + (pause ? RARE : USUAL));
    allow_after(slots, KIND_RELATIVE, headless);
    allow_after(slots, KIND_THAT, only_if(!pause) + VERY_RARE);
    allow_after(slots, KIND_CONTACT, only_if(!pause) + restrictive + (site->modified ? UNUSUAL : USUAL));
    allow_after(slots, KIND_PASSIVE, pause ? headless : restrictive);
    allow_after(slots, KIND_GERUND, pause ? headless + LESS_USUAL : restrictive);
    allow_after(slots, KIND_INFINITIVE, restrictive + UNUSUAL + LESS_USUAL);
    allow_after(slots, KIND_AP, headless + (pause ? UNUSUAL : entry_has(head, FEATURE_PRONOUN) ? USUAL : RARE));
    allow_after(slots, KIND_ADVERB, headless + (entry_has(head, FEATURE_TIME) && !pause ? USUAL : VERY_RARE));
}

/* Before the subject. */
static void front_slots(const Site *site, bool pause, Slots *slots)
{
    Kind above = site->up ? site->up->kind : KIND_CLAUSE;
    bool first = !site->left;
    add(slots, KIND_DP, RELATION_REQUIRED, XBAR_SPECIFIER, site->topic && !pause ? LESS_USUAL : USUAL);
    require(slots, KIND_FINITE, site->gap || site->topic || site->fragment ? USUAL : IMPOSSIBLE);
    expect(slots, KIND_INVERTED, only_if(site->main && !site->fragment) + (first ? USUAL : RARE));
    expect(slots, KIND_BASE,
           only_if(!site->up && (pause || first || site->left->phrase->category != CATEGORY_COMP)) + LESS_USUAL);
    expect(slots, KIND_INFINITIVE, only_if(above == KIND_QUESTION && first));
    if (above == KIND_ADVERBIAL && first) {
        expect(slots, KIND_THAT, only_if(strcmp(site_head(site->up)->word, "so") == 0));
        expect(slots, KIND_GERUND, UNUSUAL);
        expect(slots, KIND_PASSIVE, UNUSUAL);
        expect(slots, KIND_AP, VERY_RARE);
    }
    int embedded = site->up ? UNUSUAL : USUAL;
    allow_before(slots, KIND_ADVERB, USUAL);
    allow_before(slots, KIND_ASIDE, embedded);
    allow_before(slots, KIND_PP, embedded);
    allow_before(slots, KIND_ADVERBIAL, embedded);
    allow_before(slots, KIND_GERUND, embedded);
    allow_before(slots, KIND_PASSIVE, embedded + LESS_USUAL);
    allow_before(slots, KIND_INFINITIVE, embedded);
    allow_before(slots, KIND_AP, embedded + UNUSUAL);
    allow_before(slots, KIND_THAT, embedded + UNUSUAL);
    allow_before(slots, KIND_QUESTION, embedded + LESS_USUAL);
}

static void clause_slots(const Site *site, bool pause, Slots *slots)
{
    const Entry *infl = site_head(site);
    if (site->complemented) {
        allow_after(slots, KIND_CLAUSE,
                    only_if(pause && site->kind != KIND_INFINITIVE) + (site->main ? USUAL : UNUSUAL));
        allow_after(slots, KIND_APPOSITIVE, only_if(pause && site->main) + RARE);
        allow_after(slots, KIND_INVERTED, only_if(pause && site->main) + RARE);
    } else if (!site->headed && !site->has_subject) {
        front_slots(site, pause, slots);
    } else if (!site->headed) {
        require(slots, KIND_FINITE, USUAL);
        add(slots, KIND_DP, RELATION_EXPECTED, XBAR_SPECIFIER, only_if(pause && site->main) + VERY_RARE);
        allow_before(slots, KIND_ADVERB, USUAL);
        allow_before(slots, KIND_PP, pause ? USUAL : VERY_RARE);
        allow_before(slots, KIND_ADVERBIAL, pause ? USUAL : VERY_RARE);
    } else if (infl) {
        if (!site->has_subject)
            add(slots, KIND_DP, RELATION_REQUIRED, XBAR_SPECIFIER, USUAL);
        else if (infl->category == CATEGORY_INFL)
            require(slots, KIND_BASE, USUAL);
        else
            auxiliary_slots(infl, UNUSUAL, slots);
        allow_before(slots, KIND_ADVERB, USUAL);
        allow_before(slots, KIND_PP, only_if(pause));
    }
}

static void preposition_slots(const Site *site, bool pause, Slots *slots)
{
    if (site->complemented)
        return;
    int late = pause ? VERY_RARE : USUAL;
    require(slots, KIND_DP, late);
    expect(slots, KIND_GERUND, late + UNUSUAL);
    expect(slots, KIND_QUESTION, late);
    expect(slots, KIND_RELATIVE, RARE);
    expect(slots, KIND_PP, late);
    expect(slots, KIND_ADVERB, late + VERY_RARE);
    expect(slots, KIND_AP, late + VERY_RARE);
}

static void adjective_slots(const Site *site, bool pause, Slots *slots)
{
    const Entry *head = site_head(site);
    if (!site->headed) {
        require(slots, KIND_HEAD, USUAL);
        return;
    }
    if (site->kind == KIND_WH || (pause && site->kind != KIND_AP))
        return;
    if (site->kind != KIND_AP) {
        allow_after(slots, KIND_PP, VERY_RARE);
    } else if (pause) {
        add(slots, KIND_AP, RELATION_POSTMODIFIER, XBAR_CONJUNCT, USUAL);
    } else {
        allow_after(slots, KIND_PP, USUAL);
        expect(slots, KIND_INFINITIVE, entry_takes(head, FRAME_INFINITIVE) ? USUAL : RARE);
        expect(slots, KIND_THAT, USUAL);
        expect(slots, KIND_CLAUSE, only_if(entry_takes(head, FRAME_CLAUSE)));
        expect(slots, KIND_QUESTION, VERY_RARE);
    }
}

/* Supplements after a comma, and complements and modifiers that the lexicon lacks. */
static void peripheral_slots(const Site *site, bool pause, Slots *slots)
{
    static const Kind MODIFIERS[] = {KIND_PP,         KIND_ADVERB, KIND_ADVERBIAL, KIND_THAT, KIND_QUESTION,
                                     KIND_INFINITIVE, KIND_AP,     KIND_GERUND,    KIND_ASIDE};
    bool front = site_is(site, CATEGORY_INFL) && !site->headed;
    for (size_t i = 0; i < G_N_ELEMENTS(MODIFIERS) && site->headed && !site_is(site, CATEGORY_INFL); i++)
        allow_after(slots, MODIFIERS[i], PERIPHERAL);
    if (site_is(site, CATEGORY_VERB)) {
        allow_after(slots, KIND_APPOSITIVE, PERIPHERAL);
        expect(slots, KIND_FINITE, only_if(pause) + PERIPHERAL);
        expect(slots, KIND_BASE, only_if(entry_is_auxiliary(site_head(site))) + PERIPHERAL);
    } else if (site_is(site, CATEGORY_ADJECTIVE)) {
        expect(slots, KIND_CLAUSE, only_if(site->role == XBAR_COMPLEMENT) + PERIPHERAL);
    } else if (front) {
        add(slots, KIND_DP, RELATION_EXPECTED, XBAR_SPECIFIER, only_if(pause) + PERIPHERAL);
        expect(slots, KIND_INVERTED, only_if(site->up) + PERIPHERAL);
        expect(slots, KIND_FINITE, only_if(site->up && !site->has_subject) + PERIPHERAL);
        allow_before(slots, KIND_PP, PERIPHERAL);
    } else if (site_is(site, CATEGORY_INFL) && !site->complemented) {
        expect(slots, KIND_INFINITIVE, PERIPHERAL);
    }
}

void race_slots(const Knowledge *knowledge, const Site *site, bool pause, Slots *slots)
{
    slots->count = 0;
    switch (site->phrase->category) {
    case CATEGORY_VERB:
        verb_slots(knowledge, site, pause, slots);
        break;
    case CATEGORY_NOUN:
        noun_slots(site, pause, slots);
        break;
    case CATEGORY_INFL:
        clause_slots(site, pause, slots);
        break;
    case CATEGORY_PREPOSITION:
        preposition_slots(site, pause, slots);
        break;
    case CATEGORY_ADJECTIVE:
    case CATEGORY_ADVERB:
        adjective_slots(site, pause, slots);
        break;
    default:
        break;
    }
    if (knowledge->peripheral)
        peripheral_slots(site, pause, slots);
}

void race_conjunct_slots(const Knowledge *knowledge, const Site *site, Slots *slots)
{
    slots->count = 0;
    if (site_is(site, CATEGORY_CONJUNCTION) || site->kind == KIND_WH || !race_is_complete(site))
        return;
    Kind kind = site_is(site, CATEGORY_NOUN) ? KIND_DP : site->kind == KIND_CONTACT ? KIND_CLAUSE : site->kind;
    bool embedded = kind == KIND_CLAUSE && !site->main;
    add(slots, kind, RELATION_EXPECTED, XBAR_CONJUNCT, embedded ? LESS_USUAL : USUAL);
    /* A clause headed by a modal has no tensed VP to conjoin another with. */
    if (kind == KIND_CLAUSE)
        add(slots, KIND_FINITE, RELATION_EXPECTED, XBAR_CONJUNCT, USUAL);
    static const Kind UNLIKE[] = {KIND_DP,        KIND_AP,      KIND_PP,     KIND_ADVERB,
                                  KIND_ADVERBIAL, KIND_PASSIVE, KIND_GERUND, KIND_INFINITIVE};
    for (size_t i = 0; i < G_N_ELEMENTS(UNLIKE) && knowledge->peripheral; i++)
        add(slots, UNLIKE[i], RELATION_EXPECTED, XBAR_CONJUNCT, PERIPHERAL);
}

bool race_can_end(const Knowledge *knowledge, const Site *site)
{
    if (race_is_complete(site))
        return true;
    if (!knowledge->peripheral || !site->up)
        return false;
    const Entry *head = site_head(site);
    switch (site->phrase->category) {
    case CATEGORY_INFL: /* "told me to"; or a supplement or conjunct that only seemed to begin a clause */
        return (site->headed && site->role == XBAR_COMPLEMENT) ||
               (!site->headed && site->left && (site->role == XBAR_ADJUNCT || site->up->kind != KIND_RELATIVE));
    case CATEGORY_PREPOSITION:
        return site->up->headed && strcmp(head->word, "of") != 0 && strcmp(head->word, "to") != 0;
    case CATEGORY_NOUN:
        return site->headed || site->left;
    default:
        return true;
    }
}

int race_closing_handicap(const Site *site)
{
    const Entry *head = site_head(site);
    if (site_is(site, CATEGORY_NOUN))
        return site->headed ? USUAL : VERY_RARE;
    if (site_is(site, CATEGORY_INFL))
        return site->complemented || site->fragment || site->question ? USUAL : RARE;
    if (site_is(site, CATEGORY_PREPOSITION))
        return site->complemented ? USUAL : UNUSUAL;
    if (!site_is(site, CATEGORY_VERB) || site->objects || site->complemented || site->modified || site->gap)
        return USUAL;
    /* A lone participle seldom ends a sentence as a reduced relative. */
    if (site->kind == KIND_PASSIVE && site->role == XBAR_ADJUNCT && site->rest_complete && !site->adverb)
        return RARE + LESS_USUAL;
    if (entry_has(head, FEATURE_BE))
        return site->adverb ? UNUSUAL : VERY_RARE;
    return site->kind == KIND_PASSIVE || entry_intransitivity(head) >= USUAL_SHARE ? USUAL : UNUSUAL;
}
