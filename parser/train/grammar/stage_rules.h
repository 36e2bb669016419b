/* The stage that makes RULES_PART, the rule probabilities of the theory `jurafsky`. It needs FRAMES_PART. */
#pragma once

#include "train/training.h"

bool train_rules(const Training *training, GError **error);
