/* The words of the trained model and their parts of speech, with a model of spelling for unknown words. */
#pragma once

#include "base/model_file.h"
#include "base/symbols.h"
#include "syntax/probabilities/spelling.h"

enum { MAX_WORD_TAGS = 14, MAX_TAGS = 120 };

/* Counts of outcomes for each key. An outcome is twice a tag's number, plus 1 if the word had a capital. */
typedef struct {
    Symbols keys;
    const uint32_t *starts;
    const uint8_t *outcomes;
    const float *counts;
} OutcomeCounts;

typedef struct Lexicon {
    Symbols tags; /* number 0 is the end of the sentence */
    char **penn_tags;
    OutcomeCounts words;
    OutcomeCounts endings;   /* of rare words */
    float unknown_count;     /* what any one unknown word counts for */
    float listed_guess;      /* how much less a known word in small letters takes from its ending */
    const float *tag_totals; /* of lexicon_joint_counts() over all words, the unknown ones too */
} Lexicon;

extern const ModelPart LEXICON_PART;

typedef struct {
    const char *tag;    /* Penn */
    double probability; /* of the tag, given the word */
    double emission;    /* of the word, given the refined tag */
    uint8_t number;
} WordTag;

/* In any letter case. */
bool lexicon_knows(const Lexicon *lexicon, const char *token);
/* The token with a capital only if it has one, and the lexicon mostly has it so: for text that is all in capitals. */
Spelling spelling_in_usual_case(const Lexicon *lexicon, const char *token);
/* Most probable first, and at least one. A capital counts for less in the first word of a sentence. */
size_t lexicon_tags(const Lexicon *lexicon, const char *token, bool starts_sentence, WordTag tags[MAX_WORD_TAGS]);
/* The same with the grammar's finer tags, such as "VBN^perfect". */
size_t lexicon_refined_tags(const Lexicon *lexicon, const Spelling *spelling, bool starts_sentence,
                            WordTag tags[MAX_WORD_TAGS]);

/* The smoothed count of a word with each outcome. */
void lexicon_joint_counts(const Lexicon *lexicon, const Spelling *spelling, float counts[2 * MAX_TAGS]);
/* What is left of a word's count once unknown words have had their share. */
float lexicon_discounted(float count);

/* The length of a tag without its refinement. */
static inline size_t tag_length(const char *tag)
{
    return *tag ? 1 + strcspn(tag + 1, "^") : 0;
}
