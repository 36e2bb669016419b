/* The words of the trained model and their parts of speech, with a model of spelling for unknown words. */
#pragma once

#include "base/model_file.h"

typedef struct Lexicon Lexicon;

extern const ModelPart LEXICON_PART;

enum { MAX_WORD_TAGS = 12 };

typedef struct {
    const char *tag;    /* Penn */
    double probability; /* of the tag, given the word */
} WordTag;

/* In any letter case. */
bool lexicon_knows(const Lexicon *lexicon, const char *token);
/* Most probable first, and at least one. A capital counts for less in the first word of a sentence. */
size_t lexicon_tags(const Lexicon *lexicon, const char *token, bool starts_sentence, WordTag tags[MAX_WORD_TAGS]);
