#include "train/descent.h"

#include "syntax/lanes.h"
#include "syntax/tune.h"

#include <math.h>

enum { MASK_OFFSETS = 1 << 12, BLOCK = 64 };

/* An outcome that is this nearly right teaches nothing, and most are. */
static const float NEGLIGIBLE_ERROR = 2e-3F;

struct Descent {
    const Encoder *encoder;
    Network *network;
    gsl_rng *random;
    float pace;
    /* AdaGrad with one sum of squares for each row. */
    float *feature_squares, *trait_squares, *outcome_squares, slot_squares[SLOT_COUNT];
    float masks[MASK_OFFSETS + HIDDEN_WIDTH];  /* dropout reads a mask from a random offset */
    GPtrArray *contexts, *projections, *words; /* those of this sentence that have a gradient */
};

static void randomise(float *weights, size_t count, double spread, gsl_rng *random)
{
    for (size_t i = 0; i < count; i++)
        weights[i] = (float)(spread * (2 * gsl_rng_uniform(random) - 1));
}

Descent *descent_new(const Encoder *encoder, Network *network, gsl_rng *random)
{
    TUNE(DROP, 0.15);
    TUNE(IF, 0.05);
    TUNE(IP, 0.15);
    TUNE(IT, 0.05);
    TUNE(IO, 0.1);
    Descent *descent = g_new(Descent, 1);
    *descent = (Descent){
        .encoder = encoder,
        .network = network,
        .random = random,
        .feature_squares = g_new0(float, network->feature_count),
        .trait_squares = g_new0(float, network->trait_count),
        .outcome_squares = g_new0(float, network->outcome_count),
        .contexts = g_ptr_array_new(),
        .projections = g_ptr_array_new(),
        .words = g_ptr_array_new(),
    };
    for (size_t i = 0; i < G_N_ELEMENTS(descent->masks); i++)
        descent->masks[i] = gsl_rng_uniform(random) < DROP ? 0 : (float)(1 / (1 - DROP));
    randomise((float *)network->features, network->feature_count * INPUT_WIDTH, IF, random);
    randomise((float *)network->projections, (size_t)SLOT_COUNT * WORD_WIDTH * INPUT_WIDTH, IP, random);
    randomise((float *)network->traits, network->trait_count * WORD_WIDTH, IT, random);
    randomise((float *)network->outcomes, network->outcome_count * HIDDEN_WIDTH, IO, random);
    return descent;
}

void descent_free(Descent *descent)
{
    g_free(descent->feature_squares);
    g_free(descent->trait_squares);
    g_free(descent->outcome_squares);
    g_ptr_array_unref(descent->contexts);
    g_ptr_array_unref(descent->projections);
    g_ptr_array_unref(descent->words);
    g_free(descent);
}

void descent_set_progress(Descent *descent, double progress)
{
    descent->pace = (float)(1 - progress);
}

#define INLINE static inline __attribute__((always_inline))

INLINE float dot(const void *a, const void *b, size_t width)
{
    Lanes sums[2] = {0};
    EACH_LANE_GROUP (i, width)
        sums[i % 2] += LANES_OF(a)[i] * LANES_OF(b)[i];
    sums[0] += sums[1];
    return LANES_TOTAL(sums[0]);
}

INLINE void add_scaled(void *restrict to, const void *restrict from, float scale, size_t width)
{
    EACH_LANE_GROUP (i, width)
        LANES_OF(to)[i] += scale * LANES_OF(from)[i];
}

INLINE float step_size(const Descent *descent, float rate, float *squares, float square)
{
    TUNE(S0, 10);
    TUNE(SMAX, 1e30);
    *squares = MIN(*squares + square, (float)SMAX);
    return descent->pace * rate / sqrtf(*squares + (float)S0);
}

/* Gradients point the way that makes the tree more probable. Returns whether it added to `gradient`. */
KERNEL static bool learn_choice(Descent *descent, const Choice *choice, const Hidden *hidden, Hidden *gradient)
{
    TUNE(RO, 0.7);
    Network *network = descent->network;
    float probabilities[MAX_OUTCOMES];
    network_predict(network, hidden, choice->outcomes, choice->count, probabilities);
    if (probabilities[choice->right] > 1 - NEGLIGIBLE_ERROR)
        return false;
    float square = dot(hidden, hidden, HIDDEN_WIDTH);
    for (size_t k = 0; k < choice->count; k++) {
        float error = (float)(k == choice->right) - probabilities[k];
        if (fabsf(error) < NEGLIGIBLE_ERROR)
            continue;
        uint16_t outcome = choice->outcomes[k];
        float step = error * step_size(descent, (float)RO, &descent->outcome_squares[outcome], error * error * square);
        add_scaled(gradient, &network->outcomes[outcome], error, HIDDEN_WIDTH);
        add_scaled(&network->outcomes[outcome], hidden, step, HIDDEN_WIDTH);
        network->biases[outcome] += step;
    }
    return true;
}

