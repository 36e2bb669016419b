/* The stages that estimate thematic fit. Each needs the parts of train_lemmas(). */
#pragma once

#include "train/training.h"

/* PAPER_FIT_PART, from FrameNet. */
bool train_paper_fit(const Training *training, GError **error);
