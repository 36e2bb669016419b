#include "train/tally.h"

#include <math.h>

enum { ROUNDED_BITS = 5 };

Tally *tally_new(void)
{
    return g_array_new(FALSE, FALSE, sizeof(TallyEntry));
}

void tally_add(Tally *tally, uint64_t context, uint32_t item, double count)
{
    TallyEntry entry = {context, item, (float)count};
    if (entry.count > 0)
        g_array_append_val(tally, entry);
}

static int compare_entries(const void *a, const void *b)
{
    const TallyEntry *first = a, *second = b;
    if (first->context != second->context)
        return first->context < second->context ? -1 : 1;
    return (first->item > second->item) - (first->item < second->item);
}

void tally_merge(Tally *tally)
{
    g_array_sort(tally, compare_entries); /* stable, so the sums are the same on every run */
    guint kept = 0;
    for (guint i = 0; i < tally->len; i++) {
        if (kept > 0 && compare_entries(tally_at(tally, kept - 1), tally_at(tally, i)) == 0)
            tally_at(tally, kept - 1)->count += tally_at(tally, i)->count;
        else
            *tally_at(tally, kept++) = *tally_at(tally, i);
    }
    g_array_set_size(tally, kept);
}

void tally_round(Tally *tally)
{
    tally_merge(tally);
    for (guint i = 0; i < tally->len; i++) {
        int exponent = 0;
        float fraction = frexpf(tally_at(tally, i)->count, &exponent);
        tally_at(tally, i)->count = ldexpf(roundf(ldexpf(fraction, ROUNDED_BITS)), exponent - ROUNDED_BITS);
    }
}

size_t tally_seek(const Tally *tally, uint64_t context)
{
    size_t start = 0;
    for (size_t span = tally->len; span > 0; span /= 2)
        while (start + span <= tally->len && tally_at(tally, start + span - 1)->context < context)
            start += span;
    return start;
}

size_t tally_row_end(const Tally *tally, size_t start)
{
    size_t end = start;
    while (end < tally->len && tally_at(tally, end)->context == tally_at(tally, start)->context)
        end++;
    return end;
}

TallyRow tally_row(const Tally *tally, uint64_t context)
{
    size_t start = tally_seek(tally, context);
    if (start == tally->len || tally_at(tally, start)->context != context)
        return (TallyRow){0};
    TallyRow row = {tally_at(tally, start), tally_at(tally, tally_row_end(tally, start)), 0};
    for (const TallyEntry *entry = row.first; entry < row.end; entry++)
        row.total += entry->count;
    return row;
}

void tally_write(Tally *tally, GByteArray *blob)
{
    tally_merge(tally);
    g_autofree uint64_t *contexts = g_new(uint64_t, tally->len + 1);
    g_autofree uint32_t *offsets = g_new(uint32_t, tally->len + 1);
    g_autofree uint32_t *items = g_new(uint32_t, tally->len + 1);
    g_autofree float *counts = g_new(float, tally->len + 1);
    size_t rows = 0;
    for (guint i = 0; i < tally->len; i++) {
        const TallyEntry *entry = tally_at(tally, i);
        if (rows == 0 || entry->context != contexts[rows - 1]) {
            contexts[rows] = entry->context;
            offsets[rows++] = i;
        }
        items[i] = entry->item;
        counts[i] = entry->count;
    }
    offsets[rows] = tally->len;
    blob_put_array(blob, contexts, rows, sizeof *contexts);
    blob_put_array(blob, offsets, rows + 1, sizeof *offsets);
    blob_put_array(blob, items, tally->len, sizeof *items);
    blob_put_array(blob, counts, tally->len, sizeof *counts);
}
