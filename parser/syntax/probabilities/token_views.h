/* What the lexicon and the grammar say of a token, whatever the analysis. Views are cached, as tokens repeat. */
#pragma once

#include "syntax/probabilities/grammar.h"

typedef struct {
    Category tag;
    uint8_t class;
    Traits traits;
    double emission;    /* given the tag, by the lexicon */
    double class_share; /* of the tag's emissions, by the lexicon */
} TagView;

typedef struct {
    Spelling spelling;
    uint32_t entry; /* in the lexicon, or NO_SYMBOL */
    Traits untagged;
    double frequency; /* its probability out of context */
    double finite;    /* the probability, out of context, that it is a finite verb */
    size_t count;
    TagView tags[]; /* likeliest first */
} TokenView;

/* What a token's capital tells. Among capitals it is read as the lexicon mostly has it. */
typedef enum { CASE_AS_WRITTEN, CASE_AT_START, CASE_AMONG_CAPITALS, CASE_COUNT } LetterCase;

typedef struct TokenViews TokenViews;

TokenViews *token_views_new(const SynsemModel *model, const Grammar *grammar, GError **error);
void token_views_free(TokenViews *views);
const TokenView *token_views_get(TokenViews *views, const char *token, LetterCase letter_case);
/* Bounds the cache. Views are valid until this is called. */
void token_views_trim(TokenViews *views);
