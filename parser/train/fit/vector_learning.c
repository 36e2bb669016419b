#include "train/fit/vector_learning.h"

#include "syntax/probabilities/lanes.h"

#include <gsl/gsl_randist.h>
#include <math.h>

/* The other nouns of a batch are each pair's noise, so noise is distributed as the nouns themselves are. */
enum { BATCH = 16 };
/* Chosen on held-out pairs and the development ratings; more passes gain nothing. The decay pulls a feature towards 0
 * at each use, and the squares start above 0 so that a feature that is seen once moves little. */
enum { PASSES = 4 };
static const double FIRST_RATE = 0.35, FIRST_SPREAD = 0.02;
static const float DECAY = 0.12F, FIRST_SQUARES = 10;
enum { LOGISTIC_STEPS = 1024, LOGISTIC_RANGE = 12, CACHE_LINE = 64 };

typedef struct {
    float values[VECTOR_WIDTH];
} Vector;

typedef struct {
    uint32_t feature;
    float weight;
} Term;

struct Learner {
    size_t *starts; /* of each row's terms */
    Term *terms;
    Vector *vectors; /* of the features */
    float *squares;  /* each feature's sum of squared gradients (AdaGrad) */
    float logistic[LOGISTIC_STEPS + 1];
};

KERNEL static void compose(const Learner *learner, size_t row, Vector *vector)
{
    Lanes sum[VECTOR_WIDTH / LANES] = {0};
    for (size_t i = learner->starts[row]; i < learner->starts[row + 1]; i++) {
        Term term = learner->terms[i];
        EACH_LANE_GROUP (j, VECTOR_WIDTH)
            sum[j] += term.weight * LANES_OF(learner->vectors[term.feature].values)[j];
    }
    memcpy(vector, sum, sizeof *vector);
}

static inline __attribute__((always_inline)) float dot(const Vector *first, const Vector *second)
{
    Lanes sum = {0};
    EACH_LANE_GROUP (j, VECTOR_WIDTH)
        sum += LANES_OF(first->values)[j] * LANES_OF(second->values)[j];
    return LANES_TOTAL(sum);
}

static inline __attribute__((always_inline)) void add_scaled(Vector *sum, float scale, const Vector *vector)
{
    EACH_LANE_GROUP (j, VECTOR_WIDTH)
        LANES_OF(sum->values)[j] += scale * LANES_OF(vector->values)[j];
}

KERNEL static void update(Learner *learner, size_t row, const Vector *gradient, float rate)
{
    float square = dot(gradient, gradient);
    for (size_t i = learner->starts[row]; i < learner->starts[row + 1]; i++) {
        Term term = learner->terms[i];
        learner->squares[term.feature] += term.weight * term.weight * square;
        float step = rate * term.weight / sqrtf(learner->squares[term.feature]);
        Vector *vector = &learner->vectors[term.feature];
        float keep = 1 - step * DECAY;
        EACH_LANE_GROUP (j, VECTOR_WIDTH)
            LANES_OF(vector->values)[j] = keep * LANES_OF(vector->values)[j] + step * LANES_OF(gradient->values)[j];
    }
}

/* The features of a batch lie all over memory, and waiting for them is most of the work. */
static inline __attribute__((always_inline)) void prefetch_features(const Learner *learner, size_t row)
{
    for (size_t i = learner->starts[row]; i < learner->starts[row + 1]; i++) {
        uint32_t feature = learner->terms[i].feature;
        __builtin_prefetch(&learner->squares[feature]);
        for (size_t byte = 0; byte < sizeof(Vector); byte += CACHE_LINE)
            __builtin_prefetch((const char *)&learner->vectors[feature] + byte);
    }
}

