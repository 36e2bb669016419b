#include "syntax/probabilities/well_formed.h"

#include "syntax/probabilities/tagged_word.h"

/* Short names for one category's facts. */
#define KIND(category) (categories->facts[category].kind)
#define ROLE(category) (categories->facts[category].role)

enum { JOINED = HAS_CONJUNCTION | HAS_COMMA, MOSTLY_TRANSITIVE = 4, LONGEST_LIGHT_OBJECT = 4 };

/* The complements of a verb phrase's own verb, if that is a known verb and no auxiliary. Otherwise, and after a
 * conjunction or a comma, 0: anything may follow. */
static unsigned complements_of(const Categories *categories, const Frame *frame)
{
    if (!frame || KIND(frame->label) != PHRASE_VERB || !frame->head || frame->first == frame->label ||
        frame->contents & JOINED)
        return 0;
    unsigned complements = frame->head->traits.grammar.complements;
    return complements < AUXILIARY ? complements : 0;
}

static bool is_object(const Categories *categories, Category category)
{
    return KIND(category) == PHRASE_NOUN && categories->facts[category].mark != MARK_TIME;
}

static bool is_main_clause(const Categories *categories, const Frame *frame)
{
    return KIND(frame->label) == PHRASE_CLAUSE && ROLE(frame->label) != ROLE_QUESTION && !frame->parent->parent;
}

static bool agrees(Agreement subject, Agreement verb)
{
    bool singular = subject >= AGREES_HE && subject <= AGREES_SINGULAR;
    bool plural = subject == AGREES_YOU || subject == AGREES_WE || subject == AGREES_PLURAL;
    return verb == AGREES_SINGULAR ? !plural : verb != AGREES_PLURAL || !singular;
}

/* A finite verb heads the one verb phrase of a clause, after a subject that it agrees with. */
static bool takes_finite_verb(const Categories *categories, const Frame *top, const Word *verb)
{
    if (ROLE(top->label) == ROLE_QUESTION)
        return true;
    const Frame *frame = top;
    for (; KIND(frame->label) == PHRASE_VERB; frame = frame->parent)
        if (frame->contents & HAS_VERB && !(frame->contents & JOINED))
            return false;
    if (frame == top || ROLE(frame->label) == ROLE_QUESTION)
        return frame != top;
    if (KIND(frame->label) != PHRASE_CLAUSE || (frame->contents & HAS_VERB && !(frame->contents & JOINED)))
        return false;
    const Dependencies *clause = &frame->dependencies;
    bool has_subject = frame->contents & HAS_NOUN ||
                       (clause->subject_agreement == AGREES_CLAUSE && frame->contents & (HAS_CLAUSE | HAS_SUBORDINATE));
    if (!has_subject && !gap_awaited(clause))
        return false;
    const Frame *above = frame->parent;
    if (KIND(above->label) == PHRASE_NOUN || ROLE(above->label) == ROLE_PREPOSITIONAL ||
        (complements_of(categories, above) && ROLE(above->last) != ROLE_QUOTE))
        return false;
    bool runs_on =
        KIND(above->label) == PHRASE_CLAUSE && (KIND(above->last) == PHRASE_VERB || above->last == above->label);
    if (runs_on)
        return false;
    /* In "who we think came", the subject is not the nearest one. */
    bool is_distant = !has_subject && !(above->dependencies.gap & GAP_OWN);
    return is_distant || agrees(clause->subject_agreement, verb->traits.grammar.agreement);
}

static bool takes_participle(const Categories *categories, const Frame *top, const Word *participle)
{
    unsigned complements = participle->traits.grammar.complements;
    const Frame *above = top->parent;
    if (KIND(top->label) != PHRASE_VERB)
        return false;
    if (is_main_clause(categories, above))
        return false; /* the main verb needs tense */
    if (KIND(above->label) == PHRASE_CLAUSE && ROLE(above->parent->label) == ROLE_PREPOSITIONAL &&
        above->contents & HAS_NOUN)
        return false; /* "with the door closed" has a reduced relative */
    /* A passive needs a verb that can have an object, unless "be" leaves room for "was laughed at". */
    if ((complements >= AUXILIARY ? complements != AUXILIARY_IS_DO : (complements & OBJECT_LEVELS) == 1) &&
        KIND(above->label) != PHRASE_VERB)
        return false;
    /* A participle's clause is set off from a verb phrase that already has its complements. */
    return !(KIND(above->label) == PHRASE_CLAUSE && !(above->contents & HAS_NOUN) &&
             complements_of(categories, above->parent) && above->parent->contents & (HAS_NOUN | HAS_MODIFIER));
}

