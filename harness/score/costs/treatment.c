#include "score/costs/treatment.h"

/* The mean shares of three words in garden-path effects of the development data (docs/method.md). */
static const double SPILLOVER[LAGS] = {0.28, 0.49, 0.23};

bool treatment_subtracts_control(const Dataset *dataset, const SentenceCosts *sentences)
{
    /* Of the words in the built-in controls, the paper's theory charges at most a quarter, and `dlt` nearly half. */
    static const double RARE = 1.0 / 3;
    size_t words = 0, charged = 0;
    bool whole = true;
    for (size_t i = 0; i < dataset->sentence_count; i++) {
        const Sentence *sentence = &dataset->sentences[i];
        for (size_t word = 0; dataset->conditions[sentence->condition].is_control && word < sentence->word_count;
             word++) {
            words++;
            charged += sentences[i].costs[word] != 0;
            whole &= sentences[i].costs[word] == round(sentences[i].costs[word]);
        }
    }
    return words > 0 && (!whole || (double)charged >= RARE * (double)words);
}

static double *weigh(const double *costs, size_t count, const double *slopes)
{
    double *weighed = g_new0(double, count);
    for (size_t word = 0; word < count; word++)
        for (size_t lag = 0; lag < LAGS && lag <= word; lag++)
            weighed[word] += slopes[lag] * costs[word - lag];
    return weighed;
}

SentenceCosts *treatment_weigh(const Dataset *dataset, const SentenceCosts *sentences, const double slopes[LAGS])
{
    SentenceCosts *weighed = g_new0(SentenceCosts, dataset->sentence_count);
    for (size_t i = 0; i < dataset->sentence_count; i++)
        weighed[i].costs = weigh(sentence_own_costs(&sentences[i]), dataset->sentences[i].word_count, slopes);
    return weighed;
}

bool treatment_spills_over_in(Method method)
{
    return method == METHOD_SELF_PACED || method == METHOD_UNKNOWN;
}

static void spread(const Dataset *dataset, SentenceCosts *sentences)
{
    for (size_t i = 0; i < dataset->sentence_count; i++) {
        sentences[i].unspread = sentences[i].costs;
        sentences[i].costs = weigh(sentences[i].unspread, dataset->sentences[i].word_count, SPILLOVER);
    }
}

void treatment_spill_over(Prediction *prediction)
{
    const Dataset *dataset = prediction->dataset;
    for (size_t i = 0; i < dataset->measure_count; i++) {
        Method method = dataset->measures[i].method;
        if (i > 0 && (method == dataset->measures[0].method || prediction->by_method[method]))
            continue;
        if (i > 0)
            prediction->by_method[method] = treatment_weigh(dataset, prediction->sentences, (const double[LAGS]){1});
        if (treatment_spills_over_in(method))
            spread(dataset, i > 0 ? prediction->by_method[method] : prediction->sentences);
    }
}
