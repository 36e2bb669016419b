#include "score/statistics/bootstrap.h"

#include "score/statistics/statistics.h"

static size_t root_of(size_t *parents, size_t condition)
{
    while (parents[condition] != condition)
        condition = parents[condition] = parents[parents[condition]];
    return condition;
}

/* For each group of conditions that items link, a GArray of those items. */
static GPtrArray *find_strata(const Dataset *dataset)
{
    g_autofree size_t *parents = g_new(size_t, dataset->condition_count);
    g_autofree size_t *condition_of_item = g_new0(size_t, dataset->item_count);
    GPtrArray *strata = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    for (size_t i = 0; i < dataset->condition_count; i++) {
        parents[i] = i;
        g_ptr_array_add(strata, g_array_new(FALSE, FALSE, sizeof(size_t)));
    }
    for (size_t i = 0; i < dataset->sentence_count; i++) {
        const Sentence *sentence = &dataset->sentences[i];
        if (i > 0 && sentence[-1].item == sentence->item)
            parents[root_of(parents, sentence->condition)] = root_of(parents, sentence[-1].condition);
        condition_of_item[sentence->item] = sentence->condition;
    }
    for (size_t item = 0; item < dataset->item_count; item++)
        g_array_append_val((GArray *)strata->pdata[root_of(parents, condition_of_item[item])], item);
    return strata;
}

unsigned *bootstrap_weights(const Dataset *dataset)
{
    g_autoptr(GPtrArray) strata = find_strata(dataset);
    g_autoptr(gsl_rng) generator = statistics_generator(dataset->sentences[0].text);
    unsigned *weights = g_new0(unsigned, BOOTSTRAP_SAMPLES * dataset->item_count);
    for (size_t sample = 0; sample < BOOTSTRAP_SAMPLES; sample++) {
        for (guint i = 0; i < strata->len; i++) {
            const GArray *items = strata->pdata[i];
            for (guint draw = 0; draw < items->len; draw++) {
                size_t item = g_array_index(items, size_t, gsl_rng_uniform_int(generator, items->len));
                weights[sample * dataset->item_count + item]++;
            }
        }
    }
    return weights;
}
