#include "xbar/government/complements.h"

#include <string.h>

/* The name of an action takes an instrument once it has its object: "the removal of the nail with pliers". */
static bool names_action(const Host *host)
{
    const Xbar *noun = host->node->phrase;
    return phrase_has_right(noun, XBAR_COMPLEMENT) && dictionary_names_action(host->dictionary, noun->entry);
}

static Licence license_compound(const Xbar *noun, const Xbar *phrase)
{
    if (noun->right || noun->entry->category == CATEGORY_ADJECTIVE || !phrase->entry || phrase_specifier(phrase) ||
        phrase->entry->category == CATEGORY_ADJECTIVE || entry_has(noun->entry, FEATURE_PRONOUN) ||
        entry_has(phrase->entry, FEATURE_PRONOUN))
        return UNLICENSED;
    if (entry_has(noun->entry, FEATURE_NAME) && entry_has(phrase->entry, FEATURE_NAME))
        return licensed(true, RELATION_COMPOUND, 1);
    bool unusual = (noun->entry->category == CATEGORY_NOUN && !entry_has(noun->entry, FEATURE_SINGULAR)) ||
                   phrase->left || phrase->entry->category == CATEGORY_NUMBER;
    return licensed(true, RELATION_COMPOUND, unusual ? MARGINAL : LESS_USUAL);
}

static bool is_personal_pronoun(const Entry *entry)
{
    return strcmp(entry->tag, "PRP") == 0 || strcmp(entry->tag, "EX") == 0;
}

static bool is_indefinite_pronoun(const Entry *entry)
{
    return entry_has(entry, FEATURE_PRONOUN) && (strcmp(entry->tag, "NN") == 0 || entry_is_one_of(entry, " all "));
}

/* Any participle may modify a subject that awaits its verb. Elsewhere the word must be a passive often enough. */
static Licence license_reduced_relative(const Host *host, const Entry *participle)
{
    bool passive = entry_is_often_passive(participle);
    return licensed(!entry_has(participle, FEATURE_BE) && (passive || !host->node->parent), RELATION_MODIFIER,
                    LESS_USUAL);
}

static Licence license_after_noun_and_comma(const Host *host, const Xbar *phrase)
{
    switch (phrase_sort(phrase)) {
    case SORT_NOMINAL:
        return licensed(!piece_is_frontable(host->piece) && !entry_has(phrase->entry, FEATURE_PRONOUN),
                        RELATION_MODIFIER, LESS_USUAL);
    case SORT_COMP:
        if (entry_has(phrase_opener(phrase), FEATURE_RELATIVE))
            return licensed(true, RELATION_MODIFIER, entry_is_one_of(phrase_opener(phrase), " that ") ? MARGINAL : 1);
        return licensed(!host->node->parent, RELATION_MODIFIER, MARGINAL);
    case SORT_PARTICIPLE:
        return license_reduced_relative(host, phrase->entry);
    case SORT_GERUND:
    case SORT_PREPOSITIONAL:
    case SORT_ADJECTIVAL:
        return licensed(!piece_is_frontable(host->piece), RELATION_MODIFIER, MARGINAL);
    default:
        return UNLICENSED;
    }
}

static Licence license_noun_modifier(const Host *host, const Xbar *phrase)
{
    const Xbar *noun = host->node->phrase;
    const Entry *opener = phrase_opener(phrase);
    /* A name seldom needs narrowing down, and nor does a noun that has a clause already. */
    bool has_clause = noun->right && noun->right->phrase->category != CATEGORY_PREPOSITION;
    double weight = entry_has(noun->entry, FEATURE_NAME) || has_clause ? MARGINAL : 1;
    switch (phrase_sort(phrase)) {
    case SORT_PREPOSITIONAL:
        if (head_selects(host, phrase->entry) || (marks_instrument(phrase->entry) && names_action(host)))
            return licensed(!has_clause, RELATION_THETA, 1);
        return licensed(true, RELATION_MODIFIER, weight);
    case SORT_COMP:
        if (entry_has(opener, FEATURE_DECLARATIVE))
            return licensed(entry_takes(noun->entry, FRAME_CLAUSE), RELATION_THETA, LESS_USUAL);
        return licensed(entry_has(opener, FEATURE_RELATIVE), RELATION_MODIFIER, 1);
    case SORT_INFINITIVE:
        return entry_takes(noun->entry, FRAME_INFINITIVE) ? licensed(true, RELATION_THETA, 1)
                                                          : licensed(true, RELATION_MODIFIER, MARGINAL);
    case SORT_CLAUSE:
        if (host->piece->reach != REACH_NARROW && is_indefinite_pronoun(noun->entry) && !noun->right)
            return licensed(true, RELATION_MODIFIER, LESS_USUAL); /* all I know */
        return licensed(weight == 1 && !phrase_lacks_determiner(noun), RELATION_MODIFIER, MARGINAL);
    case SORT_PARTICIPLE:
        return has_clause ? UNLICENSED : license_reduced_relative(host, phrase->entry);
    case SORT_GERUND:
        return licensed(!has_clause, RELATION_MODIFIER, LESS_USUAL);
    case SORT_ADJECTIVAL:
        return licensed(!noun->right && entry_has(noun->entry, FEATURE_PRONOUN | FEATURE_TIME), RELATION_MODIFIER,
                        MARGINAL);
    default:
        return UNLICENSED;
    }
}

