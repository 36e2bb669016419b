/* The right edge of a tree: whether it is complete, where a phrase can attach to it, and the tree that results. */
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

static bool opens_gap(const Xbar *parent, const Xbar *phrase)
{
    if (phrase_sort(phrase) == SORT_INFINITIVE)
        return parent->category != CATEGORY_VERB;
    return parent->category == CATEGORY_NOUN || (parent->category == CATEGORY_COMP && !parent->entry);
}

static EdgeNode node_below(const EdgeNode *above, size_t depth)
{
    const Xbar *parent = above->phrase, *phrase = parent->right->phrase;
    EdgeNode node = {phrase, parent, .gap = above->gap};
    if (phrase->category == CATEGORY_CONJUNCTION || parent->category == CATEGORY_CONJUNCTION)
        node.passive = above->passive;
    else if (phrase_sort(phrase) == SORT_PARTICIPLE)
        node.passive = !entry_has(parent->entry, FEATURE_HAVE);
    if (phrase->category == CATEGORY_INFL) {
        bool question = depth == 1 && parent->category == CATEGORY_COMP;
        node.inverted = question && phrase_sort(phrase) == SORT_PREDICATE;
        node.gap |= opens_gap(parent, phrase) && (question || phrase_sort(phrase) != SORT_PREDICATE);
    } else if (phrase->category == CATEGORY_VERB) {
        node.inverted = above->inverted && !parent->entry && entry_is_auxiliary(phrase->entry);
    }
    return node;
}

void edge_of(const Xbar *tree, Edge *edge)
{
    Sort sort = phrase_sort(tree);
    edge->at[0] = (EdgeNode){tree, .passive = sort == SORT_PARTICIPLE, .inverted = sort == SORT_PREDICATE};
    for (edge->count = 1; edge->count < MAX_EDGE && edge->at[edge->count - 1].phrase->right; edge->count++)
        edge->at[edge->count] = node_below(&edge->at[edge->count - 1], edge->count);
}

static bool verb_is_complete(const EdgeNode *node, bool at_break)
{
    const Xbar *verb = node->phrase;
    if (entry_has(verb->entry, FEATURE_BE | FEATURE_HAVE))
        return at_break || phrase_has_right(verb, XBAR_COMPLEMENT);
    bool reduced = node->passive && node->parent && node->parent->category == CATEGORY_NOUN;
    return !reduced || verb->right || verb->entry->probability >= MOSTLY;
}

/* A preposition is stranded by a passive, or is one that can do without an object: "it was over". */
static bool may_stand_alone(const Entry *preposition, const EdgeNode *above)
{
    return above->passive || (above->phrase->category == CATEGORY_VERB &&
                              !entry_is_one_of(preposition, " of to at for with from into as than "));
}

/* At a comma or full stop, an auxiliary can do without its verb. */
static bool node_is_complete(const Edge *edge, size_t depth, bool at_break)
{
    const EdgeNode *node = &edge->at[depth];
    const Xbar *phrase = node->phrase;
    switch (phrase->category) {
    case CATEGORY_NOUN:
        return phrase->entry != NULL;
    case CATEGORY_VERB:
        return verb_is_complete(node, at_break);
    case CATEGORY_PREPOSITION:
        return phrase->right || node->gap ||
               (at_break && depth > 0 && may_stand_alone(phrase->entry, &edge->at[depth - 1]));
    case CATEGORY_INFL:
        return phrase_has_right(phrase, XBAR_COMPLEMENT) || (at_break && phrase->entry && phrase_specifier(phrase));
    case CATEGORY_COMP:
        return phrase_has_right(phrase, XBAR_COMPLEMENT);
    default:
        return true;
    }
}

bool piece_is_complete(const Piece *piece)
{
    Edge edge;
    edge_of(piece->tree, &edge);
    for (size_t depth = 0; depth < edge.count; depth++)
        if (!node_is_complete(&edge, depth, piece->comma))
            return false;
    return !piece->conjunction;
}

bool piece_stands_alone(const Piece *piece)
{
    Sort sort = phrase_sort(piece->tree);
    const Entry *opener = phrase_opener(piece->tree);
    bool question = entry_has(opener, FEATURE_WH) && piece->tree->right &&
                    (!entry_has(opener, FEATURE_SUBORDINATOR) || !phrase_specifier(piece->tree->right->phrase));
    bool whole = sort == SORT_CLAUSE || sort == SORT_PREDICATE || sort == SORT_BASE || sort == SORT_NOMINAL ||
                 sort == SORT_PREPOSITIONAL || sort == SORT_ADVERBIAL || question;
    return whole && piece_is_complete(&(Piece){piece->tree, piece->conjunction, true});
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
        if (licence.relation != RELATION_NONE)
            sites.at[sites.count++] = (Site){licence, edge.at[depth].phrase, depth};
        if (!node_is_complete(&edge, depth, false))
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
