#include "train/corpora/tagged_arguments.h"

bool token_is_tagged(const FrameToken *token, const char *const *prefixes)
{
    for (; *prefixes; prefixes++)
        if (g_str_has_prefix(token->penn_tag, *prefixes))
            return true;
    return false;
}

static bool is_noun(const FrameToken *token)
{
    return TAGGED(token, "NN") || strcmp(token->penn_tag, "PRP") == 0;
}

/* The last noun before anything that follows a head. "Some of the men" has no noun before "of", and so gives "men". */
static const FrameToken *nominal_head(const FrameToken *token, const FrameToken *last)
{
    const FrameToken *noun = NULL, *other = NULL;
    for (; token <= last; token++) {
        if (is_noun(token))
            noun = token;
        else if (TAGGED(token, "POS"))
            noun = NULL;
        else if (noun && !TAGGED(token, "''", "``") && strcmp(token->text, "-") != 0)
            break;
        else if (TAGGED(token, "DT", "CD", "W"))
            other = token;
    }
    return noun ? noun : other;
}

/* The last of the first run of verbs. */
static const FrameToken *verbal_head(const FrameToken *token, const FrameToken *last)
{
    const FrameToken *verb = NULL;
    for (; token <= last && (!verb || TAGGED(token, "VB", "RB")); token++)
        if (TAGGED(token, "VB"))
            verb = token;
    return verb;
}

static bool has_object(const FrameSentence *sentence)
{
    for (size_t i = 0; i < sentence->element_count; i++)
        if (strcmp(sentence->elements[i].function, "Obj") == 0)
            return true;
    return false;
}

static bool is_by_phrase(const FrameSentence *sentence, const FrameElement *element)
{
    return strcmp(element->phrase, "PP") == 0 && g_ascii_strcasecmp(sentence->tokens[element->first].text, "by") == 0;
}

static bool is_passive(const FrameSentence *sentence, const Lemmas *lemmas)
{
    const FrameToken *verb = &sentence->tokens[sentence->target];
    if (!TAGGED(verb, "VBN", "VBD", "JJ"))
        return false;
    size_t before = sentence->target;
    while (before > 0 && TAGGED(&sentence->tokens[before - 1], "RB"))
        before--;
    if (before > 0 && TAGGED(&sentence->tokens[before - 1], "VB")) {
        const FrameToken *auxiliary = &sentence->tokens[before - 1];
        return g_strcmp0(lemmas_find(lemmas, auxiliary->text, auxiliary->penn_tag), "have") != 0;
    }
    if (has_object(sentence))
        return false;
    /* Without an auxiliary, taggers often confuse the participle and the past tense, so the agent decides. */
    for (size_t i = 0; i < sentence->element_count; i++)
        if (is_by_phrase(sentence, &sentence->elements[i]))
            return true;
    return sentence->omits_role;
}

/* FrameNet calls the first of two objects Obj, and the second a dependent NP. */
static bool is_second_object(const FrameSentence *sentence, size_t index, bool passive)
{
    const FrameElement *element = &sentence->elements[index];
    if (strcmp(element->function, "Dep") != 0 || strcmp(element->phrase, "NP") != 0 ||
        strcmp(element->role, "Time") == 0)
        return false;
    if (passive)
        return element->first == sentence->target + 1;
    return index > 0 && strcmp(element[-1].function, "Obj") == 0 && element[-1].last + 1 == element->first;
}

static bool has_second_object(const FrameSentence *sentence, bool passive)
{
    for (size_t i = 0; i < sentence->element_count; i++)
        if (is_second_object(sentence, i, passive))
            return true;
    return false;
}

static bool find_function(const FrameSentence *sentence, size_t index, bool passive, Function *function)
{
    const FrameElement *element = &sentence->elements[index];
    bool external = strcmp(element->function, "Ext") == 0;
    if (external && !passive)
        *function = FUNCTION_SUBJECT;
    else if (external || strcmp(element->function, "Obj") == 0)
        *function = has_second_object(sentence, passive) ? FUNCTION_RECIPIENT : FUNCTION_OBJECT;
    else if (is_second_object(sentence, index, passive))
        *function = FUNCTION_OBJECT;
    else if (passive && is_by_phrase(sentence, element))
        *function = FUNCTION_AGENT;
    else if (strcmp(element->phrase, "PP") == 0 && TAGGED(&sentence->tokens[element->first], "IN", "TO", "RP"))
        *function = FUNCTION_PP;
    else if ((element->phrase[0] == 'S' && strcmp(element->phrase, "Sub") != 0) ||
             g_str_has_prefix(element->phrase, "VP") || strcmp(element->phrase, "QUO") == 0)
        *function = FUNCTION_CLAUSE;
    else
        return false;
    return true;
}

static FitArgument find_filler(const FrameSentence *sentence, const FrameElement *element, Function function)
{
    const FrameToken *first = &sentence->tokens[element->first], *last = &sentence->tokens[element->last];
    const FrameToken *head = function == FUNCTION_CLAUSE ? verbal_head(first, last) : nominal_head(first, last);
    return (FitArgument){head ? head->text : NULL, head ? head->penn_tag : NULL, function,
                         function == FUNCTION_PP ? first->text : NULL};
}

size_t frame_arguments(const FrameSentence *sentence, const Lemmas *lemmas,
                       FrameArgument arguments[MAX_FRAME_ARGUMENTS], bool *passive)
{
    size_t count = 0;
    *passive = sentence->target < sentence->token_count && is_passive(sentence, lemmas);
    for (size_t i = 0; i < sentence->element_count && count < MAX_FRAME_ARGUMENTS; i++) {
        const FrameElement *element = &sentence->elements[i];
        /* A relative pronoun repeats the role of its antecedent, which comes first. */
        bool repeated = false;
        for (size_t j = 0; j < count; j++)
            repeated |= strcmp(arguments[j].element->role, element->role) == 0;
        Function function = FUNCTION_SUBJECT;
        if (!repeated && find_function(sentence, i, *passive, &function))
            arguments[count++] = (FrameArgument){find_filler(sentence, element, function), element};
    }
    return count;
}

size_t frame_coheads(const FrameSentence *sentence, const FrameArgument *argument,
                     const FrameToken *coheads[MAX_COHEADS])
{
    const FrameToken *token = &sentence->tokens[argument->element->first],
                     *last = &sentence->tokens[argument->element->last];
    size_t count = 0;
    bool past_head = false;
    for (;
         argument->filler.word && argument->filler.function != FUNCTION_CLAUSE && token <= last && count < MAX_COHEADS;
         token++) {
        const FrameToken *next = token < last ? token + 1 : NULL;
        if (!is_noun(token)) {
            if (past_head && !TAGGED(token, "CC", ",", "DT", "JJ", "PRP$", "CD", "POS"))
                break;
        } else if (next && (is_noun(next) || TAGGED(next, "POS"))) {
            if (TAGGED(next, "NNP"))
                coheads[count++] = token;
        } else {
            if (past_head)
                coheads[count++] = token;
            if (next && !TAGGED(next, "CC", ","))
                break;
            past_head = true;
        }
    }
    return count;
}
