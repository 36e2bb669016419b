/* The stage that parses the corpora's sentences with the grammar so far, and trains the grammar again with them. */
#pragma once

#include "train/training.h"

bool self_train(const Training *training, GError **error);
