#include "score/time/timed_words.h"

#include <gsl/gsl_cdf.h>

/* Outside these a trial is a slip of the finger or a lapse. Fixations can be shorter than key presses, and a choice
 * in the Maze takes longer. */
static const Trim DEFAULT_TRIMS[METHOD_COUNT] = {
    [METHOD_UNKNOWN] = {50, 5000},
    [METHOD_SELF_PACED] = {100, 3000},
    [METHOD_EYE_TRACKING] = {50, 3000},
    [METHOD_MAZE] = {100, 5000},
};

Trim trim_for(const Dataset *dataset, const Measure *measure, const Trim *given)
{
    if (given)
        return *given;
    return dataset->words_by_participant ? DEFAULT_TRIMS[measure->method] : (Trim){-INFINITY, INFINITY};
}

void sentence_covariates(const SynsemModel *model, const Sentence *sentence, TimedWord *words)
{
    for (size_t word = 0; word < sentence->word_count; word++) {
        double *terms = words[word].terms, frequency = synsem_model_log_frequency(model, sentence->words[word]);
        terms[TERM_LENGTH] = (double)g_utf8_strlen(sentence->words[word], -1);
        terms[TERM_FREQUENCY] = isnan(frequency) ? 0 : frequency;
        terms[TERM_POSITION] = (double)(word + 1);
        for (size_t lag = 1; lag < LAGS && lag <= word; lag++) {
            terms[TERM_LENGTH + lag] = words[word - lag].terms[TERM_LENGTH];
            terms[TERM_FREQUENCY + lag] = words[word - lag].terms[TERM_FREQUENCY];
        }
    }
}

TimedWords *timed_words_new(void)
{
    TimedWords *timed = g_new(TimedWords, 1);
    *timed = (TimedWords){.words = g_array_new(FALSE, TRUE, sizeof(TimedWord)),
                          .rows = g_array_new(FALSE, FALSE, sizeof(TimedRow)),
                          .items = g_array_new(FALSE, FALSE, sizeof(TimedItem)),
                          .by_participant = true};
    return timed;
}

void timed_words_free(TimedWords *timed)
{
    if (!timed)
        return;
    g_array_unref(timed->words);
    g_array_unref(timed->rows);
    g_array_unref(timed->items);
    g_free(timed);
}

static void add_row(TimedWords *timed, size_t word, const Trial *trial)
{
    TimedRow row = {(guint32)word, (guint32)timed->participant_count + trial->participant, trial->ms};
    g_array_append_val(timed->rows, row);
    TimedWord *totals = &g_array_index(timed->words, TimedWord, word);
    totals->count++;
    totals->sum += trial->ms;
    totals->squares += trial->ms * trial->ms;
}

void timed_words_add(TimedWords *timed, const SynsemModel *model, const Dataset *dataset, const Measure *measure,
                     const Trim *trim)
{
    Trim limits = trim_for(dataset, measure, trim);
    Trials trials = measure->word_times;
    g_autofree size_t *starts = g_new(size_t, dataset->sentence_count);
    for (size_t item = 0, sentence = 0, row = 0; item < dataset->item_count; item++) {
        TimedItem span = {
            .item = timed->item_count + item, .first_row = timed->rows->len, .first_word = timed->words->len};
        for (; sentence < dataset->sentence_count && dataset->sentences[sentence].item == item; sentence++) {
            starts[sentence] = timed->words->len;
            g_array_set_size(timed->words, timed->words->len + (guint)dataset->sentences[sentence].word_count);
            sentence_covariates(model, &dataset->sentences[sentence],
                                &g_array_index(timed->words, TimedWord, starts[sentence]));
        }
        for (; row < trials.count && trials.rows[row].item == item; row++) {
            const Trial *trial = &trials.rows[row];
            if (trim_keeps(limits, trial->ms))
                add_row(timed, starts[dataset_sentence(dataset, item, trial->condition)] + trial->place, trial);
            else
                timed->trimmed++;
        }
        span.end_row = timed->rows->len;
        span.end_word = timed->words->len;
        if (span.end_row > span.first_row)
            g_array_append_val(timed->items, span);
    }
    timed->item_count += dataset->item_count;
    timed->participant_count += dataset->participant_count;
    timed->by_participant &= dataset->words_by_participant;
    timed->in_seconds |= trials_look_like_seconds(trials);
}

static Estimate mean_of(const TimedWord *word)
{
    double mean = word->count > 0 ? word->sum / word->count : NAN, margin = NAN;
    if (word->count > 1)
        margin = gsl_cdf_tdist_Qinv(INTERVAL_TAIL, word->count - 1) *
                 sqrt(fmax(0, word->squares - word->sum * mean) / (word->count - 1) / word->count);
    return (Estimate){mean, mean - margin, mean + margin};
}

WordTimes *timed_words_means(const TimedWords *timed, const Dataset *dataset, const Measure *measure, const Trim *trim)
{
    WordTimes *times = g_new(WordTimes, 1);
    *times = (WordTimes){g_new(size_t, dataset->sentence_count), g_new(Estimate, timed->words->len),
                         trim_for(dataset, measure, trim), timed->rows->len, timed->trimmed};
    for (size_t i = 0, start = 0; i < dataset->sentence_count; start += dataset->sentences[i++].word_count)
        times->first_word[i] = start;
    for (guint i = 0; i < timed->words->len; i++)
        times->means[i] = mean_of(&g_array_index(timed->words, TimedWord, i));
    return times;
}
