/* The integration cost of the Dependency Locality Theory (Gibson 2000), on the most probable analysis at each word: 1
 * for a new discourse referent, and 1 for each new referent that lies across a dependency which the word closes. */
#include "syntax/trees/heads.h"
#include "syntax/trees/nominals.h"
#include "syntax/trees/pairs.h"
#include "theories/beam_theory.h"

enum { PART_REFERENT, PART_DISTANCE, PART_COUNT };

/* A noun brings in a thing, and a tensed verb an event. A compound is one thing; a pronoun's is not new. */
static bool is_referent(const Tree *leaf, const Tree *previous)
{
    if (label_starts(leaf, "NN"))
        return !label_starts(previous, "NN") || previous->parent != leaf->parent;
    return label_is_listed(leaf->label, FINITE_TAGS);
}

/* Fills in how many referents come before each token and after the last, and returns the last leaf. */
static const Tree *count_referents(const Tree *tree, size_t *before)
{
    const Tree *leaf = NULL;
    for (const Tree *node = tree; node; node = tree_walk(tree, node)) {
        if (node->word) {
            before[node->token + 1] = before[node->token] + is_referent(node, leaf);
            leaf = node;
        }
    }
    return leaf;
}

/* The earlier word that the phrase which `leaf` starts is tied to: a predicate's subject, or else the head above. */
static const Tree *attachment_of(const Tree *leaf)
{
    const Tree *phrase = leaf;
    while (phrase->parent && phrase->parent->first == phrase)
        phrase = phrase->parent;
    if (!phrase->parent || phrase == leaf)
        return NULL;
    if (!labelled(phrase->parent, "S"))
        return tree_head_leaf(phrase->parent);
    const Tree *subject = NULL;
    for (const Tree *child = phrase->parent->first; labelled(phrase, "VP") && child != phrase; child = child->next)
        subject = is_nominal(child) ? child : subject;
    return tree_head_leaf(subject);
}

static size_t cross(const Tree *from, size_t referents, const char *what, GString *explanation)
{
    if (explanation && referents > 0)
        g_string_append_printf(explanation, "%zu for the referents between \"%s\" and %s.\n", referents, from->word,
                               what);
    return referents;
}

static size_t distance(const Tree *tree, const Tree *leaf, const size_t *before, GArray *pairs, GString *explanation)
{
    const Tree *head = attachment_of(leaf);
    size_t cost = 0;
    if (head && head != leaf)
        cost += cross(head, before[leaf->token] - before[head->token + 1], "this word", explanation);
    if (!label_starts(leaf, "VB"))
        return cost;
    /* A gap comes after its verb, so the verb lies across that dependency too. */
    pairs_of_tree(tree, pairs);
    for (guint i = 0; i < pairs->len; i++) {
        const TreePair *pair = &g_array_index(pairs, TreePair, i);
        if (pair->head == leaf && pair->link != LINK_SUBJECT && !pair->passive)
            cost += cross(pair->argument, before[leaf->token + 1] - before[pair->argument->token + 1], "its gap",
                          explanation);
    }
    return cost;
}

static bool run_dlt(G_GNUC_UNUSED void *state, Run *run, GError **error)
{
    Search *search = NULL;
    const Step *const *steps = beam_run(run, LEXICALISE_HEAD, &search, error);
    if (!steps)
        return false;
    g_autoptr(Arena) trees = arena_new();
    g_autoptr(GArray) pairs = g_array_new(FALSE, FALSE, sizeof(TreePair));
    size_t *before = ARENA_NEW(run->arena, size_t, run->count + 1);
    for (size_t i = 0; i < run->count; i++) {
        Token *token = &run->tokens[i];
        if (token->explanation)
            beam_explain(search, steps[i], token->explanation);
        arena_clear(trees);
        const Tree *tree = search_tree(search, steps[i]->analyses->derivation, trees);
        const Tree *leaf = count_referents(tree, before);
        double referent = (double)(before[i + 1] - before[i]);
        if (token->explanation && referent > 0)
            g_string_append(token->explanation, "1 for a new referent.\n");
        double crossed = (double)distance(tree, leaf, before, pairs, token->explanation);
        SynsemPart *parts = ARENA_NEW(run->arena, SynsemPart, PART_COUNT);
        parts[PART_REFERENT] = (SynsemPart){"referent", referent, referent};
        parts[PART_DISTANCE] = (SynsemPart){"distance", crossed, crossed};
        token->parts = parts;
        token->part_count = PART_COUNT;
        token->cost = referent + crossed;
    }
    return true;
}

const Theory DLT_THEORY = {
    .about = {"dlt", "new referents, and those that dependencies cross (Gibson 2000)", .costs_every_word = true},
    .run = run_dlt,
};
