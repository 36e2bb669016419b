#include "score/statistics/bootstrap.h"

#include "score/statistics/statistics.h"

#include <gsl/gsl_randist.h>
#include <string.h>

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

static guint8 *weights_new(size_t count)
{
    guint8 *weights = g_new0(guint8, count * DRAWS);
    for (size_t i = 0; i < count; i++)
        weights[i * DRAWS] = 1;
    return weights;
}

/* Items that share no condition are drawn apart, so that a factor that varies between items keeps its group sizes. */
static void draw_own_items(const Dataset *dataset, gsl_rng *generator, guint8 *weights)
{
    g_autoptr(GPtrArray) strata = find_strata(dataset);
    for (size_t draw = 1; draw < DRAWS; draw++) {
        for (guint i = 0; i < strata->len; i++) {
            const GArray *items = strata->pdata[i];
            for (guint k = 0; k < items->len; k++)
                weights[g_array_index(items, size_t, gsl_rng_uniform_int(generator, items->len)) * DRAWS + draw]++;
        }
    }
}

/* Studies renumber the items that they share, so an item goes by its ambiguous verb where the design names one. */
static char *shared_name(const Dataset *dataset, const Sentence *sentence)
{
    GString *name = g_string_new(NULL);
    for (size_t word = 0; word < sentence->word_count; word++)
        if (sentence->word_regions[word] == dataset->verb_region)
            g_string_append(name, sentence->words[word]);
    if (name->len == 0)
        g_string_append(name, dataset->items[sentence->item]);
    return g_string_free(name, FALSE);
}

/* Studies of the same materials may each use only some of them. With Poisson counts (Hanley & MacGibbon 2006), an
 * item's draws follow from its name alone, and so are the same in all of them. */
static void draw_shared_items(const Dataset *dataset, guint8 *weights)
{
    g_autoptr(GHashTable) uses = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (size_t i = 0; i < dataset->sentence_count; i++) {
        const Sentence *sentence = &dataset->sentences[i];
        if (i > 0 && sentence[-1].item == sentence->item)
            continue;
        char *name = shared_name(dataset, sentence);
        guint use = GPOINTER_TO_UINT(g_hash_table_lookup(uses, name)) + 1;
        g_autofree char *seed = g_strdup_printf("%s %u %s", name, use, dataset->study.materials);
        g_hash_table_insert(uses, name, GUINT_TO_POINTER(use));
        g_autoptr(gsl_rng) generator = statistics_generator(seed);
        for (size_t draw = 1; draw < DRAWS; draw++)
            weights[sentence->item * DRAWS + draw] = (guint8)gsl_ran_poisson(generator, 1);
    }
}

Weights *bootstrap_weights(const Dataset *dataset)
{
    size_t groups = MIN(dataset->participant_count, MOST_PARTICIPANT_GROUPS);
    Weights *weights = g_new(Weights, 1);
    *weights = (Weights){weights_new(dataset->item_count), weights_new(groups)};
    g_autoptr(gsl_rng) generator = statistics_generator(dataset->sentences[0].text);
    if (dataset->study.names_materials)
        draw_shared_items(dataset, weights->items);
    else
        draw_own_items(dataset, generator, weights->items);
    for (size_t draw = 1; draw < DRAWS; draw++)
        for (size_t k = 0; k < groups; k++)
            weights->participants[gsl_rng_uniform_int(generator, groups) * DRAWS + draw]++;
    return weights;
}

void weights_free(Weights *weights)
{
    g_free(weights->items);
    g_free(weights->participants);
    g_free(weights);
}

void bootstrap_interval(const double *draws, double *low, double *high)
{
    double samples[BOOTSTRAP_SAMPLES];
    memcpy(samples, draws + 1, sizeof samples);
    statistics_interval(samples, BOOTSTRAP_SAMPLES, low, high);
}
