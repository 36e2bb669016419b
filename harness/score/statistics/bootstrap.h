/* Resampling a dataset's items. Items that share no condition, directly or through others, are drawn apart, so that a
 * factor that varies between items keeps its group sizes. The draws depend on the dataset's sentences alone, so every
 * predictor meets the same ones. */
#pragma once

#include "dataset/dataset.h"

/* With these, the ends of a 95% interval rest on 50 samples each. */
enum { BOOTSTRAP_SAMPLES = 2000 };

/* How often each item is drawn: sample * item_count + item. The caller frees it. */
unsigned *bootstrap_weights(const Dataset *dataset);
