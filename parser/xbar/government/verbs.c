/* What a verb licenses on its right: the complements of its frames, and modifiers. */
#include "xbar/government/complements.h"

#include <string.h>

/* A particle that comes with fewer of a verb's uses is a last resort. */
static const double OWN_PARTICLE = 0.01;
/* A verb with a clause in fewer of its uses is not expected to have one. */
static const double SOME_CLAUSES = 0.03;

bool marks_instrument(const Entry *preposition)
{
    return strcmp(preposition->word, "with") == 0;
}

bool head_selects(const Host *host, const Entry *preposition)
{
    for (const XbarLink *link = host->node->phrase->right; link; link = link->inner)
        if (link->role == XBAR_COMPLEMENT && link->phrase->entry &&
            strcmp(link->phrase->entry->word, preposition->word) == 0)
            return false;
    return dictionary_selects(host->dictionary, host->node->phrase->entry, preposition);
}

bool entry_is_often_passive(const Entry *participle)
{
    return participle->probability * entry_transitivity(participle) >= SELDOM;
}

/* What a verb has taken so far. A passive has its first object already. */
typedef struct {
    const Entry *entry;
    unsigned objects;
    bool closed;    /* by a predicate or a clause, after which only PPs and modifiers come */
    bool separated; /* by a comma, PP or clause from the place of its objects */
    bool auxiliary; /* it has a VP, whose verb licenses all that follows */
} Verb;

static Verb verb_so_far(const Host *host)
{
    const Xbar *phrase = host->node->phrase;
    Verb verb = {.entry = phrase->entry, .objects = host->node->passive, .separated = host->piece->comma};
    for (const XbarLink *link = phrase->right; link; link = link->inner) {
        Category category = link->phrase->category;
        if (link->role == XBAR_SPECIFIER || category == CATEGORY_ADVERB || category == CATEGORY_PARTICLE)
            continue;
        if (link->role == XBAR_COMPLEMENT && category == CATEGORY_NOUN) {
            verb.objects++;
            continue;
        }
        verb.separated = true;
        verb.closed |= link->role != XBAR_ADJUNCT && category != CATEGORY_PREPOSITION;
        verb.auxiliary |= link->role == XBAR_COMPLEMENT && category == CATEGORY_VERB && entry_is_auxiliary(verb.entry);
    }
    return verb;
}

/* Whether a complement of `frame` can come next, alone or after an object. */
static bool takes_next(const Verb *verb, Frame frame)
{
    if (verb->closed || verb->objects > 1)
        return false;
    if (verb->objects == 0 && entry_has(verb->entry, FEATURE_BE))
        return true;
    return entry_takes(verb->entry, verb->objects ? frame_after_object(frame) : frame);
}

static bool takes_object(const Entry *verb)
{
    for (Frame frame = 0; frame < FRAME_COUNT; frame++)
        if (frame_is_transitive(frame) && entry_takes(verb, frame))
            return true;
    return entry_has(verb, FEATURES_AUXILIARY);
}

static Licence license_nominal(const Host *host, const Verb *verb, const Xbar *phrase)
{
    if (host->node->inverted && !phrase_has_right(host->node->phrase, XBAR_SPECIFIER) && !verb->objects &&
        !verb->separated)
        return licensed(!entry_has(phrase->entry, FEATURE_ACCUSATIVE), RELATION_SUBJECT, 1);
    if (entry_has(phrase->entry, FEATURE_NOMINATIVE))
        return UNLICENSED;
    bool time = entry_has(phrase->entry, FEATURE_TIME), room = !verb->separated && verb->objects < 2;
    if (room && verb->objects == 0 && takes_object(verb->entry))
        return licensed(true, RELATION_THETA, host->node->gap && !entry_is_auxiliary(verb->entry) ? LESS_USUAL : 1);
    if (time && !host->piece->comma)
        return licensed(true, RELATION_MODIFIER, 1);
    bool reduced = host->node->passive && host->node->parent && host->node->parent->category == CATEGORY_NOUN;
    bool predicate = takes_next(verb, FRAME_PREDICATE) && (!reduced || entry_has(phrase->entry, FEATURE_NAME));
    /* After an object, "that" is nearly always a relative pronoun: "sold the house that stood there". */
    if (room && verb->objects == 1 && (takes_next(verb, FRAME_NP) || predicate))
        return licensed(true, RELATION_THETA, entry_is_one_of(phrase->entry, " that ") ? MARGINAL : LESS_USUAL);
    /* Where the noun cannot be the subject of a later verb, it is taken as an object that the lexicon missed. */
    bool no_other_use = !piece_is_frontable(host->piece) && !reduced &&
                        (host->node->passive || verb->entry->valence->probability[FRAME_CLAUSE] < SOME_CLAUSES);
    if (room && verb->objects == host->node->passive && (no_other_use || predicate))
        return licensed(true, RELATION_THETA, MARGINAL);
    /* The noun that is still to come may be one of time. */
    return licensed(!phrase->entry && !host->piece->comma, RELATION_MODIFIER, MARGINAL);
}

