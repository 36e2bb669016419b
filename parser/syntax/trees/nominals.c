#include "syntax/trees/nominals.h"

typedef struct {
    Nominal *heads;
    size_t count;
} Found;

static void find_heads(const Tree *phrase, Found *found);

const Tree *first_leaf(const Tree *tree)
{
    while (tree && !tree->word)
        tree = tree->first;
    return tree;
}

bool is_nominal(const Tree *tree)
{
    return labelled(tree, "NP") && tree->mark != MARK_TIME;
}

static bool is_noun(const Tree *tree)
{
    return label_starts(tree, "NN") || labelled(tree, "PRP") || labelled(tree, "WP");
}

static bool is_inner_phrase(const Tree *tree)
{
    return labelled(tree, "NP") || labelled(tree, "WHNP") || labelled(tree, "NX") || labelled(tree, "NML");
}

static bool is_conjunction(const Tree *tree)
{
    return labelled(tree, "CC") || labelled(tree, "CONJP");
}

/* Words that head a phrase only if it ends without a noun: "this", "three", "the rich". */
static bool can_stand_for_noun(const Tree *tree)
{
    return labelled(tree, "DT") || labelled(tree, "CD") || label_starts(tree, "JJ") || labelled(tree, "WDT") ||
           labelled(tree, "VBG") || labelled(tree, "FW") || labelled(tree, "QP");
}

/* "the man 's" and "a stone" before "wall" modify what follows; "the man" before "in black" is the head. */
static bool is_modifier(const Tree *phrase)
{
    return labelled(phrase->last, "POS") || labelled(phrase, "NML");
}

static void add_head(Found *found, const Tree *leaf, const Tree *first, bool provisional)
{
    if (found->count < MOST_CONJUNCTS)
        found->heads[found->count++] = (Nominal){leaf, first_leaf(first)->token, provisional};
}

/* The object of "of" in "most of the night", or NULL. */
static const Tree *partitive_whole(const Tree *part)
{
    if (!labelled(part->next, "PP") || !part->next->first || !can_stand_for_noun(part->last))
        return NULL;
    const Tree *preposition = part->next->first;
    return IS_WORD(preposition, "of") && labelled(preposition->next, "NP") ? preposition->next : NULL;
}

/* The heads of `inner` stand for the conjunct that starts at `first`. */
static void take_heads(const Tree *inner, const Tree *first, bool provisional, Found *found)
{
    size_t before = found->count;
    const Tree *whole = partitive_whole(inner);
    if (whole)
        find_heads(whole, found);
    if (found->count == before)
        find_heads(inner, found);
    if (found->count > before) {
        found->heads[before].start = first_leaf(first)->token;
        found->heads[before].provisional |= provisional;
    }
}

/* The children from `first` up to `end` are one conjunct. A modifier stands in until the noun comes, so that the pair
 * of "saw the man" outlives "'s". */
static void find_conjunct_head(const Tree *first, const Tree *end, bool open, Found *found)
{
    const Tree *noun = NULL, *inner = NULL, *modifier = NULL, *substitute = NULL;
    for (const Tree *child = first; child != end && !inner; child = child->next) {
        if (is_noun(child))
            noun = child;
        else if (is_inner_phrase(child) && is_modifier(child))
            modifier = child;
        else if (is_inner_phrase(child) && !noun)
            inner = child;
        else if (can_stand_for_noun(child))
            substitute = child;
    }
    if (!first_leaf(first))
        return;
    size_t before = found->count;
    if (inner)
        take_heads(inner, first, false, found);
    else if (noun)
        add_head(found, noun, first, open && !noun->next && label_starts(noun, "NN"));
    else if (modifier)
        take_heads(modifier, first, open, found);
    else if (substitute && !open && (substitute->word || (substitute->last && substitute->last->word)))
        add_head(found, substitute->word ? substitute : substitute->last, first, false);
    if (!inner) /* "back or neck" before "pains" is one stand-in */
        found->count = MIN(found->count, before + 1);
}

static bool is_coordination(const Tree *phrase)
{
    for (const Tree *child = phrase->first; child; child = child->next)
        if (child != phrase->first && is_conjunction(child))
            return true;
    return false;
}

static void find_heads(const Tree *phrase, Found *found)
{
    bool coordination = is_coordination(phrase);
    bool has_noun = false; /* without one, "and" joins adjectives */
    const Tree *first = phrase->first;
    for (const Tree *child = first; coordination && child; child = child->next) {
        if (has_noun && (is_conjunction(child) || labelled(child, ","))) {
            find_conjunct_head(first, child, false, found);
            first = child->next;
            has_noun = false;
        } else if (is_noun(child) || (is_inner_phrase(child) && !is_modifier(child))) {
            has_noun = true;
        }
    }
    if (first)
        find_conjunct_head(first, NULL, phrase->open, found);
}

size_t nominal_heads(const Tree *phrase, Nominal heads[MOST_CONJUNCTS])
{
    Found found = {heads, 0};
    find_heads(phrase, &found);
    return found.count;
}
