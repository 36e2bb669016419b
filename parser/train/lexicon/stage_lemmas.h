/* The stage that makes LEMMAS_PART and NOUNS_PART from WordNet. */
#pragma once

#include "train/training.h"

bool train_lemmas(const Training *training, GError **error);
