/* Finds the idioms of xbar/lexicon/idioms.h in the treebanks. */
#pragma once

#include "train/training.h"

bool train_idioms(const Training *training, GError **error);
