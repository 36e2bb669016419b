/* The stages that estimate thematic fit. Each needs the parts of train_lemmas(). */
#pragma once

#include "train/training.h"

/* PAPER_FIT_PART, from FrameNet. */
bool train_paper_fit(const Training *training, GError **error);
/* PLUS_FIT_PART and THIRD_ROLES_PART, from FrameNet, WordNet and every other corpus that was named. */
bool train_plus_fit(const Training *training, GError **error);
