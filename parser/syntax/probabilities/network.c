#include "syntax/probabilities/network.h"

#include "base/pages.h"
#include "syntax/probabilities/lanes.h"

/* Sums are kept in registers, this many floats at a time. */
enum { BLOCK = 64 };

static size_t padded(size_t count)
{
    return (count + LANES - 1) / LANES * LANES;
}

static size_t count_weights(const NetworkShape *shape, NetworkWidths widths)
{
    size_t count =
        (shape->feature_count + widths.slots * widths.word) * widths.hidden + shape->trait_count * widths.word;
    for (size_t i = 0; i < shape->choice_count; i++)
        count += padded(shape->outcome_counts[i]) * (widths.hidden + 1);
    return count;
}

Network network_new(const NetworkShape *shape)
{
    Network network = {.feature_count = shape->feature_count,
                       .trait_count = shape->trait_count,
                       .choice_count = shape->choice_count,
                       .weight_count = count_weights(shape, (NetworkWidths){HIDDEN_WIDTH, WORD_WIDTH, SLOT_COUNT})};
    network.weights = pages_alloc(network.weight_count * sizeof(float));
    memset(network.weights, 0, network.weight_count * sizeof *network.weights);
    network.features = (Vector *)network.weights;
    network.projections = network.features + shape->feature_count;
    network.traits = (WordVector *)(network.projections + (size_t)SLOT_COUNT * WORD_WIDTH);
    network.choices = g_new(Choice, shape->choice_count);
    float *next = (float *)(network.traits + shape->trait_count);
    for (size_t i = 0; i < shape->choice_count; i++) {
        network.choices[i] = (Choice){next, shape->outcome_counts[i], padded(shape->outcome_counts[i])};
        next += network.choices[i].width * (HIDDEN_WIDTH + 1);
    }
    return network;
}

void network_clear(Network *network)
{
    g_aligned_free(network->weights);
    g_aligned_free(network->stored_features);
    g_free(network->choices);
}

/* A weight is stored in 16 bits, as a multiple of this; the bytes go in two planes, which compress better. */
static const float WEIGHT_STEP = 1.0F / 256;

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

typedef struct {
    const uint8_t *low, *high;
} Planes;

/* Reads `count` rows of `width` weights into rows that lie `stride` apart. */
KERNEL static void unpack(Planes *planes, size_t count, size_t width, float *restrict rows, size_t stride)
{
    const uint8_t *restrict low = planes->low, *restrict high = planes->high;
    for (size_t row = 0; row < count; row++, low += width, high += width, rows += stride)
        for (size_t start = 0; start < width; start += LANES)
            for (size_t i = 0; i < LANES; i++)
                rows[start + i] = (float)(int16_t)((low[start + i] | high[start + i] << 8) - 128) * WEIGHT_STEP;
    *planes = (Planes){low, high};
}

KERNEL static StoredVector *unpack_features(Planes *planes, size_t count, size_t width)
{
    StoredVector *restrict rows = pages_alloc(count * sizeof *rows);
    const uint8_t *restrict low = planes->low, *restrict high = planes->high;
    for (size_t row = 0; row < count; row++, low += width, high += width) {
        for (size_t start = 0; start < width; start += BLOCK)
            for (size_t i = 0; i < BLOCK; i++)
                rows[row].at[start + i] = (uint16_t)((low[start + i] | high[start + i] << 8) - 128);
        memset(rows[row].at + width, 0, (HIDDEN_WIDTH - width) * sizeof *rows->at);
    }
    *planes = (Planes){low, high};
    return rows;
}

Network network_read(BlobReader *reader, const NetworkShape *shape, NetworkWidths widths)
{
    size_t count = count_weights(shape, widths);
    const uint8_t *bytes = blob_get_exactly(reader, 2 * count, 1);
    if (reader->damaged)
        return (Network){0};
    NetworkShape rest = *shape;
    rest.feature_count = 0;
    Network network = network_new(&rest);
    Planes planes = {bytes, bytes + count};
    network.features = NULL;
    network.stored_features = unpack_features(&planes, shape->feature_count, widths.hidden);
    for (size_t slot = 0; slot < widths.slots; slot++)
        unpack(&planes, widths.word, widths.hidden, network.projections[slot * WORD_WIDTH].at, HIDDEN_WIDTH);
    unpack(&planes, shape->trait_count, widths.word, network.traits->at, WORD_WIDTH);
    for (const Choice *choice = network.choices; choice < network.choices + shape->choice_count; choice++) {
        unpack(&planes, widths.hidden, choice->width, choice->weights, choice->width);
        unpack(&planes, 1, choice->width, choice->weights + HIDDEN_WIDTH * choice->width, choice->width);
    }
    pages_release(bytes, 2 * count);
    return network;
}

