/* Counts of items in contexts, as they are gathered. semantics/counts.h reads what this writes. */
#pragma once

#include "base/blob.h"

typedef struct {
    uint64_t context;
    uint32_t item;
    float count;
} TallyEntry;

typedef GArray Tally; /* of TallyEntry */

typedef struct {
    const TallyEntry *first, *end;
    double total;
} TallyRow;

Tally *tally_new(void);
void tally_add(Tally *tally, uint64_t context, uint32_t item, double count);
/* Sorts by context and item, and sums the entries that have both in common. */
void tally_merge(Tally *tally);
/* Merges, and rounds the counts to about 3%, so that fractional ones compress. */
void tally_round(Tally *tally);
/* The first entry whose context is `context` or more, in a merged tally. */
size_t tally_seek(const Tally *tally, uint64_t context);
/* Where the context that starts at `start` ends, in a merged tally. */
size_t tally_row_end(const Tally *tally, size_t start);
/* The entries of one context, in a merged tally. There may be none. */
TallyRow tally_row(const Tally *tally, uint64_t context);
/* Merges it first. */
void tally_write(Tally *tally, GByteArray *blob);

static inline TallyEntry *tally_at(const Tally *tally, size_t index)
{
    return &g_array_index(tally, TallyEntry, index);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Tally, g_array_unref)