static bool takes_word(const Categories *categories, const Frame *top, const Word *word)
{
    switch (ROLE(word->tag)) {
    case ROLE_FINITE:
        return takes_finite_verb(categories, top, word);
    case ROLE_PASSIVE:
        return takes_participle(categories, top, word);
    case ROLE_PERFECT:
        return KIND(top->parent->label) == PHRASE_VERB || ROLE(top->parent->label) == ROLE_QUESTION;
    case ROLE_BARE_VERB:
        return KIND(top->label) != PHRASE_VERB ||
               (KIND(top->parent->label) != PHRASE_NOUN &&
                !(is_main_clause(categories, top->parent) && top->parent->contents & HAS_NOUN));
    case ROLE_PARTICIPLE:
        return KIND(top->label) != PHRASE_VERB || !(top->contents & HAS_VERB) || top->contents & JOINED;
    case ROLE_DETERMINER:
        return KIND(top->label) == PHRASE_VERB ? top->contents & HAS_VERB
                                               : KIND(top->label) != PHRASE_NOUN || KIND(top->last) != PHRASE_NOUN;
    case ROLE_CONJUNCTION:
    case ROLE_SUBORDINATOR:
        return KIND(top->label) != PHRASE_CLAUSE;
    default:
        return true;
    }
}

static bool verb_phrase_takes(const Categories *categories, const Frame *top, Category child)
{
    if (!(top->contents & HAS_VERB))
        return KIND(child) == PHRASE_VERB || (KIND(child) == PHRASE_OTHER && ROLE(child) != ROLE_PREPOSITIONAL);
    if (top->first == top->label && !(top->contents & JOINED))
        return KIND(child) != PHRASE_VERB && !is_object(categories, child);
    unsigned complements = complements_of(categories, top);
    /* "Got caught" and "helped build" have nothing between their verbs. */
    if (KIND(child) == PHRASE_VERB && !(top->contents & JOINED))
        return !(top->contents & (HAS_NOUN | HAS_CLAUSE | HAS_SUBORDINATE)) &&
               !(complements && top->contents & HAS_MODIFIER);
    return !complements || !is_object(categories, child) ||
           (frame_objects(categories, top) < room_for_objects(complements) &&
            !(top->contents & (HAS_CLAUSE | HAS_SUBORDINATE)));
}

static bool takes_phrase(const Categories *categories, const Frame *top, Category child, const Word *word)
{
    unsigned above = complements_of(categories, top->parent);
    /* A question or a parenthesis inside a sentence is set off. */
    if (ROLE(child) == ROLE_QUESTION && KIND(top->label) != PHRASE_SUBORDINATE && top->children > 0)
        return top->contents & JOINED || ROLE(top->last) == ROLE_QUOTE;
    if (ROLE(child) == ROLE_QUESTION && top->children == 0 && KIND(top->label) == PHRASE_SUBORDINATE)
        return false;
    /* An adjective that says something of the subject comes straight after the verb or its object. */
    const Frame *host = KIND(top->label) == PHRASE_CLAUSE && top->children == 0 ? top->parent : top;
    if (ROLE(child) == ROLE_ADJECTIVAL && complements_of(categories, host) && ROLE(host->last) == ROLE_PREPOSITIONAL)
        return false;
    if (ROLE(top->label) == ROLE_PARENTHESIS)
        return top->children > 0 || top->parent->contents & HAS_COMMA;
    switch (KIND(top->label)) {
    case PHRASE_VERB:
        return verb_phrase_takes(categories, top, child);
    case PHRASE_SUBORDINATE: /* only some verbs take a clause without "that" */
        if (top->children > 0 || KIND(child) != PHRASE_CLAUSE)
            return true;
        if (!above)
            return KIND(top->parent->label) != PHRASE_CLAUSE || top->parent->contents & JOINED;
        return above & (top->parent->contents & HAS_NOUN         ? TAKES_OBJECT_AND_CLAUSE
                        : frame_objects(categories, top->parent) ? TAKES_OBJECT_AND_CLAUSE | TAKES_CLAUSE
                                                                 : TAKES_CLAUSE);
    case PHRASE_CLAUSE:
        if (!is_object(categories, child))
            return true;
        if (top->children == 0 && above && ROLE(top->parent->last) != ROLE_QUOTE)
            return above & (TAKES_SMALL_CLAUSE | TAKES_TWO_OBJECTS) && !(top->parent->contents & HAS_NOUN);
        if (KIND(top->last) == PHRASE_VERB)
            return ROLE(top->label) == ROLE_QUESTION;
        /* Two noun phrases in a row are a small clause, or a question. */
        return !is_object(categories, top->last) || KIND(top->parent->label) == PHRASE_VERB ||
               ROLE(top->label) == ROLE_QUESTION;
    case PHRASE_NOUN: /* only a name stands beside a noun phrase without a comma */
        return !is_object(categories, top->last) || !is_object(categories, child) ||
               (ROLE(word->tag) != ROLE_DETERMINER && ROLE(word->tag) != ROLE_PRONOUN);
    default:
        return true;
    }
}

static bool clause_is_whole(const Categories *categories, const Frame *top)
{
    const Frame *above = top->parent;
    if (top->first == top->label)
        return top->contents & (HAS_VERB | JOINED) || !(top->contents & HAS_NOUN);
    if (ROLE(top->label) == ROLE_QUESTION)
        return top->contents & HAS_VERB && (top->contents & HAS_NOUN || top->dependencies.gap);
    bool is_main = !above->parent;
    if (!is_main && (KIND(above->label) != PHRASE_SUBORDINATE || ROLE(above->first) == ROLE_CONJUNCTION))
        return true;
    CategoryRole verb = ROLE(top->head->tag);
    bool lacks_tense = (verb == ROLE_PASSIVE || verb == ROLE_PARTICIPLE) && (is_main || top->contents & HAS_NOUN);
    return top->contents & HAS_VERB
               ? !lacks_tense
               : top->contents & HAS_CLAUSE && (top->contents & JOINED || !(top->contents & HAS_NOUN));
}

