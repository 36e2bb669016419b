/* The names under which grammatical functions are stored and shown. */
#pragma once

#include "semantics/fit.h"
#include "syntax/trees/pairs.h"

#define SUBJECT_NAME "subject"
#define OBJECT_NAME "object"
#define AGENT_NAME "agent"
#define CLAUSE_NAME "clause"
#define RECIPIENT_NAME "recipient"
#define PP_PREFIX "pp:"

/* Returned by value, so that naming a function allocates nothing. */
typedef struct {
    char text[32];
} FunctionName;

FunctionName function_name(Function function, const char *preposition);
/* The paper's model has deep functions alone: an agent PP is a subject, and a recipient an object. */
FunctionName function_deep_name(Function function, const char *preposition);
/* The strings are those of the tree. */
FitArgument fit_argument_of(const TreePair *pair);
