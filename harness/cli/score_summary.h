/* The headline scores of a run, as a short table on standard output. */
#pragma once

#include "score/evaluation.h"

void summary_print(const Evaluation *evaluation);
