/* Reads the example sentences of PropBank's frame files. */
#pragma once

#include "train/training.h"

typedef struct {
    const char *label; /* ARG0, ARGM-LOC, ... */
    const char *text;
    size_t first, last; /* blank-separated tokens of the example; not always right in the files */
} PropbankArgument;

typedef struct {
    const char *lemma;    /* of the predicate, with "_" before a particle */
    const char *text;     /* tokens, separated by blanks */
    const char *relation; /* the predicate as it stands in the text, which may be a noun or an adjective */
    size_t relation_token;
    const PropbankArgument *arguments;
    size_t argument_count;
} PropbankExample;

/* The example lives until the call returns. */
typedef void (*PropbankVisitor)(const PropbankExample *example, void *data);

/* Reads training->propbank, less the sentences of --exclude. The release holds a few malformed files, which are
 * reported and passed over. */
bool propbank_read(const Training *training, PropbankVisitor visit, void *data, GError **error);
