/* Heads, functions and voice of the arguments in FrameNet and PropBank, which mark none of these. They are found from
 * the tags. */
#pragma once

#include "semantics/fit.h"
#include "text/lemmas.h"
#include "train/corpora/framenet.h"

enum { MAX_FRAME_ARGUMENTS = 12, MAX_COHEADS = 8 };

/* Whether the token's Penn tag starts with any of the prefixes. */
bool token_is_tagged(const FrameToken *token, const char *const *prefixes);
#define TAGGED(token, ...) token_is_tagged((token), (const char *const[]){__VA_ARGS__, NULL})

typedef struct {
    FitArgument filler; /* without a word if the phrase has no nominal head */
    const FrameElement *element;
} FrameArgument;

/* The subjects, objects, PPs and clauses of a verb, with each role once. */
size_t frame_arguments(const FrameSentence *sentence, const Lemmas *lemmas,
                       FrameArgument arguments[MAX_FRAME_ARGUMENTS], bool *passive);
/* The other words that name an argument's filler, beside its head: the title in "Inspector Morse", and conjuncts and
 * appositives. The word before a name may be one more part of that name. */
size_t frame_coheads(const FrameSentence *sentence, const FrameArgument *argument,
                     const FrameToken *coheads[MAX_COHEADS]);
