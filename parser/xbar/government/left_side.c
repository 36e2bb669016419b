/* What a head licenses on its left: determiners, subjects and modifiers. */
#include "xbar/government/complements.h"

#include <string.h>

static bool is_bare(const Xbar *phrase)
{
    return !phrase->right || (phrase->right->role == XBAR_CONJUNCT && !phrase->right->inner);
}

bool piece_is_prenominal(const Piece *piece)
{
    Sort sort = phrase_sort(piece->tree);
    bool verbal = (sort == SORT_PARTICIPLE || sort == SORT_GERUND) && !entry_is_auxiliary(piece->tree->entry) &&
                  piece->tree->entry->probability >= SELDOM;
    return (verbal || sort == SORT_DETERMINER || sort == SORT_NUMERAL || sort == SORT_ADJECTIVAL) &&
           is_bare(piece->tree) && !piece->conjunction;
}

bool piece_is_focusing(const Piece *piece)
{
    return piece->tree->category == CATEGORY_ADVERB && !piece->comma && !piece->conjunction && !piece->tree->right &&
           entry_is_one_of(piece->tree->entry, " only even just almost nearly about approximately very quite ");
}

bool piece_is_frontable(const Piece *piece)
{
    const Xbar *tree = piece->tree;
    Sort sort = phrase_sort(tree);
    if (piece->reach == REACH_PERIPHERY && sort != SORT_CLAUSE && sort != SORT_PREDICATE &&
        (piece->comma || sort == SORT_PREPOSITIONAL || sort == SORT_ADVERBIAL))
        return true;
    switch (sort) {
    case SORT_NOMINAL:
        return entry_has(tree->entry, FEATURE_TIME);
    case SORT_COMP:
        return entry_has(phrase_opener(tree), FEATURE_SUBORDINATOR);
    case SORT_ADVERBIAL:
        return !entry_has(tree->entry, FEATURE_DEGREE);
    case SORT_PREPOSITIONAL:
        return !entry_is_one_of(tree->entry, " of than ") || (tree->right && piece->comma);
    case SORT_INFINITIVE:
    case SORT_PARTICIPLE:
    case SORT_GERUND:
        return true;
    default:
        return false;
    }
}

static bool subject_agrees(const Xbar *subject, const Xbar *clause)
{
    const Entry *tense = phrase_tense(clause), *noun = subject->entry;
    if (entry_has(noun, FEATURE_ACCUSATIVE))
        return false;
    if (subject->category != CATEGORY_NOUN)
        return entry_has(tense, FEATURE_SINGULAR);
    /* Agreement serves to tell a verb from a noun, which an auxiliary never is: "I was" and "the team are" pass. */
    if (!entry_has(noun, FEATURES_NUMBER) || entry_is_auxiliary(tense) || phrase_has_right(subject, XBAR_CONJUNCT))
        return true;
    return entry_has(tense, noun->features & FEATURES_NUMBER);
}

static Licence licence_from_noun(const Piece *left, const Xbar *noun)
{
    const Entry *first = left->tree->entry;
    if (piece_is_focusing(left))
        return licensed(true, RELATION_MODIFIER, 1);
    if (!piece_is_prenominal(left) || entry_has(noun->entry, FEATURE_PRONOUN))
        return UNLICENSED;
    if (left->tree->category != CATEGORY_DETERMINER)
        return licensed(!phrase_specifier(noun) && (!left->comma || noun->left), RELATION_MODIFIER, 1);
    if (left->comma || phrase_specifier(noun))
        return licensed(!left->comma && entry_has(first, FEATURE_PREDETERMINER), RELATION_SPECIFIER, 1);
    /* "That dogs bark" has no determiner. Other clashes pass, as the noun may begin a compound: "a sports car". */
    bool clash = strcmp(first->word, "that") == 0 && entry_has(noun->entry, FEATURE_PLURAL) &&
                 !entry_has(noun->entry, FEATURE_SINGULAR);
    return licensed(!clash, RELATION_SPECIFIER, 1);
}

/* A direct question is no subject: "Which book did she read?" */
static bool is_inverted(const Xbar *question)
{
    const Xbar *clause = question->right ? question->right->phrase : NULL;
    const Xbar *verb = clause && clause->right ? clause->right->phrase : NULL;
    return verb && (phrase_has_right(clause, XBAR_SPECIFIER) || phrase_has_right(verb, XBAR_SPECIFIER)) &&
           phrase_tense(clause);
}

