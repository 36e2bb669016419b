/* The stage that counts verb frames, prepositions and particles in the treebanks and the parsed text. It needs the
 * lemmas part, if the model is to have one. */
#pragma once

#include "train/training.h"

bool train_frames(const Training *training, GError **error);
