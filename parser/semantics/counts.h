/* A stored table of counts: for each context, its items in rising order. train/tally.h writes one. */
#pragma once

#include "base/blob.h"

typedef struct {
    size_t row_count;
    const uint64_t *contexts;
    const uint32_t *offsets;
    const uint32_t *items;
    const float *counts; /* positive, and not always whole */
} Counts;

typedef struct {
    size_t index;
    size_t length; /* 0 for a context that was never seen */
    const uint32_t *items;
    const float *counts;
} CountRow;

/* Points into the blob. An item of `item_limit` or more is damage. */
Counts counts_read(BlobReader *reader, uint64_t item_limit);
CountRow counts_row(const Counts *counts, uint64_t context);
CountRow counts_row_at(const Counts *counts, size_t index);
/* The index of the first row whose context is `context` or more. */
size_t counts_seek(const Counts *counts, uint64_t context);
/* The place of the first item that is `item` or more. */
size_t count_row_seek(const CountRow *row, uint32_t item);
double count_row_get(const CountRow *row, uint32_t item);
double count_row_total(const CountRow *row);
/* The place of the largest count, and the first among equals. The row must not be empty. */
size_t count_row_commonest(const CountRow *row);
