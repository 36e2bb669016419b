/* Splits text into treebank tokens, as MASC does: "did n't", "chef 's", "well - known". A word's tokens depend on that
 * word and earlier ones alone. Curly quotes and dashes become their ASCII forms; quotes and brackets stay as typed. */
#pragma once

#include "base/arena.h"

#include <stdbool.h>

typedef struct {
    const char *text;   /* as the reader sees it: blank-separated, punctuation attached */
    size_t first_token; /* its place in `tokens` */
    size_t token_count; /* at least 1 */
} TextWord;

typedef struct {
    TextWord *words;
    size_t word_count;
    const char **tokens;
    size_t token_count;
} Tokenized;

/* `line` is valid UTF-8, and everything returned lives in `arena`. With `as_is`, each word is one token. */
Tokenized tokenize(const char *line, bool as_is, Arena *arena);