static Licence license_comp(const Host *host, const Verb *verb, const Xbar *phrase)
{
    const Entry *opener = phrase_opener(phrase);
    bool empty = !verb->closed && verb->objects == host->node->passive && !host->piece->comma;
    if (entry_has(opener, FEATURE_DECLARATIVE)) {
        if (takes_next(verb, FRAME_CLAUSE) || (empty && entry_takes(verb->entry, FRAME_CLAUSE)))
            return licensed(true, RELATION_THETA, 1);
        return licensed(!verb->closed, RELATION_THETA, empty && !verb->separated ? LESS_USUAL : MARGINAL);
    }
    if (entry_has(opener, FEATURE_INTERROGATIVE) && takes_next(verb, FRAME_QUESTION) && !host->piece->comma &&
        !(entry_has(opener, FEATURE_RELATIVE) && verb->objects > host->node->passive))
        return licensed(true, RELATION_THETA, 1);
    if (entry_has(opener, FEATURE_SUBORDINATOR))
        return licensed(true, RELATION_MODIFIER, 1);
    if (host->piece->comma)
        return licensed(entry_has(opener, FEATURE_INTERROGATIVE), RELATION_MODIFIER, MARGINAL);
    return licensed(entry_has(opener, FEATURE_INTERROGATIVE) && !verb->closed, RELATION_THETA, MARGINAL);
}

/* Treebanks count adjuncts too, so it takes WordNet's frames to put a PP in the grid beside a clause or predicate. The
 * narrow grammar has only goals there. */
static bool may_follow_clause(const Host *host, const Entry *preposition)
{
    if (!dictionary_is_wide(host->dictionary))
        return strcmp(preposition->word, "to") == 0;
    return frames_lists_preposition(dictionary_lemmas(host->dictionary), host->node->phrase->entry->lemma,
                                    preposition->word);
}

static Licence license_preposition(const Host *host, const Verb *verb, const Entry *preposition)
{
    bool agent = host->node->passive && strcmp(preposition->word, "by") == 0;
    bool instrument = verb->objects > 0 && !verb->closed && marks_instrument(preposition);
    bool predicate = entry_has(verb->entry, FEATURE_BE) && !verb->objects && !verb->separated;
    bool selected = !entry_is_auxiliary(verb->entry) && (!verb->closed || may_follow_clause(host, preposition)) &&
                    head_selects(host, preposition);
    if (agent || instrument || predicate || selected)
        return licensed(true, RELATION_THETA, 1);
    if (strcmp(preposition->word, "of") == 0)
        return licensed(true, RELATION_MODIFIER, MARGINAL);
    return licensed(true, RELATION_MODIFIER, strcmp(preposition->word, "to") == 0 ? LESS_USUAL : 1);
}

