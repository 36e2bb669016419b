/* Where a phrase can attach to the right edge of a tree, and the tree that results. */
#include "xbar/government/complements.h"

#include <string.h>

const char *relation_name(Relation relation)
{
    static const char *const NAMES[] = {"none",      "theta",    "functional", "modifier", "subject",
                                        "specifier", "conjunct", "head",       "compound"};
    return NAMES[relation];
}

bool relation_calls_for_category(Relation relation)
{
    return relation == RELATION_FUNCTIONAL || relation == RELATION_HEAD || relation == RELATION_SUBJECT ||
           relation == RELATION_SPECIFIER;
}

/* Two tensed verbs that share their Infl are conjoined as VPs. */
static bool is_bare_predicate(const Xbar *phrase)
{
    return phrase_sort(phrase) == SORT_PREDICATE && !phrase->entry;
}

static Licence license_conjunct(const EdgeNode *node, const Xbar *phrase)
{
    const Xbar *host = node->phrase;
    Sort sort = phrase_sort(phrase), host_sort = phrase_sort(host);
    if (node->parent && node->parent->category == CATEGORY_CONJUNCTION)
        return UNLICENSED;
    if (host->category == CATEGORY_VERB && host->entry->form == FORM_TENSED)
        return licensed(is_bare_predicate(phrase), RELATION_CONJUNCT, 1);
    if (sort == SORT_PREDICATE)
        return licensed((host_sort == SORT_CLAUSE || host_sort == sort) && (host->entry || phrase->entry),
                        RELATION_CONJUNCT, 1);
    if (sort == SORT_CLAUSE && !node->parent && host_sort == SORT_BASE)
        return licensed(true, RELATION_CONJUNCT, LESS_USUAL);
    if (sort == SORT_NOMINAL && node->parent && entry_has(phrase->entry, FEATURE_NOMINATIVE))
        return UNLICENSED;
    if ((sort == SORT_ADJECTIVAL && node->passive) || (sort == SORT_PARTICIPLE && host_sort == SORT_ADJECTIVAL))
        return licensed(true, RELATION_CONJUNCT, MARGINAL);
    return licensed(sort == host_sort && sort != SORT_OTHER, RELATION_CONJUNCT, 1);
}

/* A count noun without its determiner may yet begin a compound, but for a word with other uses those are likelier. */
static double weight_of_bare_noun(const Xbar *noun, Relation relation)
{
    if (relation == RELATION_FUNCTIONAL || (relation == RELATION_THETA && noun->entry->probability >= MOSTLY))
        return LESS_USUAL;
    return relation == RELATION_THETA || relation == RELATION_MODIFIER ? MARGINAL : 1;
}

static Licence licence_at(const Host *host, const Xbar *phrase)
{
    Licence licence = host->piece->conjunction ? license_conjunct(host->node, phrase) : licence_from_head(host, phrase);
    if (phrase_lacks_determiner(phrase))
        licence.weight = MIN(licence.weight, weight_of_bare_noun(phrase, licence.relation));
    if (phrase->category == CATEGORY_NOUN && phrase->entry && phrase->entry->category == CATEGORY_ADJECTIVE &&
        !phrase->left)
        return UNLICENSED;
    bool seldom = phrase->entry && phrase->entry->valence && !phrase->left && phrase->entry->probability < SELDOM;
    return licence.weight <= MARGINAL && seldom ? UNLICENSED : licence;
}

Sites sites_for(const Dictionary *dictionary, const Piece *left, const Xbar *phrase)
{
    Sites sites = {0};
    Edge edge;
    edge_of(left->tree, &edge);
    if (edge.count == MAX_EDGE)
        return sites;
    for (size_t depth = edge.count; depth-- > 0 && sites.count < MAX_SITES;) {
        Licence licence = licence_at(&(Host){dictionary, left, &edge.at[depth]}, phrase);
        if (licence.relation == RELATION_NONE && left->reach == REACH_PERIPHERY)
            licence = licence_from_periphery(&(Host){dictionary, left, &edge.at[depth]}, phrase);
        if (licence.relation != RELATION_NONE)
            sites.at[sites.count++] = (Site){licence, edge.at[depth].phrase, depth};
        if (!edge_node_is_complete(left, &edge, depth, false))
            break;
    }
    return sites;
}

