#include "score/costs/intended.h"

#include <string.h>

static const Bracket *leaf_at(const Brackets *tree, size_t token)
{
    return token < tree->leaves->len ? tree->leaves->pdata[token] : NULL;
}

static bool is_punctuation(const Bracket *node)
{
    return node->word && !g_ascii_isalpha(node->label[0]);
}

/* The last one in the region, after any auxiliaries. */
static const Bracket *find_verb(const Brackets *tree, const Layout *layout)
{
    for (size_t token = layout->verb.end; token-- > layout->verb.start;)
        if (bracket_starts(leaf_at(tree, token), "VB"))
            return leaf_at(tree, token);
    return NULL;
}

static bool covers(const Bracket *node, Span span)
{
    return node->start <= span.start && node->end >= span.end;
}

static Span without_punctuation(const Brackets *tree, Span span)
{
    while (span.start < span.end && leaf_at(tree, span.start) && is_punctuation(leaf_at(tree, span.start)))
        span.start++;
    while (span.start < span.end && leaf_at(tree, span.end - 1) && is_punctuation(leaf_at(tree, span.end - 1)))
        span.end--;
    return span;
}

/* An NP that starts with the argument. A design may give its determiner and adjectives regions of their own. */
static bool starts_with_argument(const Brackets *tree, const Bracket *node, const Layout *layout)
{
    Span argument = without_punctuation(tree, layout->argument);
    if (!bracket_is(node, "NP") || !covers(node, argument))
        return false;
    if (layout->ambiguity != AMBIGUITY_MCRR && node->start < layout->verb.end)
        return false;
    for (size_t token = node->start; token < argument.start; token++) {
        const Bracket *leaf = leaf_at(tree, token);
        if (!is_punctuation(leaf) && !bracket_is(leaf, "DT") && !bracket_is(leaf, "PRP$") && !bracket_is(leaf, "CD") &&
            !bracket_starts(leaf, "JJ"))
            return false;
    }
    return true;
}

/* What follows a subject in its clause, past any adverb. */
static const Bracket *predicate_of(const Bracket *subject)
{
    if (!bracket_starts(subject->parent, "S"))
        return NULL;
    const Bracket *node = subject->next;
    while (node && (is_punctuation(node) || bracket_is(node, "ADVP") || bracket_is(node, "RB")))
        node = node->next;
    /* The X-bar parsers keep a modal beside the VP, not in it. */
    return bracket_is(node, "VP") || bracket_is(node, "MD") ? node : NULL;
}

/* The highest of the VPs that the verb and its auxiliaries make. */
static const Bracket *verb_phrase(const Bracket *verb)
{
    const Bracket *phrase = NULL;
    for (const Bracket *node = verb->parent; bracket_is(node, "VP"); node = node->parent)
        phrase = node;
    return phrase;
}

static bool is_main_clause_or_relative(const Bracket *noun_phrase, const Bracket *verb)
{
    const Bracket *phrase = verb_phrase(verb);
    return phrase && (phrase->parent == noun_phrase || predicate_of(noun_phrase) == phrase);
}

static bool is_object_or_subject(const Bracket *noun_phrase, const Bracket *verb, Ambiguity ambiguity)
{
    const Bracket *clause = noun_phrase->parent;
    if (clause == verb->parent)
        return true;
    if (!bracket_starts(clause, "S"))
        return false;
    if (ambiguity == AMBIGUITY_NP0)
        return clause->start <= verb->start;
    return clause->parent == verb->parent ||
           (bracket_is(clause->parent, "SBAR") && clause->parent->parent == verb->parent);
}

static bool is_attached_to_verb_or_object(const Bracket *noun_phrase, const Bracket *verb)
{
    if (!bracket_is(noun_phrase->parent, "PP"))
        return false;
    const Bracket *host = noun_phrase->parent->parent;
    while (bracket_is(host, "NP"))
        host = host->parent;
    return host == verb->parent;
}