static Licence license_verb_phrase(const Host *host, const Verb *verb, const Xbar *phrase)
{
    Sort sort = phrase_sort(phrase);
    unsigned selectors = sort == SORT_BASE ? FEATURE_DO : sort == SORT_GERUND ? FEATURE_BE : FEATURE_BE | FEATURE_HAVE;
    if (entry_has(verb->entry, selectors) && !verb->objects && !verb->closed)
        return licensed(true, RELATION_FUNCTIONAL, 1);
    if (host->piece->comma && sort == SORT_BASE) /* said, "Sit down" */
        return licensed(takes_next(verb, FRAME_CLAUSE) && phrase->entry->probability >= SELDOM &&
                            !piece_is_frontable(host->piece),
                        RELATION_THETA, MARGINAL);
    if (host->piece->comma)
        return licensed(true, RELATION_MODIFIER, LESS_USUAL);
    if (sort == SORT_PARTICIPLE && verb->objects == 1 && !verb->separated && entry_is_often_passive(phrase->entry))
        return licensed(entry_takes(verb->entry, FRAME_SMALL_CLAUSE), RELATION_THETA, MARGINAL); /* got him fired */
    if (sort == SORT_PARTICIPLE)
        return licensed(!verb->objects && !verb->separated && takes_next(verb, FRAME_PREDICATE), RELATION_THETA, 1);
    if (sort == SORT_BASE) {
        bool small_clause = !verb->closed && entry_takes(verb->entry, FRAME_SMALL_CLAUSE) && !host->node->passive;
        return licensed(small_clause && (verb->objects == 1 || entry_takes(verb->entry, FRAME_INFINITIVE)),
                        RELATION_THETA, LESS_USUAL);
    }
    if (!verb->separated && takes_next(verb, FRAME_PARTICIPLE))
        return licensed(true, RELATION_THETA, 1);
    return licensed(true, RELATION_MODIFIER, MARGINAL);
}

/* Far from the verb, a word that is also a verb is not taken for an adjective: "slammed by the wind broke". */
static Licence license_adjective(const Host *host, const Verb *verb, const Entry *adjective)
{
    bool near = !verb->separated || host->piece->comma;
    bool verbal = g_str_has_suffix(adjective->word, "ed") || adjective->probability < MOSTLY;
    if (takes_next(verb, FRAME_PREDICATE) && !host->piece->comma && (near || !verbal))
        return licensed(true, RELATION_THETA, 1);
    return licensed(near || !verbal, RELATION_MODIFIER, MARGINAL);
}

static Licence license_particle(const Host *host, const Verb *verb, const Entry *particle)
{
    double share = frames_particle(dictionary_frames(host->dictionary), verb->entry->lemma, particle->word);
    return licensed(!verb->separated, RELATION_MODIFIER, share >= OWN_PARTICLE ? 1 : MARGINAL);
}

Licence licence_from_verb(const Host *host, const Xbar *phrase)
{
    Verb verb = verb_so_far(host);
    Sort sort = verb.auxiliary ? SORT_OTHER : phrase_sort(phrase);
    switch (sort) {
    case SORT_NOMINAL:
        return license_nominal(host, &verb, phrase);
    case SORT_CLAUSE:
        return licensed(takes_next(&verb, FRAME_CLAUSE) && !(host->piece->comma && piece_is_frontable(host->piece)),
                        RELATION_THETA, entry_is_auxiliary(verb.entry) ? MARGINAL : 1);
    case SORT_COMP:
        return license_comp(host, &verb, phrase);
    case SORT_PREPOSITIONAL:
        return license_preposition(host, &verb, phrase->entry);
    case SORT_INFINITIVE:
        return takes_next(&verb, FRAME_INFINITIVE) ? licensed(true, RELATION_THETA, 1)
                                                   : licensed(true, RELATION_MODIFIER, LESS_USUAL);
    case SORT_BASE:
    case SORT_PARTICIPLE:
    case SORT_GERUND:
        return license_verb_phrase(host, &verb, phrase);
    case SORT_ADJECTIVAL:
        return license_adjective(host, &verb, phrase->entry);
    case SORT_ADVERBIAL:
        return licensed(!entry_has(phrase->entry, FEATURE_DEGREE), RELATION_MODIFIER, 1);
    case SORT_PARTICLE:
        return license_particle(host, &verb, phrase->entry);
    default:
        return UNLICENSED;
    }
}