static double best_weight(const Dictionary *dictionary, const Piece *left, const Xbar *phrase)
{
    Sites sites = sites_for(dictionary, left, phrase);
    double best = 0;
    for (size_t i = 0; i < sites.count; i++)
        best = MAX(best, sites.at[i].licence.weight);
    return best;
}

static const Xbar ANY_NOMINAL = {.category = CATEGORY_NOUN};

double piece_expects_nominal(const Dictionary *dictionary, const Piece *left)
{
    return best_weight(dictionary, left, &ANY_NOMINAL);
}

double piece_expects_clause(const Dictionary *dictionary, const Piece *left)
{
    static const XbarLink SUBJECT = {XBAR_SPECIFIER, &ANY_NOMINAL, NULL};
    return best_weight(dictionary, left, &(Xbar){.category = CATEGORY_INFL, .left = &SUBJECT});
}

/* `phrase` with the left dependents from `link` inwards put before its own. */
static const Xbar *inherit_left(Arena *arena, const Xbar *phrase, const XbarLink *link)
{
    return link ? xbar_attach_left(arena, inherit_left(arena, phrase, link->inner), link->role, link->phrase) : phrase;
}

/* The earlier noun keeps its modifiers, so that they attach low, and passes its determiner on. */
static const Xbar *compound(Arena *arena, const Xbar *noun, const Xbar *phrase)
{
    if (phrase->category == CATEGORY_GENITIVE)
        return phrase_headless(arena, CATEGORY_NOUN, xbar_attach_left(arena, phrase, XBAR_SPECIFIER, noun));
    bool determined = noun->left && noun->left->role == XBAR_SPECIFIER;
    Xbar *modifier = ARENA_NEW(arena, Xbar, 1);
    *modifier = *noun;
    modifier->left = determined ? noun->left->inner : noun->left;
    phrase = xbar_attach_left(arena, phrase, XBAR_ADJUNCT, modifier);
    return determined ? xbar_attach_left(arena, phrase, XBAR_SPECIFIER, noun->left->phrase) : phrase;
}

static const Xbar *conjoin(Arena *arena, const Xbar *host, const Xbar *conjunction, const Xbar *phrase)
{
    if (host->category == CATEGORY_VERB && is_bare_predicate(phrase))
        phrase = inherit_left(arena, phrase->right->phrase, phrase->left);
    return xbar_attach_right(arena, host, XBAR_CONJUNCT,
                             xbar_attach_right(arena, conjunction, XBAR_COMPLEMENT, phrase));
}

static const Xbar *join(Arena *arena, const Piece *left, const Site *site, const Xbar *phrase)
{
    switch (site->licence.relation) {
    case RELATION_HEAD:
        if (site->host->category == CATEGORY_COMP) /* the wh-pronoun proves to be a determiner */
            return phrase_headless(arena, CATEGORY_COMP,
                                   xbar_attach_left(arena, phrase, XBAR_SPECIFIER, phrase_specifier(site->host)));
        for (const XbarLink *link = site->host->right; link; link = link->inner)
            phrase = xbar_attach_left(arena, phrase, link->role, link->phrase);
        return inherit_left(arena, phrase, site->host->left);
    case RELATION_COMPOUND:
        return compound(arena, site->host, phrase);
    case RELATION_CONJUNCT:
        return conjoin(arena, site->host, left->conjunction, phrase);
    case RELATION_SUBJECT:
        return xbar_attach_right(arena, site->host, XBAR_SPECIFIER, phrase);
    case RELATION_MODIFIER:
        return xbar_attach_right(arena, site->host, XBAR_ADJUNCT, phrase);
    default:
        return xbar_attach_right(arena, site->host, XBAR_COMPLEMENT, phrase);
    }
}

const Xbar *attach_at(Arena *arena, const Piece *left, const Site *site, const Xbar *phrase)
{
    Edge edge;
    edge_of(left->tree, &edge);
    const Xbar *tree = join(arena, left, site, phrase);
    for (size_t depth = site->depth; depth-- > 0;)
        tree = xbar_replace_right(arena, edge.at[depth].phrase, tree);
    return tree;
}
