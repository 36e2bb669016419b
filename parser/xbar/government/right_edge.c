/* The right edge of a tree, and whether it is complete. */
#include "xbar/government/complements.h"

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

/* In the periphery, a phrase that lacks a word may do without it. */
static bool is_elliptical(const EdgeNode *node, bool at_break)
{
    const Xbar *phrase = node->phrase;
    switch (phrase->category) {
    case CATEGORY_NOUN: /* "the poor", "John's" */
        return phrase->left && phrase->left->role == XBAR_SPECIFIER &&
               (phrase->left->inner ? phrase->left->inner->phrase->category != CATEGORY_VERB
                                    : phrase->left->phrase->category != CATEGORY_DETERMINER);
    case CATEGORY_VERB:
        return entry_is_auxiliary(phrase->entry) || phrase->entry->tensed_share < SELDOM;
    case CATEGORY_PREPOSITION:
        return at_break && node->parent && !entry_is_one_of(phrase->entry, " of to ");
    case CATEGORY_INFL: /* "told me to" */
        return phrase->entry && (phrase->entry->form != FORM_INFINITIVE ||
                                 (node->parent && node->parent->right->role == XBAR_COMPLEMENT));
    case CATEGORY_COMP: /* "knows how" */
        return node->parent && entry_has(phrase_opener(phrase), FEATURE_INTERROGATIVE);
    default:
        return true;
    }
}

bool edge_node_is_complete(const Piece *piece, const Edge *edge, size_t depth, bool at_break)
{
    return node_is_complete(edge, depth, at_break) ||
           (piece->reach == REACH_PERIPHERY &&
            is_elliptical(&edge->at[depth], at_break || piece->comma || piece->conjunction));
}

bool piece_is_complete(const Piece *piece)
{
    Edge edge;
    edge_of(piece->tree, &edge);
    for (size_t depth = 0; depth < edge.count; depth++)
        if (!edge_node_is_complete(piece, &edge, depth, piece->comma))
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
    return whole && piece_is_complete(&(Piece){piece->tree, piece->conjunction, true, piece->reach});
}
