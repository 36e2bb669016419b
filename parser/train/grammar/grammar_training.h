/* The stage that trains the parser: its lexicon, its grammar and its head pairs. */
#pragma once

#include "train/training.h"

bool grammar_train(const Training *training, GError **error);