static Licence license_subject(const Piece *left, const Xbar *clause)
{
    const Xbar *subject = left->tree;
    const Entry *opener = phrase_opener(subject);
    Sort sort = phrase_sort(subject);
    bool clausal =
        sort == SORT_GERUND || sort == SORT_INFINITIVE ||
        (entry_has(opener, FEATURE_DECLARATIVE | FEATURE_INTERROGATIVE) && !entry_has(opener, FEATURE_SUBORDINATOR));
    clausal &= left->reach == REACH_NARROW || !is_inverted(subject);
    /* After a noun, 's is far more often a genitive than a verb. */
    bool clitic = entry_is_one_of(phrase_tense(clause), " 's ") && !entry_has(subject->entry, FEATURE_PRONOUN);
    /* A comma that closes no modifier sooner opens one: "The abbey, situated on a hill, is open". */
    bool parted = left->reach != REACH_NARROW && left->comma && !subject->right;
    return licensed((sort == SORT_NOMINAL || clausal) && subject_agrees(subject, clause) && piece_is_complete(left),
                    RELATION_SUBJECT,
                    clitic || parted ? MARGINAL
                    : clausal        ? LESS_USUAL
                                     : 1);
}

static bool opens_imperative(const Piece *left, const Xbar *verb)
{
    return left->comma && verb->entry->probability >= 2 * SELDOM && piece_is_frontable(left) && piece_is_complete(left);
}

static Licence core_on_left(const Piece *left, const Xbar *phrase)
{
    bool adverb = phrase_sort(left->tree) == SORT_ADVERBIAL && !left->tree->right && !left->conjunction;
    switch (phrase_sort(phrase)) {
    case SORT_NOMINAL:
        return licence_from_noun(left, phrase);
    case SORT_PREDICATE:
        return adverb ? licensed(true, RELATION_MODIFIER, 1) : license_subject(left, phrase);
    case SORT_CLAUSE:
        return licensed(piece_is_frontable(left) && piece_is_complete(left), RELATION_MODIFIER, 1);
    case SORT_BASE:
        return licensed((adverb && !left->comma) || opens_imperative(left, phrase), RELATION_MODIFIER, LESS_USUAL);
    case SORT_ADVERBIAL:
        return licensed((adverb || entry_is_one_of(left->tree->entry, " no ")) && !left->comma, RELATION_MODIFIER, 1);
    case SORT_ADJECTIVAL:
    case SORT_PARTICIPLE:
    case SORT_GERUND:
    case SORT_NUMERAL:
    case SORT_PREPOSITIONAL:
    case SORT_COMP:
        return licensed(adverb && !left->comma, RELATION_MODIFIER, 1);
    default:
        return UNLICENSED;
    }
}

/* See periphery.c. */
static Licence periphery_on_left(const Piece *left, const Xbar *phrase)
{
    Sort sort = phrase_sort(phrase), left_sort = phrase_sort(left->tree);
    if (left->conjunction)
        return UNLICENSED;
    switch (sort) {
    case SORT_PREDICATE: /* "black and white are colours", "under the bed is a box" */
        return licensed(
            (left_sort == SORT_ADJECTIVAL || left_sort == SORT_NUMERAL || left_sort == SORT_PREPOSITIONAL) &&
                entry_is_auxiliary(phrase_tense(phrase)) && piece_is_complete(left),
            RELATION_SUBJECT, MARGINAL);
    case SORT_NOMINAL: /* "not a stumble" */
    case SORT_INFINITIVE:
    case SORT_DETERMINER:
        return licensed(left_sort == SORT_ADVERBIAL && !left->comma, RELATION_MODIFIER, MARGINAL);
    default:
        return UNLICENSED;
    }
}

Licence licence_on_left(const Piece *left, const Xbar *phrase)
{
    Licence licence = core_on_left(left, phrase);
    return licence.relation == RELATION_NONE && left->reach == REACH_PERIPHERY ? periphery_on_left(left, phrase)
                                                                               : licence;
}

const Xbar *attach_on_left(Arena *arena, const Piece *left, Relation relation, const Xbar *phrase)
{
    phrase = xbar_attach_left(arena, phrase, relation == RELATION_MODIFIER ? XBAR_ADJUNCT : XBAR_SPECIFIER, left->tree);
    bool wh = relation == RELATION_SPECIFIER && entry_has(left->tree->entry, FEATURE_WH);
    return wh ? phrase_headless(arena, CATEGORY_COMP, phrase) : phrase;
}
