/* Turns a theory's run over tokens into a result over words, which owns all that it holds. */
#pragma once

#include "text/tokenizer.h"
#include "theories/theory.h"

/* Empty, with room for this many words. */
SynsemResult *result_new(size_t word_count);
/* `words` starts at the first word of the run's sentence. */
void result_add_sentence(SynsemResult *result, const TextWord *words, const Run *run, size_t most_readings);
