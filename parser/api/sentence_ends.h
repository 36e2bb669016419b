/* Where one sentence of a text ends and the next begins. That is known from the next one's first word and the words
 * before it, so a word's cost still depends on no later word. */
#pragma once

#include "text/tokenizer.h"

/* The word after the last of the sentence that starts at word `first`. */
size_t sentence_end(const Tokenized *text, size_t first);
