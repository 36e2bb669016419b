/* The periphery of the grammar: supplements, unlike conjuncts, ellipsis, and complements that the lexicon lacks. A
 * piece is open to it only where the word would otherwise break down. It gives no tensed verb a place without a
 * subject, a comma or a conjunction. */
#include "xbar/government/complements.h"

/* A verb with a clause in fewer of its uses has none without "that", even here. */
static const double POSSIBLE_CLAUSE = 0.005;

static bool is_tensed(Sort sort)
{
    return sort == SORT_CLAUSE || sort == SORT_PREDICATE;
}

static bool is_whole_phrase(Sort sort)
{
    return sort != SORT_GENITIVE && sort != SORT_DETERMINER && sort != SORT_OTHER;
}

/* "Subtle and based on nature", "to the door and into the house", "said no, but they came". */
static bool takes_conjunct(const Host *host, Sort sort)
{
    const Xbar *phrase = host->node->phrase, *parent = host->node->parent;
    if (parent && parent->category == CATEGORY_CONJUNCTION)
        return false;
    if (is_tensed(sort))
        return phrase->category == CATEGORY_INFL || (!parent && sort == SORT_CLAUSE);
    return is_whole_phrase(sort) && phrase->category != CATEGORY_CONJUNCTION;
}

/* "A big miss, not a stumble", "it raises your spirit, gives you energy". */
static bool takes_supplement(const Host *host, Sort sort)
{
    Sort host_sort = phrase_sort(host->node->phrase);
    if (is_tensed(sort))
        return host_sort == SORT_CLAUSE || host_sort == SORT_BASE || host_sort == SORT_PREDICATE;
    return is_whole_phrase(sort) && (host->node->phrase->category == CATEGORY_VERB || !host->node->parent);
}

/* A word that could be a tensed verb must not pass for a modifier. */
static bool may_be_tensed(const Xbar *phrase)
{
    return phrase->entry && !phrase->left && phrase->entry->tensed_share >= SELDOM;
}

/* NULL if the last phrase has an empty head. */
static const Entry *last_word(const Xbar *tree)
{
    while (tree->right)
        tree = tree->right->phrase;
    return tree->entry;
}

/* Nor may the periphery build on such a word, once it has been taken for something else. */
static bool is_lost_verb(const Entry *word)
{
    return word && word->form != FORM_TENSED && word->form != FORM_BASE && word->tensed_share >= SELDOM;
}

static bool verb_takes(const Host *host, const Xbar *phrase)
{
    const Xbar *verb = host->node->phrase;
    switch (phrase_sort(phrase)) {
    case SORT_CLAUSE:
        return !verb->right && !host->node->passive &&
               verb->entry->valence->probability[FRAME_CLAUSE] >= POSSIBLE_CLAUSE;
    case SORT_NOMINAL:
        return !entry_has(phrase->entry, FEATURE_NOMINATIVE) || entry_has(verb->entry, FEATURES_AUXILIARY);
    case SORT_BASE:
    case SORT_PARTICIPLE:
        return entry_has(verb->entry, FEATURES_AUXILIARY);
    default:
        return is_whole_phrase(phrase_sort(phrase)) && phrase_sort(phrase) != SORT_PREDICATE;
    }
}

static bool head_takes(const Host *host, const Xbar *phrase)
{
    const Xbar *head = host->node->phrase;
    Sort sort = phrase_sort(phrase);
    bool complemented = phrase_has_right(head, XBAR_COMPLEMENT), lone = !is_tensed(sort) && is_whole_phrase(sort);
    switch (head->category) {
    case CATEGORY_VERB:
        return verb_takes(host, phrase);
    case CATEGORY_NOUN:
        if (sort == SORT_NOMINAL) /* "the stars themselves", "we all" */
            return head->entry && entry_has(phrase->entry, FEATURE_PRONOUN) &&
                   !entry_has(phrase->entry, FEATURE_NOMINATIVE);
        return head->entry && lone && sort != SORT_BASE;
    case CATEGORY_ADJECTIVE:
    case CATEGORY_ADVERB:
    case CATEGORY_NUMBER:
        return sort == SORT_CLAUSE ? head->category == CATEGORY_ADJECTIVE && host->node->parent
                                   : lone && sort != SORT_NOMINAL && sort != SORT_BASE;
    case CATEGORY_PREPOSITION:
        return !complemented && lone;
    case CATEGORY_COMP: /* "as did the view" */
        return !complemented && (lone || (sort == SORT_PREDICATE && entry_is_auxiliary(phrase_tense(phrase))));
    case CATEGORY_INFL: /* "ought to" */
        return !complemented && (sort == SORT_INFINITIVE || sort == SORT_PREPOSITIONAL);
    default:
        return false;
    }
}

Licence licence_from_periphery(const Host *host, const Xbar *phrase)
{
    Sort sort = phrase_sort(phrase);
    const Entry *last = last_word(host->piece->tree);
    if (host->piece->conjunction)
        return licensed(takes_conjunct(host, sort), RELATION_CONJUNCT, MARGINAL);
    if ((host->piece->comma || entry_is_one_of(last, " then yet ")) && takes_supplement(host, sort))
        return licensed(true, RELATION_MODIFIER, MARGINAL);
    Category category = host->node->phrase->category;
    bool awaited = category == CATEGORY_PREPOSITION || category == CATEGORY_COMP || sort == SORT_INFINITIVE;
    return licensed(head_takes(host, phrase) && (is_tensed(sort) || !may_be_tensed(phrase)) &&
                        (sort != SORT_NOMINAL || !is_lost_verb(last)),
                    awaited ? RELATION_FUNCTIONAL : RELATION_MODIFIER, MARGINAL);
}
