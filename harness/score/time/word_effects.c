#include "score/time/word_effects.h"

#include "score/statistics/effect_plan.h"

/* Conditions differ in length, so words are counted from the first critical one. Far from it they no longer match. */
enum { WORDS_BEFORE = 2, OFFSETS = 12 };

/* The index of the word that has the offset 0. */
static size_t anchor_of(const Dataset *dataset, const Sentence *sentence)
{
    size_t word = 0;
    while (word < sentence->word_count && sentence->word_regions[word] < dataset->critical[0].parts[0])
        word++;
    return word;
}

static guint32 cell_of(const Sentence *sentence, size_t anchor, size_t word)
{
    if (word + WORDS_BEFORE < anchor || word + WORDS_BEFORE - anchor >= OFFSETS)
        return NO_CELL;
    return (guint32)(sentence->condition * OFFSETS + word + WORDS_BEFORE - anchor);
}

static EffectPlan plan_effects(const Dataset *dataset)
{
    EffectPlan plan = {dataset->contrast_count * OFFSETS, dataset->condition_count * OFFSETS,
                       g_array_new(FALSE, FALSE, sizeof(EffectTerm))};
    for (size_t effect = 0; effect < plan.effect_count; effect++) {
        const Contrast *contrast = &dataset->contrasts[effect / OFFSETS];
        ContrastSides sides = contrast_sides(dataset, contrast->condition, contrast->versus);
        for (size_t side = 0; sides.count > 1 && side < sides.count; side++) {
            EffectTerm term = {effect, sides.conditions[side] * OFFSETS + effect % OFFSETS, sides.signs[side]};
            g_array_append_val(plan.terms, term);
        }
    }
    return plan;
}

/* For each cell, the word of the first sentence that has one there. */
static const char **example_words(const Dataset *dataset, const size_t *anchors)
{
    const char **words = g_new0(const char *, dataset->condition_count *OFFSETS);
    for (size_t i = dataset->sentence_count; i-- > 0;) {
        const Sentence *sentence = &dataset->sentences[i];
        for (size_t word = 0; word < sentence->word_count; word++)
            if (cell_of(sentence, anchors[i], word) != NO_CELL)
                words[cell_of(sentence, anchors[i], word)] = sentence->words[word];
    }
    return words;
}

WordEffects *word_effects_observed(const Dataset *dataset, const Measure *measure)
{
    Trials trials = measure->word_times;
    if (trials.count == 0 || dataset->contrast_count == 0)
        return NULL;
    g_autofree size_t *anchors = g_new0(size_t, dataset->sentence_count);
    for (size_t i = 0; i < dataset->sentence_count; i++)
        anchors[i] = anchor_of(dataset, &dataset->sentences[i]);
    g_autofree guint32 *cells = g_new(guint32, trials.count);
    for (size_t i = 0; i < trials.count; i++) {
        size_t sentence = dataset_sentence(dataset, trials.rows[i].item, trials.rows[i].condition);
        cells[i] = cell_of(&dataset->sentences[sentence], anchors[sentence], trials.rows[i].place);
    }
    EffectPlan plan = plan_effects(dataset);
    g_autofree double *values = g_new(double, plan.effect_count);
    g_autoptr(Influences) influences = effect_plan_estimate(&plan, trials, cells, values);
    g_array_unref(plan.terms);

    g_autofree const char **words = example_words(dataset, anchors);
    g_autoptr(GArray) effects = g_array_new(FALSE, FALSE, sizeof(WordEffect));
    for (size_t i = 0; i < plan.effect_count; i++) {
        size_t cell = dataset->contrasts[i / OFFSETS].condition * OFFSETS + i % OFFSETS;
        WordEffect effect = {i / OFFSETS, (int)(i % OFFSETS) - WORDS_BEFORE, words[cell],
                             influences_estimate(influences, i, values[i]), NAN};
        if (!isnan(values[i]))
            g_array_append_val(effects, effect);
    }
    return effects->len ? g_steal_pointer(&effects) : NULL;
}

WordEffects *word_effects_predicted(const WordEffects *observed, const Dataset *dataset, const SentenceCosts *ms)
{
    WordEffects *effects = g_array_copy((GArray *)observed);
    if (!ms)
        return effects;
    EffectPlan plan = plan_effects(dataset);
    g_autofree Mean *means = g_new0(Mean, plan.cell_count);
    for (size_t i = 0; i < dataset->sentence_count; i++) {
        const Sentence *sentence = &dataset->sentences[i];
        for (size_t word = 0, anchor = anchor_of(dataset, sentence); word < sentence->word_count; word++) {
            guint32 cell = cell_of(sentence, anchor, word);
            if (cell != NO_CELL)
                means[cell] = (Mean){means[cell].sum + ms[i].costs[word], means[cell].count + 1};
        }
    }
    g_autofree double *values = g_new(double, plan.effect_count);
    effect_plan_apply(&plan, means, values);
    g_array_unref(plan.terms);
    for (guint i = 0; i < effects->len; i++) {
        WordEffect *effect = &g_array_index(effects, WordEffect, i);
        effect->predicted_ms = values[effect->contrast * OFFSETS + (size_t)(effect->offset + WORDS_BEFORE)];
    }
    return effects;
}