KERNEL void network_embed(const Network *network, const uint32_t *traits, size_t count, WordVector *word)
{
    *word = (WordVector){0};
    for (size_t trait = 0; trait < count; trait++)
        EACH_REGISTER (i, WORD_WIDTH)
            REGISTERS_OF(word)[i] += REGISTERS_OF(&network->traits[traits[trait]])[i];
}

KERNEL void network_project(const Network *network, const WordVector *word, Slot slot, Vector *projected)
{
    const Vector *rows = &network->projections[(size_t)slot * WORD_WIDTH];
    for (size_t start = 0; start < HIDDEN_WIDTH; start += BLOCK) {
        Register sums[BLOCK / REGISTER_LANES] = {0};
        for (size_t row = 0; row < WORD_WIDTH; row++)
            EACH_REGISTER (i, BLOCK)
                sums[i] += word->at[row] * REGISTERS_OF(rows[row].at + start)[i];
        EACH_REGISTER (i, BLOCK)
            REGISTERS_OF(projected->at + start)[i] = sums[i];
    }
}

typedef uint16_t Steps __attribute__((vector_size(sizeof(Register)), aligned(sizeof(uint16_t)), may_alias));

INLINE void sum_stored(const StoredVector *features, const uint16_t *rows, size_t count, Vector *restrict sum)
{
    union {
        Steps registers[HIDDEN_WIDTH / 2 / REGISTER_LANES];
        int16_t at[HIDDEN_WIDTH];
    } total;
    Steps sums[G_N_ELEMENTS(total.registers)] = {0};
    for (size_t row = 0; row < count; row++)
        EACH_REGISTER (i, HIDDEN_WIDTH / 2)
            sums[i] += ((const Steps *)&features[rows[row]])[i];
    EACH_REGISTER (i, HIDDEN_WIDTH / 2)
        total.registers[i] = sums[i];
    for (size_t i = 0; i < HIDDEN_WIDTH; i++)
        sum->at[i] = (float)total.at[i] * WEIGHT_STEP;
}

KERNEL void network_sum(const Network *network, const uint16_t *rows, size_t row_count, const Vector *const *terms,
                        size_t count, Vector *sum)
{
    enum { HALF = HIDDEN_WIDTH / 2 };
    if (network->stored_features)
        sum_stored(network->stored_features, rows, row_count, sum);
    else
        *sum = (Vector){0};
    for (size_t start = 0; start < HIDDEN_WIDTH; start += HALF) {
        Register sums[HALF / REGISTER_LANES];
        EACH_REGISTER (i, HALF)
            sums[i] = REGISTERS_OF(sum->at + start)[i];
        for (size_t row = 0; network->features && row < row_count; row++)
            EACH_REGISTER (i, HALF)
                sums[i] += REGISTERS_OF(network->features[rows[row]].at + start)[i];
        for (size_t term = 0; term < count; term++)
            EACH_REGISTER (i, HALF)
                sums[i] += REGISTERS_OF(terms[term]->at + start)[i];
        EACH_REGISTER (i, HALF)
            REGISTERS_OF(sum->at + start)[i] = sums[i];
    }
}

void network_activate(Hidden *hidden)
{
    /* For each set of four bits, how many are on and where. A branch for each unit would mostly be mispredicted. */
    static const uint8_t COUNTS[16] = {0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4};
    static const union {
        uint8_t places[4];
        uint32_t packed;
    } ON[16] = {{{0}}, {{0}},    {{1}},    {{0, 1}},    {{2}},    {{0, 2}},    {{1, 2}},    {{0, 1, 2}},
                {{3}}, {{0, 3}}, {{1, 3}}, {{0, 1, 3}}, {{2, 3}}, {{0, 2, 3}}, {{1, 2, 3}}, {{0, 1, 2, 3}}};
    size_t count = 0;
#pragma GCC unroll 64
    for (uint32_t start = 0; start < HIDDEN_WIDTH; start += 4) {
        unsigned on = four_positive(hidden->values + start);
        uint32_t units = ON[on].packed + start * 0x01010101U;
        memcpy(hidden->units + count, &units, sizeof units);
        count += COUNTS[on];
    }
    hidden->units[count] = HIDDEN_WIDTH;
    hidden->values[HIDDEN_WIDTH] = 1;
    hidden->count = count + 1;
}

