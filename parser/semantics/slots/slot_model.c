#include "semantics/slots/slot_model.h"

#include <math.h>
#include <stdlib.h>

static Vectors read_vectors(BlobReader *reader, size_t count)
{
    const float *step = blob_get_exactly(reader, 1, sizeof *step);
    const int8_t *values = blob_get_exactly(reader, count * VECTOR_WIDTH, sizeof *values);
    reader->damaged = reader->damaged || !isfinite(*step);
    return (Vectors){reader->damaged ? 0 : *step, values};
}

static void check_frame_roles(const SlotModel *slot_model, BlobReader *reader)
{
    for (size_t i = 0; i < slot_model->frame_roles.row_count; i++) {
        CountRow row = counts_row_at(&slot_model->frame_roles, i);
        for (size_t j = 0; j < row.length; j++)
            reader->damaged |=
                frame_of(row.items[j]) >= slot_model->frames.count || role_of(row.items[j]) >= slot_model->roles.count;
    }
}

static void *load_slots(BlobReader *reader)
{
    SlotModel slot_model = {0};
    Symbols *names[] = {&slot_model.verbs, &slot_model.functions, &slot_model.frames, &slot_model.roles};
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++)
        *names[i] = symbols_read(reader);
    reader->damaged |= slot_model.functions.count < SLOT_FIRST_PP;
    slot_model.noun_count = (uint32_t)blob_get_number(reader);
    slot_model.class_count = blob_get_number(reader);
    slot_model.frame_roles = counts_read(reader, UINT64_MAX);
    check_frame_roles(&slot_model, reader);
    slot_model.fillers = counts_read(reader, slot_model.noun_count);
    slot_model.noun_vectors = read_vectors(reader, slot_model.noun_count);
    slot_model.slots = blob_get_array(reader, &slot_model.slot_count, sizeof *slot_model.slots);
    slot_model.slot_vectors = read_vectors(reader, slot_model.slot_count);
    return reader->damaged ? NULL : g_memdup2(&slot_model, sizeof slot_model);
}

const ModelPart SLOT_MODEL_PART = {"plus-fit", "--framenet and --wordnet", load_slots, g_free};

static int compare_slots(const void *a, const void *b)
{
    Slot first = *(const Slot *)a, second = *(const Slot *)b;
    return (first > second) - (first < second);
}

/* False if the slot has no vector. */
static bool dot(const SlotModel *slot_model, Slot slot, uint32_t noun, double *product)
{
    const Slot *found = slot_model->slot_count
                            ? bsearch(&slot, slot_model->slots, slot_model->slot_count, sizeof slot, compare_slots)
                            : NULL;
    if (!found)
        return false;
    const int8_t *first = slot_model->slot_vectors.values + (size_t)(found - slot_model->slots) * VECTOR_WIDTH;
    const int8_t *second = slot_model->noun_vectors.values + (size_t)noun * VECTOR_WIDTH;
    int32_t sum = 0;
    for (size_t i = 0; i < VECTOR_WIDTH; i++)
        sum += first[i] * second[i];
    *product = (double)sum * slot_model->slot_vectors.step * slot_model->noun_vectors.step;
    return true;
}

/* A slot that was too rare to keep is made up of its function and its head's topic. */
double slots_vector_ratio(const SlotModel *slot_model, Slot slot, uint32_t noun)
{
    double ratio = 0, topic = 0, any_topic = 0;
    if (dot(slot_model, slot, noun, &ratio))
        return ratio;
    dot(slot_model, slots_pooled(slot_model, slot), noun, &ratio);
    Slot near = slot_of(slot_head(slot), SLOT_NEAR);
    if (dot(slot_model, near, noun, &topic))
        dot(slot_model, slots_pooled(slot_model, near), noun, &any_topic);
    return ratio + topic - any_topic;
}
