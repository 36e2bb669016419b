#include "semantics/plus/slot_model.h"

#include <math.h>
#include <stdlib.h>

static Vectors read_vectors(BlobReader *reader, size_t count)
{
    const float *step = blob_get_exactly(reader, 1, sizeof *step);
    const int8_t *values = blob_get_exactly(reader, count * PLUS_WIDTH, sizeof *values);
    reader->damaged = reader->damaged || !isfinite(*step);
    return (Vectors){reader->damaged ? 0 : *step, values};
}

static void check_frame_roles(const Plus *plus, BlobReader *reader)
{
    for (size_t i = 0; i < plus->frame_roles.row_count; i++) {
        CountRow row = counts_row_at(&plus->frame_roles, i);
        for (size_t j = 0; j < row.length; j++)
            reader->damaged |=
                frame_of(row.items[j]) >= plus->frames.count || role_of(row.items[j]) >= plus->roles.count;
    }
}

static void *load_plus(BlobReader *reader)
{
    Plus plus = {0};
    Symbols *names[] = {&plus.verbs, &plus.functions, &plus.frames, &plus.roles};
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++)
        *names[i] = symbols_read(reader);
    reader->damaged |= plus.functions.count < SLOT_FIRST_PP;
    plus.noun_count = (uint32_t)blob_get_number(reader);
    plus.class_count = blob_get_number(reader);
    plus.frame_roles = counts_read(reader, UINT64_MAX);
    check_frame_roles(&plus, reader);
    plus.fillers = counts_read(reader, plus.noun_count);
    plus.noun_vectors = read_vectors(reader, plus.noun_count);
    plus.slots = blob_get_array(reader, &plus.slot_count, sizeof *plus.slots);
    plus.slot_vectors = read_vectors(reader, plus.slot_count);
    return reader->damaged ? NULL : g_memdup2(&plus, sizeof plus);
}

const ModelPart PLUS_FIT_PART = {"plus-fit", "--framenet and --wordnet", load_plus, g_free};

static int compare_slots(const void *a, const void *b)
{
    Slot first = *(const Slot *)a, second = *(const Slot *)b;
    return (first > second) - (first < second);
}

/* False if the slot has no vector. */
static bool dot(const Plus *plus, Slot slot, uint32_t noun, double *product)
{
    const Slot *found =
        plus->slot_count ? bsearch(&slot, plus->slots, plus->slot_count, sizeof slot, compare_slots) : NULL;
    if (!found)
        return false;
    const int8_t *first = plus->slot_vectors.values + (size_t)(found - plus->slots) * PLUS_WIDTH;
    const int8_t *second = plus->noun_vectors.values + (size_t)noun * PLUS_WIDTH;
    int32_t sum = 0;
    for (size_t i = 0; i < PLUS_WIDTH; i++)
        sum += first[i] * second[i];
    *product = (double)sum * plus->slot_vectors.step * plus->noun_vectors.step;
    return true;
}

/* A slot that was too rare to keep is made up of its function and its head's topic. */
double plus_vector_ratio(const Plus *plus, Slot slot, uint32_t noun)
{
    double ratio = 0, topic = 0, any_topic = 0;
    if (dot(plus, slot, noun, &ratio))
        return ratio;
    dot(plus, plus_pooled(plus, slot), noun, &ratio);
    Slot near = slot_of(slot_head(slot), SLOT_NEAR);
    if (dot(plus, near, noun, &topic))
        dot(plus, plus_pooled(plus, near), noun, &any_topic);
    return ratio + topic - any_topic;
}
