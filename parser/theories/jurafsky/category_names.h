/* The names of the trained grammar's categories, on which training and parsing must agree. A name is a Penn label and
 * then a refinement: "NP:subject", "IN:of", "VBD<NP PP>". */
#pragma once

#include "xbar/lexicon/frames.h"

enum { MAX_CATEGORY_NAME = 64 };

typedef struct {
    char text[MAX_CATEGORY_NAME];
} CategoryName;

CategoryName category_lower_case(const char *word);
CategoryName category_refined(const char *label, const char *refinement);
CategoryName category_of_word(const char *tag, const char *word);
CategoryName category_of_noun(const char *tag, const char *word, const Frames *frames, const Lemmas *lemmas);
/* A passive is named by the frame that it would have if active. */
CategoryName category_of_verb(const char *tag, Frame frame, bool passive);
/* A verb outside any VP, as in "the broken vase". */
CategoryName category_of_modifier(const char *tag);
/* Quotation marks fall anywhere in a phrase, so the grammar leaves them out. */
bool tag_is_quote(const char *tag);
