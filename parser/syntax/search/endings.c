#include "syntax/search/endings.h"

#include <math.h>

/* Set on MASC dev: how many trees are weighed, the power that evens out their probabilities, and the share of their
 * weight that a phrase must have to be worth having. */
enum { MOST_CANDIDATES = 16 };
static const double EVENNESS = 0.8;
static const double LEAST_SUPPORT = 0.45;

/* A complete analysis: `start`, and then the moves that `model` makes after `replaced`. */
typedef struct {
    double probability;
    const Derivation *model, *replaced, *start;
} Variant;

/* The most probable variants that have yet to be unpacked, least probable first. */
typedef struct {
    Variant variants[MOST_CANDIDATES];
    size_t count;
} Queue;

typedef struct {
    const Derivation *derivation;
    double weight;
    size_t first_phrase, end_phrase;
} Candidate;

static void enqueue(Queue *queue, Variant variant)
{
    if (queue->count == MOST_CANDIDATES) {
        if (variant.probability <= queue->variants[0].probability)
            return;
        memmove(queue->variants, queue->variants + 1, --queue->count * sizeof variant);
    }
    size_t place = queue->count++;
    for (; place > 0 && queue->variants[place - 1].probability >= variant.probability; place--)
        queue->variants[place] = queue->variants[place - 1];
    queue->variants[place] = variant;
}

static const Derivation *splice(const Variant *variant, Arena *arena)
{
    size_t count = variant->model->length - variant->replaced->length;
    if (count == 0)
        return variant->start;
    Derivation *steps = ARENA_NEW(arena, Derivation, count);
    const Derivation *step = variant->model;
    for (size_t i = count; i-- > 0; step = step->before)
        steps[i] = (Derivation){.before = i > 0 ? &steps[i - 1] : variant->start,
                                .word = step->word,
                                .length = variant->start->length + (uint32_t)i + 1,
                                .move = step->move};
    return &steps[count - 1];
}

/* A variant's own variants part from it further back than it parts from its model, so that none comes twice. */
static size_t unpack(const Endings *endings, Candidate candidates[MOST_CANDIDATES])
{
    Queue waiting = {.count = 0}, *queue = &waiting;
    for (const Analysis *ending = endings->analyses; ending < endings->analyses + endings->count; ending++)
        enqueue(queue, (Variant){ending->probability, ending->derivation, ending->derivation, ending->derivation});
    double least = queue->variants[queue->count - 1].probability * LEAST_ENDING;
    size_t count = 0;
    while (count < MOST_CANDIDATES && queue->count > 0 && queue->variants[queue->count - 1].probability >= least) {
        Variant variant = queue->variants[--queue->count];
        const Derivation *whole = splice(&variant, endings->arena);
        candidates[count++] = (Candidate){whole, variant.probability, 0, 0};
        for (const Derivation *step = variant.start->before; step; step = step->before)
            for (const Derivation *rival = step->rival; rival && step->weight > 0; rival = rival->rival)
                enqueue(queue, (Variant){variant.probability * rival->weight / step->weight, whole, step, rival});
    }
    return count;
}

typedef struct {
    uint64_t key; /* its label and span */
    double support;
} Phrase;

/* Appends the numbers in `phrases` of the tree's phrases, and gives them its weight. Returns its first token. */
static size_t vote(const Tree *tree, double weight, GArray *phrases, GArray *numbers, size_t *end)
{
    if (tree->word) {
        *end = tree->token + 1;
        return tree->token;
    }
    size_t start = SIZE_MAX;
    for (const Tree *child = tree->first; child; child = child->next) {
        size_t child_start = vote(child, weight, phrases, numbers, end);
        start = MIN(start, child_start);
    }
    uint64_t key = (uint64_t)g_str_hash(tree->label) << 32 | start << 16 | *end;
    guint number = 0;
    while (number < phrases->len && g_array_index(phrases, Phrase, number).key != key)
        number++;
    if (number == phrases->len)
        g_array_append_val(phrases, ((Phrase){key, 0}));
    g_array_index(phrases, Phrase, number).support += weight;
    g_array_append_val(numbers, number);
    return start;
}

const Derivation *endings_choose(const Endings *endings, TreeJudge judge, void *data)
{
    Candidate candidates[MOST_CANDIDATES];
    size_t count = unpack(endings, candidates);
    if (count == 1)
        return candidates->derivation;

    g_autoptr(GArray) phrases = g_array_new(FALSE, FALSE, sizeof(Phrase));
    g_autoptr(GArray) numbers = g_array_new(FALSE, FALSE, sizeof(guint));
    double total = 0, first_verdict = 0;
    for (Candidate *candidate = candidates; candidate < candidates + count; candidate++) {
        const Tree *tree = derivation_tree(candidate->derivation, endings->categories, endings->arena);
        double verdict = judge ? judge(tree, data) : 0;
        first_verdict = candidate == candidates ? verdict : first_verdict;
        double weight = pow(candidate->weight, EVENNESS) * exp(verdict - first_verdict);
        size_t end = 0;
        candidate->first_phrase = numbers->len;
        vote(tree, weight, phrases, numbers, &end);
        candidate->end_phrase = numbers->len;
        total += weight;
    }
    const Candidate *chosen = candidates;
    double highest = -INFINITY;
    for (const Candidate *candidate = candidates; candidate < candidates + count; candidate++) {
        double gain = 0;
        for (size_t i = candidate->first_phrase; i < candidate->end_phrase; i++)
            gain += MIN(g_array_index(phrases, Phrase, g_array_index(numbers, guint, i)).support / total, 1) -
                    LEAST_SUPPORT;
        if (gain > highest + 1e-9) {
            highest = gain;
            chosen = candidate;
        }
    }
    return chosen->derivation;
}

const Derivation *endings_sample(const Endings *endings, double draw)
{
    Candidate candidates[MOST_CANDIDATES];
    size_t count = unpack(endings, candidates), chosen = 0;
    double total = 0;
    for (size_t i = 0; i < count; i++)
        total += candidates[i].weight;
    for (double left = draw * total; chosen + 1 < count && left >= candidates[chosen].weight; chosen++)
        left -= candidates[chosen].weight;
    return candidates[chosen].derivation;
}
