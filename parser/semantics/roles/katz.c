#include "semantics/roles/katz.h"

#include <math.h>

struct KatzRow {
    double total;
    double denominator;
    double back_off; /* the weight of the lower distribution */
};

/* Soft classes give fractional counts. A count of 1.25 stands for 1 with the chance 0.75, and else for 2. */
typedef struct {
    size_t whole;
    double above; /* the chance of the next whole count */
} SplitCount;

static SplitCount split_count(const Katz *katz, double count)
{
    count = MIN(count, KATZ_LARGEST_DISCOUNTED + 2);
    if (katz->rounds_counts)
        return (SplitCount){MAX((size_t)(count + 0.5), 1), 0};
    return (SplitCount){(size_t)count, count - floor(count)};
}

static void estimate_discounts(Katz *katz)
{
    const size_t largest = KATZ_LARGEST_DISCOUNTED;
    double types[KATZ_LARGEST_DISCOUNTED + 4] = {0};
    size_t length = katz->counts.row_count ? katz->counts.offsets[katz->counts.row_count] : 0;
    for (size_t i = 0; i < length; i++) {
        SplitCount count = split_count(katz, katz->counts.counts[i]);
        types[count.whole] += 1 - count.above;
        types[count.whole + 1] += count.above;
    }
    double reliable = types[1] > 0 ? (double)(largest + 1) * types[largest + 1] / types[1] : 1;
    for (size_t count = 1; count <= largest; count++) {
        double discount = 1;
        if (types[count] > 0 && reliable < 1) {
            double good_turing = (double)(count + 1) * types[count + 1] / types[count];
            discount = (good_turing / (double)count - reliable) / (1 - reliable);
        }
        /* Good-Turing has nothing to say where rare events are no commoner than frequent ones. */
        katz->discounts[count] = discount > 0 && discount < 1 ? discount : 1;
    }
}

static double discount_of(const Katz *katz, size_t whole)
{
    return whole <= KATZ_LARGEST_DISCOUNTED ? katz->discounts[whole] : 1;
}

static double discounted(const Katz *katz, double count)
{
    SplitCount split = split_count(katz, count);
    if (split.above == 0)
        return count * discount_of(katz, split.whole);
    return (1 - split.above) * (double)split.whole * discount_of(katz, split.whole) +
           split.above * (double)(split.whole + 1) * discount_of(katz, split.whole + 1);
}

/* What the lower distribution gives to the items of a row. It has seen them all, so one pass over both rows does. */
static double lower_mass(const Katz *katz, const CountRow *row)
{
    if (!katz->lower)
        return (double)row->length / (double)katz->vocabulary;
    CountRow lower = counts_row(&katz->lower->counts, katz->counts.contexts[row->index] & katz->lower_mask);
    double mass = 0;
    for (size_t i = 0, j = 0; i < row->length && j < lower.length; j++) {
        if (lower.items[j] == row->items[i]) {
            mass += discounted(katz->lower, lower.counts[j]) / katz->lower->rows[lower.index].denominator;
            i++;
        }
    }
    return mass;
}

static struct KatzRow estimate_row(const Katz *katz, const CountRow *row)
{
    double total = 0, kept = 0;
    for (size_t i = 0; i < row->length; i++) {
        total += row->counts[i];
        kept += discounted(katz, row->counts[i]);
    }
    if (!katz->lower && katz->vocabulary == 0)
        return (struct KatzRow){total, total, 0};
    /* A context with large counts alone has nothing to spare, so it is given one unseen event. */
    double denominator = kept < total ? total : total + 1;
    double unseen = 1 - lower_mass(katz, row);
    return (struct KatzRow){total, denominator, unseen > 0 ? (1 - kept / denominator) / unseen : 1};
}

void katz_estimate(Katz *katz)
{
    estimate_discounts(katz);
    katz->rows = g_new(struct KatzRow, katz->counts.row_count);
    for (size_t i = 0; i < katz->counts.row_count; i++) {
        CountRow row = counts_row_at(&katz->counts, i);
        katz->rows[i] = estimate_row(katz, &row);
    }
}

void katz_clear(Katz *katz)
{
    g_clear_pointer(&katz->rows, g_free);
}

double katz_probability(const Katz *katz, uint64_t context, uint32_t item)
{
    CountRow row = counts_row(&katz->counts, context);
    double count = count_row_get(&row, item);
    if (count > 0)
        return discounted(katz, count) / katz->rows[row.index].denominator;
    double weight = row.length > 0 ? katz->rows[row.index].back_off : 1;
    if (katz->lower)
        return weight * katz_probability(katz->lower, context & katz->lower_mask, item);
    return katz->vocabulary > 0 ? weight / (double)katz->vocabulary : 0;
}

double katz_unsmoothed(const Katz *katz, uint64_t context, uint32_t item)
{
    CountRow row = counts_row(&katz->counts, context);
    return row.length > 0 ? count_row_get(&row, item) / katz->rows[row.index].total : 0;
}
