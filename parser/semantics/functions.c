#include "semantics/functions.h"

FunctionName function_name(Function function, const char *preposition)
{
    static const char *const NAMES[] = {
        [FUNCTION_SUBJECT] = SUBJECT_NAME, [FUNCTION_OBJECT] = OBJECT_NAME, [FUNCTION_AGENT] = AGENT_NAME,
        [FUNCTION_CLAUSE] = CLAUSE_NAME,   [FUNCTION_PP] = PP_PREFIX,       [FUNCTION_RECIPIENT] = RECIPIENT_NAME,
    };
    FunctionName name = {{0}};
    size_t length = g_strlcpy(name.text, NAMES[function], sizeof name.text);
    for (; function == FUNCTION_PP && preposition && *preposition && length + 1 < sizeof name.text; preposition++)
        name.text[length++] = g_ascii_isalpha(*preposition) ? g_ascii_tolower(*preposition) : '-';
    return name;
}

FunctionName function_deep_name(Function function, const char *preposition)
{
    if (function == FUNCTION_AGENT)
        return function_name(FUNCTION_SUBJECT, NULL);
    return function_name(function == FUNCTION_RECIPIENT ? FUNCTION_OBJECT : function, preposition);
}

FitArgument fit_argument_of(const TreePair *pair)
{
    static const Function FUNCTIONS[] = {
        [LINK_SUBJECT] = FUNCTION_SUBJECT, [LINK_OBJECT] = FUNCTION_OBJECT, [LINK_RECIPIENT] = FUNCTION_RECIPIENT,
        [LINK_AGENT] = FUNCTION_AGENT,     [LINK_PP] = FUNCTION_PP,         [LINK_CLAUSE] = FUNCTION_CLAUSE,
        [LINK_NOUN_PP] = FUNCTION_PP};
    return (FitArgument){pair->argument->word, pair->argument->label, FUNCTIONS[pair->link],
                         pair->preposition ? pair->preposition->word : NULL};
}
