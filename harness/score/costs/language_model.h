/* The surprisal of a Hugging Face language model, from the program synsem-lm of the Python package. */
#pragma once

#include "dataset/dataset.h"

/* The predictor's name: the last part of a model's name or folder, as "gpt2". The caller frees it. */
char *language_model_name(const char *model);

/* Runs the model once on all of `sentences` (const Sentence *), and gives each an array of doubles: its words' costs
 * in bits. `correct_spaces` charges the blank after a word to that word. NULL, with a problem, if it fails.
 * synsem-lm writes its progress and its own errors to standard error. */
GPtrArray *language_model_costs(const char *model, bool correct_spaces, const GPtrArray *sentences, Problems *problems);
