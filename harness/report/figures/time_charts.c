#include "report/figures/charts.h"

#include <math.h>

/* As many words as can be labelled across a column. */
enum { MOST_WORDS = 14 };

static const Regression *fit_at(const GPtrArray *fitted, guint index)
{
    return ((const Prediction *)fitted->pdata[index])->measures[0].regression;
}

static const Predictor *predictor_at(const GPtrArray *predictions, guint index)
{
    return ((const Prediction *)predictions->pdata[index])->predictor;
}

static void add_estimate(Chart *chart, guint panel, guint series, double x, Estimate y)
{
    ChartPoint *point = chart_add_point(chart, panel, series, x, y.value);
    point->low = y.low;
    point->high = y.high;
}

static void add_effects(Chart *chart, guint series, const WordEffects *effects, int first, bool observed)
{
    for (guint i = 0; effects && i < effects->len; i++) {
        const WordEffect *effect = &g_array_index(effects, WordEffect, i);
        if (effect->offset - first < MOST_WORDS)
            add_estimate(chart, (guint)effect->contrast, series, effect->offset - first,
                         observed ? effect->observed : (Estimate){effect->predicted_ms, NAN, NAN});
    }
}

static Chart *effects_by_word(Document *document, const Dataset *dataset, const WordEffects *effects,
                              const GPtrArray *linked)
{
    int first = G_MAXINT, last = G_MININT;
    for (guint i = 0; i < effects->len; i++) {
        first = MIN(first, g_array_index(effects, WordEffect, i).offset);
        last = MAX(last, g_array_index(effects, WordEffect, i).offset);
    }
    Chart *chart = charts_for_times(document, dataset, "Word (0: the first that is scored)", "Effect (ms)");
    for (int offset = first; offset <= last && offset - first < MOST_WORDS; offset++)
        chart_add_category(chart, &chart->x, label_number(document, offset, 0));
    for (size_t i = 0; i < dataset->contrast_count; i++)
        chart_add_column(chart, label_contrast(document, dataset, i), "");
    add_effects(chart, chart_add_series(chart, "observed", MARK_LINE, style_observed_pen()), effects, first, true);
    for (guint i = 0; i < linked->len; i++)
        add_effects(chart, charts_add_predictor(chart, predictor_at(linked, i)),
                    ((const Prediction *)linked->pdata[i])->measures[0].words, first, false);
    return chart;
}

/* The first with the most timed words that the figure can hold. */
static size_t shown_sentence(const Dataset *dataset, const WordTimes *times)
{
    size_t best = 0, most = 0;
    for (size_t i = 0; i < dataset->sentence_count; i++) {
        size_t timed = 0;
        for (size_t word = 0; word < MIN(dataset->sentences[i].word_count, MOST_WORDS); word++)
            timed += isfinite(times->means[times->first_word[i] + word].value);
        if (timed > most) {
            most = timed;
            best = i;
        }
    }
    return best;
}

static Chart *sentence_by_word(Document *document, const DatasetResult *result, const GPtrArray *fitted)
{
    const WordTimes *times = result->word_times[0];
    size_t index = shown_sentence(result->dataset, times), first = times->first_word[index];
    const Sentence *sentence = &result->dataset->sentences[index];
    Chart *chart = charts_for_times(document, result->dataset,
                                    document_text(document, "Word of item %s", result->dataset->items[sentence->item]),
                                    "Reading time (ms)");
    chart->y.floating = true;
    chart_add_column(chart, "", "");
    guint count = (guint)MIN(sentence->word_count, MOST_WORDS);
    guint observed = chart_add_series(chart, "observed", MARK_LINE, style_observed_pen());
    for (guint word = 0; word < count; word++) {
        chart_add_category(chart, &chart->x, sentence->words[word]);
        add_estimate(chart, 0, observed, word, times->means[first + word]);
    }
    for (guint i = 0; i < fitted->len; i++) {
        guint series = charts_add_predictor(chart, predictor_at(fitted, i));
        for (guint word = 0; word < count; word++)
            chart_add_point(chart, 0, series, word, fit_at(fitted, i)->fitted[first + word]);
    }
    return chart;
}

Chart *charts_words(Document *document, const DatasetResult *result, const GPtrArray *linked, const GPtrArray *fitted)
{
    const Prediction *any = (linked->len ? linked : result->predictions)->pdata[0];
    const WordEffects *effects = any->measures ? any->measures[0].words : NULL;
    if (effects && effects->len)
        return effects_by_word(document, result->dataset, effects, linked);
    /* The project's report is committed, and a downloaded sentence and its times are other people's. */
    return fitted->len && result->dataset->is_text && !result->downloaded ? sentence_by_word(document, result, fitted)
                                                                          : NULL;
}

/* The regression's line goes through the mean of the bins. */
static void add_link_line(Chart *chart, guint panel, guint series, const Regression *fit)
{
    double cost = 0, ms = 0, count = 0;
    for (size_t i = 0; i < fit->bin_count; i++) {
        cost += (double)fit->bins[i].count * fit->bins[i].cost;
        ms += (double)fit->bins[i].count * fit->bins[i].ms.value;
        count += (double)fit->bins[i].count;
    }
    for (size_t end = 0; fit->bin_count > 1 && end < 2; end++) {
        double x = fit->bins[end * (fit->bin_count - 1)].cost;
        chart_add_point(chart, panel, series, x, ms / count + fit->terms[TERM_COST].value * (x - cost / count));
    }
}

Chart *charts_bins(Document *document, const GPtrArray *fitted)
{
    Chart *chart = charts_for_times(document, ((const Prediction *)fitted->pdata[0])->dataset,
                                    "Cost of the word, in each predictor's units", "Adjusted reading time (ms)");
    chart->x.free = chart->y.floating = chart->square = true;
    Pen line = style_pen(0), points = style_observed_pen();
    line.point = POINT_NONE;
    guint link = chart_add_series(chart, "the link", MARK_LINE, line);
    guint observed = chart_add_series(chart, "observed", MARK_POINT, points);
    for (guint panel = 0; panel < fitted->len; panel++) {
        const Regression *fit = fit_at(fitted, panel);
        chart_add_column(chart, predictor_at(fitted, panel)->name, "");
        add_link_line(chart, panel, link, fit);
        for (size_t i = 0; i < fit->bin_count; i++)
            add_estimate(chart, panel, observed, fit->bins[i].cost, fit->bins[i].ms);
    }
    return chart;
}

Chart *charts_gain(Document *document, const GPtrArray *fitted)
{
    Chart *chart = charts_for_times(document, ((const Prediction *)fitted->pdata[0])->dataset,
                                    "Gain in log likelihood for each 1,000 words", "");
    chart_add_column(chart, "", "");
    for (guint i = 0; i < fitted->len; i++) {
        Estimate gain = fit_at(fitted, i)->gain;
        guint series = chart_add_series(chart, "", MARK_POINT, charts_pen(chart, predictor_at(fitted, i)));
        ChartPoint *point = chart_add_point(chart, 0, series, 1000 * gain.value,
                                            chart_add_category(chart, &chart->y, predictor_at(fitted, i)->name));
        point->low = 1000 * gain.low;
        point->high = 1000 * gain.high;
    }
    return chart;
}