/* Whether `phrase` fits an NP that has a determiner or modifier but no noun yet. */
static bool can_be_head(const Host *host, const Xbar *phrase)
{
    const Xbar *parent = host->node->parent;
    bool adverbial = parent && parent->category == CATEGORY_VERB && parent->right->role == XBAR_ADJUNCT;
    if (adverbial && phrase->entry && !entry_has(phrase->entry, FEATURE_TIME))
        return false;
    Piece determiner = {.tree = phrase_specifier(host->node->phrase)};
    if (determiner.tree && determiner.tree->category == CATEGORY_DETERMINER)
        return licence_on_left(&determiner, phrase).relation != RELATION_NONE;
    return !phrase_specifier(phrase) && !entry_has(phrase->entry, FEATURE_PRONOUN);
}

static Licence licence_from_noun(const Host *host, const Xbar *phrase)
{
    const Xbar *noun = host->node->phrase;
    Sort sort = phrase_sort(phrase);
    if (!noun->entry)
        return licensed(sort == SORT_NOMINAL && can_be_head(host, phrase), RELATION_HEAD, 1);
    if (is_personal_pronoun(noun->entry))
        return UNLICENSED;
    if (host->piece->comma)
        return license_after_noun_and_comma(host, phrase);
    if (sort == SORT_GENITIVE)
        return licensed(!noun->right && strcmp(noun->entry->tag, "DT") != 0, RELATION_COMPOUND, 1);
    if (phrase->entry && g_str_has_suffix(phrase->entry->word, "self") && is_personal_pronoun(phrase->entry))
        return licensed(true, RELATION_MODIFIER, MARGINAL);
    return sort == SORT_NOMINAL ? license_compound(noun, phrase) : license_noun_modifier(host, phrase);
}

static Licence licence_from_adjective(const Host *host, const Xbar *phrase)
{
    const Entry *adjective = host->node->phrase->entry;
    if (host->piece->comma || !host->node->parent)
        return UNLICENSED;
    switch (phrase_sort(phrase)) {
    case SORT_PREPOSITIONAL:
        return licensed(head_selects(host, phrase->entry) || strcmp(phrase->entry->word, "of") == 0, RELATION_THETA, 1);
    case SORT_INFINITIVE:
        return licensed(true, RELATION_THETA, entry_takes(adjective, FRAME_INFINITIVE) ? 1 : MARGINAL);
    case SORT_COMP:
        return licensed(entry_has(phrase_opener(phrase), FEATURE_DECLARATIVE), RELATION_THETA, 1);
    case SORT_CLAUSE:
        return licensed(entry_takes(adjective, FRAME_CLAUSE) && !host->node->phrase->right, RELATION_THETA, LESS_USUAL);
    default:
        return UNLICENSED;
    }
}

static Licence licence_from_preposition(const Host *host, const Xbar *phrase)
{
    bool needs_preposition = entry_is_one_of(host->node->phrase->entry, " because rather such ");
    if (host->node->phrase->right || host->piece->comma ||
        (needs_preposition && phrase->category != CATEGORY_PREPOSITION))
        return UNLICENSED;
    switch (phrase_sort(phrase)) {
    case SORT_NOMINAL:
        return licensed(!entry_has(phrase->entry, FEATURE_NOMINATIVE), RELATION_FUNCTIONAL, 1);
    case SORT_GERUND:
        return licensed(true, RELATION_FUNCTIONAL, 1);
    case SORT_INFINITIVE:
        return licensed(entry_is_one_of(host->node->phrase->entry, " about except "), RELATION_FUNCTIONAL, 1);
    case SORT_COMP:
        if (entry_is_one_of(phrase->entry, " as ")) /* as soon as */
            return licensed(entry_is_one_of(host->node->phrase->entry, " as "), RELATION_FUNCTIONAL, 1);
        return licensed(entry_has(phrase_opener(phrase), FEATURE_INTERROGATIVE), RELATION_FUNCTIONAL, 1);
    case SORT_PREPOSITIONAL:
        return licensed(true, RELATION_FUNCTIONAL, strcmp(phrase->entry->word, "of") == 0 ? 1 : MARGINAL);
    case SORT_ADVERBIAL:
    case SORT_ADJECTIVAL:
        return licensed(!entry_has(phrase->entry, FEATURE_DEGREE), RELATION_FUNCTIONAL, MARGINAL);
    default:
        return UNLICENSED;
    }
}

