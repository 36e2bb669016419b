/* A word's parts of speech for a parser that takes each at its word. The trained lexicon smooths, so it gives "sank" a
 * chance of being a noun and may miss that "man" is a verb. WordNet and English spelling correct both. */
#pragma once

#include "syntax/probabilities/lexicon.h"
#include "text/lemmas.h"

enum { MAX_CHECKED_TAGS = 2 * MAX_WORD_TAGS };

/* At least one, in no order. The probabilities need not sum to 1. */
typedef struct {
    size_t count;
    WordTag at[MAX_CHECKED_TAGS];
} Tags;

/* A tagger's last resorts, such as "foreign word". Smoothing gives them to any rare word, and they fit anywhere. */
bool tag_is_last_resort(const char *tag);

/* `word` is `token` in lower case. `lemmas` may be NULL. */
Tags tags_of_word(const Lexicon *lexicon, const Lemmas *lemmas, const char *token, const char *word,
                  bool starts_sentence);
