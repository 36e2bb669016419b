/* The distinctions among function words that Penn tags do not make. */
#pragma once

#include "xbar/lexicon/entries.h"

enum { MAX_TAG_READINGS = 2 };

/* The tag of a common punctuation mark, or NULL. */
const char *function_words_mark(const char *word);
/* The readings of a lower-case word under one tag: category, form, features, and the share of the tag's probability. */
size_t function_words_read(const char *word, const char *tag, Entry readings[MAX_TAG_READINGS]);
