#include "semantics/counts.h"

#include <float.h>

Counts counts_read(BlobReader *reader, uint64_t item_limit)
{
    Counts counts = {0};
    counts.contexts = blob_get_array(reader, &counts.row_count, sizeof(uint64_t));
    counts.offsets = blob_get_offsets(reader, counts.row_count);
    size_t length = reader->damaged ? 0 : counts.offsets[counts.row_count];
    counts.items = blob_get_exactly(reader, length, sizeof(uint32_t));
    counts.counts = blob_get_exactly(reader, length, sizeof(float));
    for (size_t i = 0; i < length && !reader->damaged; i++)
        reader->damaged = counts.items[i] >= item_limit || !(counts.counts[i] > 0 && counts.counts[i] <= FLT_MAX);
    return reader->damaged ? (Counts){0} : counts;
}

CountRow counts_row_at(const Counts *counts, size_t index)
{
    uint32_t start = counts->offsets[index];
    return (CountRow){index, counts->offsets[index + 1] - start, counts->items + start, counts->counts + start};
}

size_t counts_seek(const Counts *counts, uint64_t context)
{
    size_t low = 0;
    for (size_t high = counts->row_count; low < high;) {
        size_t middle = (low + high) / 2;
        if (counts->contexts[middle] < context)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

CountRow counts_row(const Counts *counts, uint64_t context)
{
    size_t index = counts_seek(counts, context);
    bool found = index < counts->row_count && counts->contexts[index] == context;
    return found ? counts_row_at(counts, index) : (CountRow){0};
}

size_t count_row_seek(const CountRow *row, uint32_t item)
{
    size_t low = 0;
    for (size_t high = row->length; low < high;) {
        size_t middle = (low + high) / 2;
        if (row->items[middle] < item)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

double count_row_get(const CountRow *row, uint32_t item)
{
    size_t place = count_row_seek(row, item);
    return place < row->length && row->items[place] == item ? row->counts[place] : 0;
}

double count_row_total(const CountRow *row)
{
    double total = 0;
    for (size_t i = 0; i < row->length; i++)
        total += row->counts[i];
    return total;
}

size_t count_row_commonest(const CountRow *row)
{
    size_t best = 0;
    for (size_t i = 1; i < row->length; i++)
        if (row->counts[i] > row->counts[best])
            best = i;
    return best;
}