/* A modifier of one word stands before a common noun, not after it. */
static bool is_lone_after_noun(const Categories *categories, const Frame *top)
{
    Agreement noun = top->parent->last_agreement;
    return top->children == 1 && top->last == top->head->tag && KIND(top->parent->label) == PHRASE_NOUN &&
           KIND(top->parent->last) == PHRASE_NOUN && noun >= AGREES_PERSON && noun <= AGREES_PLURAL;
}

/* A preposition may lose its object to a filler, a passive or an infinitive. */
static bool may_be_stranded(const Categories *categories, const Frame *top)
{
    for (const Frame *frame = top->parent; frame; frame = frame->parent) {
        if (frame->dependencies.gap)
            return true;
        if (KIND(frame->label) == PHRASE_VERB && frame->head)
            return ROLE(frame->head->tag) == ROLE_PASSIVE || ROLE(frame->head->tag) == ROLE_BARE_VERB;
    }
    return false;
}

static bool other_phrase_is_whole(const Categories *categories, const Frame *top)
{
    switch (ROLE(top->label)) {
    case ROLE_PREPOSITIONAL:
        return top->children > 1 || (KIND(top->last) != PHRASE_NOUN && may_be_stranded(categories, top));
    case ROLE_ADJECTIVAL:
        return !is_lone_after_noun(categories, top);
    case ROLE_ADVERBIAL:
        return !(top->contents & HAS_NOUN) ||
               (categories->facts[top->last].content != HAS_NOUN && !(top->contents & HAS_VERB)) ||
               ROLE(top->first) == ROLE_SUBORDINATOR;
    default:
        return true;
    }
}

static bool noun_phrase_is_whole(const Categories *categories, const Frame *top)
{
    const WordGrammar *head = &top->head->traits.grammar;
    bool ends_in_common_noun = top->last == top->head->tag && top->head != top->opener &&
                               head->agreement >= AGREES_PERSON && head->agreement <= AGREES_PLURAL &&
                               head->agreement != AGREES_NAME;
    if (!ends_in_common_noun || top->contents & JOINED)
        return true;
    if (categories->facts[top->label].mark == MARK_TIME)
        return head->adverbial;
    /* An adjective or a numeral may come between: "a few days". */
    return ROLE(top->first) != ROLE_DETERMINER || (top->children > 2 && !(top->contents & HAS_SECOND_NOUN)) ||
           agrees(head->agreement, top->opener->traits.grammar.agreement);
}

static bool verb_phrase_is_whole(const Categories *categories, const Frame *top)
{
    unsigned level = complements_of(categories, top) & OBJECT_LEVELS;
    /* "The methods used" is a phrase, but "the wall collapsed" is a clause. */
    if (level > 0 && level < MOSTLY_TRANSITIVE && is_lone_after_noun(categories, top))
        return false;
    /* Only a long object moves behind a PP. */
    if (level > 0 && is_object(categories, top->last) && ROLE(top->before_last) == ROLE_PREPOSITIONAL &&
        top->last_length <= length_class(LONGEST_LIGHT_OBJECT))
        return false;
    if (level < MOSTLY_TRANSITIVE || frame_objects(categories, top) > 0 || top->dependencies.gap ||
        top->contents & HAS_SUBORDINATE)
        return top->contents & HAS_VERB;
    /* An infinitive of purpose does not stand in for the object. */
    return KIND(top->last) != PHRASE_CLAUSE || is_object(categories, top->last_first) ||
           top->head->traits.grammar.takes_infinitive;
}

static bool is_whole(const Categories *categories, const Frame *top)
{
    switch (KIND(top->label)) {
    case PHRASE_VERB:
        return verb_phrase_is_whole(categories, top);
    case PHRASE_CLAUSE:
        return clause_is_whole(categories, top);
    case PHRASE_SUBORDINATE:
        if (top->contents & HAS_SUBORDINATE && top->first != top->label && !(top->contents & HAS_CLAUSE))
            return false;
        return !(top->dependencies.gap & GAP_OWN && gap_awaited(&top->dependencies)) || top->first == top->label ||
               ROLE(top->last_head->tag) != ROLE_FINITE;
    case PHRASE_NOUN:
        return noun_phrase_is_whole(categories, top);
    default:
        return other_phrase_is_whole(categories, top);
    }
}

bool move_is_ill_formed(const Categories *categories, const Frame *top, Move move, const Word *word)
{
    if (!top->parent)
        return false;
    if (move == MOVE_ATTACH)
        return !takes_word(categories, top, word);
    if (move == MOVE_CLOSE || move == MOVE_WRAP)
        return !is_whole(categories, top);
    return !takes_phrase(categories, top, move, word);
}