KERNEL static void learn_batch(Learner *learner, const TallyEntry *batch, float rate)
{
    Vector slots[BATCH], nouns[BATCH], slot_gradients[BATCH] = {0}, noun_gradients[BATCH] = {0};
    for (size_t i = 0; i < BATCH; i++) {
        __builtin_prefetch(&learner->terms[learner->starts[batch[i].context]]);
        __builtin_prefetch(&learner->terms[learner->starts[batch[i].item]]);
    }
    for (size_t i = 0; i < BATCH; i++) {
        prefetch_features(learner, batch[i].context);
        prefetch_features(learner, batch[i].item);
    }
    for (size_t i = 0; i < BATCH; i++) {
        compose(learner, batch[i].context, &slots[i]);
        compose(learner, batch[i].item, &nouns[i]);
    }
    for (size_t i = 0; i < BATCH; i++) {
        for (size_t j = 0; j < BATCH; j++) {
            float place = (dot(&slots[i], &nouns[j]) + LOGISTIC_RANGE) * (LOGISTIC_STEPS / (2.0F * LOGISTIC_RANGE));
            float error = (float)(i == j) - learner->logistic[place > 0 ? (size_t)MIN(place, LOGISTIC_STEPS) : 0];
            add_scaled(&slot_gradients[i], error, &nouns[j]);
            add_scaled(&noun_gradients[j], error, &slots[i]);
        }
    }
    for (size_t i = 0; i < BATCH; i++) {
        update(learner, batch[i].context, &slot_gradients[i], rate);
        update(learner, batch[i].item, &noun_gradients[i], rate);
    }
}

static Learner *learner_new(Tally *features, size_t feature_count, gsl_rng *generator)
{
    Learner *learner = g_new0(Learner, 1);
    tally_merge(features);
    size_t row_count = features->len > 0 ? tally_at(features, features->len - 1)->context + 1 : 0;
    learner->starts = g_new0(size_t, row_count + 1);
    learner->terms = g_new(Term, features->len);
    for (guint i = 0; i < features->len; i++) {
        learner->terms[i] = (Term){tally_at(features, i)->item, tally_at(features, i)->count};
        learner->starts[tally_at(features, i)->context + 1]++;
    }
    for (size_t row = 0; row < row_count; row++)
        learner->starts[row + 1] += learner->starts[row];
    learner->vectors = g_aligned_alloc(feature_count, sizeof(Vector), CACHE_LINE);
    learner->squares = g_new(float, feature_count);
    for (size_t i = 0; i < feature_count; i++) {
        learner->squares[i] = FIRST_SQUARES;
        for (size_t j = 0; j < VECTOR_WIDTH; j++)
            learner->vectors[i].values[j] = (float)gsl_ran_flat(generator, -FIRST_SPREAD, FIRST_SPREAD);
    }
    /* The probability that a pair with this log ratio is the batch's true one and not its noise. */
    for (size_t i = 0; i <= LOGISTIC_STEPS; i++) {
        double log_ratio = ((double)i + 0.5) * 2 * LOGISTIC_RANGE / LOGISTIC_STEPS - LOGISTIC_RANGE;
        learner->logistic[i] = (float)(1 / (1 + (BATCH - 1) * exp(-log_ratio)));
    }
    return learner;
}

/* Each pair comes as often as its count says, with the fraction rounded at random. */
static void draw_pass(const Tally *pairs, gsl_rng *generator, GArray *pass)
{
    g_array_set_size(pass, 0);
    for (guint i = 0; i < pairs->len; i++)
        for (size_t left = (size_t)(tally_at(pairs, i)->count + gsl_rng_uniform(generator)); left > 0; left--)
            g_array_append_vals(pass, tally_at(pairs, i), 1);
    if (pass->len > 0)
        gsl_ran_shuffle(generator, pass->data, pass->len, sizeof(TallyEntry));
}

Learner *learner_train(Tally *features, size_t feature_count, const Tally *pairs, unsigned long seed)
{
    gsl_rng *generator = gsl_rng_alloc(gsl_rng_taus2);
    gsl_rng_set(generator, seed);
    Learner *learner = learner_new(features, feature_count, generator);
    g_autoptr(Tally) pass = tally_new();
    for (int done = 0; done < PASSES; done++) {
        draw_pass(pairs, generator, pass);
        for (size_t i = 0; i + BATCH <= pass->len; i += BATCH) {
            double progress = (done + (double)i / pass->len) / PASSES;
            learn_batch(learner, tally_at(pass, i), (float)(FIRST_RATE * (1 - progress)));
        }
    }
    gsl_rng_free(generator);
    return learner;
}

void learner_free(Learner *learner)
{
    if (!learner)
        return;
    g_free(learner->starts);
    g_free(learner->terms);
    g_aligned_free(learner->vectors);
    g_free(learner->squares);
    g_free(learner);
}

void learner_vector(const Learner *learner, size_t row, float vector[VECTOR_WIDTH])
{
    Vector composed;
    compose(learner, row, &composed);
    memcpy(vector, composed.values, sizeof composed.values);
}