/* "Which book", "how many books", "what kind of book". */
static bool extends_wh_phrase(const Xbar *comp, const Xbar *phrase)
{
    const Entry *opener = phrase_opener(comp);
    if (phrase->category == CATEGORY_PREPOSITION)
        return entry_has(opener, FEATURE_INTERROGATIVE) && entry_is_one_of(phrase->entry, " of ");
    if (phrase->category != CATEGORY_NOUN || !phrase->entry || phrase_specifier(phrase) ||
        entry_has(phrase->entry, FEATURE_PRONOUN | FEATURE_NAME))
        return false;
    if (comp->entry)
        return comp->right && entry_is_one_of(comp->right->phrase->entry, " many much of ");
    return !comp->right && entry_is_one_of(phrase_specifier(comp)->entry, " which what whatever whichever ");
}

static Licence licence_from_comp(const Host *host, const Xbar *phrase)
{
    const Xbar *comp = host->node->phrase;
    const Entry *opener = phrase_opener(comp);
    if (phrase_has_right(comp, XBAR_COMPLEMENT))
        return UNLICENSED;
    if (host->piece->reach != REACH_NARROW && !host->piece->comma && extends_wh_phrase(comp, phrase))
        return licensed(true, phrase->category == CATEGORY_NOUN && !comp->entry ? RELATION_HEAD : RELATION_MODIFIER, 1);
    switch (phrase_sort(phrase)) {
    case SORT_CLAUSE:
        return licensed(true, RELATION_FUNCTIONAL, 1);
    case SORT_PREDICATE: {
        bool question = !host->node->parent && entry_has(opener, FEATURE_WH);
        return licensed(!comp->entry || (question && entry_is_auxiliary(phrase_tense(phrase))), RELATION_FUNCTIONAL, 1);
    }
    case SORT_INFINITIVE:
        return licensed(entry_has(opener, FEATURE_INTERROGATIVE), RELATION_FUNCTIONAL, 1);
    case SORT_GERUND:
    case SORT_PARTICIPLE:
        return licensed(entry_has(opener, FEATURE_SUBORDINATOR), RELATION_FUNCTIONAL, LESS_USUAL);
    case SORT_COMP:
        return licensed(entry_is_one_of(opener, " so as ") && entry_is_one_of(phrase->entry, " that if though "),
                        RELATION_FUNCTIONAL, 1);
    case SORT_PREPOSITIONAL:
    case SORT_ADJECTIVAL:
    case SORT_ADVERBIAL:
        if (entry_is_one_of(opener, " how "))
            return licensed(true, RELATION_MODIFIER, 1);
        return licensed(entry_is_one_of(opener, " if when while though although than "), RELATION_FUNCTIONAL, MARGINAL);
    default:
        return UNLICENSED;
    }
}

static Licence licence_from_infl(const Host *host, const Xbar *phrase)
{
    const Xbar *infl = host->node->phrase;
    Sort sort = phrase_sort(phrase);
    if (phrase_has_right(infl, XBAR_COMPLEMENT)) {
        /* A main clause may run on into another after a comma: "It fell, he said." */
        bool runs_on = sort == SORT_CLAUSE && host->piece->comma && !host->node->parent && phrase_specifier(infl);
        return licensed(runs_on, RELATION_MODIFIER, LESS_USUAL);
    }
    if (!infl->entry && sort != SORT_ADVERBIAL) {
        const XbarLink *first = infl->right;
        while (first->inner)
            first = first->inner;
        Piece subject = {.tree = first->phrase};
        return licensed(licence_on_left(&subject, phrase).relation == RELATION_SUBJECT, RELATION_HEAD, 1);
    }
    if (sort == SORT_NOMINAL)
        return licensed(host->node->inverted && !phrase_has_right(infl, XBAR_SPECIFIER), RELATION_SUBJECT, 1);
    if (sort == SORT_ADVERBIAL || (sort == SORT_PREPOSITIONAL && host->piece->comma))
        return licensed(true, RELATION_MODIFIER, 1);
    return licensed(sort == SORT_BASE, RELATION_FUNCTIONAL, 1);
}

Licence licence_from_head(const Host *host, const Xbar *phrase)
{
    /* What follows a conjunct belongs to it. */
    const XbarLink *last = host->node->phrase->right;
    if (last && last->role == XBAR_CONJUNCT && host->node->phrase->category == CATEGORY_VERB)
        return UNLICENSED;
    switch (host->node->phrase->category) {
    case CATEGORY_VERB:
        return licence_from_verb(host, phrase);
    case CATEGORY_NOUN:
        return licence_from_noun(host, phrase);
    case CATEGORY_ADJECTIVE:
        return licence_from_adjective(host, phrase);
    case CATEGORY_PREPOSITION:
        return licence_from_preposition(host, phrase);
    case CATEGORY_COMP:
        return licence_from_comp(host, phrase);
    case CATEGORY_INFL:
        return licence_from_infl(host, phrase);
    case CATEGORY_ADVERB:
        return licensed(entry_is_one_of(host->node->phrase->entry, " ahead instead regardless out outside inside ") &&
                            entry_is_one_of(phrase->entry, " of "),
                        RELATION_THETA, 1);
    default:
        return UNLICENSED;
    }
}
