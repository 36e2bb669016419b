/* From a word form to its dictionary form, by WordNet's word lists and exceptions. */
#pragma once

#include "base/model_file.h"

typedef struct Lemmas Lemmas;
typedef enum { CLASS_NOUN, CLASS_VERB, CLASS_ADJECTIVE, CLASS_ADVERB } WordClass;

extern const ModelPart LEMMAS_PART;

/* The lower-case lemma of `word` under the Penn `tag` ("saw" is "see" as VBD and "saw" as VB), or NULL if there is none.
 * The string belongs to the model. `lemmas` may be NULL, for a model trained without WordNet. */
const char *lemmas_find(const Lemmas *lemmas, const char *word, const char *tag);
