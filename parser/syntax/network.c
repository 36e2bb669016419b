#include "syntax/network.h"

#include "syntax/lanes.h"

/* Sums are kept in registers, this many floats at a time. */
enum { CACHE_LINE = 64, BLOCK = 64 };

static size_t count_weights(size_t feature_count, size_t trait_count, size_t outcome_count)
{
    return (feature_count + (size_t)SLOT_COUNT * WORD_WIDTH) * INPUT_WIDTH + outcome_count * (HIDDEN_WIDTH + 1) +
           trait_count * WORD_WIDTH;
}

Network network_new(size_t feature_count, size_t trait_count, size_t outcome_count)
{
    Network network = {.feature_count = feature_count, .trait_count = trait_count, .outcome_count = outcome_count};
    network.weight_count = count_weights(feature_count, trait_count, outcome_count);
    network.weights = g_aligned_alloc0(network.weight_count, sizeof(float), CACHE_LINE);
    network.features = (Vector *)network.weights;
    network.projections = network.features + feature_count;
    network.outcomes = (Hidden *)(network.projections + (size_t)SLOT_COUNT * WORD_WIDTH);
    network.traits = (WordVector *)(network.outcomes + outcome_count);
    network.biases = (float *)(network.traits + trait_count);
    return network;
}

void network_clear(Network *network)
{
    g_aligned_free(network->weights);
}

/* A weight is stored in 16 bits, as a multiple of this; the bytes go in two planes, which compress better. */
static const float WEIGHT_STEP = 1.0F / 512;

void network_write(const Network *network, GByteArray *blob)
{
    size_t count = network->weight_count;
    g_autofree uint8_t *planes = g_malloc(2 * count);
    for (size_t i = 0; i < count; i++) {
        float steps = CLAMP(network->weights[i] / WEIGHT_STEP, -INT16_MAX, INT16_MAX);
        /* The offset keeps small weights of either sign under one high byte. */
        uint16_t stored = (uint16_t)((int)(steps + (steps < 0 ? -0.5F : 0.5F)) + 128);
        planes[i] = (uint8_t)stored;
        planes[count + i] = (uint8_t)(stored >> 8);
    }
    blob_put_array(blob, planes, 2 * count, 1);
}

Network network_read(BlobReader *reader, size_t feature_count, size_t trait_count, size_t outcome_count)
{
    size_t count = count_weights(feature_count, trait_count, outcome_count);
    const uint8_t *planes = blob_get_exactly(reader, 2 * count, 1);
    if (reader->damaged)
        return (Network){0};
    Network network = network_new(feature_count, trait_count, outcome_count);
    for (size_t i = 0; i < count; i++)
        network.weights[i] = (float)(int16_t)((planes[i] | planes[count + i] << 8) - 128) * WEIGHT_STEP;
    return network;
}

KERNEL void network_embed(const Network *network, const uint32_t *traits, size_t count, WordVector *word)
{
    *word = (WordVector){0};
    for (size_t trait = 0; trait < count; trait++)
        EACH_LANE_GROUP (i, WORD_WIDTH)
            LANES_OF(word)[i] += LANES_OF(&network->traits[traits[trait]])[i];
}

KERNEL void network_project(const Network *network, const WordVector *word, Slot slot, Vector *projected)
{
    const Vector *rows = &network->projections[(size_t)slot * WORD_WIDTH];
    for (size_t start = 0; start < INPUT_WIDTH; start += BLOCK) {
        Lanes sums[BLOCK / LANES] = {0};
        for (size_t row = 0; row < WORD_WIDTH; row++)
            EACH_LANE_GROUP (i, BLOCK)
                sums[i] += word->at[row] * LANES_OF(rows[row].at + start)[i];
        EACH_LANE_GROUP (i, BLOCK)
            LANES_OF(projected->at + start)[i] = sums[i];
    }
}

KERNEL void vector_sum(const Vector *const *terms, size_t count, Vector *sum)
{
    for (size_t start = 0; start < INPUT_WIDTH; start += BLOCK) {
        Lanes sums[BLOCK / LANES] = {0};
        for (size_t term = 0; term < count; term++)
            EACH_LANE_GROUP (i, BLOCK)
                sums[i] += LANES_OF(terms[term]->at + start)[i];
        EACH_LANE_GROUP (i, BLOCK)
            LANES_OF(sum->at + start)[i] = sums[i];
    }
}

KERNEL void network_activate(const Vector *input, Hidden *hidden)
{
    EACH_LANE_GROUP (i, HIDDEN_WIDTH) {
        Lanes value = LANES_OF(input)[i];
#ifdef GATED
        Lanes other = LANES_OF(input)[i + HIDDEN_WIDTH / LANES];
        LANES_OF(hidden)[i] = LANES_WHERE(value > 0, value * other);
#else
        LANES_OF(hidden)[i] = LANES_WHERE(value > 0, value);
#endif
    }
}

/* e to the power of values that are at most 0. The C library's exp() differs between machines in its last bit. */
static inline __attribute__((always_inline)) void exponentiate(Lanes *values)
{
    static const float LOG2_E = 1.44269504F, LEAST_POWER = -60;
    Lanes power = *values * LOG2_E;
    power = LANES_WHERE(power > LEAST_POWER, power - LEAST_POWER) + LEAST_POWER;
    LaneBits whole = __builtin_convertvector(power - 0.5F, LaneBits);
    Lanes rest = (power - __builtin_convertvector(whole, Lanes)) * (1 / LOG2_E);
    Lanes series = 1 + rest * (1 + rest * (1.F / 2 + rest * (1.F / 6 + rest * (1.F / 24 + rest * (1.F / 120)))));
    *values = series * (Lanes)((whole + 127) << 23);
}

KERNEL void network_predict(const Network *network, const Hidden *hidden, const uint16_t *outcomes, size_t count,
                            float probabilities[MAX_OUTCOMES])
{
    float highest = -G_MAXFLOAT;
    for (size_t k = 0; k < count; k++) {
        const Lanes *row = LANES_OF(&network->outcomes[outcomes[k]]);
        Lanes sums[2] = {0};
        EACH_LANE_GROUP (i, HIDDEN_WIDTH)
            sums[i % 2] += row[i] * LANES_OF(hidden)[i];
        sums[0] += sums[1];
        probabilities[k] = LANES_TOTAL(sums[0]) + network->biases[outcomes[k]];
        highest = MAX(highest, probabilities[k]);
    }
    for (size_t k = count; k % LANES != 0; k++)
        probabilities[k] = -G_MAXFLOAT / 2;
    Lanes totals = {0};
    for (size_t k = 0; k < count; k += LANES) {
        *LANES_OF(probabilities + k) -= highest;
        exponentiate(LANES_OF(probabilities + k));
        totals += *LANES_OF(probabilities + k);
    }
    float scale = 1 / LANES_TOTAL(totals);
    for (size_t k = 0; k < count; k += LANES)
        *LANES_OF(probabilities + k) *= scale;
}
