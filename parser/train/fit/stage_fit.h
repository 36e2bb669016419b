/* The stages that estimate thematic fit. Each needs the parts of train_lemmas(). */
#pragma once

#include "train/training.h"

/* ROLE_MODEL_PART, from FrameNet. */
bool train_paper_fit(const Training *training, GError **error);
/* SLOT_MODEL_PART and THIRD_ROLES_PART, from FrameNet, WordNet and every other corpus that was named. */
bool train_plus_fit(const Training *training, GError **error);

/* For the stages' random starts. The offset means nothing, but the development figures were measured with it. */
static inline unsigned long fit_seed(const Training *training)
{
    return 2008UL + training->seed;
}
