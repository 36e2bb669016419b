/* PropBank's examples have no tags or functions. This guesses them with the model's lexicon. */
#pragma once

#include "train/corpora/tagged_arguments.h"
#include "train/training.h"

/* An argument's role is its PropBank label. */
typedef void (*PropbankVerbVisitor)(const char *verb, const FrameArgument *arguments, size_t count, void *data);

/* Visits the examples whose predicate is a verb. The model must have its lexicon and lemmas. */
bool propbank_read_verbs(const Training *training, PropbankVerbVisitor visit, void *data, GError **error);
