#include "syntax/search/pruning.h"

/* At width 1 the beam has the best analyses, and the leaders of the best readings. Set on MASC dev and the development
 * garden paths, for the best F1 and recovery at the speed wanted. */
enum { BEST_ANALYSES = 12, BEST_READINGS = 6, LEADERS = 2, MOST_READINGS = 256 };
/* As shares of the best analysis, and of the reading's best. */
static const double LEAST_ANALYSIS = 1e-3, LEAST_LEADER = 0.05;
/* A leader with less mass than this has its floor lowered in proportion, or the next word would drop it unseen. */
static const double FAINT_MASS = 0.01, LOWEST_FLOOR = 1e-5;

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
    double least_leader;
} Readings;

/* Whether the item, which is the most probable one not yet asked about, is one of the best of its reading. */
static bool leads_reading(Readings *readings, const Item *item, const Categories *categories)
{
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
    return item->mass >= reading->mass * readings->least_leader && reading->kept++ < LEADERS;
}

void pruning_apply(Agenda *beam, const Categories *categories, double width)
{
    agenda_sort(beam);
    Readings readings;
    readings.count = 0;
    readings.least_leader = MIN(LEAST_LEADER / width, 1);
    readings.room = (size_t)MIN(BEST_READINGS * width, MOST_READINGS);
    size_t kept = 0;
    double total = 0, least = beam->items[0].mass * MIN(LEAST_ANALYSIS / width, 1);
    for (size_t i = 0; i < beam->count; i++) {
        Item *item = &beam->items[i];
        item->leads = leads_reading(&readings, item, categories);
        if (item->leads || ((double)i < BEST_ANALYSES * width && item->mass >= least)) {
            total += item->mass;
            beam->items[kept++] = *item;
        }
    }
    beam->count = kept;
    for (size_t i = 0; i < kept; i++) {
        beam->items[i].mass /= total;
        beam->items[i].best /= total;
        beam->items[i].floor = beam->items[i].leads ? CLAMP(beam->items[i].mass / FAINT_MASS, LOWEST_FLOOR, 1) : 1;
    }
}
