#include "theories/reader/commitments.h"

#include "syntax/trees/nominals.h"

static bool is_verb(const Tree *tree)
{
    return label_starts(tree, "VB") || label_starts(tree, "MD");
}

/* A reduced relative is a clause without a subject. A full one takes in the noun that it modifies. */
static ClauseVerb clause_of(const Tree *verb)
{
    const Tree *clause = verb->parent;
    while (labelled(clause->parent, "VP"))
        clause = clause->parent;
    if (clause->parent && clause->parent->label[0] == 'S')
        clause = clause->parent;
    if (clause->parent && labelled(clause->parent, "SBAR") && labelled(clause->parent->parent, "NP"))
        clause = clause->parent->parent;
    const Tree *last = clause;
    while (last->last)
        last = last->last;
    bool finite = verb->label[0] == 'M' || (verb->label[2] && strchr("DPZ", verb->label[2]));
    return (ClauseVerb){(uint16_t)verb->token, (uint16_t)first_leaf(clause)->token, (uint16_t)last->token, finite};
}

/* The last verb of a chain of auxiliaries that comes before `end`. */
static const Tree *main_verb(const Tree *phrase, const Tree *end)
{
    const Tree *verb = NULL;
    for (const Tree *child = phrase->first; child && child != end; child = child->next) {
        const Tree *found = labelled(child, "VP") ? main_verb(child, NULL) : is_verb(child) ? child : NULL;
        verb = found ? found : verb;
    }
    return verb;
}

/* What is modified by the PP or relative clause that the leaf opens, or NULL. */
static const Tree *modified_by(const Tree *leaf)
{
    const Tree *phrase = leaf->parent;
    bool relative = labelled(phrase, "WHNP") && labelled(phrase->parent, "SBAR");
    if (phrase->first != leaf || !(relative || labelled(phrase, "PP")))
        return NULL;
    phrase = relative ? phrase->parent : phrase;
    if (!relative && labelled(phrase->parent, "VP"))
        return main_verb(phrase->parent, phrase);
    Nominal heads[MOST_CONJUNCTS];
    const Tree *host = labelled(phrase->parent, "NP") ? phrase->parent->first : NULL;
    size_t count = labelled(host, "NP") ? nominal_heads(host, heads) : 0;
    return count > 0 ? heads[count - 1].leaf : NULL;
}

/* The subject of "the man who left" follows from what the relative clause modifies, and is no further commitment. */
static bool is_through_relative(const TreePair *pair)
{
    const Tree *clause = pair->head;
    while (clause && !labelled(clause, "SBAR"))
        clause = clause->parent;
    return clause && labelled(clause->first, "WHNP") && first_leaf(clause)->token > pair->argument->token &&
           (pair->link == LINK_SUBJECT || pair->passive);
}

static PairKey tie_of(const Tree *head, size_t start, Link link, const Tree *argument)
{
    return (PairKey){(uint16_t)head->token, (uint16_t)start, (uint16_t)link, (uint16_t)argument->token, 0};
}

Commitments commitments_of(const GPtrArray *leaves, const GArray *pairs, Arena *arena)
{
    PairKey *ties = ARENA_NEW(arena, PairKey, pairs->len + leaves->len);
    ClauseVerb *verbs = ARENA_NEW(arena, ClauseVerb, leaves->len);
    Commitments found = {ties, 0, verbs, 0};
    for (guint i = 0; i < pairs->len; i++) {
        const TreePair *pair = &g_array_index(pairs, TreePair, i);
        /* An object that turns out to be the first of two keeps its place. */
        Link link = pair->link == LINK_RECIPIENT ? LINK_OBJECT : pair->link;
        if (!pair->preposition && !is_through_relative(pair))
            ties[found.tie_count++] = tie_of(pair->head, pair->start, link, pair->argument);
    }
    for (guint i = 0; i < leaves->len; i++) {
        const Tree *leaf = leaves->pdata[i], *head = modified_by(leaf);
        if (head)
            ties[found.tie_count++] = tie_of(head, leaf->token, is_verb(head) ? LINK_PP : LINK_NOUN_PP, leaf);
        if (is_verb(leaf))
            verbs[found.verb_count++] = clause_of(leaf);
    }
    return found;
}

Commitments commitments_copy(Commitments commitments, Arena *arena)
{
    size_t ties = commitments.tie_count * sizeof(PairKey), verbs = commitments.verb_count * sizeof(ClauseVerb);
    commitments.ties = ties ? memcpy(arena_alloc(arena, ties), commitments.ties, ties) : NULL;
    commitments.verbs = verbs ? memcpy(arena_alloc(arena, verbs), commitments.verbs, verbs) : NULL;
    return commitments;
}

bool commitments_have_tie(const Commitments *commitments, const PairKey *tie)
{
    for (size_t i = commitments->tie_count; i-- > 0;)
        if (pair_identity(&commitments->ties[i]) == pair_identity(tie))
            return true;
    return false;
}

const ClauseVerb *commitments_verb_at(const Commitments *commitments, size_t token)
{
    for (size_t i = 0; i < commitments->verb_count; i++)
        if (commitments->verbs[i].token == token)
            return &commitments->verbs[i];
    return NULL;
}
