/* Reads a verdict on a classic sentence off a theory's result, by one rule for all theories. */
#pragma once

#include "synsem.h"

/* Consecutive words of a sentence. */
typedef struct {
    size_t first;
    size_t count;
} WordSpan;

/* Finds blank-separated `words` in a sentence, with or without the punctuation after them. False unless they occur
 * exactly once. */
bool verdict_find_words(const char *sentence, const char *words, WordSpan *span);

bool verdict_breaks_down(const SynsemResult *result);
/* Whether any of the words has an event. */
bool verdict_has_event(const SynsemResult *result, WordSpan span);
/* Whether the words cost clearly more than the same words do in an unambiguous sentence. */
bool verdict_costs_more(const SynsemResult *result, WordSpan span, const SynsemResult *control, WordSpan control_span);
/* Whether, in Penn brackets, some phrase holds the leaves `low` and `attached` but not the earlier leaf `high`. */
bool verdict_attaches_low(const char *tree, size_t high, size_t low, size_t attached);