static bool is_in_a_reading(const Bracket *noun_phrase, const Bracket *verb, Ambiguity ambiguity)
{
    if (ambiguity == AMBIGUITY_MCRR)
        return is_main_clause_or_relative(noun_phrase, verb);
    if (ambiguity == AMBIGUITY_PP)
        return is_attached_to_verb_or_object(noun_phrase, verb);
    return is_object_or_subject(noun_phrase, verb, ambiguity);
}

bool intended_is_reading(const Brackets *tree, const Layout *layout)
{
    const Bracket *verb = find_verb(tree, layout);
    if (!verb || !bracket_is(verb->parent, "VP"))
        return false;
    for (guint i = 0; i < tree->nodes->len; i++) {
        const Bracket *node = tree->nodes->pdata[i];
        if (starts_with_argument(tree, node, layout) && is_in_a_reading(node, verb, layout->ambiguity))
            return true;
    }
    return false;
}

bool intended_is_final(const Brackets *tree, const Layout *layout)
{
    const Bracket *verb = find_verb(tree, layout);
    Span end = without_punctuation(tree, layout->disambiguation);
    for (guint i = 0; i < tree->nodes->len; i++) {
        const Bracket *node = tree->nodes->pdata[i];
        const Bracket *predicate = starts_with_argument(tree, node, layout) ? predicate_of(node) : NULL;
        if (!predicate || node->end > end.start || predicate->start < end.start || predicate->start >= end.end)
            continue;
        /* The subject of a complement clause has the same span as that of a main clause. */
        if (layout->ambiguity == AMBIGUITY_MCRR || (verb && is_object_or_subject(node, verb, layout->ambiguity)))
            return true;
    }
    return false;
}

static Span span_of(const Sentence *sentence, const SynsemResult *result, size_t region)
{
    Span span = {0, 0};
    for (size_t i = 0; i < sentence->word_count; i++) {
        if (sentence->word_regions[i] != region)
            continue;
        const SynsemWord *word = synsem_result_word(result, i);
        if (span.end == 0)
            span.start = word->first_token;
        span.end = word->first_token + word->token_count;
    }
    return span;
}

static Layout layout_of(const Dataset *dataset, const Sentence *sentence, const SynsemResult *result)
{
    return (Layout){dataset->ambiguity, span_of(sentence, result, dataset->verb_region),
                    span_of(sentence, result, dataset->argument_region),
                    span_of(sentence, result, dataset->disambiguation_region)};
}

bool intended_exists(const Dataset *dataset)
{
    return dataset->ambiguity != AMBIGUITY_NONE && dataset->ambiguity != AMBIGUITY_PP;
}

bool intended_is_recovered(const Dataset *dataset, const Sentence *sentence, const SynsemResult *result)
{
    Layout layout = layout_of(dataset, sentence, result);
    g_autoptr(Brackets) tree = brackets_read(synsem_result_tree(result));
    return intended_is_final(tree, &layout);
}

bool intended_passes_filter(const Dataset *dataset, const Sentence *sentence, const SynsemResult *result,
                            const SynsemFit *fit)
{
    Layout layout = layout_of(dataset, sentence, result);
    size_t first = MAX(layout.verb.end, layout.argument.end), last = MAX(first, layout.disambiguation.end);
    for (size_t i = 0; i < sentence->word_count; i++) {
        const SynsemWord *word = synsem_result_word(result, i);
        size_t end = word->first_token + word->token_count;
        if (end < first || end > last)
            continue;
        if (word->reading_count == 0 || strstr(word->event, "breakdown"))
            return false;
        g_autoptr(Brackets) tree = brackets_read(synsem_result_reading(result, i, 0)->tree);
        if (!intended_is_reading(tree, &layout) || !synsem_fit_knows_verb(fit, find_verb(tree, &layout)->word))
            return false;
    }
    return !intended_exists(dataset) || intended_is_recovered(dataset, sentence, result);
}
