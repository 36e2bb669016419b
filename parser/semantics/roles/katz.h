/* Conditional probabilities from a table of counts, with Good-Turing discounts and back-off (Katz 1987). */
#pragma once

#include "semantics/counts.h"

/* Larger counts are reliable as they are; Katz's own choice. */
enum { KATZ_LARGEST_DISCOUNTED = 5 };

typedef struct Katz Katz;
struct Katz {
    Counts counts;
    /* Unseen items share their context's spare mass as `lower` has them in the context & `lower_mask`, or, without
     * `lower`, equally among `vocabulary` items. With no vocabulary either, they get nothing. */
    const Katz *lower;
    uint64_t lower_mask;
    size_t vocabulary;
    bool rounds_counts; /* as version 0.1.0 did: every count below 1.5 is a singleton, so those lose too much */
    /* Set by katz_estimate(). */
    double discounts[KATZ_LARGEST_DISCOUNTED + 1];
    struct KatzRow *rows;
};

/* `lower` must have been estimated first. */
void katz_estimate(Katz *katz);
void katz_clear(Katz *katz);
double katz_probability(const Katz *katz, uint64_t context, uint32_t item);
/* The relative frequency. */
double katz_unsmoothed(const Katz *katz, uint64_t context, uint32_t item);
