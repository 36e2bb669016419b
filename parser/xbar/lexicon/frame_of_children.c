/* Reads a frame off the children of a Penn phrase. */
#include "xbar/lexicon/frames.h"

#include <string.h>

static const Tree *child_labelled(const Tree *tree, const char *label)
{
    const Tree *child = tree->first;
    while (child && !tree_is(child, label))
        child = child->next;
    return child;
}

/* The tag of the first verb, modal or "to" of a VP, or "" if none has come yet. */
static const char *first_verb_tag(const Tree *phrase)
{
    for (const Tree *node = phrase; node; node = tree_walk(phrase, node))
        if (node->word && (node->label[0] == 'V' || tree_is(node, "MD") || tree_is(node, "TO")))
            return node->label;
    return "";
}

static Frame frame_of_clause(const Tree *clause)
{
    const Tree *subject = child_labelled(clause, "NP"), *predicate = child_labelled(clause, "VP");
    if (!predicate) {
        if (!clause->first || child_labelled(clause, "S") || (clause->open && clause->first == clause->last && subject))
            return FRAME_CLAUSE;
        return subject && subject->next ? FRAME_NP_PREDICATE : FRAME_PREDICATE;
    }
    const char *tag = first_verb_tag(predicate);
    if (strcmp(tag, "TO") == 0)
        return subject ? FRAME_NP_INFINITIVE : FRAME_INFINITIVE;
    if (strcmp(tag, "VB") == 0)
        return subject ? FRAME_SMALL_CLAUSE : FRAME_INFINITIVE;
    if (strcmp(tag, "VBG") == 0 || strcmp(tag, "VBN") == 0)
        return subject ? FRAME_SMALL_CLAUSE : FRAME_PARTICIPLE;
    return FRAME_CLAUSE;
}

/* An adverbial clause is no complement. Most clauses with "if", "when" and "where" are adverbial. */
static Frame frame_of_subordinate(const Tree *clause)
{
    const Tree *first = clause->first;
    while (first && tree_is(first, "SBAR"))
        first = first->first;
    if (!first || tree_is(first, "S") || IS_WORD(first, "that"))
        return FRAME_CLAUSE;
    if (tree_is(first, "WHADVP"))
        return IS_WORD(first->first, "how", "why") ? FRAME_QUESTION : FRAME_INTRANSITIVE;
    return g_str_has_prefix(first->label, "WH") || IS_WORD(first, "whether") ? FRAME_QUESTION : FRAME_INTRANSITIVE;
}

/* The frame that a child would make alone. */
static Frame frame_of_child(const Tree *child)
{
    if (tree_is(child, "NP"))
        return child->mark == MARK_TIME ? FRAME_INTRANSITIVE : FRAME_NP;
    if (tree_is(child, "PP"))
        return child->mark == MARK_AGENT ? FRAME_INTRANSITIVE : FRAME_PP;
    if (tree_is(child, "S"))
        return frame_of_clause(child);
    if (tree_is(child, "SBAR"))
        return frame_of_subordinate(child);
    if (tree_is(child, "VP"))
        return FRAME_PARTICIPLE;
    return tree_is(child, "ADJP") ? FRAME_PREDICATE : FRAME_INTRANSITIVE;
}

Frame frame_after_object(Frame frame)
{
    static const Frame AFTER_OBJECT[FRAME_COUNT] = {
        [FRAME_INTRANSITIVE] = FRAME_NP,
        [FRAME_PP] = FRAME_NP_PP,
        [FRAME_NP] = FRAME_NP_NP,
        [FRAME_NP_PP] = FRAME_NP_NP,
        [FRAME_CLAUSE] = FRAME_NP_CLAUSE,
        [FRAME_QUESTION] = FRAME_NP_QUESTION,
        [FRAME_INFINITIVE] = FRAME_NP_INFINITIVE,
        [FRAME_PARTICIPLE] = FRAME_SMALL_CLAUSE,
        [FRAME_PREDICATE] = FRAME_NP_PREDICATE,
    };
    return AFTER_OBJECT[frame] == FRAME_INTRANSITIVE ? frame : AFTER_OBJECT[frame];
}

Frame frame_of_children(const Tree *first)
{
    bool object = false;
    Frame rest = FRAME_INTRANSITIVE;
    for (const Tree *child = first; child && !tree_is(child, ","); child = child->next) {
        Frame frame = frame_of_child(child);
        if (frame == FRAME_NP && !object)
            object = true;
        else if (rest == FRAME_INTRANSITIVE || (rest == FRAME_PP && frame == FRAME_CLAUSE))
            rest = frame;
    }
    return object ? frame_after_object(rest) : rest;
}
