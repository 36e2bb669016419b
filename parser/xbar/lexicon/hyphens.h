/* The tokenizer splits "well-known" in three, and the rule-based parsers read it as one word. */
#pragma once

#include "theories/theory.h"

#include <string.h>

/* False of a token outside the run. */
static inline bool is_hyphen_within_word(const Run *run, size_t token)
{
    return token > 0 && token + 1 < run->count && strcmp(run->tokens[token].text, "-") == 0 &&
           run->tokens[token - 1].word == run->tokens[token + 1].word;
}
