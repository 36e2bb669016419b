/* Finds the genders of nouns for people in WordNet's definitions. */
#pragma once

#include "train/training.h"

bool train_genders(const Training *training, GError **error);
