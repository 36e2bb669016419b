/* The stage that makes LEMMAS_PART from WordNet. */
#pragma once

#include "train/training.h"

bool train_lemmas(const Training *training, GError **error);
