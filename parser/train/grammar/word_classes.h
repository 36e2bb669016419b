/* Divides each tag's words into the classes that the network predicts. */
#pragma once

#include "syntax/probabilities/lexicon.h"
#include "train/grammar/derivations.h"

/* Appends the class tables of GRAMMAR_PART. `lemmas` may be NULL. */
void word_classes_write(const Derivations *derivations, const Lexicon *lexicon, const Lemmas *lemmas, GByteArray *blob);
