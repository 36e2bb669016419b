#include "score/costs/rates.h"

#include "score/costs/intended.h"

#include <string.h>

typedef enum { RATE_RECOVERED, RATE_COVERAGE, RATE_PARSED, RATE_CONTROLS_PARSED, RATE_COUNT } Rate;
static const char *const METRICS[] = {METRIC_RECOVERED, METRIC_COVERAGE, METRIC_PARSED, METRIC_CONTROLS_PARSED};

typedef struct {
    size_t hits[RATE_COUNT], counts[RATE_COUNT];
} Tally;

static void count(Tally *tally, Rate rate, bool hit)
{
    tally->hits[rate] += hit;
    tally->counts[rate]++;
}

static bool gets_through(const Sentence *sentence, const SentenceCosts *costs)
{
    for (size_t word = 0; word < sentence->word_count; word++)
        if (strstr(costs->events[word], "breakdown"))
            return false;
    return true;
}

static void count_sentence(Tally *tally, const DatasetResult *result, const Prediction *prediction, size_t index)
{
    const Dataset *dataset = result->dataset;
    const Sentence *sentence = &dataset->sentences[index];
    const SentenceCosts *costs = &prediction->sentences[index];
    count(tally, RATE_PARSED, gets_through(sentence, costs));
    if (dataset->conditions[sentence->condition].is_control) {
        count(tally, RATE_CONTROLS_PARSED, gets_through(sentence, costs));
        return;
    }
    if (intended_exists(dataset))
        count(tally, RATE_RECOVERED, costs->recovered);
    if (result->passes_filter)
        count(tally, RATE_COVERAGE, result->passes_filter[index]);
}

static void add_rows(const Tally *tally, const char *dataset, const char *theory, Scores *scores)
{
    for (size_t rate = 0; rate < RATE_COUNT; rate++)
        if (tally->counts[rate] > 0)
            scores_add(scores, dataset, theory, METRICS[rate], (double)tally->hits[rate] / (double)tally->counts[rate],
                       tally->counts[rate]);
}

void rates_score(const Evaluation *evaluation, const Predictor *theory, Scores *scores)
{
    Tally pooled = {0};
    for (guint i = 0; i < evaluation->datasets->len; i++) {
        const DatasetResult *result = evaluation->datasets->pdata[i];
        const Dataset *dataset = result->dataset;
        const Prediction *prediction = evaluation_prediction(result, theory->name);
        Tally own = {0};
        for (size_t sentence = 0; sentence < dataset->sentence_count; sentence++) {
            count_sentence(&own, result, prediction, sentence);
            if (result->pooled && !dataset->is_text &&
                !dataset->conditions[dataset->sentences[sentence].condition].development)
                count_sentence(&pooled, result, prediction, sentence);
        }
        add_rows(&own, dataset->name, theory->name, scores);
    }
    add_rows(&pooled, POOLED, theory->name, scores);
}
