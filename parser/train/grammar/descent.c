#include "train/grammar/descent.h"

#include "syntax/probabilities/lanes.h"

#include <math.h>

enum { MASK_OFFSETS = 1 << 12 };

/* All set on MASC dev: the share of hidden units dropped, the range of the first weights, and the rates of learning. */
static const double DROPOUT = 0.08;
static const double FEATURE_SPREAD = 0.05, PROJECTION_SPREAD = 0.15, TRAIT_SPREAD = 0.05, OUTCOME_SPREAD = 0.1;
static const float FEATURE_RATE = 0.25F;
static const float PROJECTION_RATE = 1;
static const float TRAIT_RATE = 0.25F;
static const float OUTCOME_RATE = 0.5F;
/* Each unit that is on is pressed down by this much. Fewer are then on, and the parser is faster. */
static const float SPARSENESS = 0.0007F;
/* Where AdaGrad's sums start. Less lets a rare row's first example move it too far. */
static const float FIRST_SQUARES = 10;

/* Most moves are nearly certain. One with less error than this is learnt only now and then, as if it had this much. */
static const float SMALL_ERROR = 0.02F;

struct Descent {
    const Encoder *encoder;
    Network *network;
    gsl_rng *random;
    float pace;
    /* AdaGrad with one sum of squares for each row. */
    float *feature_squares, *trait_squares, (*outcome_squares)[MAX_OUTCOMES], slot_squares[SLOT_COUNT];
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
    Descent *descent = g_new(Descent, 1);
    *descent = (Descent){
        .encoder = encoder,
        .network = network,
        .random = random,
        .feature_squares = g_new0(float, network->feature_count),
        .trait_squares = g_new0(float, network->trait_count),
        .outcome_squares = g_malloc0_n(network->choice_count, sizeof *descent->outcome_squares),
        .contexts = g_ptr_array_new(),
        .projections = g_ptr_array_new(),
        .words = g_ptr_array_new(),
    };
    for (size_t i = 0; i < G_N_ELEMENTS(descent->masks); i++)
        descent->masks[i] = gsl_rng_uniform(random) < DROPOUT ? 0 : (float)(1 / (1 - DROPOUT));
    randomise((float *)network->features, network->feature_count * HIDDEN_WIDTH, FEATURE_SPREAD, random);
    randomise((float *)network->projections, (size_t)SLOT_COUNT * WORD_WIDTH * HIDDEN_WIDTH, PROJECTION_SPREAD, random);
    randomise((float *)network->traits, network->trait_count * WORD_WIDTH, TRAIT_SPREAD, random);
    for (const Choice *choice = network->choices; choice < network->choices + network->choice_count; choice++)
        for (size_t unit = 0; unit < HIDDEN_WIDTH; unit++)
            randomise(choice->weights + unit * choice->width, choice->count, OUTCOME_SPREAD, random);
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
    *squares += square;
    return descent->pace * rate / sqrtf(*squares + FIRST_SQUARES);
}

/* The errors of all the choice's outcomes, or false if the lesson is passed over. */
INLINE bool find_errors(Descent *descent, const Lesson *lesson, const Hidden *hidden, float errors[MAX_OUTCOMES])
{
    const Choice *choice = &descent->network->choices[lesson->choice];
    float probabilities[MAX_OUTCOMES];
    network_predict(choice, hidden, lesson->allowed, lesson->count, NULL, probabilities);
    float error = 1 - probabilities[lesson->right];
    if (error < SMALL_ERROR && gsl_rng_uniform(descent->random) * SMALL_ERROR >= error)
        return false;
    float scale = error < SMALL_ERROR ? SMALL_ERROR / error : 1;
    memset(errors, 0, choice->width * sizeof *errors);
    for (size_t k = 0; k < lesson->count; k++)
        errors[lesson->allowed ? lesson->allowed[k] : k] = scale * (k == lesson->right ? error : -probabilities[k]);
    return true;
}

