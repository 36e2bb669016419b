/* The sentences of the corpora that have no phrase-structure trees, tokenised, each once. */
#pragma once

#include "train/training.h"

typedef struct {
    size_t count;
    const char **tokens;
    const char **tags; /* the corpus's Penn tag for each token, or NULL */
} RawSentence;

/* From FrameNet, WordNet's glosses, PropBank's examples and the dependency treebanks, as far as they were named. */
GArray *raw_text_read(const Training *training, Arena *arena, GError **error);
