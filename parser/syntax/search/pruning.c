#include "syntax/search/pruning.h"

enum { MOST_STRUCTURES = 256 };

Breadth breadth_scaled(Breadth breadth, double width)
{
    static const double HIGHEST_FLOOR = 0.1;
    breadth.analyses *= width;
    breadth.structures = MIN(breadth.structures * width, MOST_STRUCTURES);
    breadth.least_analysis = MIN(breadth.least_analysis / width, 1);
    breadth.least_leader = MIN(breadth.least_leader / width, 1);
    breadth.floor = MIN(breadth.floor / width, HIGHEST_FLOOR);
    return breadth;
}

/* In the first edition, analyses have one structure if their open clauses and verb phrases nest alike. */
static uint64_t nesting_of(const Frame *top, const Categories *categories)
{
    uint64_t structure = 0;
    for (const Frame *frame = top; frame; frame = frame->parent) {
        PhraseKind kind = categories->facts[frame->label].kind;
        if (kind == PHRASE_VERB)
            structure = frame_mix(structure, frame->head ? (uint64_t)frame->head->position << 8 : 0);
        else if (kind == PHRASE_CLAUSE)
            structure = frame_mix(structure, 1U + !(frame->contents & HAS_VERB));
    }
    return structure;
}

/* Analyses have one structure if they wait for the same things: verbs for the same subjects, and gaps. A later word can
 * raise one far above the rest only by bringing what it waits for. */
static uint64_t structure_of(const Frame *top, const Categories *categories)
{
    if (categories->short_memory)
        return nesting_of(top, categories);
    uint64_t structure = 0;
    for (const Frame *child = NULL, *frame = top; frame; child = frame, frame = frame->parent) {
        uint64_t start = frame->opener ? frame->opener->position : frame->end;
        if (frame_awaits_verb(categories, frame, child))
            structure = frame_mix(structure, start << 16 | (uint64_t)(child ? child->label : frame->last) << 8);
        else if (frame->dependencies.gap & GAP_OWN && gap_awaited(&frame->dependencies))
            structure = frame_mix(structure, start << 16 | 1);
    }
    return structure;
}

typedef struct {
    uint64_t key;
    double mass; /* of its best analysis */
    size_t kept;
} Structure;

typedef struct {
    Structure found[MOST_STRUCTURES];
    size_t count;
} Structures;

/* Whether the item, which is the most probable one not yet asked about, is one of the best of its structure. */
static bool leads(Structures *structures, const Item *item, uint64_t key, const Breadth *breadth)
{
    Structure *structure = structures->found;
    while (structure < structures->found + structures->count && structure->key != key)
        structure++;
    if (structure == structures->found + structures->count) {
        if (structures->count == (size_t)breadth->structures)
            return false;
        structures->count++;
        *structure = (Structure){key, item->mass, 0};
    }
    return item->mass >= structure->mass * breadth->least_leader && structure->kept++ < (size_t)breadth->leaders;
}

void pruning_apply(Agenda *beam, const Categories *categories, const Breadth *breadth)
{
    agenda_sort(beam);
    Structures structures;
    structures.count = 0;
    size_t kept = 0;
    double total = 0, least = beam->items[0].mass * breadth->least_analysis;
    for (size_t i = 0; i < beam->count; i++) {
        Item *item = &beam->items[i];
        item->leads = leads(&structures, item, structure_of(item->top, categories), breadth);
        if (item->leads || ((double)i < breadth->analyses && item->mass >= least)) {
            total += item->mass;
            beam->items[kept++] = *item;
        }
    }
    beam->count = kept;
    for (size_t i = 0; i < kept; i++) {
        beam->items[i].belief = beam->items[i].mass /= total;
        beam->items[i].best /= total;
    }
}

double pruning_floor(const Item *item, const Breadth *breadth)
{
    return item->leads ? CLAMP(item->mass / breadth->faint_mass, breadth->lowest_floor, 1) : 1;
}
