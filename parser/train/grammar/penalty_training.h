/* Compares what the trained network expects with what the training text has, and writes the penalties. */
#pragma once

#include "syntax/probabilities/encoder.h"
#include "train/grammar/descent.h"

typedef struct Audit Audit;

Audit *audit_new(const Encoder *encoder);
void audit_free(Audit *audit);
/* Counts one choice made at a stack. `word` is as for encoder_input(). */
void audit_count(Audit *audit, const Frame *top, const History *history, Word *word, const Lesson *lessons,
                 size_t count);
void audit_write(const Audit *audit, GByteArray *blob);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Audit, audit_free)
