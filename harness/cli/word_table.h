/* One sentence's costs as text for a terminal. */
#pragma once

#include "base/handles.h"

/* A result for each theory, all of one sentence. */
typedef struct {
    const SynsemTheory *const *theories;
    SynsemResult *const *results;
    size_t count;
} Comparison;

/* A row a word, and the theories side by side; those that don't fit in `width` columns go into further tables. */
void word_table_print(const Comparison *comparison, size_t width, GString *out);
/* Each theory's own workings, word by word, and its tree. */
void word_table_explain(const Comparison *comparison, size_t width, GString *out);