KERNEL static void learn_summands(Descent *descent, const Summands *summands, const Vector *gradient)
{
    TUNE(RF, 0.4);
    float square = dot(gradient, gradient, INPUT_WIDTH);
    for (size_t i = 0; i < summands->row_count; i++) {
        uint16_t row = summands->rows[i];
        float step = step_size(descent, (float)RF, &descent->feature_squares[row], square);
        add_scaled(&descent->network->features[row], gradient, step, INPUT_WIDTH);
    }
    for (size_t i = 0; i < summands->term_count; i++) {
        Term *term = summands->terms[i];
        if (!term->gradient) {
            term->gradient = ARENA_NEW(descent->encoder->arena, Vector, 1);
            g_ptr_array_add(term->frame ? descent->contexts : descent->projections, term);
        }
        add_scaled(term->gradient, gradient, 1, INPUT_WIDTH);
    }
}

KERNEL void descent_learn(Descent *descent, const Frame *top, const History *history, Word *word, const Choice *choices,
                          size_t count)
{
    Summands summands;
    Vector input, input_gradient;
    Hidden hidden, gradient = {0};
    encoder_input(descent->encoder, top, history, word, &summands, &input);
    network_activate(&input, &hidden);
    const Lanes *mask = LANES_OF(descent->masks + gsl_rng_get(descent->random) % MASK_OFFSETS);
    EACH_LANE_GROUP (i, HIDDEN_WIDTH)
        LANES_OF(&hidden)[i] *= mask[i];
    bool erred = false;
    for (size_t i = 0; i < count; i++)
        erred |= choices[i].count > 1 && learn_choice(descent, &choices[i], &hidden, &gradient);
    if (!erred)
        return;
    EACH_LANE_GROUP (i, HIDDEN_WIDTH) {
        Lanes value = LANES_OF(&input)[i];
        Lanes passed = LANES_WHERE(value > 0, LANES_OF(&gradient)[i] * mask[i]);
#ifdef GATED
        LANES_OF(&input_gradient)[i] = passed * LANES_OF(&input)[i + HIDDEN_WIDTH / LANES];
        LANES_OF(&input_gradient)[i + HIDDEN_WIDTH / LANES] = passed * value;
#else
        LANES_OF(&input_gradient)[i] = passed;
#endif
    }
    learn_summands(descent, &summands, &input_gradient);
}

KERNEL static void learn_projection(Descent *descent, const Term *term)
{
    TUNE(RP, 2);
    Word *word = term->word;
    if (!word->gradient) {
        word->gradient = ARENA_NEW(descent->encoder->arena, WordVector, 1);
        g_ptr_array_add(descent->words, word);
    }
    float square = dot(term->gradient, term->gradient, INPUT_WIDTH) * dot(&word->vector, &word->vector, WORD_WIDTH);
    float step = step_size(descent, (float)RP, &descent->slot_squares[term->slot], square);
    Vector *rows = &descent->network->projections[(size_t)term->slot * WORD_WIDTH];
    for (size_t row = 0; row < WORD_WIDTH; row++) {
        word->gradient->at[row] += dot(&rows[row], term->gradient, INPUT_WIDTH);
        add_scaled(&rows[row], term->gradient, step * word->vector.at[row], INPUT_WIDTH);
    }
}

KERNEL static void learn_word(Descent *descent, const Word *word)
{
    TUNE(RT, 0.4);
    float square = dot(word->gradient, word->gradient, WORD_WIDTH);
    for (size_t i = 0; i < word->traits.count; i++) {
        uint32_t row = word->traits.rows[i];
        float step = step_size(descent, (float)RT, &descent->trait_squares[row], square);
        add_scaled(&descent->network->traits[row], word->gradient, step, WORD_WIDTH);
    }
}

void descent_end_sentence(Descent *descent)
{
    for (guint i = 0; i < descent->contexts->len; i++) {
        const Term *term = descent->contexts->pdata[i];
        Summands summands;
        encoder_context_summands(descent->encoder, term->frame, &summands);
        learn_summands(descent, &summands, term->gradient);
    }
    /* A slot at a time, so that its matrix stays in the cache. */
    for (Slot slot = 0; slot < SLOT_COUNT; slot++)
        for (guint i = 0; i < descent->projections->len; i++)
            if (((const Term *)descent->projections->pdata[i])->slot == slot)
                learn_projection(descent, descent->projections->pdata[i]);
    for (guint i = 0; i < descent->words->len; i++)
        learn_word(descent, descent->words->pdata[i]);
    g_ptr_array_set_size(descent->contexts, 0);
    g_ptr_array_set_size(descent->projections, 0);
    g_ptr_array_set_size(descent->words, 0);
}
