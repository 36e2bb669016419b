#include "syntax/probabilities/dependencies.h"

#include "syntax/probabilities/tagged_word.h"

static PhraseKind kind_of(const Categories *categories, Category category)
{
    return categories->facts[category].kind;
}

static void set_subject(Dependencies *dependencies, Word *subject, uint8_t agreement)
{
    dependencies->subject = subject;
    dependencies->subject_agreement = agreement;
}

Dependencies dependencies_inherited(const Categories *categories, const Frame *parent, Category label)
{
    const Dependencies *above = &parent->dependencies;
    PhraseKind kind = kind_of(categories, label), outer = kind_of(categories, parent->label);
    Dependencies inherited = {above->subject, above->subject_agreement, AGREES_FREELY, 0, 0};
    if (above->negation || categories->facts[label].role == ROLE_QUESTION)
        inherited.negation = NEGATED_ABOVE;
    /* A gap inside a noun phrase is rare, and one inside a subject is barred. */
    if (kind != PHRASE_NOUN)
        inherited.gap = above->gap & (uint8_t)~GAP_OWN;

    bool modifies = outer == PHRASE_NOUN && kind_of(categories, parent->first) == PHRASE_NOUN;
    if (modifies && (kind == PHRASE_SUBORDINATE || kind == PHRASE_VERB))
        set_subject(&inherited, parent->head, above->agreement);
    else if (outer == PHRASE_VERB && kind == PHRASE_CLAUSE && kind_of(categories, parent->last) == PHRASE_NOUN)
        set_subject(&inherited, parent->last_head, parent->last_agreement); /* told him to go */
    if (modifies && kind == PHRASE_SUBORDINATE)
        inherited.gap = GAP_OWN | (parent->head->traits.grammar.adverbial ? 0 : GAP_AFTER_NOUN);
    return inherited;
}

static bool lacks_subject(const Categories *categories, const Frame *frame)
{
    while (frame->parent && kind_of(categories, frame->label) == PHRASE_VERB)
        frame = frame->parent;
    return kind_of(categories, frame->label) == PHRASE_CLAUSE &&
           categories->facts[frame->label].role != ROLE_QUESTION && !(frame->contents & HAS_NOUN);
}

void dependencies_add_word(const Categories *categories, Frame *frame, const Word *word)
{
    Dependencies *own = &frame->dependencies;
    const WordGrammar *grammar = &word->traits.grammar;
    const CategoryFacts *tag = &categories->facts[word->tag];
    if (grammar->negates)
        own->negation |= NEGATED_HERE;
    if (grammar->conjoins && frame->contents & HAS_NOUN)
        own->agreement = AGREES_CONJOINED;
    else if (frame->head == word && own->agreement != AGREES_CONJOINED)
        own->agreement = grammar->agreement;
    /* Each conjunct has a gap of its own. */
    if (tag->content == HAS_CONJUNCTION && frame->first == frame->label && frame->parent &&
        gap_awaited(&frame->parent->dependencies))
        own->gap &= (uint8_t)~GAP_FOUND;
    if (tag->role == ROLE_FINITE && gap_awaited(own) && lacks_subject(categories, frame))
        own->gap |= GAP_FOUND;
}

/* Whether a finished phrase lacks a noun phrase that it could have. The trees have no traces to say that it does. */
static bool has_room_for_gap(const Categories *categories, const Frame *phrase)
{
    if (categories->facts[phrase->label].role == ROLE_PREPOSITIONAL)
        return phrase->head == phrase->last_head && phrase->last < categories->tag_count;
    if (kind_of(categories, phrase->label) != PHRASE_VERB || phrase->first == phrase->label)
        return false;
    unsigned complements = phrase->head->traits.grammar.complements;
    if (complements >= AUXILIARY)
        return !(phrase->contents & HAS_NOUN) && kind_of(categories, phrase->last) != PHRASE_VERB;
    return frame_objects(categories, phrase) < room_for_objects(complements);
}

/* "What she said", "that she came" and "flying kites"; not "when she came". */
static bool can_be_subject(const Categories *categories, const Frame *clause)
{
    CategoryRole first = categories->facts[clause->first].role;
    if (kind_of(categories, clause->label) == PHRASE_SUBORDINATE)
        return first == ROLE_FILLER || first == ROLE_SUBORDINATOR;
    CategoryRole verb = categories->facts[clause->head->tag].role;
    return verb != ROLE_FINITE && verb != ROLE_PASSIVE;
}

void dependencies_add_phrase(const Categories *categories, Frame *frame, const Frame *phrase)
{
    Dependencies *own = &frame->dependencies;
    const Dependencies *below = &phrase->dependencies;
    const CategoryFacts *child = &categories->facts[phrase->label];
    PhraseKind kind = kind_of(categories, frame->label);
    if (frame->head == phrase->head && own->agreement != AGREES_CONJOINED)
        own->agreement = below->agreement;
    /* "No dog" and "never" negate what follows them; a negation inside a clause or a PP stays there. */
    if (child->kind == PHRASE_NOUN || child->role == ROLE_ADVERBIAL)
        own->negation |= below->negation & NEGATED_HERE;
    if (gap_awaited(own) && child->kind != PHRASE_NOUN && !(below->gap & GAP_OWN) &&
        (below->gap & GAP_FOUND || has_room_for_gap(categories, phrase)))
        own->gap |= GAP_FOUND;

    if (kind == PHRASE_SUBORDINATE && (child->role == ROLE_FILLER || child->role == ROLE_WH_ADJUNCT)) {
        own->gap = GAP_OWN | (child->role == ROLE_FILLER ? GAP_AFTER_WH : 0);
        bool is_relative = frame->parent && frame->parent->head == own->subject;
        if (child->role == ROLE_FILLER && (!is_relative || below->agreement != AGREES_WH))
            set_subject(own, phrase->head, below->agreement);
    } else if (kind == PHRASE_CLAUSE && child->kind == PHRASE_NOUN && child->mark != MARK_TIME) {
        if (!(frame->contents & (categories->facts[frame->label].role == ROLE_QUESTION ? HAS_SECOND_NOUN : HAS_VERB)))
            set_subject(own, phrase->head, below->agreement);
    } else if (kind == PHRASE_CLAUSE && (child->kind == PHRASE_CLAUSE || child->kind == PHRASE_SUBORDINATE)) {
        if (!(frame->contents & (HAS_NOUN | HAS_VERB)) && frame->first != frame->label &&
            can_be_subject(categories, phrase))
            set_subject(own, phrase->head, AGREES_CLAUSE);
    }
}

unsigned frame_objects(const Categories *categories, const Frame *frame)
{
    bool passive = frame->head && categories->facts[frame->head->tag].role == ROLE_PASSIVE;
    return passive + (frame->contents & HAS_SECOND_NOUN ? 2U : frame->contents & HAS_NOUN ? 1U : 0U);
}