/* e to the power of values that are at most 0. The C library's exp() differs between machines in its last bit. */
INLINE void exponentiate(Lanes *values)
{
    static const float LOG2_E = 1.44269504F, LEAST_POWER = -60;
    Lanes power = *values * LOG2_E;
    power = LANES_WHERE(power > LEAST_POWER, power - LEAST_POWER) + LEAST_POWER;
    LaneBits whole = __builtin_convertvector(power - 0.5F, LaneBits);
    Lanes rest = (power - __builtin_convertvector(whole, Lanes)) * (1 / LOG2_E);
    Lanes series = 1 + rest * (1 + rest * (1.F / 2 + rest * (1.F / 6 + rest * (1.F / 24 + rest * (1.F / 120)))));
    *values = series * (Lanes)((whole + 127) << 23);
}

/* `width` is a constant in each use, so that the sums stay in registers. An addition waits for the one before it, so a
 * narrow block keeps several sums for each outcome. */
INLINE void score_block(const Choice *choice, const Hidden *hidden, size_t start, size_t width, float *scores)
{
    const size_t ways = width <= 16 ? 4 : width <= 32 ? 2 : 1, groups = width / REGISTER_LANES, stride = choice->width;
    const float *weights = choice->weights + start;
    Register sums[BLOCK / REGISTER_LANES] = {0};
    size_t k = 0;
    for (; k + ways <= hidden->count; k += ways) {
        EACH_REGISTER (i, ways * width) {
            size_t unit = hidden->units[k + i / groups];
            sums[i] += hidden->values[unit] * REGISTERS_OF(weights + unit * stride)[i % groups];
        }
    }
    for (; k < hidden->count; k++)
        EACH_REGISTER (i, width)
            sums[i] += hidden->values[hidden->units[k]] * REGISTERS_OF(weights + hidden->units[k] * stride)[i];
    EACH_REGISTER (i, (ways - 1) * width)
        sums[i % groups] += sums[groups + i];
    EACH_REGISTER (i, width)
        REGISTERS_OF(scores + start)[i] = sums[i];
}

INLINE void score_outcomes(const Choice *choice, const Hidden *hidden, float *scores)
{
    size_t start = 0;
    for (; choice->width - start >= BLOCK; start += BLOCK)
        score_block(choice, hidden, start, BLOCK, scores);
    EACH_LANE_GROUP (groups, BLOCK)
        if (groups > 0 && choice->width - start == groups * LANES)
            score_block(choice, hidden, start, groups * LANES, scores);
}

INLINE void softmax(float *values, size_t count)
{
    for (size_t k = count; k % LANES != 0; k++)
        values[k] = -G_MAXFLOAT / 2;
    Lanes highs = *LANES_OF(values);
    for (size_t k = LANES; k < count; k += LANES) {
        LaneBits higher = *LANES_OF(values + k) > highs;
        highs = (Lanes)((higher & (LaneBits)*LANES_OF(values + k)) | (~higher & (LaneBits)highs));
    }
    float highest = highs[0];
    for (size_t k = 1; k < LANES; k++)
        highest = MAX(highest, highs[k]);
    Lanes totals = {0};
    for (size_t k = 0; k < count; k += LANES) {
        *LANES_OF(values + k) -= highest;
        exponentiate(LANES_OF(values + k));
        totals += *LANES_OF(values + k);
    }
    float scale = 1 / LANES_TOTAL(totals);
    for (size_t k = 0; k < count; k += LANES)
        *LANES_OF(values + k) *= scale;
}

KERNEL void network_predict(const Choice *choice, const Hidden *hidden, const uint8_t *allowed, size_t count,
                            const uint8_t *penalties, float probabilities[MAX_OUTCOMES])
{
    float all[MAX_OUTCOMES];
    float *scores = allowed ? all : probabilities;
    score_outcomes(choice, hidden, scores);
    for (size_t k = 0; penalties && k < choice->width; k += LANES)
        *LANES_OF(scores + k) -= __builtin_convertvector(*(const LaneBytes *)(penalties + k), Lanes) / 8;
    for (size_t k = 0; allowed && k < count; k++)
        probabilities[k] = scores[allowed[k]];
    softmax(probabilities, count);
}
