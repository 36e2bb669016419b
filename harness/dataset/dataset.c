#include "dataset/dataset.h"

#include <math.h>

static void study_clear(Study *study)
{
    g_free(study->title);
    g_free(study->citation);
    g_free(study->method);
    g_free(study->stimuli);
    g_free(study->stimuli_note);
    g_free(study->times_note);
    g_free(study->findings_note);
    g_free(study->materials);
}

static void free_elements(Dataset *dataset)
{
    for (size_t i = 0; i < dataset->critical_count; i++) {
        g_free(dataset->critical[i].name);
        g_free(dataset->critical[i].parts);
    }
    for (size_t i = 0; i < dataset->condition_count; i++)
        g_free(dataset->conditions[i].name);
    for (size_t i = 0; i < dataset->sentence_count; i++) {
        g_free(dataset->sentences[i].text);
        g_strfreev(dataset->sentences[i].words);
        g_free(dataset->sentences[i].word_regions);
    }
    for (size_t i = 0; i < dataset->contrast_count; i++)
        g_free(dataset->contrasts[i].name);
    for (size_t i = 0; i < dataset->finding_count; i++)
        g_free(dataset->findings[i].strength);
    for (size_t i = 0; i < dataset->measure_count; i++) {
        g_free(dataset->measures[i].name);
        g_free(dataset->measures[i].observations);
    }
}

void dataset_free(Dataset *dataset)
{
    if (!dataset)
        return;
    free_elements(dataset);
    study_clear(&dataset->study);
    g_free(dataset->name);
    g_free(dataset->folder);
    g_free(dataset->items_path);
    g_strfreev(dataset->regions);
    g_free(dataset->critical);
    g_strfreev(dataset->items);
    g_free(dataset->conditions);
    g_free(dataset->sentences);
    g_free(dataset->sentence_grid);
    g_free(dataset->contrasts);
    g_free(dataset->measures);
    g_strfreev(dataset->participants);
    g_free(dataset->region_rows);
    g_free(dataset->word_rows);
    g_free(dataset->findings);
    g_ptr_array_unref(dataset->formulas);
    g_hash_table_unref(dataset->labels);
    g_free(dataset);
}

size_t dataset_sentence(const Dataset *dataset, size_t item, size_t condition)
{
    return dataset->sentence_grid[item * dataset->condition_count + condition];
}

bool dataset_pools_contrast(const Dataset *dataset, size_t contrast)
{
    return !dataset->contrasts[contrast].development && (dataset->critical_count > 1 || dataset->difference_design);
}

const char *dataset_relation_name(Relation relation)
{
    static const char *const names[] = {"harder", "easier", "same"};
    return names[relation];
}

size_t dataset_baseline(const Dataset *dataset, const Contrast *contrast)
{
    return dataset->difference_design ? contrast->versus : dataset->conditions[contrast->condition].control;
}

static const struct {
    const char *name, *pattern;
} METHODS[METHOD_COUNT] = {
    {"", NULL},
    {"self-paced", "self.?paced|\\bspr\\b|moving.?window"},
    {"eye-tracking", "eye.?(track|move|link)"},
    {"maze", "maze"},
};

const char *dataset_method_name(Method method)
{
    return METHODS[method].name;
}

Method dataset_method_in(const char *text)
{
    /* The Maze task is self-paced too, so it is tried first. */
    static const Method order[] = {METHOD_MAZE, METHOD_SELF_PACED, METHOD_EYE_TRACKING};
    for (size_t i = 0; i < G_N_ELEMENTS(order); i++)
        if (g_regex_match_simple(METHODS[order[i]].pattern, text, G_REGEX_CASELESS, 0))
            return order[i];
    return METHOD_UNKNOWN;
}

bool trials_look_like_seconds(Trials trials)
{
    /* Nobody reads a word in 20 ms, and few take 20 s. Zeros are skipped words, and residual times may be negative. */
    static const double LEAST_MS = 20, MOST_TIMES = 0.95;
    size_t small = 0, timed = 0;
    for (size_t i = 0; i < trials.count; i++) {
        double ms = trials.rows[i].ms;
        timed += ms != 0 && !isnan(ms);
        small += ms > 0 && ms < LEAST_MS;
    }
    return (double)small > MOST_TIMES * (double)timed;
}