/* Gradients point the way that makes the tree more probable. Returns whether it added to `gradient`. */
KERNEL static bool learn_lesson(Descent *descent, const Lesson *lesson, const Hidden *hidden, Vector *gradient)
{
    const Choice *choice = &descent->network->choices[lesson->choice];
    float errors[MAX_OUTCOMES], steps[MAX_OUTCOMES], square = 0;
    if (!find_errors(descent, lesson, hidden, errors))
        return false;
    for (size_t k = 0; k < hidden->count; k++)
        square += hidden->values[hidden->units[k]] * hidden->values[hidden->units[k]];
    for (size_t k = 0; k < choice->width; k += LANES) {
        Lanes error = *LANES_OF(errors + k), *squares = LANES_OF(descent->outcome_squares[lesson->choice] + k);
        *squares += error * error * square;
        Lanes roots = *squares + FIRST_SQUARES;
        lanes_root(&roots);
        *LANES_OF(steps + k) = error * (descent->pace * OUTCOME_RATE) / roots;
    }
    size_t groups = choice->width / LANES;
    for (size_t k = 0; k < hidden->count; k++) {
        Lanes *row = LANES_OF(choice->weights + hidden->units[k] * choice->width), sum = {0};
        float value = hidden->values[hidden->units[k]];
        for (size_t i = 0; i < groups; i++) {
            sum += row[i] * LANES_OF(errors)[i];
            row[i] += value * LANES_OF(steps)[i];
        }
        if (k + 1 < hidden->count)
            gradient->at[hidden->units[k]] += LANES_TOTAL(sum);
    }
    return true;
}

KERNEL static void learn_summands(Descent *descent, const Summands *summands, const Vector *gradient)
{
    float square = dot(gradient, gradient, HIDDEN_WIDTH);
    for (size_t i = 0; i < summands->row_count; i++) {
        uint16_t row = summands->rows[i];
        float step = step_size(descent, FEATURE_RATE, &descent->feature_squares[row], square);
        add_scaled(&descent->network->features[row], gradient, step, HIDDEN_WIDTH);
    }
    for (size_t i = 0; i < summands->term_count; i++) {
        Term *term = summands->terms[i];
        if (!term->gradient) {
            term->gradient = ARENA_NEW(descent->encoder->arena, Vector, 1);
            g_ptr_array_add(term->frame ? descent->contexts : descent->projections, term);
        }
        add_scaled(term->gradient, gradient, 1, HIDDEN_WIDTH);
    }
}

KERNEL void descent_learn(Descent *descent, const Frame *top, const History *history, Word *word, const Lesson *lessons,
                          size_t count)
{
    Summands summands;
    Vector gradient = {0};
    Hidden hidden;
    encoder_input(descent->encoder, top, history, word, &summands, &hidden.input);
    const Lanes *mask = LANES_OF(descent->masks + gsl_rng_get(descent->random) % MASK_OFFSETS);
    EACH_LANE_GROUP (i, HIDDEN_WIDTH)
        LANES_OF(&hidden.input)[i] *= mask[i];
    network_activate(&hidden);
    bool erred = false;
    for (size_t i = 0; i < count; i++)
        erred |= lessons[i].count > 1 && learn_lesson(descent, &lessons[i], &hidden, &gradient);
    if (!erred)
        return;
    Lanes *lanes = LANES_OF(&gradient);
    EACH_LANE_GROUP (i, HIDDEN_WIDTH)
        lanes[i] = LANES_WHERE(LANES_OF(&hidden.input)[i] > 0, lanes[i] * mask[i] - SPARSENESS);
    learn_summands(descent, &summands, &gradient);
}

KERNEL static void learn_projection(Descent *descent, const Term *term)
{
    Word *word = term->word;
    if (!word->gradient) {
        word->gradient = ARENA_NEW(descent->encoder->arena, WordVector, 1);
        g_ptr_array_add(descent->words, word);
    }
    float square = dot(term->gradient, term->gradient, HIDDEN_WIDTH) * dot(&word->vector, &word->vector, WORD_WIDTH);
    float step = step_size(descent, PROJECTION_RATE, &descent->slot_squares[term->slot], square);
    Vector *rows = &descent->network->projections[(size_t)term->slot * WORD_WIDTH];
    for (size_t row = 0; row < WORD_WIDTH; row++) {
        word->gradient->at[row] += dot(&rows[row], term->gradient, HIDDEN_WIDTH);
        add_scaled(&rows[row], term->gradient, step * word->vector.at[row], HIDDEN_WIDTH);
    }
}

KERNEL static void learn_word(Descent *descent, const Word *word)
{
    float square = dot(word->gradient, word->gradient, WORD_WIDTH);
    for (size_t i = 0; i < word->traits.count; i++) {
        uint32_t row = word->traits.rows[i];
        float step = step_size(descent, TRAIT_RATE, &descent->trait_squares[row], square);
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
