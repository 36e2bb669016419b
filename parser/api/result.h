/* Turns a theory's run over tokens into a result over words, which owns all that it holds. */
#pragma once

#include "text/tokenizer.h"
#include "theories/theory.h"

SynsemResult *result_new(const Tokenized *text, const Run *run);
