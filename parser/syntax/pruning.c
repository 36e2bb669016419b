#include "syntax/pruning.h"

#include "syntax/tune.h"

#include <math.h>

enum { MOST_READINGS = 256 };

/* Analyses are one reading if their open clauses and verb phrases nest alike, with the same verbs. */
static uint64_t reading_of(const Frame *top, const Categories *categories)
{
    uint64_t reading = 0;
    for (const Frame *frame = top; frame; frame = frame->parent) {
        PhraseKind kind = categories->facts[frame->label].kind;
        if (kind == PHRASE_VERB)
            reading = frame_mix(reading, frame->head ? (uint64_t)frame->head->position << 8 : 0);
        else if (kind == PHRASE_CLAUSE)
            reading = frame_mix(reading, 1U + !(frame->contents & HAS_VERB));
    }
    return reading;
}

typedef struct {
    uint64_t key;
    double mass; /* of its best analysis */
    size_t kept;
} Reading;

typedef struct {
    Reading found[MOST_READINGS];
    size_t count, room;
} Readings;

/* Whether the item, which is the most probable one not yet asked about, is one of the best of its reading. */
static bool leads_reading(Readings *readings, const Item *item, const Categories *categories)
{
    TUNE(PER, 2);
    TUNE(PERREL, 0.05);
    uint64_t key = reading_of(item->top, categories);
    Reading *reading = readings->found;
    while (reading < readings->found + readings->count && reading->key != key)
        reading++;
    if (reading == readings->found + readings->count) {
        if (readings->count == readings->room)
            return false;
        readings->count++;
        *reading = (Reading){key, item->mass, 0};
    }
    return item->mass >= reading->mass * PERREL && reading->kept++ < (size_t)PER;
}

void pruning_apply(Agenda *beam, const Categories *categories, double width)
{
    TUNE(BEAM, 12);
    TUNE(READINGS, 6);
    TUNE(KEEP, 1e-3);
    agenda_sort(beam);
    Readings readings;
    readings.count = 0;
    readings.room = (size_t)MIN(READINGS * width, MOST_READINGS);
    size_t kept = 0;
    double total = 0, least = beam->items[0].mass * MIN(KEEP / width, 1);
    for (size_t i = 0; i < beam->count; i++) {
        Item *item = &beam->items[i];
        item->leads = leads_reading(&readings, item, categories);
        if (item->leads || ((double)i < BEAM * width && item->mass >= least)) {
            total += item->mass;
            beam->items[kept++] = *item;
        }
    }
    beam->count = kept;
    for (size_t i = 0; i < kept; i++) {
        beam->items[i].mass /= total;
        beam->items[i].best /= total;
        TUNE(LIFT, 0.01);
        TUNE(MAXLIFT, 1e-5);
        beam->items[i].floor = beam->items[i].leads ? CLAMP(beam->items[i].mass / LIFT, MAXLIFT, 1) : 1;
    }
}
